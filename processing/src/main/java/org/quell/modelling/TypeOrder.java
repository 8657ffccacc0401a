package org.quell.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quell.noise.NoiseType;
import org.quell.noise.Presence;
import org.quell.noise.internal.Picks;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.Quantiles;

/** Orders noise types from the steadiest to the lightest, and settles when each is on. */
final class TypeOrder {
    private static final int MOST_LEVEL_PATCHES = 60;

    /**
     * A type, and when it is on.
     *
     * @param on the samples that it is on for in the model
     * @param recorded those that it was on for in the recording, as far as that is known
     */
    record Timed(NoiseType type, List<Span> on, List<Span> recorded) {}

    private TypeOrder() {}

    /** The types that are always on come first, and then the widest: the others were recorded on top of them. */
    static List<Timed> of(List<NoiseType> types, Recording recording) {
        Layout layout = recording.layout();
        List<NoiseType> always = new ArrayList<>(
                types.stream().filter(TypeOrder::isSaidToBeAlways).toList());
        for (NoiseType type : steadiestFirst(types, recording)) {
            if (type.presence().rule() == Presence.Rule.AUTOMATIC
                    && !always.contains(type)
                    && always.stream().noneMatch(other -> underlies(other, type))) {
                always.add(type);
            }
        }
        List<Span> throughout = List.of(layout.span());
        return types.stream()
                .sorted(Comparator.comparing((NoiseType type) -> !always.contains(type))
                        .thenComparing(type ->
                                !always.contains(type) && type.behaviour() == NoiseType.Behaviour.NON_STATIONARY)
                        .thenComparingInt(type -> -type.channels().size())
                        .thenComparingDouble(type -> -type.seconds()))
                .map(type -> {
                    List<Span> seen = samples(
                            type.presence().rule() == Presence.Rule.GIVEN_TIMES
                                    ? type.presence().times()
                                    : type.spans(),
                            layout);
                    // The finder's spans are all the times that it saw a noise. An analyst's are examples.
                    boolean known = !always.contains(type) || (type.found() && !isSaidToBeAlways(type));
                    return new Timed(type, always.contains(type) ? throughout : seen, known ? seen : throughout);
                })
                .toList();
    }

    static List<Span> samples(List<TimeRange> ranges, Layout layout) {
        return Span.union(ranges.stream()
                .map(range -> range.resolve(layout.sampling()).intersect(layout.span()))
                .toList());
    }

    private static boolean isSaidToBeAlways(NoiseType type) {
        return type.presence().rule() == Presence.Rule.ALWAYS
                || (type.presence().rule() == Presence.Rule.AUTOMATIC
                        && type.behaviour() == NoiseType.Behaviour.STATIONARY);
    }

    /** Whether a type that is always on leaves another no need to be. Hum on one channel is no background for an array. */
    private static boolean underlies(NoiseType steady, NoiseType other) {
        long shared = other.channels().stream()
                .filter(Set.copyOf(steady.channels())::contains)
                .count();
        return 2 * shared >= other.channels().size() && 2 * octaves(steady) >= octaves(other);
    }

    private static double octaves(NoiseType type) {
        return Math.log(type.band().highHz() / type.band().lowHz()) / Math.log(2);
    }

    /** The widest first and, of those on the same channels, the quietest: how much of each was picked says nothing. */
    private static List<NoiseType> steadiestFirst(List<NoiseType> types, Recording recording) {
        Map<NoiseType, Double> levels = new HashMap<>();
        return types.stream()
                .filter(type -> type.presence().rule() == Presence.Rule.AUTOMATIC)
                .sorted(Comparator.comparingInt(
                                (NoiseType type) -> -type.channels().size())
                        .thenComparingDouble(type -> levels.computeIfAbsent(type, first -> level(type, recording))))
                .toList();
    }

    /** The median log power of the steps between samples, which drift does not reach. NaN if it has no patch. */
    private static double level(NoiseType type, Recording recording) {
        Layout layout = recording.layout();
        int[] channels = type.channels().stream()
                .mapToInt(layout::indexOf)
                .filter(index -> index >= 0)
                .toArray();
        List<Span> patches = Screening.thin(new Picks(type, layout).accepted(), MOST_LEVEL_PATCHES);
        return Quantiles.of(patches.stream()
                        .mapToDouble(patch -> Arrays.stream(
                                        recording.read(channels, patch).rows())
                                .mapToDouble(row -> Math.log(SlowNoise.stepPower(row)))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(Double.NaN)))
                .median();
    }
}
