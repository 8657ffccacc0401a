package org.quell.whitening;

import java.util.List;
import org.quell.array.internal.FrameBatch;
import org.quell.array.internal.NoiseWindows;
import org.quell.kernel.internal.FrameFft;
import org.quell.kernel.internal.HermitianEigen;
import org.quell.kernel.internal.Matrix;
import org.quell.kernel.internal.Products;
import org.quell.recording.Span;
import org.quell.step.Fits;
import org.quell.work.Cancellation;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * The noise's cross-spectral matrix S at each frequency, up to a constant factor.
 *
 * <p>S's real part is symmetric and its imaginary part antisymmetric, so their sum holds both. For spectra R + iI that
 * sum is R(R - I)' + I(R + I)', which is one real product.
 */
final class CrossSpectra {
    private final int channels;
    private final List<Matrix<double[]>> sums;

    CrossSpectra(NoiseWindows noise, Segments segments, Progress progress, Fits fits) {
        channels = noise.fitted().cardinality();
        sums = Parallel.map(segments.bins(), bin -> Matrix.doubles(channels, Matrix.padded(channels)));
        fits.fill(
                "cross-spectra",
                sums.stream().map(Matrix::data).toArray(double[][]::new),
                () -> sum(noise, segments, progress));
    }

    private void sum(NoiseWindows noise, Segments segments, Progress progress) {
        SegmentBatches batches = new SegmentBatches(segments, channels);
        noise.read(progress, (rows, starts) -> {
            for (FrameBatch some : FrameBatch.whole(segments.grid(), starts)) {
                batches.forward(rows, some);
                batches.forBins(bins -> add(batches, bins));
            }
        });
    }

    static double bytes(int channels, long bins) {
        return (double) Double.BYTES * bins * channels * Matrix.padded(channels);
    }

    /** Decomposes S for some of the channels, its off-diagonal scaled by {@code 1 - regularisation}. */
    HermitianEigen decompose(int bin, int[] subset, double regularisation) {
        Matrix<double[]> sum = sums.get(bin);
        double[][] re = new double[subset.length][subset.length];
        double[][] im = new double[subset.length][subset.length];
        for (int i = 0; i < subset.length; i++) {
            for (int j = 0; j < subset.length; j++) {
                double here = sum.data()[sum.at(subset[i], subset[j])];
                double mirrored = sum.data()[sum.at(subset[j], subset[i])];
                double scale = i == j ? 0.5 : (1 - regularisation) / 2;
                re[i][j] = scale * (here + mirrored);
                im[i][j] = scale * (here - mirrored);
            }
        }
        return new HermitianEigen(re, im);
    }

    private void add(SegmentBatches batches, Span bins) {
        Matrix<double[]> left = Matrix.doubles(channels, FrameFft.CELL);
        Matrix<double[]> right = Matrix.doubles(FrameFft.CELL, Matrix.padded(channels));
        for (int bin = (int) bins.from(); bin < bins.to(); bin++) {
            Cancellation.check();
            Matrix<float[]> cells = batches.cells(bin);
            for (int channel = 0; channel < channels; channel++) {
                gather(cells.data(), cells.at(channel, 0), channel, left.data(), right.data(), right.stride());
            }
            Products.DOUBLE.add(left, right, sums.get(bin));
        }
    }

    private static void gather(float[] cells, int at, int channel, double[] left, double[] right, int stride) {
        for (int k = 0; k < FrameFft.BATCH; k++) {
            double re = cells[at + k];
            double im = cells[at + k + FrameFft.BATCH];
            left[channel * FrameFft.CELL + k] = re;
            left[channel * FrameFft.CELL + k + FrameFft.BATCH] = im;
            right[k * stride + channel] = re - im;
            right[(k + FrameFft.BATCH) * stride + channel] = re + im;
        }
    }
}
