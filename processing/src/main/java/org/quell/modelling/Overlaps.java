package org.quell.modelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quell.noise.NoiseType;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Span;

/**
 * Where lighter types lie on top of one type.
 *
 * @param accepted the times that the type may be learnt from
 * @param clean those of them away from them, which give its realisations
 * @param intruders those that it cannot be heard without
 * @param covered the times at which the others were seen, and it was beneath them
 * @param disturbed for each channel, when one of them is on it
 */
record Overlaps(
        List<Span> accepted,
        List<Span> clean,
        List<Isolation.Intruder> intruders,
        List<Span> covered,
        Map<ChannelId, List<Span>> disturbed) {
    /** A type is learnt away from the lighter ones as long as that leaves it this many patches. */
    private static final int FEWEST_CLEAN_PATCHES = 30;

    static Overlaps of(
            NoiseType type, List<Span> accepted, List<TypeOrder.Timed> lighter, double guardSeconds, Layout layout) {
        long guard = layout.sampling().samples(guardSeconds);
        List<Span> clean = accepted;
        List<Isolation.Intruder> intruders = new ArrayList<>();
        List<Span> covered = new ArrayList<>();
        Map<ChannelId, List<Span>> disturbed = new HashMap<>();
        // The briefest first, as they are the cheapest to avoid.
        for (int index = lighter.size() - 1; index >= 0; index--) {
            TypeOrder.Timed other = lighter.get(index);
            if (Collections.disjoint(other.type().channels(), type.channels())) {
                continue;
            }
            List<Span> left = Span.without(
                    clean,
                    other.on().stream().map(span -> span.widen(guard, guard)).toList());
            boolean avoidable =
                    layout.sampling().seconds(Learning.length(left)) >= FEWEST_CLEAN_PATCHES * type.patchSeconds();
            boolean endless = other.on().equals(List.of(layout.span()));
            if (avoidable) {
                clean = left;
            } else if (Learning.length(Span.without(clean, other.on())) < Learning.length(clean)) {
                intruders.add(new Isolation.Intruder(
                        Set.copyOf(other.type().channels()), other.type().band()));
            }
            if (!endless) {
                covered.addAll(TypeOrder.samples(other.type().accepted(), layout));
                // Where the type's own times only touch the other's, they were chosen to be clear of it.
                List<Span> during = other.on().stream()
                        .map(span -> accepted.stream().anyMatch(span::overlaps) ? span.widen(guard, guard) : span)
                        .toList();
                other.type()
                        .channels()
                        .forEach(id -> disturbed
                                .computeIfAbsent(id, first -> new ArrayList<>())
                                .addAll(during));
            }
        }
        return new Overlaps(accepted, clean, intruders, Span.union(covered), disturbed);
    }

    List<Span> disturbing(ChannelId id) {
        return Span.union(disturbed.getOrDefault(id, List.of()));
    }
}
