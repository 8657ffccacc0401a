package org.quell.array.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quell.recording.Span;

/**
 * One window of some channels, all cut to the same stretches, so that no channel's gap enters another's output.
 *
 * @param start the window's first sample, as an index into the rows that were read
 * @param stretches where the window has samples, counted from its start
 * @param wanted the channels that take their output from this cut; the others only inform it
 */
public record MaskedWindow(int start, List<Span> stretches, BitSet wanted) {
    /** Beyond this, as where every channel starts at another time, a fit for each pattern would take too long. */
    private static final int MOST_SHARED_PATTERNS = 4;

    /**
     * Cuts consecutive windows, and groups the cuts by the channels whose fit they need. Channels with the same gaps in
     * a window go together, and are joined by those that have samples wherever they do.
     *
     * @param alike the channels, grouped by their stretches over all the windows
     */
    public static Map<BitSet, List<MaskedWindow>> plan(Map<List<Span>, BitSet> alike, WindowGrid grid, int windows) {
        Map<BitSet, List<MaskedWindow>> cuts = new LinkedHashMap<>();
        for (int window = 0; window < windows; window++) {
            Span span = Span.ofLength((long) window * grid.hop(), grid.length());
            Map<List<Span>, BitSet> patterns = new LinkedHashMap<>();
            alike.forEach(
                    (stretches, channels) -> patterns.computeIfAbsent(within(stretches, span), key -> new BitSet())
                            .or(channels));
            patterns.remove(List.of());
            patterns.forEach((stretches, wanted) -> cuts.computeIfAbsent(
                            patterns.size() > MOST_SHARED_PATTERNS ? wanted : covering(stretches, patterns),
                            key -> new ArrayList<>())
                    .add(new MaskedWindow((int) span.from(), stretches, wanted)));
        }
        return cuts;
    }

    /** Whether the window has no gap. */
    public boolean whole(int length) {
        return stretches.get(0).length() == length;
    }

    /** Copies the window out of a row. The mean of its samples stands in for the rest, so that an offset makes no step. */
    public void fill(float[] row, float[] window, int at, int length) {
        double sum = 0;
        int count = 0;
        for (Span stretch : stretches) {
            for (int i = (int) stretch.from(); i < stretch.to(); i++) {
                sum += row[start + i];
            }
            count += stretch.size();
        }
        Arrays.fill(window, at, at + length, (float) (sum / count));
        for (Span stretch : stretches) {
            int from = (int) stretch.from();
            System.arraycopy(row, start + from, window, at + from, stretch.size());
        }
    }

    private static List<Span> within(List<Span> stretches, Span window) {
        List<Span> inside = new ArrayList<>();
        for (Span stretch : stretches) {
            if (stretch.overlaps(window)) {
                Span part = stretch.intersect(window);
                inside.add(Span.ofLength(part.from() - window.from(), part.length()));
            }
        }
        return inside;
    }

    private static BitSet covering(List<Span> stretches, Map<List<Span>, BitSet> patterns) {
        BitSet channels = new BitSet();
        patterns.forEach((pattern, members) -> {
            if (stretches.stream().allMatch(stretch -> pattern.stream().anyMatch(other -> other.contains(stretch)))) {
                channels.or(members);
            }
        });
        return channels;
    }
}
