package org.quell.app.measurement;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;
import org.quell.recording.Times;

/**
 * Reads what is typed in a time field: seconds from the recording's start, a UTC date and time, or a UTC time of day. A
 * time of day is the first such time in the recording, which is on the next day if the recording starts later than it.
 */
public final class TypedTimes {
    private static final long SECOND_NANOS = 1_000_000_000;
    private static final long DAY_NANOS = 86_400 * SECOND_NANOS;

    /** A recording that starts at 22:25:10 is said to start at 22:25, so that is not the next day's. */
    private static final long EARLY_NANOS = 60 * SECOND_NANOS;

    private static final Pattern TIME_OF_DAY =
            Pattern.compile("T?(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?Z?");
    private static final Pattern BETWEEN_ENDS = Pattern.compile("\\.\\.|(?i)\\s+(?:to|-)\\s+|–");

    private TypedTimes() {}

    /**
     * One time, in seconds from the recording's start. It may lie outside the recording.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static double seconds(String text, Sampling sampling) {
        return sampling.offsetSeconds(nanos(plain(text), sampling));
    }

    /** Whether a text has two ends, valid or not. */
    public static boolean isRange(String text) {
        return BETWEEN_ENDS.matcher(text).find();
    }

    /**
     * A range {@code FROM..TO}, whose ends are moved to samples. It may reach outside the recording. An end that is a
     * time of day is on the day of the range's start, or just after the following midnight.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Interval range(String text, Sampling sampling) {
        String[] ends = BETWEEN_ENDS.split(text, -1);
        if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank() || text.contains("...")) {
            throw new IllegalArgumentException("'" + text.strip()
                    + "' is not a range. Write FROM..TO in seconds (0..210) or in UTC (22:45..22:46:30).");
        }
        String first = plain(ends[0]);
        String last = plain(ends[1]);
        long from = nanos(first, sampling);
        long to = isTimeOfDay(last) ? endOnDayOf(from, last) : nanos(last, sampling);
        // 22:00..22:30 reaches into a recording that starts at 22:25.
        if (isTimeOfDay(first) && isTimeOfDay(last) && to - DAY_NANOS > sampling.startNanos() && from < to) {
            from -= DAY_NANOS;
            to -= DAY_NANOS;
        }
        if (to <= from) {
            throw new IllegalArgumentException("A range must end after it starts, but this one runs from "
                    + Times.format(from) + " to " + Times.format(to) + ".");
        }
        return Interval.of(new TimeRange(from, to, true), sampling);
    }

    private static String plain(String text) {
        return text.replace('\u00a0', ' ').strip().replaceFirst("(?i)(?<=\\dZ?)\\s*UTC$|(?<=\\d)\\s*s$", "");
    }

    private static boolean isTimeOfDay(String text) {
        return TIME_OF_DAY.matcher(text.toUpperCase(Locale.ROOT)).matches();
    }

    private static long nanos(String text, Sampling sampling) {
        if (Numbers.isNumber(text)) {
            return after(sampling.startNanos(), text);
        }
        if (isTimeOfDay(text)) {
            long time = midnight(sampling.startNanos()) + nanoOfDay(text);
            return time <= sampling.startNanos() - EARLY_NANOS ? time + DAY_NANOS : time;
        }
        if (text.matches("\\d{4}-.*")) {
            try {
                return Times.parse(text);
            } catch (IllegalArgumentException refusal) {
                throw new IllegalArgumentException(
                        "'" + text + "' is not a date and time such as " + example(sampling) + ".", refusal);
            }
        }
        throw new IllegalArgumentException(
                Numbers.isNumber(text.replace(',', '.'))
                        ? "'" + text + "' is not a time. Write decimals with a point."
                        : (text.isEmpty() ? "No time is given" : "'" + text + "' is not a time")
                                + ". Write seconds from the start (215), or UTC ("
                                + example(sampling).substring(11)
                                + " or " + example(sampling) + ").");
    }

    private static long after(long startNanos, String seconds) {
        double offsetNanos = Numbers.parse(seconds) * SECOND_NANOS;
        // Beyond this, some 270 years from 1970, nanoseconds overflow.
        if (Math.abs(offsetNanos) > 8.5e18 || Math.abs(startNanos + offsetNanos) > 8.5e18) {
            throw new IllegalArgumentException("'" + seconds + "' seconds is far outside the recording.");
        }
        return startNanos + Math.round(offsetNanos);
    }

    /** 23:50..00:10 crosses midnight, but 22:50..22:40 is a slip and not a range of nearly a day. */
    private static long endOnDayOf(long fromNanos, String timeOfDay) {
        long time = midnight(fromNanos) + nanoOfDay(timeOfDay);
        return time <= fromNanos - DAY_NANOS / 2 ? time + DAY_NANOS : time;
    }

    private static long nanoOfDay(String text) {
        Matcher parts = TIME_OF_DAY.matcher(text.toUpperCase(Locale.ROOT));
        if (!parts.matches() || text.matches("24:00(:00)?")) {
            return DAY_NANOS;
        }
        String fraction = parts.group(4) == null ? "" : parts.group(4);
        try {
            return LocalTime.of(
                            Integer.parseInt(parts.group(1)),
                            Integer.parseInt(parts.group(2)),
                            parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)),
                            Integer.parseInt(fraction + "0".repeat(9 - fraction.length())))
                    .toNanoOfDay();
        } catch (DateTimeException refusal) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a time of day. Hours go up to 23, and minutes and seconds to 59.", refusal);
        }
    }

    private static long midnight(long timeNanos) {
        return Math.floorDiv(timeNanos, DAY_NANOS) * DAY_NANOS;
    }

    /** The recording's start to the second, as a date and a time with a space between them. */
    private static String example(Sampling sampling) {
        return Times.format(sampling.startNanos()).substring(0, 19).replace('T', ' ');
    }
}
