package org.quell.viewer.internal.figure;

import java.util.Optional;

/** The ends of an axis, lower first. */
public record Limits(double low, double high) {
    /** Any narrower, as a share of the ends' size, and ticks could not be told apart. */
    private static final double NARROWEST = 1e-9;

    private static final double LARGEST = 1e100;
    private static final double SMALLEST_SPAN = 1e-100;

    /** Refuses ends that no axis can have, with a message for the user. */
    public Limits {
        if (!(low < high)) {
            throw new IllegalArgumentException("The lower limit must be less than the upper limit.");
        }
        if (!fit(low, high)) {
            throw new IllegalArgumentException("The limits are too close together, or too large.");
        }
    }

    /** The limits between two values in either order, if an axis can have them. */
    public static Optional<Limits> between(double one, double other) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        return fit(low, high) ? Optional.of(new Limits(low, high)) : Optional.empty();
    }

    private static boolean fit(double low, double high) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        return size < LARGEST && high - low > Math.max(SMALLEST_SPAN, NARROWEST * size);
    }
}
