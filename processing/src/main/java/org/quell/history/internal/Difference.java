package org.quell.history.internal;

import java.util.Arrays;
import java.util.List;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;

/** One recording minus another, over the channels that the second has. */
final class Difference implements Recording {
    private final Recording before;
    private final Recording after;
    private final int[] earlier;

    Difference(Recording before, Recording after) {
        this.before = before;
        this.after = after;
        if (!before.sampling().equals(after.sampling())) {
            throw new DataException("Before and after have different sampling rates, so they cannot be subtracted.");
        }
        earlier = after.layout().channels().stream()
                .mapToInt(channel -> match(before.layout(), channel))
                .toArray();
    }

    private static int match(Layout layout, Channel channel) {
        int index = layout.indexOf(channel.id());
        if (index < 0 && channel.reference()) {
            return index;
        }
        if (index < 0) {
            throw new DataException("Before lacks " + channel.id() + ", so after cannot be subtracted from it.");
        }
        if (!layout.channels().get(index).unit().equals(channel.unit())) {
            throw new DataException("Before and after have different units, so they cannot be subtracted.");
        }
        return index;
    }

    @Override
    public Layout layout() {
        return after.layout();
    }

    @Override
    public List<Span> coverage(int channel) {
        return after.coverage(channel);
    }

    @Override
    public Block read(int[] channels, Span span) {
        int[] known = Arrays.stream(channels)
                .map(channel -> earlier[channel])
                .filter(index -> index >= 0)
                .toArray();
        Block block = before.read(known, span);
        Block kept = after.read(channels, span);
        float[][] rows = new float[channels.length][];
        int next = 0;
        for (int row = 0; row < channels.length; row++) {
            // A reference that was attached in between has nothing to be subtracted from.
            float[] removed = earlier[channels[row]] < 0 ? Block.gap(span.size()) : block.row(next++);
            float[] left = kept.row(row);
            for (int i = 0; i < removed.length; i++) {
                removed[i] -= left[i];
            }
            rows[row] = removed;
        }
        return new Block(span, rows);
    }
}
