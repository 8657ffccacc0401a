package org.quell.app.measurement;

import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;

/** A time span in seconds from the recording's start. */
public record Interval(double fromSeconds, double toSeconds) {
    /** The span between two times, given in either order. */
    public static Interval between(double one, double other) {
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    public static Interval of(TimeRange range, Sampling sampling) {
        Span span = range.resolve(sampling);
        return new Interval(sampling.seconds(span.from()), sampling.seconds(span.to()));
    }

    public double seconds() {
        return toSeconds - fromSeconds;
    }

    public double middleSeconds() {
        return (fromSeconds + toSeconds) / 2;
    }

    /** This span as a range that is short to read: its ends move by at most a two-hundredth of its length. */
    public TimeRange rounded(Layout layout) {
        double step = Math.max(1e-9, Math.pow(10, Math.floor(Math.log10(seconds() / 100))));
        double end = Math.min(layout.durationSeconds(), Math.rint(toSeconds / step) * step);
        return TimeRange.ofSeconds(Math.max(0, Math.rint(fromSeconds / step) * step), end);
    }
}
