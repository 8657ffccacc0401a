package org.quell.noise;

import java.util.List;
import java.util.Locale;
import org.quell.recording.TimeRange;

/**
 * When a noise type is on in a model. That is apart from its spans, which are the examples that it is learnt from.
 *
 * @param times absolute ranges, which only {@link Rule#GIVEN_TIMES} has
 */
public record Presence(Rule rule, List<TimeRange> times) {
    /** Always if the type is alone, stationary or the steadiest on its channels, and otherwise in its spans. */
    public static final Presence AUTOMATIC = new Presence(Rule.AUTOMATIC, List.of());

    /** Throughout, whatever its spans. */
    public static final Presence ALWAYS = new Presence(Rule.ALWAYS, List.of());

    /** In its spans alone. */
    public static final Presence IN_SPANS = new Presence(Rule.IN_SPANS, List.of());

    /** The ways to say when a type is on. */
    public enum Rule {
        AUTOMATIC,
        ALWAYS,
        IN_SPANS,
        GIVEN_TIMES;

        /** Its name in a project. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public Presence {
        times = List.copyOf(times);
        if ((rule == Rule.GIVEN_TIMES) == times.isEmpty() || !times.stream().allMatch(TimeRange::absolute)) {
            throw new IllegalArgumentException(
                    "a type that is on at given times needs them, in ISO times, and no other has any");
        }
    }
}
