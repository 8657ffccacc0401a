package org.quell.modelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.step.NoiseRanges;

/**
 * When a part of a model is on.
 *
 * @param on ranges in seconds from the start of a period
 * @param periodSeconds after how long the ranges come again; 0 for never
 * @param repetition whether they then come at the same times
 */
public record Schedule(List<TimeRange> on, double periodSeconds, Repetition repetition) {
    /** Never off. */
    public static final Schedule ALWAYS = new Schedule(List.of(TimeRange.ofSeconds(0, 1)), 1);

    private static final double RAMP_SECONDS = 0.5;

    /**
     * How one period follows another. A period that is drawn afresh has the same ranges and pauses in a random order, and so
     * the same durations and the same share of the time.
     */
    public enum Repetition {
        /** Every period is the same. */
        EXACT,
        /** The first period is as given, and the later ones are drawn afresh. */
        AFRESH_AFTER_FIRST,
        /** Every period is drawn afresh. */
        AFRESH
    }

    /**
     * A time that the part is on.
     *
     * @param index the place in {@link #on} of the range that it stands for
     * @param shift how many samples later it is than that range
     */
    record Occurrence(int index, Span span, long shift) {}

    public Schedule {
        if (on.stream().anyMatch(range -> range.absolute() || range.fromNanos() < 0)
                || !(periodSeconds == 0 || periodSeconds >= 1)) {
            throw new IllegalArgumentException(
                    "a schedule needs ranges in seconds from 0, and a period of 0 or at least 1 s");
        }
        long periodNanos = periodSeconds == 0 ? Long.MAX_VALUE : Math.round(periodSeconds * 1e9);
        on = Span.union(on.stream()
                        .map(range -> new Span(range.fromNanos(), range.toNanos()).intersect(new Span(0, periodNanos)))
                        .toList())
                .stream()
                .map(span -> new TimeRange(span.from(), span.to(), false))
                .toList();
    }

    /** Ranges that repeat exactly. */
    public Schedule(List<TimeRange> on, double periodSeconds) {
        this(on, periodSeconds, Repetition.EXACT);
    }

    public Schedule withRepetition(Repetition changed) {
        return new Schedule(on, periodSeconds, changed);
    }

    /** Reads comma-separated ranges in seconds, "always" or "never". */
    public static Schedule parse(String text, double periodSeconds) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.equals("always") || word.equals("never")) {
            return word.equals("always") ? ALWAYS : new Schedule(List.of(), 0);
        }
        return new Schedule(NoiseRanges.parse(text).ranges(), periodSeconds);
    }

    /** The ranges as {@link #parse} reads them. */
    public String text() {
        return isAlways() ? "always" : on.isEmpty() ? "never" : new NoiseRanges(on).toString();
    }

    /** Whether it is on throughout. */
    public boolean isAlways() {
        return periodSeconds > 0 && on.equals(List.of(TimeRange.ofSeconds(0, periodSeconds)));
    }

    /** The samples that it is on for, within a span. Where it is drawn afresh, see {@link Part#spans}. */
    public List<Span> spans(Sampling sampling, Span within) {
        return spans(sampling, within, 0);
    }

    List<Span> spans(Sampling sampling, Span within, long key) {
        return isAlways()
                ? List.of(within)
                : Span.union(occurrences(sampling, within, key).stream()
                        .map(occurrence -> occurrence.span.intersect(within))
                        .toList());
    }

    /** The occurrences that touch a span. The key chooses the random order of the periods that are drawn afresh. */
    List<Occurrence> occurrences(Sampling sampling, Span within, long key) {
        long period = sampling.samples(periodSeconds);
        List<Span> ranges = on.stream().map(range -> range.resolve(sampling)).toList();
        List<Occurrence> found = new ArrayList<>();
        long last = period == 0 ? 0 : Math.floorDiv(within.to(), period);
        for (long turn = period == 0 ? 0 : Math.floorDiv(within.from(), period); turn <= last; turn++) {
            boolean afresh = period > 0
                    && (repetition == Repetition.AFRESH || (repetition == Repetition.AFRESH_AFTER_FIRST && turn > 0));
            long[] starts = afresh
                    ? shuffled(ranges, period, new WhiteNoise(key, "period " + turn).random())
                    : ranges.stream().mapToLong(Span::from).toArray();
            for (int index = 0; index < ranges.size(); index++) {
                Span span = Span.ofLength(
                        turn * period + starts[index], ranges.get(index).length());
                if (span.overlaps(within)) {
                    found.add(new Occurrence(
                            index, span, span.from() - ranges.get(index).from()));
                }
            }
        }
        return found;
    }

    /** Each range's start, with the ranges and the pauses in a random order. One pause is cut in two by the period's ends. */
    private static long[] shuffled(List<Span> ranges, long period, Random random) {
        int count = ranges.size();
        List<Integer> order = new ArrayList<>();
        List<Long> pauses = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            long next = index + 1 < count
                    ? ranges.get(index + 1).from()
                    : period + ranges.get(0).from();
            order.add(index);
            pauses.add(Math.max(0, next - ranges.get(index).to()));
        }
        Collections.shuffle(order, random);
        Collections.shuffle(pauses, random);
        long[] starts = new long[count];
        long at = count == 0 ? 0 : Math.round(random.nextDouble() * pauses.get(count - 1));
        for (int place = 0; place < count; place++) {
            starts[order.get(place)] = at;
            at += ranges.get(order.get(place)).length() + pauses.get(place);
        }
        return starts;
    }

    /** The gain at each sample of a span: 1 while on and 0 while off, with a short ramp inside each end. */
    float[] gate(Sampling sampling, Span span, long key) {
        float[] gate = new float[span.size()];
        long ramp = Math.max(1, sampling.samples(RAMP_SECONDS));
        for (Span on : spans(sampling, span.widen(2 * ramp, 2 * ramp), key)) {
            Span part = on.intersect(span);
            double rise = Math.min((double) ramp, on.length() / 2.0);
            for (long at = part.from(); at < part.to(); at++) {
                // Noise that is on at the very start was on before it.
                double inside = Math.min(on.from() == 0 ? ramp : at - on.from() + 0.5, on.to() - at - 0.5);
                gate[(int) (at - span.from())] =
                        inside >= rise ? 1 : (float) StrictMath.sin(Math.PI / 2 * inside / rise);
            }
        }
        return gate;
    }
}
