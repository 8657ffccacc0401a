package org.quell.viewer.internal.plot;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.quell.statistics.internal.Bins;
import org.quell.statistics.internal.Quantiles;

/** The middle of a trace and how far it usually strays from that, ignoring rare peaks. */
public record TraceScale(double centre, double amplitude) {
    private static final int PROBES = 400;
    private static final double USUAL = 0.97;
    private static final double PEAK = 0.998;
    private static final double PEAK_OVER_AMPLITUDE = 1.5;
    private static final double MOST_FOR_EVENTS = 4;
    private static final double GOLDEN = 0.6180339887498949;

    /** Measures a trace. The amplitude is NaN if it is constant or has no samples. */
    public static TraceScale of(Bins bins) {
        int count = Math.min(PROBES, bins.size());
        // An even stride could fall in step with a hum; multiples of the golden ratio cannot.
        IntUnaryOperator probe =
                i -> count == bins.size() ? i : (int) ((i * GOLDEN - (int) (i * GOLDEN)) * bins.size());
        double centre = Quantiles.one(0.5, count, i -> middle(bins, probe.applyAsInt(i)));
        if (Double.isNaN(centre)) {
            centre = Quantiles.of(bins.size(), bin -> middle(bins, bin)).median();
        }
        double from = centre;
        IntToDoubleFunction stray = bin -> Math.max(bins.max(bin) - from, from - bins.min(bin));
        double usual = Quantiles.one(USUAL, count, i -> stray.applyAsDouble(probe.applyAsInt(i)));
        double amplitude = usual > 0 ? usual : Quantiles.of(bins.size(), stray).at(1);
        return new TraceScale(centre, amplitude > 0 ? amplitude : Double.NaN);
    }

    /**
     * The amplitude at which a trace's events are not cut off, as far as the noise between them still shows. A lone spike
     * does not count.
     */
    public double withEvents(Bins bins) {
        double peak = Quantiles.one(PEAK, bins.size(), bin -> Math.max(bins.max(bin) - centre, centre - bins.min(bin)));
        return Math.max(amplitude, Math.min(MOST_FOR_EVENTS * amplitude, peak / PEAK_OVER_AMPLITUDE));
    }

    private static double middle(Bins bins, int bin) {
        return ((double) bins.min(bin) + bins.max(bin)) / 2;
    }
}
