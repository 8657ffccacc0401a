package org.quell.app.feature.markers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import org.quell.app.measurement.TypedTimes;
import org.quell.format.internal.marker.MarkerText;
import org.quell.internal.Numbers;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.recording.Times;

/** What the tables of the window and the terminal show of a marker, and how typed text changes it. */
public enum MarkerField {
    TIME("Time (UTC)"),
    LENGTH("Length (s)"),
    KIND("Kind"),
    LABEL("Label"),
    CHANNELS("Channels");

    private final String title;

    MarkerField(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** The value on one line. */
    public String text(Marker marker) {
        return text(marker, ", ");
    }

    /** The same, with a separator between the channels. */
    String text(Marker marker, String separator) {
        return switch (this) {
            case TIME -> MarkerText.clock(marker.timeNanos(), 3);
            case LENGTH -> marker.lengthNanos() == 0 ? "" : MarkerText.seconds(marker.lengthNanos());
            case KIND -> marker.kind().toString();
            case LABEL -> MarkerText.oneLine(marker.label());
            case CHANNELS -> marker.channels().isEmpty() ? "all" : String.join(separator, marker.channels());
        };
    }

    Comparator<Marker> order() {
        return switch (this) {
            case TIME -> Comparator.comparingLong(Marker::timeNanos);
            case LENGTH -> Comparator.comparingLong(Marker::lengthNanos);
            case LABEL -> Comparator.comparing(Marker::label, String.CASE_INSENSITIVE_ORDER);
            case KIND, CHANNELS -> Comparator.comparing(marker -> text(marker));
        };
    }

    /**
     * The marker with this field as typed.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Marker with(Marker marker, String typed, Sampling sampling) {
        String text = typed.strip();
        try {
            return switch (this) {
                case TIME -> {
                    long time = Numbers.isNumber(text)
                            ? Math.addExact(sampling.startNanos(), nanos(text))
                            : text.matches("\\d{4}-.*") ? Times.parse(text) : nearest(text, marker, sampling);
                    yield marker.withTimes(time, Math.addExact(time, marker.lengthNanos()));
                }
                case LENGTH ->
                    marker.withTimes(
                            marker.timeNanos(), Math.addExact(marker.timeNanos(), text.isEmpty() ? 0 : nanos(text)));
                case KIND -> withKind(marker, text);
                case LABEL -> marker.withLabel(text);
                case CHANNELS -> marker.withChannels(MarkerText.channels(text));
            };
        } catch (ArithmeticException overflow) {
            throw new IllegalArgumentException("'" + text + "' is too many seconds", overflow);
        }
    }

    /** A time of day, on the day that puts it nearest to the marker. */
    private static long nearest(String timeOfDay, Marker marker, Sampling sampling) {
        long earliest = timeOfDay.contains(":")
                ? marker.timeNanos() - Duration.ofHours(12).toNanos()
                : sampling.startNanos();
        return earliest + Math.round(1e9 * TypedTimes.seconds(timeOfDay, new Sampling(earliest, sampling.rateHz())));
    }

    private static long nanos(String seconds) {
        return BigDecimal.valueOf(Numbers.parse(seconds))
                .movePointRight(9)
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValueExact();
    }

    private static Marker withKind(Marker marker, String text) {
        Marker.Kind kind = MarkerText.kind(text)
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not time, span, phase or event"));
        if (kind == Marker.Kind.SPAN && marker.lengthNanos() == 0) {
            throw new IllegalArgumentException("a span needs a length, so type that first");
        }
        return (kind == Marker.Kind.TIME ? marker.withTimes(marker.timeNanos(), marker.timeNanos()) : marker)
                .withKind(kind);
    }
}
