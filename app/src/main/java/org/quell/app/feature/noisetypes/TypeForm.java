package org.quell.app.feature.noisetypes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.ClockTimes;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseType;
import org.quell.noise.Presence;
import org.quell.noise.internal.Picks;
import org.quell.recording.ChannelId;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;
import org.quell.step.Band;

/** A noise type as the texts that an analyst edits. */
public record TypeForm(
        String name, String band, String patch, String channels, String spans, Presence.Rule on, String onTimes) {
    public static TypeForm of(NoiseType type, Layout layout) {
        Sampling sampling = layout.sampling();
        return new TypeForm(
                type.name(),
                type.band().toString(),
                Numbers.format(type.patchSeconds()),
                type.channels().equals(ChannelLists.ids(layout))
                        ? "*"
                        : type.channels().stream().map(ChannelId::toString).collect(Collectors.joining(", ")),
                text(type.spans(), sampling),
                type.presence().rule(),
                text(type.presence().times(), sampling));
    }

    /** What the window calls a rule for when a type is on. */
    public static String title(Presence.Rule rule) {
        return switch (rule) {
            case AUTOMATIC -> "Always if it is the steadiest, otherwise in its spans";
            case ALWAYS -> "Always";
            case IN_SPANS -> "Only in its spans";
            case GIVEN_TIMES -> "At the times given";
        };
    }

    /** The type that these texts describe; an {@link IllegalArgumentException} names the field at fault. */
    public NoiseType read(NoiseType old, Layout layout) {
        Sampling sampling = layout.sampling();
        NoiseType named = field("Name", () -> old.withName(requireName(name)));
        Band parsed = field("Band", () -> band(band, sampling));
        List<ChannelId> ids = field("Channels", () -> channels(channels, layout));
        List<TimeRange> ranges = field("Spans", () -> ranges(spans, sampling));
        List<TimeRange> times =
                on == Presence.Rule.GIVEN_TIMES ? field("Times on", () -> timesOn(onTimes, sampling)) : List.of();
        return named.withBehaviour(
                        ranges.equals(old.spans()) ? old.behaviour() : NoiseType.Behaviour.of(ranges, layout))
                .withPresence(new Presence(on, times))
                .withBand(parsed)
                .withPatch(field("Patch", () -> patch(patch, old, layout)))
                .withChannels(ids)
                .withSpans(ranges);
    }

    static String requireName(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("it needs one");
        }
        return text;
    }

    static Band band(String text, Sampling sampling) {
        Band parsed = Band.parse(text);
        if (parsed.highHz() > sampling.nyquistHz()) {
            throw new IllegalArgumentException(
                    "it ends above the Nyquist frequency, " + Numbers.format(sampling.nyquistHz()) + " Hz");
        }
        return parsed;
    }

    static double patch(String text, NoiseType old, Layout layout) {
        return text.equals(Numbers.format(old.patchSeconds())) ? old.patchSeconds() : Picks.patchSeconds(text, layout);
    }

    static List<ChannelId> channels(String text, Layout layout) {
        List<ChannelId> ids = items(text)
                .flatMap(glob -> {
                    int[] matches = new ChannelPattern(List.of(glob)).select(layout.channels());
                    if (matches.length == 0) {
                        throw new IllegalArgumentException("none matches '" + glob + "'");
                    }
                    return Arrays.stream(matches).mapToObj(layout::id);
                })
                .toList();
        if (ids.isEmpty()) {
            throw new IllegalArgumentException("name at least one, or * for all");
        }
        return ids;
    }

    static List<TimeRange> timesOn(String text, Sampling sampling) {
        List<TimeRange> times = ranges(text, sampling);
        if (times.isEmpty()) {
            throw new IllegalArgumentException("give at least one range, such as 30..70");
        }
        return times;
    }

    public static double patchSeconds(String text, Layout layout) {
        return field("Patch", () -> Picks.patchSeconds(text, layout));
    }

    private static String text(List<TimeRange> ranges, Sampling sampling) {
        return ranges.stream()
                .map(span -> new TimeRange(
                                span.fromNanos() - sampling.startNanos(), span.toNanos() - sampling.startNanos(), false)
                        .toString())
                .collect(Collectors.joining(", "));
    }

    static List<TimeRange> ranges(String text, Sampling sampling) {
        long startNanos = sampling.startNanos();
        return items(text)
                .map(item -> TimeRange.parse(ClockTimes.ranges(item, sampling)))
                .map(range -> range.absolute()
                        ? range
                        : new TimeRange(startNanos + range.fromNanos(), startNanos + range.toNanos(), true))
                .toList();
    }

    private static Stream<String> items(String text) {
        return Arrays.stream(text.split("[,\\n]", -1)).map(String::strip).filter(item -> !item.isEmpty());
    }

    private static <T> T field(String label, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException(label + ": " + fault.getMessage(), fault);
        }
    }
}
