package org.quell.modelling.internal;

import java.util.Arrays;
import java.util.List;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;

/** A span of a recording as a recording of its own, through which no other sample can be read. */
public record Stretch(Recording whole, Span span) implements Recording {
    @Override
    public Layout layout() {
        Sampling sampling = whole.sampling();
        return new Layout(
                whole.layout().channels(),
                new Sampling(sampling.timeNanos(span.from()), sampling.rateHz()),
                span.length());
    }

    @Override
    public List<Span> coverage(int channel) {
        return whole.coverage(channel).stream()
                .filter(span::overlaps)
                .map(covered -> covered.intersect(span).widen(span.from(), -span.from()))
                .toList();
    }

    @Override
    public Block read(int[] channels, Span wanted) {
        Span shifted = wanted.widen(-span.from(), span.from());
        float[][] rows = whole.read(channels, shifted).rows();
        for (Span outside : Span.without(List.of(shifted), List.of(span))) {
            for (float[] row : rows) {
                Arrays.fill(
                        row, (int) (outside.from() - shifted.from()), (int) (outside.to() - shifted.from()), Float.NaN);
            }
        }
        return new Block(wanted, rows);
    }
}
