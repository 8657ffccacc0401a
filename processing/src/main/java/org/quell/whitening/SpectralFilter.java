package org.quell.whitening;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.quell.array.internal.FrameBatch;
import org.quell.array.internal.MaskedWindow;
import org.quell.array.internal.NoiseWindows;
import org.quell.array.internal.WindowFilter;
import org.quell.kernel.internal.CellKernel;
import org.quell.kernel.internal.FrameFft;
import org.quell.kernel.internal.HermitianEigen;
import org.quell.kernel.internal.Matrix;
import org.quell.kernel.internal.Products;
import org.quell.recording.Block;
import org.quell.recording.Span;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** Multiplies each segment's spectra by H = V g V*, a matrix for each frequency. */
final class SpectralFilter implements WindowFilter {

    private final Segments segments;
    private final int size;

    /** For each bin, H's real part above its imaginary part. */
    private final List<Matrix<float[]>> matrices;

    /** Fits some of the channels of {@code noise}; {@code rule} turns eigenvalues into gains. */
    SpectralFilter(
            Segments segments,
            CrossSpectra noise,
            int[] subset,
            double regularisation,
            UnaryOperator<double[][]> rule,
            Progress progress) {
        this.segments = segments;
        size = subset.length;
        double[][] eigenvalues = new double[segments.bins()][];
        AtomicInteger done = new AtomicInteger();
        // Gains need the eigenvalues of all bins, so the vectors wait in the place that H will take.
        matrices = Parallel.map(segments.bins(), bin -> {
            HermitianEigen eigen = noise.decompose(bin, subset, regularisation);
            eigenvalues[bin] = eigen.values();
            progress.report(NoiseWindows.ACTIVITY, (double) done.incrementAndGet() / eigenvalues.length);
            return vectors(eigen);
        });
        SpectralGains.makePositive(eigenvalues);
        double[][] gains = rule.apply(eigenvalues);
        Parallel.forEach(gains.length, bin -> combine(matrices.get(bin), gains[bin]));
    }

    static double bytes(int channels, long bins) {
        return (double) Float.BYTES * bins * channels * (2 * channels + FrameFft.CELL);
    }

    @Override
    public long bytes() {
        return (long) bytes(size, matrices.size());
    }

    @Override
    public void add(Block input, int[] channels, List<MaskedWindow> cuts, float[][] output) {
        SegmentBatches batches = new SegmentBatches(segments, size);
        float[][] rows = Arrays.stream(channels).mapToObj(input::row).toArray(float[][]::new);
        for (FrameBatch some : FrameBatch.of(segments.grid(), cuts)) {
            batches.forward(rows, some);
            batches.forBins(bins -> multiply(batches, bins));
            batches.addInverse(some, channels, output);
        }
    }

    private void multiply(SegmentBatches batches, Span bins) {
        Matrix<float[]> parts = Matrix.floats(2 * size, FrameFft.CELL);
        for (int bin = (int) bins.from(); bin < bins.to(); bin++) {
            Matrix<float[]> x = batches.cells(bin);
            Products.FLOAT.add(matrices.get(bin), x, parts);
            CellKernel.BEST.join(parts.data(), x.data(), x.at(0, 0));
        }
    }

    /** One eigenvector a row: the real parts above the imaginary parts. */
    private static Matrix<float[]> vectors(HermitianEigen eigen) {
        int size = eigen.values().length;
        Matrix<float[]> vectors = Matrix.floats(2 * size, size);
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < size; i++) {
                vectors.data()[vectors.at(k, i)] = (float) eigen.real(i, k);
                vectors.data()[vectors.at(size + k, i)] = (float) eigen.imaginary(i, k);
            }
        }
        return vectors;
    }

    /** Replaces the eigenvectors v by the sum of g v v*. */
    private static void combine(Matrix<float[]> vectors, double[] gains) {
        int size = gains.length;
        Matrix<float[]> left = Matrix.floats(2 * size, 2 * size);
        Matrix<float[]> right = Matrix.floats(2 * size, Matrix.padded(size));
        vectors.copyTo(right.columns(0, size));
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < size; i++) {
                float re = (float) (gains[k] * vectors.data()[vectors.at(k, i)]);
                float im = (float) (gains[k] * vectors.data()[vectors.at(size + k, i)]);
                left.data()[left.at(i, k)] = re;
                left.data()[left.at(i, size + k)] = im;
                left.data()[left.at(size + i, k)] = im;
                left.data()[left.at(size + i, size + k)] = -re;
            }
        }
        Matrix<float[]> sum = Matrix.floats(2 * size, right.columns());
        Products.FLOAT.add(left, right, sum);
        sum.columns(0, size).copyTo(vectors);
    }
}
