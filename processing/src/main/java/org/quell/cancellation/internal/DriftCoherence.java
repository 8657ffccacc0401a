package org.quell.cancellation.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quell.statistics.internal.Welch;
import org.quell.work.Parallel;

/** How coherent two recorders' segments are once a steady slip between their clocks is undone. */
final class DriftCoherence {
    /** Trial drifts differ by this many cycles of the highest frequency, from the first segment to the last. */
    private static final double STEP_CYCLES = 0.25;

    private static final int MOST_TRIALS = 4000;
    private static final int HALVINGS = 12;
    private static final double FALSE_ALARMS = 1e-4;

    /** By pair, bin and segment, real and imaginary parts in turn. A row's sum is its coherency. */
    private final float[][][] products;
    /** For each pair, how many independent segments it has. */
    private final double[] counts;

    private final double[] times;
    private final int length;
    private final int bins;
    private final double stepPpm;
    private int trials = 1;

    /**
     * Takes transforms by channel and segment.
     *
     * @param times each segment's middle, in samples from where the clocks agree
     */
    DriftCoherence(List<double[][]> ours, List<double[][]> theirs, double[] times, int length, int bins) {
        this.times = times;
        this.length = length;
        this.bins = bins;
        stepPpm = 1e6 * STEP_CYCLES * length / bins / (times[times.length - 1] - times[0]);
        products = new float[ours.size() * theirs.size()][bins][2 * times.length];
        counts = new double[products.length];
        Parallel.forEach(
                products.length, pair -> fill(pair, ours.get(pair / theirs.size()), theirs.get(pair % theirs.size())));
    }

    /** Each segment weighs the same, so that one transient cannot pass for a lasting coherence. */
    private void fill(int pair, double[][] y, double[][] x) {
        for (int bin = 1; bin < bins; bin++) {
            float[] row = products[pair][bin];
            int i = 2 * bin;
            int count = 0;
            for (int k = 0; k < times.length; k++) {
                double real = x[k][i] * y[k][i] + x[k][i + 1] * y[k][i + 1];
                double imaginary = x[k][i + 1] * y[k][i] - x[k][i] * y[k][i + 1];
                double size = Math.sqrt(real * real + imaginary * imaginary);
                if (size > 0) {
                    row[2 * k] = (float) (real / size);
                    row[2 * k + 1] = (float) (imaginary / size);
                    count++;
                }
            }
            for (int k = 0; k < row.length && count > 0; k++) {
                row[k] /= count;
            }
            counts[pair] = Math.max(counts[pair], count < 2 ? 0 : Welch.independent(count));
        }
    }

    /** The further drift, within a range of zero, that makes the pairs most coherent. */
    double bestPpm(double rangePpm) {
        int side = (int) Math.min(MOST_TRIALS / 2.0, Math.ceil(rangePpm / stepPpm));
        trials = 2 * side + 1;
        List<Double> scores = Parallel.map(trials, k -> score((k - side) * stepPpm));
        double top = Collections.max(scores);
        double best = (scores.indexOf(top) - side) * stepPpm;
        double step = stepPpm;
        for (int k = 0; k < HALVINGS; k++) {
            step /= 2;
            for (double trial : new double[] {best - step, best + step}) {
                double score = score(trial);
                if (score > top) {
                    top = score;
                    best = trial;
                }
            }
        }
        return best;
    }

    /** Whether any pair, at any frequency, is more coherent than the best of so many trials would be by chance. */
    boolean isCoherent(double ppm) {
        double chance = Math.log((double) trials * bins * products.length / FALSE_ALARMS);
        return evidence(ppm).anyMatch(value -> value > chance);
    }

    /** Squares favour the few bins that are coherent over the many that are not. */
    private double score(double ppm) {
        return evidence(ppm).map(value -> value * value).sum();
    }

    /** For each pair and bin, Rayleigh's statistic: the negative logarithm of the chance of so steady a phase. */
    private DoubleStream evidence(double ppm) {
        double[] values = new double[products.length * bins];
        double[] turn = new double[2 * times.length];
        double[] phase = new double[2 * times.length];
        for (int k = 0; k < times.length; k++) {
            double angle = 2 * Math.PI * ppm * 1e-6 * times[k] / length;
            turn[2 * k] = StrictMath.cos(angle);
            turn[2 * k + 1] = StrictMath.sin(angle);
            phase[2 * k] = 1;
        }
        for (int bin = 1; bin < bins; bin++) {
            for (int i = 0; i < phase.length; i += 2) {
                double real = phase[i] * turn[i] - phase[i + 1] * turn[i + 1];
                phase[i + 1] = phase[i] * turn[i + 1] + phase[i + 1] * turn[i];
                phase[i] = real;
            }
            for (int pair = 0; pair < products.length; pair++) {
                float[] row = products[pair][bin];
                double real = 0;
                double imaginary = 0;
                for (int i = 0; i < row.length; i += 2) {
                    real += row[i] * phase[i] - row[i + 1] * phase[i + 1];
                    imaginary += row[i] * phase[i + 1] + row[i + 1] * phase[i];
                }
                values[pair * bins + bin] = counts[pair] * (real * real + imaginary * imaginary);
            }
        }
        return Arrays.stream(values);
    }
}
