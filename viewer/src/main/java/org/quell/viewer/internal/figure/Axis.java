package org.quell.viewer.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis, with {@code start} at the left or the bottom. It may run either way. */
public record Axis(String name, String unit, double start, double end, Scale scale) {
    /** How values are spaced and written. */
    public sealed interface Scale {}

    /** Evenly spaced numbers. */
    public record Linear() implements Scale {}

    /** Evenly spaced decades. */
    public record Logarithmic() implements Scale {}

    /** Seconds after an origin, written as UTC. */
    public record Time(long originNanos) implements Scale {}

    /** A name at each whole number from 0. */
    public record Names(List<String> names) implements Scale {}

    public static Axis linear(String name, String unit, double start, double end) {
        return new Axis(name, unit, start, end, new Linear());
    }

    public static Axis logarithmic(String name, String unit, double start, double end) {
        return new Axis(name, unit, start, end, new Logarithmic());
    }

    public static Axis time(long originNanos, double fromSeconds, double toSeconds) {
        return new Axis("Time", "UTC", fromSeconds, toSeconds, new Time(originNanos));
    }

    /** A linear axis around some values, with a little room, and no shorter than {@code leastSpan}. */
    public static Axis around(String name, String unit, DoubleStream values, double leastSpan) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double middle = range.getCount() == 0 ? 0 : (range.getMin() + range.getMax()) / 2;
        double half = 0.55 * Math.max(leastSpan, range.getMax() - range.getMin());
        return linear(name, unit, middle - half, middle + half);
    }

    public Axis withRange(double newStart, double newEnd) {
        return new Axis(name, unit, newStart, newEnd, scale);
    }

    public double low() {
        return Math.min(start, end);
    }

    public double high() {
        return Math.max(start, end);
    }

    /** This axis between other limits, running the same way. */
    public Axis within(Limits limits) {
        return start <= end ? withRange(limits.low(), limits.high()) : withRange(limits.high(), limits.low());
    }

    public boolean isLogarithmic() {
        return scale instanceof Logarithmic;
    }

    /** The name with its unit. */
    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Where a value lies: 0 at the start and 1 at the end. */
    public double fraction(double value) {
        return scale instanceof Logarithmic
                // Zero and less lie far beyond the lower end, but not infinitely far.
                ? (Math.log(Math.max(value, Double.MIN_NORMAL)) - Math.log(start)) / Math.log(end / start)
                : (value - start) / (end - start);
    }

    /** The inverse of {@link #fraction}. */
    public double value(double fraction) {
        return scale instanceof Logarithmic
                ? start * Math.pow(end / start, fraction)
                : start + fraction * (end - start);
    }
}
