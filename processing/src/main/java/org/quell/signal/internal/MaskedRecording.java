package org.quell.signal.internal;

import java.util.Arrays;
import java.util.List;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;

/** A recording in which some spans read as gaps. Its coverage is the input's, because a mask may need reads to be known. */
public record MaskedRecording(Recording input, Mask mask) implements Recording {
    /** Says where the gaps are. Whether a sample is in one must not depend on the span that is asked about. */
    @FunctionalInterface
    public interface Mask {
        /** At least those of a channel's gaps that overlap a span, in any order. */
        List<Span> gaps(int channel, Span span);
    }

    /** A recording with nothing but some spans, on every channel. */
    public static MaskedRecording keeping(Recording input, List<Span> kept) {
        List<Span> gaps = Span.without(List.of(input.layout().span()), kept);
        return new MaskedRecording(input, (channel, span) -> gaps);
    }

    @Override
    public Layout layout() {
        return input.layout();
    }

    @Override
    public List<Span> coverage(int channel) {
        return input.coverage(channel);
    }

    @Override
    public Block read(int[] channels, Span span) {
        Block block = input.read(channels, span);
        for (int row = 0; row < channels.length; row++) {
            for (Span gap : mask.gaps(channels[row], span)) {
                if (gap.overlaps(span)) {
                    Span part = gap.intersect(span);
                    int from = (int) (part.from() - span.from());
                    Arrays.fill(block.row(row), from, from + part.size(), Float.NaN);
                }
            }
        }
        return block;
    }
}
