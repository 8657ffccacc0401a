package org.quell.cancellation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.quell.array.internal.FrameBatch;
import org.quell.array.internal.MaskedWindow;
import org.quell.array.internal.OverlapAdd;
import org.quell.array.internal.WindowFilter;
import org.quell.kernel.internal.CellKernel;
import org.quell.kernel.internal.FrameFft;
import org.quell.kernel.internal.MedianNetwork;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.StepContext;
import org.quell.work.Cancellation;

/**
 * Finds what stands above the channels' median amplitude in each cell of time and frequency.
 *
 * <p>With m the median of |X| over the channels, a cell with |X| above factor × m becomes m X / |X|, so its phase is
 * kept (Blunda and Chambers (2013), GeoConvention, which has no DOI). This gives the excess X − m X / |X|, which is
 * subtracted, so that untouched samples come back exactly.
 */
public final class Winsoriser implements WindowFilter {
    /** Of two channels, neither can be called the odd one. */
    private static final int FEWEST_CHANNELS = 3;

    private final Framing framing;
    private final MedianNetwork network;
    private final float factor;

    private Winsoriser(Framing framing, int channels, double factor) {
        this.framing = framing;
        this.factor = (float) factor;
        network = new MedianNetwork(channels);
    }

    /** The lazy, winsorised recording. */
    public static Recording apply(Recording input, Framing framing, double factor, StepContext context) {
        int[] ground = input.layout().groundChannels();
        if (ground.length < FEWEST_CHANNELS) {
            context.warn(
                    "Winsorising compares at least three channels that are not references, so it changes nothing here.");
            return input;
        }
        Recording live = new LiveSamples(input, framing.grid().length(), context);
        GainCheck.warn(live, framing.grid().length(), factor, context);
        BitSet channels = new BitSet();
        Arrays.stream(ground).forEach(channels::set);
        Function<BitSet, WindowFilter> filters = subset -> new Winsoriser(framing, subset.cardinality(), factor);
        OverlapAdd excess = new OverlapAdd(framing.grid(), channels, filters.apply(channels), filters).heldBy(context);
        return framing.subtract(input, live, excess, context.cache());
    }

    @Override
    public void add(Block input, int[] channels, List<MaskedWindow> cuts, float[][] output) {
        if (channels.length < FEWEST_CHANNELS) {
            return;
        }
        // Only the order of magnitude matters, so a few samples will do.
        int stride = Math.max(1, framing.grid().length() / 2 - 1);
        float scale = (float) Quantiles.of(channels.length, k -> Framing.scale(input.row(channels[k]), stride))
                .median();
        FrameFft fft = framing.newTransform();
        float[][] cells = new float[channels.length][];
        Arrays.setAll(cells, k -> framing.newCells());
        for (FrameBatch batch : FrameBatch.of(framing.grid(), cuts)) {
            Cancellation.check();
            for (int k = 0; k < channels.length; k++) {
                batch.forward(fft, input.row(channels[k]), 1, cells[k], 0, FrameFft.CELL);
            }
            CellKernel.BEST.excess(cells, network, factor, scale);
            for (int k = 0; k < channels.length; k++) {
                batch.addInverse(fft, cells[k], 0, FrameFft.CELL, channels[k], output[channels[k]]);
            }
        }
    }

    @Override
    public long bytes() {
        return network.bytes();
    }
}
