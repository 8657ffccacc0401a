package org.quell.app.measurement;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;
import org.quell.step.Moment;
import org.quell.step.Parameter;
import org.quell.step.ParameterException;

/**
 * Rewrites a form's UTC times of day as seconds from the start, so that steps and settings are stored in the grammar that
 * commands read. Any other text is left as it is, for its own reader to take or refuse.
 */
public final class ClockTimes {
    /** What a field of ranges takes. */
    public static final String HELP = "Seconds from the start (0..210), or UTC (22:45..22:48:30, or with the date)";

    /** A range that begins with a digit and holds a clock time, short of any ending such as ":screened". */
    private static final Pattern RANGE =
            Pattern.compile("(?i)(?:^|(?<=,))\\s*(?=[^,]*\\d:\\d)(\\d[^,]*?\\.\\.[^,]*?)(?=,|$|:screened\\s*$)");

    private ClockTimes() {}

    /**
     * Comma-separated ranges.
     *
     * @throws IllegalArgumentException if a range of clock times cannot be read
     */
    public static String ranges(String text, Sampling sampling) {
        return text.strip().toLowerCase(Locale.ROOT).endsWith(".qnm")
                ? text
                : RANGE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(range(found.group(1), sampling)));
    }

    /** The text of any of a step's parameters. A {@code RANGE} lies in another file, whose start is not known here. */
    public static String of(Parameter parameter, String text, Sampling sampling) {
        try {
            return switch (parameter.kind()) {
                case NOISE, RANGES -> ranges(text, sampling);
                case TIME ->
                    text.isBlank() || Numbers.isNumber(text) || isDated(text)
                            ? text
                            : new Moment(Math.round(1e9 * TypedTimes.seconds(text, sampling)), false).toString();
                default -> text;
            };
        } catch (IllegalArgumentException refusal) {
            throw new ParameterException(parameter.name(), String.valueOf(refusal.getMessage()));
        }
    }

    private static String range(String text, Sampling sampling) {
        if (Arrays.stream(text.split("\\.\\.", -1)).allMatch(ClockTimes::isDated)) {
            return text;
        }
        Interval range = TypedTimes.range(text, sampling);
        return TimeRange.ofSeconds(range.fromSeconds(), range.toSeconds()).toString();
    }

    private static boolean isDated(String text) {
        return text.strip().matches("\\d{4}-.*");
    }
}
