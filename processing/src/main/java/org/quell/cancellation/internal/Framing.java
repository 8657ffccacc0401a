package org.quell.cancellation.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.OverlapAdd;
import org.quell.array.internal.WindowGrid;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.FrameFft;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.step.ParameterException;
import org.quell.work.Cache;
import org.quell.work.Parallel;

/** The overlapping Hann frames of {@code winsorise} and {@code wiener}, which are transformed in batches. */
public final class Framing {
    /** The help of both steps' {@code window}. */
    public static final String WINDOW =
            "The length of each spectrum. Longer ones resolve finer lines, and smear more in time.";

    /** The help of their {@code step}. */
    public static final String STEP = "How far apart the windows start; at most half a window.";

    private static final int FEWEST_SAMPLES = 4;
    private static final int TILE_VALUES = 1 << 19;
    private static final int LONGEST_TILE = 1 << 14;

    private final WindowGrid grid;
    private final Supplier<FrameFft> transforms;

    public Framing(WindowGrid grid) {
        this.grid = grid;
        transforms = FrameFft.plan(grid.analysisTaper(), grid.synthesisTaper());
    }

    /** The windows in samples, unless they do not suit the recording. */
    public static WindowGrid plan(double windowSeconds, double stepSeconds, Layout layout) {
        int length = MethodChecks.window("window", windowSeconds, FEWEST_SAMPLES, layout);
        if (stepSeconds > windowSeconds / 2) {
            throw new ParameterException(
                    "step", "must be at most half of the window, " + Numbers.format(windowSeconds / 2) + " s");
        }
        long hop = layout.sampling().samples(stepSeconds);
        return new WindowGrid(length, (int) Math.max(1, Math.min(length / 2, hop)));
    }

    /** What the threads' batches and tiles take, at the most, with windows of some length. */
    public static double workBytes(int channels, long length) {
        return (double) Parallel.threads() * Float.BYTES * (channels + 4) * (length + 2) * 2 * FrameFft.BATCH;
    }

    WindowGrid grid() {
        return grid;
    }

    int bins() {
        return grid.length() / 2 + 1;
    }

    /** Room for the cells of one channel's batch. */
    float[] newCells() {
        return new float[bins() * FrameFft.CELL];
    }

    /** The samples in a tile. With those that reach in from the margins, its frames fill whole batches. */
    int tileSamples(int channels) {
        int margin = (grid.length() - 1) / grid.hop();
        int frames = Math.max(4 * margin, Math.min(LONGEST_TILE, TILE_VALUES / channels) / grid.hop());
        return ((frames / FrameFft.BATCH + 1) * FrameFft.BATCH - margin) * grid.hop();
    }

    /** A transform for one thread. */
    FrameFft newTransform() {
        return transforms.get();
    }

    /**
     * The input less an estimate of its noise. Subtracting leaves a sample exactly as it was where the estimate is zero.
     *
     * @param seen the input as the estimate sees it; where only this has a gap, the input passes unchanged
     */
    Recording subtract(Recording input, Recording seen, OverlapAdd estimate, Cache cache) {
        Layout layout = input.layout();
        return Recordings.byArray(layout, input::coverage, cache, tileSamples(layout.channelCount()), tile -> {
            Block block = seen.read(grid.samples(grid.touching(tile)));
            float[][] noise = estimate.sum(block);
            int from = (int) (tile.from() - block.span().from());
            float[][] rows = new float[noise.length][];
            for (int channel = 0; channel < rows.length; channel++) {
                rows[channel] = Arrays.copyOfRange(block.row(channel), from, from + tile.size());
                if (!subtract(rows[channel], noise[channel], from)) {
                    rows[channel] = input.read(channel, tile);
                    subtract(rows[channel], noise[channel], from);
                }
            }
            return rows;
        });
    }

    /** Subtracts wherever that gives a number, and tells whether that was everywhere. */
    private static boolean subtract(float[] row, float[] noise, int from) {
        boolean everywhere = true;
        for (int i = 0; i < row.length; i++) {
            float rest = row[i] - noise[from + i];
            if (Float.isFinite(rest)) {
                row[i] = rest;
            } else {
                everywhere = false;
            }
        }
        return everywhere;
    }

    /** A power of two that brings the largest of every {@code stride}-th sample near one. */
    static float scale(float[] row, int stride) {
        float peak = Float.MIN_NORMAL;
        for (int i = 0; i < row.length; i += stride) {
            if (Math.abs(row[i]) > peak) {
                peak = Math.abs(row[i]);
            }
        }
        return Math.scalb(1f, -Math.getExponent(peak));
    }
}
