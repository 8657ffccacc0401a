package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.statistics.internal.spectral.LevelCounts;
import org.quell.statistics.internal.spectral.Peterson;
import org.quell.statistics.internal.spectral.Ppsd;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** The distribution of levels at each frequency, with its percentiles and, for acceleration, Peterson's models. */
public final class PpsdFigure {
    /** A filter's stop band must not squeeze the pass band into a sliver. */
    private static final double MOST_RANGE_DB = 90;

    private static final double HALF_STEP = Math.pow(2, Ppsd.STEP_OCTAVES / 2);
    private static final double NOTE_ROOM = 0.08;
    private static final int MODEL_POINTS = 200;

    /** The bands that can be estimated, with their levels. */
    private record Side(String title, Ppsd ppsd, Series hertz, List<LevelCounts> levels) {
        static Side of(Titled<Ppsd> side) {
            Ppsd ppsd = side.result();
            int[] estimable =
                    IntStream.range(0, ppsd.bands()).filter(ppsd.estimable()).toArray();
            int[] bands = estimable.length > 0
                    ? estimable
                    : IntStream.range(0, ppsd.bands()).toArray();
            return new Side(
                    side.title() + " · " + describe(ppsd.tally()),
                    ppsd,
                    Series.of(bands.length, i -> ppsd.frequencyHz(bands[i])),
                    Arrays.stream(bands).mapToObj(ppsd::pooled).toList());
        }

        String unit() {
            return SpectralAxes.densityUnit(ppsd.channels());
        }

        Series quantile(double fraction) {
            return Series.of(levels.size(), band -> levels.get(band).quantileDb(fraction));
        }
    }

    private PpsdFigure() {}

    /** A panel for each side, with all its channels' windows together. */
    public static Figure of(List<Titled<Ppsd>> results, SpectralAxes axes) {
        List<Side> sides = results.stream().map(Side::of).toList();
        DoubleSummaryStatistics hertz = sides.stream()
                .flatMapToDouble(side -> IntStream.range(0, side.ppsd.bands()).mapToDouble(side.ppsd::frequencyHz))
                .summaryStatistics();
        Axis frequency = axes.frequency(
                hertz.getMin() / HALF_STEP, hertz.getMax() * HALF_STEP, hertz.getMin() / EstimableBins.LOWEST);
        List<Axis> levels = sides.stream()
                .map(side -> level(sides, side.unit(), axes, frequency))
                .toList();
        List<Layer.Grid> grids = sides.stream().map(PpsdFigure::grid).toList();
        double most = Quantiles.of(IntStream.range(0, sides.size()).boxed().flatMapToDouble(index -> {
                    Series centres = sides.get(index).hertz;
                    DoublePredicate ruling = axes.ruling(frequency, centres.stream());
                    Series shares = grids.get(index).values();
                    return IntStream.range(0, shares.size())
                            .filter(cell -> ruling.test(centres.get(cell % centres.size())))
                            .mapToDouble(shares::get);
                }))
                .at(0.99);
        ColourBar bar =
                new ColourBar(Axis.linear("Windows", "% per dB", 0, most > 0 ? most : 100), ColourBar.Ramp.LEVEL);
        return Figure.row(IntStream.range(0, sides.size())
                .mapToObj(index -> new Panel(
                        sides.get(index).title(),
                        frequency,
                        levels.get(index),
                        layers(sides.get(index), grids.get(index), sides.size() == 1),
                        Optional.of(bar),
                        false))
                .toList());
    }

    /** Such as "120 windows, 3 skipped at gaps". */
    public static String describe(Ppsd.Tally tally) {
        return tally.used() + (tally.used() == 1 ? " window, " : " windows, ") + tally.gaps() + " skipped at gaps"
                + (tally.flat() == 0 ? "" : ", " + tally.flat() + " flat");
    }

    private static Axis level(List<Side> sides, String unit, SpectralAxes axes, Axis frequency) {
        DoubleStream values = sides.stream()
                .filter(side -> side.unit().equals(unit))
                .flatMapToDouble(side -> {
                    DoubleFunction<DoubleStream> at = share -> axes.levels(frequency, side.hertz, side.quantile(share));
                    double floor = at.apply(0.5).max().orElse(0) - MOST_RANGE_DB;
                    DoubleStream data = DoubleStream.concat(at.apply(0.005), at.apply(1))
                            .map(decibels -> Math.max(floor, decibels));
                    return DoubleStream.concat(
                            data,
                            models(side)
                                    .flatMapToDouble(line ->
                                            SpectralAxes.where(SpectralAxes.shown(frequency), line.x(), line.y())));
                });
        Axis axis = Axis.around("PSD", unit, values, 10);
        return axis.withRange(axis.start(), axis.value(1 + NOTE_ROOM));
    }

    private static Stream<Layer.Line> models(Side side) {
        double lowest = side.ppsd.frequencyHz(0) / HALF_STEP;
        double highest = Math.min(Peterson.HIGHEST_HZ, side.ppsd.frequencyHz(side.ppsd.bands() - 1) * HALF_STEP);
        if (side.ppsd.lack().isPresent() || lowest >= highest) {
            return Stream.empty();
        }
        Series hertz =
                Series.of(MODEL_POINTS + 1, i -> highest * Math.pow(lowest / highest, 1 - i / (double) MODEL_POINTS));
        return Stream.of(Peterson.values())
                .map(model -> new Layer.Line(
                        model.name(),
                        hertz,
                        Series.of(hertz.size(), i -> model.decibels(hertz.get(i))),
                        model == Peterson.NLNM ? Ink.AFTER : Ink.REMOVED));
    }

    /** It holds every level that was counted, whatever the axis shows at first. */
    private static Layer.Grid grid(Side side) {
        int bands = side.levels.size();
        int lowest = (int) Math.floor(
                        side.quantile(0).stream().filter(Double::isFinite).min().orElse(0))
                - 1;
        int rows = (int) Math.ceil(
                        side.quantile(1).stream().filter(Double::isFinite).max().orElse(0))
                + 1
                - lowest;
        return new Layer.Grid(
                Series.of(bands + 1, band -> side.hertz.get(0) * Math.pow(HALF_STEP, 2 * band - 1)),
                Series.of(rows + 1, row -> lowest + row),
                Series.of(rows * bands, cell -> {
                    double share = side.levels.get(cell % bands).share(lowest + cell / bands);
                    return share > 0 ? 100 * share : Double.NaN;
                }),
                Ink.GROUND);
    }

    /** Two panels have no room for a whole legend beside their titles. */
    private static List<Layer> layers(Side side, Layer.Grid grid, boolean roomy) {
        Series hertz = side.hertz;
        List<Layer> layers = new ArrayList<>(List.of(
                grid,
                new Layer.Line(roomy ? "10 %" : "", hertz, side.quantile(0.1), Ink.MUTED),
                new Layer.Line(roomy ? "90 %" : "", hertz, side.quantile(0.9), Ink.MUTED),
                new Layer.Line(roomy ? "Median" : "", hertz, side.quantile(0.5), Ink.MARKER)));
        models(side).forEach(layers::add);
        return layers;
    }
}
