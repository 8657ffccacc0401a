package org.quell.cancellation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.instrument.Response;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.Matrix;
import org.quell.kernel.internal.Products;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.work.Parallel;

/**
 * Equations 1 and 3 of Harris et al. (2017), doi:10.1190/geo2016-0452.1, for all targets at once, in the exact block
 * form of {@link BlockSteps}.
 *
 * <p>With the references' taps x and a target's sample d, the output is e = d − w·x, and then w += m e x. The step m
 * is μ over x·x when normalised, and otherwise μ over the long-run mean of x·x.
 */
public final class LeastMeanSquares implements Adaptation {
    private static final int TILE = 1 << 13;
    private static final int BLOCK = BlockSteps.BLOCK;
    private static final int LEAST_SPECTRUM = 1024;

    /** An output this many times the input's peak is no transient. */
    private static final float DIVERGED = 1000;

    private final CancellerChannels wiring;
    private final Settings settings;
    private final StepContext context;
    private final double scale;
    private final int taps;

    /** For each reference, a row for each target: its weights negated, then padding that nothing reads. */
    private final List<Matrix<float[]>> weights;

    private final float[] peaks;

    /** {@code normalised} divides {@code mu} by the taps' sum of squares, and otherwise its long-run mean does. */
    public record Settings(int halfLength, double mu, boolean normalised) {}

    /** A filter of zeros. */
    public LeastMeanSquares(CancellerChannels wiring, Settings settings, StepContext context) {
        this.wiring = wiring;
        this.settings = settings;
        this.context = context;
        taps = 2 * settings.halfLength() + 1;
        double sum = taps
                * wiring.meanSquares().stream().mapToDouble(Double::doubleValue).sum();
        scale = sum > 0 ? 1 / Math.sqrt(sum) : 0;
        peaks = new float[wiring.targets().size()];
        weights = Stream.generate(() -> Matrix.floats(peaks.length, Matrix.padded(taps)))
                .limit(wiring.references().size())
                .toList();
    }

    @Override
    public int tileSamples() {
        return TILE;
    }

    @Override
    public Adaptation copy() {
        LeastMeanSquares copy = new LeastMeanSquares(wiring, settings, context);
        for (int reference = 0; reference < weights.size(); reference++) {
            weights.get(reference).copyTo(copy.weights.get(reference));
        }
        System.arraycopy(peaks, 0, copy.peaks, 0, peaks.length);
        return copy;
    }

    @Override
    public float[][] run(Span tile) {
        BlockSteps steps = new BlockSteps(
                wiring, tile, settings.halfLength(), settings.mu(), settings.normalised(), scale, context);
        float[][] rows = wiring.readTargets(tile);
        List<Span> groups = new Span(0, rows.length).split(Products.rowsPerThread(rows.length));
        Parallel.forEach(groups.size(), group -> run(steps, rows, groups.get(group), tile));
        return rows;
    }

    @Override
    public List<Response> responses(int target) {
        RealFft fft = new RealFft(Math.max(LEAST_SPECTRUM, 4 * Integer.highestOneBit(taps)));
        List<Response> responses = new ArrayList<>();
        for (Matrix<float[]> filter : weights) {
            double[] data = new double[2 * fft.bins()];
            Arrays.setAll(data, k -> k < taps ? scale * filter.data()[filter.at(target, k)] : 0);
            fft.forward(data);
            responses.add(new Response(
                    wiring.referenceName(responses.size()),
                    IntStream.range(0, fft.bins())
                            .mapToObj(bin -> Math.hypot(data[2 * bin], data[2 * bin + 1]))
                            .toList()));
        }
        return responses;
    }

    @Override
    public long bytes() {
        return (long) Float.BYTES * weights.size() * peaks.length * Matrix.padded(taps);
    }

    private void run(BlockSteps steps, float[][] rows, Span group, Span tile) {
        int first = (int) group.from();
        int count = group.size();
        float[][] gapped = new float[count][0];
        for (int row = 0; row < count; row++) {
            if (Float.isNaN(peak(rows[first + row]))) {
                gapped[row] = rows[first + row].clone();
                zeroGaps(rows[first + row]);
            }
            peaks[first + row] = Math.max(peaks[first + row], peak(rows[first + row]));
        }
        Matrix<float[]> errors = Matrix.floats(count, BLOCK);
        Matrix<float[]> solved = Matrix.floats(count, 2 * BLOCK);
        long length = Math.min(TILE, wiring.input().layout().length() - tile.from());
        for (int from = 0; from < length; from += BLOCK) {
            for (int row = 0; row < count; row++) {
                System.arraycopy(rows[first + row], from, errors.data(), row * BLOCK, BLOCK);
            }
            for (int reference = 0; reference < weights.size(); reference++) {
                Matrix<float[]> filter = weights.get(reference).rows(first, count);
                Products.FLOAT.add(filter.columns(0, taps), steps.hankel(reference, from, taps, BLOCK), errors);
            }
            Arrays.fill(solved.data(), 0);
            Products.FLOAT.add(errors, steps.inverse(from), solved);
            for (int row = 0; row < count; row++) {
                if (gapped[row].length > 0) {
                    stopAtGap(gapped[row], from, errors, solved, row);
                }
                System.arraycopy(solved.data(), solved.at(row, 0), rows[first + row], from, BLOCK);
            }
            for (int reference = 0; reference < weights.size(); reference++) {
                Matrix<float[]> filter = weights.get(reference).rows(first, count);
                Products.FLOAT.add(
                        solved.columns(BLOCK, BLOCK), steps.hankel(reference, from, BLOCK, filter.columns()), filter);
            }
        }
        for (int row = 0; row < count; row++) {
            finish(rows[first + row], gapped[row], first + row, tile);
        }
    }

    /** From a block's first gap to its end, the filter is applied but does not adapt. */
    private static void stopAtGap(float[] input, int from, Matrix<float[]> errors, Matrix<float[]> solved, int row) {
        boolean stopped = false;
        for (int i = 0; i < BLOCK; i++) {
            boolean missing = Float.isNaN(input[from + i]);
            stopped |= missing;
            if (stopped) {
                solved.data()[solved.at(row, i)] = missing ? 0 : errors.data()[errors.at(row, i)];
                solved.data()[solved.at(row, BLOCK + i)] = 0;
            }
        }
    }

    private void finish(float[] residual, float[] gapped, int target, Span tile) {
        if (!(peak(residual) <= DIVERGED * peaks[target])) {
            Layout layout = wiring.input().layout();
            long end = Math.min(tile.to(), layout.length());
            throw new ParameterException(
                            "mu",
                            "the filter of " + layout.id(wiring.targets().get(target)) + " diverges before "
                                    + Numbers.format(layout.sampling().seconds(end), 4) + " s; use less than "
                                    + Numbers.format(settings.mu(), 3)
                                    + (settings.normalised() ? "" : ", or method=nlms"))
                    .in("cancel");
        }
        for (int i = 0; i < gapped.length; i++) {
            residual[i] = Float.isNaN(gapped[i]) ? Float.NaN : residual[i];
        }
    }

    /** The largest size, or NaN if there is one. Sizes order as their bits do, and NaN's come last. */
    private static float peak(float[] row) {
        int most = 0;
        for (float value : row) {
            most = Math.max(most, Float.floatToRawIntBits(value) & Integer.MAX_VALUE);
        }
        return Float.intBitsToFloat(most);
    }

    private static void zeroGaps(float[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Float.isNaN(row[i]) ? 0 : row[i];
        }
    }
}
