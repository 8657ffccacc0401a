package org.quell.array.internal;

import java.util.List;
import org.quell.recording.Block;

/** Filters windows of one set of channels. */
public interface WindowFilter {
    /**
     * Filters the cuts and adds them, tapered, to the output.
     *
     * @param channels the rows that this filter was fitted to, in order
     * @param output rows over the same samples as the input
     */
    void add(Block input, int[] channels, List<MaskedWindow> cuts, float[][] output);

    long bytes();
}
