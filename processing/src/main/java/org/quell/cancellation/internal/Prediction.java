package org.quell.cancellation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quell.array.internal.FrameBatch;
import org.quell.kernel.internal.CellKernel;
import org.quell.kernel.internal.FrameFft;
import org.quell.kernel.internal.HermitianEigen;

/** The weights w = S_ir pinv(S_rr) that predict some channels from one set of references, which they share. */
final class Prediction {
    private final int[] targets;
    private final int[] references;

    /** For each target: by bin, then by reference, a real and an imaginary part. */
    private final float[][] weights;

    Prediction(PairSpectra spectra, List<Integer> targets, BitSet references, double condition) {
        this.targets = targets.stream().mapToInt(Integer::intValue).toArray();
        this.references = references.stream().toArray();
        weights = new float[targets.size()][2 * spectra.bins() * this.references.length];
        for (int bin = 0; bin < spectra.bins(); bin++) {
            solve(spectra, bin, condition);
        }
    }

    long bytes() {
        return (long) Float.BYTES * weights.length * weights[0].length;
    }

    /** Adds the predicted frames of one batch to the targets' rows. */
    void add(FrameBatch batch, FrameFft fft, float[][] cells, float[][] sums, float[][] output) {
        float[][] sources =
                Arrays.stream(references).mapToObj(channel -> cells[channel]).toArray(float[][]::new);
        CellKernel.BEST.combine(sources, weights, sums);
        for (int k = 0; k < targets.length; k++) {
            batch.addInverse(fft, sums[k], 0, FrameFft.CELL, targets[k], output[targets[k]]);
        }
    }

    private void solve(PairSpectra spectra, int bin, double condition) {
        int size = references.length;
        double[][] re = new double[size][size];
        double[][] im = new double[size][size];
        for (int i = 0; i < size; i++) {
            spectra.row(bin, references[i], references, re[i], im[i]);
        }
        HermitianEigen eigen = new HermitianEigen(re, im);
        double[] values = eigen.values();
        double least = Math.max(
                Double.MIN_NORMAL, condition * Arrays.stream(values).max().orElseThrow());
        double[] crossR = new double[size];
        double[] crossI = new double[size];
        for (int k = 0; k < targets.length; k++) {
            spectra.row(bin, targets[k], references, crossR, crossI);
            double[] sum = new double[2 * size];
            for (int vector = 0; vector < size; vector++) {
                if (values[vector] >= least) {
                    addDirection(eigen, vector, crossR, crossI, sum);
                }
            }
            for (int i = 0; i < sum.length; i++) {
                weights[k][bin * sum.length + i] = (float) sum[i];
            }
        }
    }

    /** Adds (s v / e) v* for one eigenvalue e and its vector v. */
    private static void addDirection(HermitianEigen eigen, int vector, double[] crossR, double[] crossI, double[] sum) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < crossR.length; i++) {
            re += crossR[i] * eigen.real(i, vector) - crossI[i] * eigen.imaginary(i, vector);
            im += crossR[i] * eigen.imaginary(i, vector) + crossI[i] * eigen.real(i, vector);
        }
        re /= eigen.values()[vector];
        im /= eigen.values()[vector];
        for (int i = 0; i < crossR.length; i++) {
            sum[2 * i] += re * eigen.real(i, vector) + im * eigen.imaginary(i, vector);
            sum[2 * i + 1] += im * eigen.real(i, vector) - re * eigen.imaginary(i, vector);
        }
    }
}
