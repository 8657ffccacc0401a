package org.quell.array.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Span;
import org.quell.step.StepContext;
import org.quell.work.Cache;

/** Applies a fit window by window, and the fit of the remaining channels wherever some drop out. */
public final class OverlapAdd {
    private final WindowGrid grid;
    private final BitSet fitted;
    private final WindowFilter whole;
    private final Function<BitSet, WindowFilter> subsets;

    /** {@code subsets} gives the filter for some of the fitted channels. */
    public OverlapAdd(WindowGrid grid, BitSet fitted, WindowFilter whole, Function<BitSet, WindowFilter> subsets) {
        this.grid = grid;
        this.fitted = fitted;
        this.whole = whole;
        this.subsets = subsets;
    }

    /** The same, but it counts against the step's memory, and keeps its subsets' fits in the step's cache. */
    public OverlapAdd heldBy(StepContext context) {
        context.hold(whole.bytes());
        return new OverlapAdd(
                grid,
                fitted,
                whole,
                channels -> context.cache().get(channels, () -> subsets.apply(channels), WindowFilter::bytes));
    }

    public BitSet fitted() {
        return fitted;
    }

    public long bytes() {
        return whole.bytes();
    }

    /** The lazy output, in tiles of {@code hops} window steps. */
    public Recording recording(Recording input, Cache cache, int hops) {
        return Recordings.byArray(input.layout(), input::coverage, cache, hops * grid.hop(), tile -> {
            Block block = input.read(grid.samples(grid.touching(tile)));
            float[][] rows = sum(block);
            int from = (int) (tile.from() - block.span().from());
            Arrays.setAll(
                    rows,
                    channel -> Arrays.copyOfRange(
                            fitted.get(channel) ? rows[channel] : block.row(channel), from, from + tile.size()));
            return rows;
        });
    }

    /** The sum of the filtered, tapered windows that fill a block. Channels that were not fitted are zero. */
    public float[][] sum(Block block) {
        int size = block.span().size();
        float[][] output = new float[block.rows().length][size];
        Map<List<Span>, BitSet> alike = new LinkedHashMap<>();
        for (int channel : fitted.stream().toArray()) {
            List<Span> stretches = Block.stretches(block.row(channel), 0);
            alike.computeIfAbsent(stretches, key -> new BitSet()).set(channel);
            int gapFrom = 0;
            for (Span stretch : stretches) {
                Arrays.fill(output[channel], gapFrom, (int) stretch.from(), Float.NaN);
                gapFrom = (int) stretch.to();
            }
            Arrays.fill(output[channel], gapFrom, size, Float.NaN);
        }
        MaskedWindow.plan(alike, grid, (int) grid.countIn(block.span())).forEach((channels, cuts) -> {
            WindowFilter filter = channels.equals(fitted) ? whole : subsets.apply(channels);
            filter.add(block, channels.stream().toArray(), cuts, output);
        });
        return output;
    }
}
