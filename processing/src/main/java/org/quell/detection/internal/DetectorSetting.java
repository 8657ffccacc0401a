package org.quell.detection.internal;

import java.util.Locale;
import org.quell.internal.Numbers;

/** A number that tunes a detector. Each has a default that suits the data. */
public enum DetectorSetting {
    SHORT("STA", "s", "The short window"),
    LONG("LTA", "s", "The long window, which ends where the short one begins"),
    ON("On", "", "The STA/LTA that switches a channel on"),
    OFF("Off", "", "The STA/LTA under which it is off again"),
    MIN_STATIONS("Stations", "", "How many stations must agree"),
    MOVEOUT("Moveout", "s", "The time within which they must switch on"),
    THRESHOLD("Threshold", "σ", "How far the stack must stand over its background, in robust standard deviations"),
    BACKGROUND("Background", "s", "How much of the stack, on each side, is its background"),
    SEPARATION("Separation", "s", "A detection is the stack's greatest value within this time of it"),
    COARSENESS("Coarseness", "", "The scan takes every n-th node along each axis. Detections are located on all");

    private static final double LONGEST_SECONDS = 600;
    private static final double GREATEST = 1e6;

    private final String title;
    private final String unit;
    private final String help;

    DetectorSetting(String title, String unit, String help) {
        this.title = title;
        this.unit = unit;
        this.help = help;
    }

    public Detector detector() {
        return compareTo(THRESHOLD) < 0 ? Detector.STA_LTA : Detector.IMAGE;
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    public String help() {
        return help;
    }

    /** The value, or an {@link IllegalArgumentException} that says what it must be. */
    public double checked(double value) {
        double most = unit.equals("s") ? LONGEST_SECONDS : GREATEST;
        boolean counts = this == MIN_STATIONS || this == COARSENESS;
        if (!(value > 0 && value <= most) || (counts && value != Math.rint(value))) {
            throw new IllegalArgumentException(("must be " + (counts ? "a whole number " : "") + "above 0 and at most "
                            + Numbers.format(most) + " " + unit)
                    .strip());
        }
        return value;
    }

    /** The name of its option. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
