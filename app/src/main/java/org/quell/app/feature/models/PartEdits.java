package org.quell.app.feature.models;

import java.text.Normalizer;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Origin;
import org.quell.modelling.Part;
import org.quell.modelling.Schedule;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;

/** Changes to a model's parts as users type or drag them, the same in the composer and in {@code quell synth}. */
final class PartEdits {
    private static final double LARGEST_GAIN_DB = 200;
    private static final double LONGEST_SECONDS = 1e9;

    private PartEdits() {}

    /** Reads a level in dB over the recorded one, as a factor. */
    public static double gain(String text) {
        double decibels = Numbers.parse(plain(text).replaceFirst("(?i)\\s*dB$", ""));
        if (Math.abs(decibels) > LARGEST_GAIN_DB) {
            throw new IllegalArgumentException("a gain must be from -200 to 200 dB, not " + plain(text));
        }
        return Math.pow(10, decibels / 20);
    }

    /** A part's gain in dB. */
    public static String gainText(Part part) {
        return Numbers.format(20 * Math.log10(part.gain()), 4);
    }

    /** Reads a time in seconds, from {@code least} up. */
    public static double seconds(String text, double least) {
        double seconds = Numbers.parse(plain(text).replaceFirst("\\s*s$", ""));
        if (seconds < least || seconds > LONGEST_SECONDS) {
            throw new IllegalArgumentException(
                    "must be from " + Numbers.format(least, 6) + " to 1e9 s, not " + plain(text));
        }
        return seconds;
    }

    /** Reads after how long ranges repeat; nothing and 0 mean that they do not. */
    public static double period(String text) {
        return plain(text).matches("0?") ? 0 : seconds(text, 1);
    }

    /** A part's period as {@link #period} reads it. */
    public static String periodText(Part part) {
        Schedule schedule = part.schedule();
        return schedule.isAlways() || schedule.periodSeconds() == 0 ? "" : Numbers.format(schedule.periodSeconds());
    }

    /** Reads a seed. */
    public static long seed(String text) {
        try {
            return Long.parseLong(plain(text).replace('−', '-'));
        } catch (NumberFormatException refusal) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number of up to 18 digits", refusal);
        }
    }

    /** A part with the schedule of a text: ranges, or a word that {@link Timing#named} knows. */
    public static Part scheduled(Part part, String text, double periodSeconds) {
        return Timing.named(plain(text))
                .map(timing -> timing.apply(part, periodSeconds))
                .orElseGet(() -> part.withSchedule(schedule(text, periodSeconds)));
    }

    /** A part's schedule as {@link #scheduled} reads it. */
    public static String scheduleText(Part part) {
        return Timing.of(part) == Timing.AFRESH ? "afresh" : part.schedule().text();
    }

    /** The part with the times that a seed gives it within a length fixed as its own, so that a drag changes only what it covers. */
    public static Part asDrawn(Part part, Sampling sampling, double seconds, long seed) {
        Schedule schedule = part.schedule();
        boolean asGiven = schedule.isAlways()
                || schedule.repetition() == Schedule.Repetition.EXACT
                || (schedule.repetition() == Schedule.Repetition.AFRESH_AFTER_FIRST
                        && seconds <= schedule.periodSeconds());
        return asGiven
                ? part
                : part.withSchedule(new Schedule(
                        part.spans(sampling, new Span(0, sampling.samples(seconds)), seed).stream()
                                .map(span ->
                                        TimeRange.ofSeconds(sampling.seconds(span.from()), sampling.seconds(span.to())))
                                .toList(),
                        Math.max(1, seconds)));
    }

    /** Reads ranges, "always" or "never". A range that the period would cut short is refused. */
    public static Schedule schedule(String text, double periodSeconds) {
        String ranges = plain(text).replace(';', ',');
        Schedule once = Schedule.parse(ranges, 0);
        double limitSeconds = periodSeconds > 0 ? periodSeconds : LONGEST_SECONDS;
        for (TimeRange range : once.on()) {
            if (!once.isAlways() && range.toNanos() > Math.round(limitSeconds * 1e9)) {
                throw new IllegalArgumentException(
                        periodSeconds > 0
                                ? range + " ends after the repeat of " + Numbers.format(periodSeconds)
                                        + " s: lengthen the repeat, or have none"
                                : "a range must end by 1e9 s");
            }
        }
        return Schedule.parse(ranges, periodSeconds);
    }

    /**
     * A schedule that is on or off over a range, and so in every repeat.
     *
     * @param lengthSeconds the period that a part takes if it was always on
     */
    public static Schedule switched(Schedule schedule, TimeRange range, boolean on, double lengthSeconds) {
        double periodSeconds = schedule.isAlways()
                ? Math.max(1, Math.max(lengthSeconds, schedule.periodSeconds()))
                : schedule.periodSeconds();
        long period = Math.round(periodSeconds * 1e9);
        List<Span> spans = schedule.isAlways()
                ? List.of(new Span(0, period))
                : schedule.on().stream()
                        .map(old -> new Span(old.fromNanos(), old.toNanos()))
                        .toList();
        long from = period == 0 ? range.fromNanos() : range.fromNanos() % period;
        long to = from + range.toNanos() - range.fromNanos();
        // What runs past the period's end comes round to its start.
        List<Span> changes = period > 0 && to > period
                ? List.of(new Span(from, period), new Span(0, Math.min(period, to - period)))
                : List.of(new Span(from, to));
        for (Span change : changes) {
            spans = (on
                            ? Stream.concat(spans.stream(), Stream.of(change))
                            : spans.stream()
                                    .flatMap(span -> Stream.of(
                                            span.intersect(new Span(0, change.from())),
                                            span.intersect(new Span(change.to(), Long.MAX_VALUE)))))
                    .filter(span -> !span.isEmpty())
                    .toList();
        }
        return new Schedule(
                spans.stream()
                        .map(span -> new TimeRange(span.from(), span.to(), false))
                        .toList(),
                periodSeconds);
    }

    /** The model with the part of that name changed. */
    public static NoiseModel change(NoiseModel model, String name, UnaryOperator<Part> change) {
        return composed(model.withParts(model.parts().stream()
                .map(part -> part.name().equalsIgnoreCase(name) ? change.apply(part) : part)
                .toList()));
    }

    /** The model, marked as no longer what a method fitted. */
    public static NoiseModel composed(NoiseModel model) {
        return withOrigin(model, "composed", model.origin().seconds());
    }

    /** The model, with another length to generate by default. */
    public static NoiseModel lasting(NoiseModel model, double seconds) {
        return withOrigin(model, model.origin().method(), seconds);
    }

    private static NoiseModel withOrigin(NoiseModel model, String method, double seconds) {
        Origin old = model.origin();
        return new NoiseModel(
                model.channels(),
                model.sampling(),
                model.stations(),
                model.parts(),
                new Origin(method, old.source(), old.synthetic(), old.recipe(), old.noise(), seconds));
    }

    /** Pasted text brings no-break spaces and invisible marks. */
    private static String plain(String text) {
        return Normalizer.normalize(text.replace("…", ".."), Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .strip();
    }
}
