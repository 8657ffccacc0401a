package org.quell.viewer.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.recording.Channel;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Series;

/**
 * Chooses the first limits of the figures of spectra. They show a band with a margin, and the layers keep the rest.
 *
 * @param logarithmic whether the frequency axis is
 */
public record SpectralAxes(boolean logarithmic, KeptBand band) {
    /** On each side, as a share of the band's width on the axis. */
    private static final double MARGIN = 0.2;

    /** A fourth-order filter has fallen by about 30 dB at this multiple of its corner. */
    private static final double WIDEST_MARGIN = 1.5;

    /** A linear axis that would start within this share of its end starts at 0 Hz. */
    private static final double NEAR_ZERO = 0.1;

    private static final int FEWEST_BINS = 8;

    /** How far beyond the levels in the band a level axis follows a curve through the margins. */
    private static final double ROLL_OFF_DB = 15;

    /** An axis for bins of a width, from the lowest that can be estimated up to a frequency. */
    Axis frequency(double binHz, double highestHz) {
        double lowestHz = EstimableBins.LOWEST * binHz;
        return frequency(lowestHz, Math.max(highestHz, lowestHz + binHz), binHz);
    }

    /** An axis for values between two frequencies, which lie about {@code binHz} apart. */
    Axis frequency(double lowestHz, double highestHz, double binHz) {
        double low = Math.max(lowestHz, band.lowHz());
        double high = Math.min(highestHz, band.highHz());
        double start = lowestHz;
        double end = highestHz;
        // A band that these bins miss is no guide.
        if (low <= high) {
            double factor = Math.min(WIDEST_MARGIN, Math.pow(high / low, MARGIN));
            double margin = MARGIN * (high - low);
            double from = logarithmic ? low / factor : low - margin;
            double to = logarithmic ? high * factor : high + margin;
            double lacking = Math.max(0, FEWEST_BINS * binHz - (to - from)) / 2;
            start = Math.max(lowestHz, from - lacking);
            end = Math.min(highestHz, to + lacking);
        }
        return logarithmic
                ? Axis.logarithmic("Frequency", "Hz", start, end)
                : Axis.linear("Frequency", "Hz", start <= lowestHz || start < NEAR_ZERO * end ? 0 : start, end);
    }

    /** The frequencies whose levels set a scale: those of the band or, if it holds none, all that are on the axis. */
    DoublePredicate ruling(Axis frequency, DoubleStream hertz) {
        DoublePredicate shown = shown(frequency);
        DoublePredicate kept = shown.and(band::contains);
        return hertz.anyMatch(kept) ? kept : shown;
    }

    /** The levels of a curve that its axis should hold: those in the band, and the start of its course outside. */
    DoubleStream levels(Axis frequency, Series hertz, Series decibels) {
        DoubleSummaryStatistics kept =
                where(ruling(frequency, hertz.stream()), hertz, decibels).summaryStatistics();
        return kept.getCount() == 0
                ? DoubleStream.empty()
                : where(shown(frequency), hertz, decibels)
                        .map(db -> Math.max(kept.getMin() - ROLL_OFF_DB, Math.min(kept.getMax() + ROLL_OFF_DB, db)));
    }

    /** The finite values at some frequencies. */
    static DoubleStream where(DoublePredicate wanted, Series hertz, Series values) {
        return IntStream.range(0, hertz.size())
                .filter(i -> wanted.test(hertz.get(i)))
                .mapToDouble(values::get)
                .filter(Double::isFinite);
    }

    static Series centres(EstimableBins bins, double binHz) {
        return Series.of(bins.count(), i -> (bins.first() + i) * binHz);
    }

    static Series edges(EstimableBins bins, double binHz) {
        return Series.of(bins.count() + 1, i -> (bins.first() + i - 0.5) * binHz);
    }

    static String densityUnit(List<Channel> channels) {
        return "dB " + Labels.squared(Labels.unit(channels)) + "/Hz";
    }

    static DoublePredicate shown(Axis frequency) {
        return hertz -> frequency.start() <= hertz && hertz <= frequency.end();
    }
}
