package org.quell.statistics.internal.spectral;

/** The segment of a spectrum for which none was chosen. The pane, the command and the report each have their own. */
public final class DefaultSegments {
    /** The pane's follows the span, and is long enough to part close lines. */
    public static final SegmentRule IN_PANE = SegmentRule.SPECTRUM;

    /** That of {@code quell analyse psd} is fixed, so that the tables of different spans have the same frequencies. */
    public static final double IN_COMMAND_SECONDS = 1;

    /** The report's is shorter than the pane's, because its map of every channel comes from the same segments. */
    public static final SegmentRule IN_REPORT = SegmentRule.MAP;

    private DefaultSegments() {}
}
