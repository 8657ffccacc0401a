package org.quell.viewer.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Series;

/** Quantiles over channels, in decibels, for every bin that can be estimated. */
record SpectrumCurve(Series hertz, Series low, Series middle, Series high) {
    /** A notch or an anti-alias filter must not squeeze the rest into a sliver. */
    private static final double MOST_RANGE_DB = 60;

    private static final double SPREAD = 0.1;

    private interface Power {
        double at(int row, int bin);
    }

    static SpectrumCurve of(Spectra spectra) {
        EstimableBins bins = EstimableBins.ofMedian(spectra);
        return of(spectra, IntStream.rangeClosed(bins.first(), bins.last()), spectra::density);
    }

    /** Each channel's change, at the frequencies that can be estimated on both sides. Their rates may differ. */
    static SpectrumCurve ratio(Spectra before, Spectra after) {
        EstimableBins earlier = EstimableBins.ofMedian(before);
        EstimableBins later = EstimableBins.ofMedian(after);
        IntUnaryOperator same = bin -> before.bin(after.frequencyHz(bin));
        return of(
                after,
                IntStream.rangeClosed(later.first(), later.last())
                        .filter(bin -> earlier.contains(same.applyAsInt(bin))),
                (row, bin) -> after.density(row, bin) / before.density(row, same.applyAsInt(bin)));
    }

    private static SpectrumCurve of(Spectra spectra, IntStream wanted, Power power) {
        int[] bins = wanted.toArray();
        List<Quantiles> quantiles = Arrays.stream(bins)
                .mapToObj(bin ->
                        Quantiles.of(IntStream.range(0, spectra.channels().size())
                                .mapToDouble(row -> 10 * Math.log10(power.at(row, bin)))
                                .filter(Double::isFinite)))
                .toList();
        DoubleFunction<Series> at =
                fraction -> Series.of(bins.length, i -> quantiles.get(i).at(fraction));
        return new SpectrumCurve(
                Series.of(bins.length, i -> spectra.frequencyHz(bins[i])),
                at.apply(SPREAD),
                at.apply(0.5),
                at.apply(1 - SPREAD));
    }

    /** The values that an axis should hold. */
    DoubleStream values(SpectralAxes axes, Axis frequency) {
        return DoubleStream.concat(levels(low, axes, frequency), levels(high, axes, frequency));
    }

    DoubleStream medians(SpectralAxes axes, Axis frequency) {
        return levels(middle, axes, frequency);
    }

    private DoubleStream levels(Series decibels, SpectralAxes axes, Axis frequency) {
        double floor = axes.levels(frequency, hertz, middle).max().orElse(0) - MOST_RANGE_DB;
        return axes.levels(frequency, hertz, decibels).map(db -> Math.max(floor, db));
    }

    Layer spread(Ink ink) {
        return new Layer.Ribbon(hertz, low, high, ink, low.equals(high) ? 0 : 0.2);
    }

    Layer median(String label, Ink ink) {
        return new Layer.Line(label, hertz, middle, ink);
    }
}
