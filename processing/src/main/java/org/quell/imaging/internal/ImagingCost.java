package org.quell.imaging.internal;

/**
 * What an image costs, counted in additions: nodes × channels × origin times, with an allowance for reading.
 *
 * @param perSecond the additions for each second of origin times
 */
public record ImagingCost(double perSecond) {
    private static final double QUICK_ADDITIONS = 1.5e9;
    private static final double MOST_ADDITIONS = 4e11;

    /** Reading and filtering a sample costs about as much as this many nodes do. */
    private static final double READING_NODES = 5000;

    private static final double SEMBLANCE_COST = 3;
    private static final int COARSEST = 8;

    public static ImagingCost of(Search.Prepared search) {
        double perNode = search.stack().kind() == Stack.Kind.SEMBLANCE ? SEMBLANCE_COST : 1;
        return new ImagingCost((search.grid().nodes() * perNode + READING_NODES)
                * search.spread().taps().size()
                * search.input().sampling().rateHz());
    }

    /** The longest range of origin times that is imaged without being asked for by name. */
    public double mostSeconds() {
        return MOST_ADDITIONS / perSecond;
    }

    /** How many times wider the grid's spacing must be for some seconds of origin times to be imaged at once. */
    public int quickCoarseness(double seconds) {
        return (int) Math.max(1, Math.min(COARSEST, Math.ceil(Math.cbrt(seconds * perSecond / QUICK_ADDITIONS))));
    }
}
