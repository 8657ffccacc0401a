package org.quell.viewer.internal.figure;

import java.util.Optional;

/** The limits that a gesture gives an axis. Places along it are fractions, from 0 at its start to 1 at its end. */
public final class Zoom {
    private Zoom() {}

    /** The axis made {@code factor} times longer, with the value at {@code about} staying where it is. */
    public static Optional<Limits> scaled(Axis axis, double about, double factor, Optional<Limits> bounds) {
        return between(axis, about - about * factor, about + (1 - about) * factor, bounds);
    }

    /** The axis with its values carried along by a share of its length. */
    public static Optional<Limits> panned(Axis axis, double share, Optional<Limits> bounds) {
        return between(axis, -share, 1 - share, bounds);
    }

    /** The axis with the value at {@code from} carried to {@code to}, and the farther end staying where it is. */
    public static Optional<Limits> stretched(Axis axis, double from, double to) {
        double fixed = from > 0.5 ? 0 : 1;
        double ratio = (to - fixed) / (from - fixed);
        return scaled(axis, fixed, 1 / Math.max(0.05, ratio), Optional.empty());
    }

    /** The stretch between two places, moved and if need be shortened to lie within some bounds. */
    public static Optional<Limits> between(Axis axis, double one, double other, Optional<Limits> bounds) {
        double from = Math.min(one, other);
        double to = Math.max(one, other);
        if (bounds.isPresent()) {
            // Typed limits may already lie beyond the bounds, and a gesture must not then make the axis jump.
            double low = axis.fraction(bounds.get().low());
            double high = axis.fraction(bounds.get().high());
            double first = Math.min(0, Math.min(low, high));
            double last = Math.max(1, Math.max(low, high));
            double length = Math.min(to - from, last - first);
            from = Math.max(first, Math.min(last - length, from));
            to = from + length;
        }
        return Limits.between(axis.value(from), axis.value(to));
    }
}
