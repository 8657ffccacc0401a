package org.quell.imaging.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.quell.recording.Block;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;

/** A recording whose channels are each moved earlier by some whole samples, which are not negative. */
public record ShiftedRecording(Recording input, List<Long> samples) implements Recording {
    /** A channel with no lag stays where it is. */
    public static ShiftedRecording by(Recording input, Map<ChannelId, Double> lagsSeconds) {
        return new ShiftedRecording(
                input,
                input.layout().channels().stream()
                        .map(channel -> input.sampling().samples(lagsSeconds.getOrDefault(channel.id(), 0.0)))
                        .toList());
    }

    @Override
    public Layout layout() {
        return input.layout();
    }

    @Override
    public List<Span> coverage(int channel) {
        return input.coverage(channel).stream()
                .map(span -> Span.ofLength(span.from() - samples.get(channel), span.length())
                        .intersect(layout().span()))
                .filter(span -> !span.isEmpty())
                .toList();
    }

    @Override
    public Block read(int[] channels, Span span) {
        Block wide = input.read(
                channels,
                span.widen(
                        0, Arrays.stream(channels).mapToLong(samples::get).max().orElse(0)));
        int early = (int) Math.max(0, Math.min(span.size(), -span.from()));
        float[][] rows = new float[channels.length][];
        for (int row = 0; row < rows.length; row++) {
            int lag = Math.toIntExact(samples.get(channels[row]));
            rows[row] = Arrays.copyOfRange(wide.row(row), lag, lag + span.size());
            Arrays.fill(rows[row], 0, early, Float.NaN);
        }
        return new Block(span, rows);
    }
}
