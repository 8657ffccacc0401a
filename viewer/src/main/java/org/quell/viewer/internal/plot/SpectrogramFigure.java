package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectrogram.Mosaic;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Spectrograms on one colour scale: channels one above another, and the sides of a comparison beside each other. */
public final class SpectrogramFigure {
    private static final double STEP_DB = 5;
    private static final double NARROWEST_DB = 20;
    private static final double WIDEST_DB = 80;
    private static final double BELOW_QUARTILE_DB = 30;
    private static final int SCALE_SAMPLES = 20_000;

    private final List<Side> sides;
    private final SpectralAxes axes;
    private final Axis frequency;

    /** All the frequencies that the layers hold. */
    private final Axis whole;

    /** One side's channels, with the unit of their samples. */
    public record Section(String title, String unit, List<String> names, List<Mosaic> mosaics) {}

    /** The ends of the colour scale in decibels. One that is empty suits the data. */
    public record Range(OptionalDouble low, OptionalDouble high) {
        public static final Range AUTOMATIC = new Range(OptionalDouble.empty(), OptionalDouble.empty());
    }

    private record Strip(String name, Layer.Grid grid, List<Layer> gaps) {}

    private record Side(String title, List<Strip> strips, double lowDb, double highDb) {}

    /** Reduces spectrograms to their peaks in at most {@code rows} rows of pixels each. */
    public SpectrogramFigure(List<Section> sections, SpectralAxes axes, int rows) {
        List<Mosaic> all =
                sections.stream().flatMap(section -> section.mosaics.stream()).toList();
        double top = all.stream()
                .mapToDouble(one -> (one.bins() - 1) * one.binHz())
                .max()
                .orElseThrow();
        this.axes = axes;
        frequency = axes.frequency(all.get(0).binHz(), top);
        whole = new SpectralAxes(axes.logarithmic(), KeptBand.ALL)
                .frequency(all.get(0).binHz(), top);
        List<List<Strip>> strips = sections.stream()
                .map(section -> IntStream.range(0, section.mosaics.size())
                        .mapToObj(k -> strip(section.names.get(k), section.mosaics.get(k), rows))
                        .toList())
                .toList();
        // Counts and metres per second have no scale to share.
        boolean shared = sections.stream().map(Section::unit).distinct().count() == 1;
        sides = IntStream.range(0, sections.size())
                .mapToObj(k -> side(
                        sections.get(k),
                        strips.get(k),
                        shared ? strips.stream().flatMap(List::stream).toList() : strips.get(k)))
                .toList();
    }

    /** The figure over a time axis, with some marks on every channel. This takes no time to speak of. */
    public Figure over(Axis time, Range range, List<Layer> marks) {
        return Figure.row(
                sides.stream().map(side -> panel(side, time, range, marks)).toList());
    }

    private Panel panel(Side side, Axis time, Range range, List<Layer> marks) {
        double low = range.low.orElse(Math.min(side.lowDb, range.high.orElse(side.highDb) - NARROWEST_DB));
        double high = range.high.orElse(Math.max(side.highDb, low + NARROWEST_DB));
        Optional<ColourBar> bar =
                Optional.of(new ColourBar(Axis.linear("Power", "dB", low, high), ColourBar.Ramp.LEVEL));
        List<Panel> strips = side.strips.stream()
                .map(strip -> new Panel(
                        strip.name,
                        time,
                        frequency,
                        Stream.of(List.<Layer>of(strip.grid), strip.gaps, marks)
                                .flatMap(List::stream)
                                .toList(),
                        bar,
                        false))
                .toList();
        return new Panel(side.title, time, frequency, List.of(new Layer.Strips(strips)), bar, false);
    }

    private Side side(Section section, List<Strip> strips, List<Strip> ruling) {
        Quantiles levels = Quantiles.of(ruling.stream()
                .flatMapToDouble(strip -> rulingLevels(strip.grid))
                .filter(Double::isFinite));
        // An anti-alias filter's stop band must not use up the colours.
        double floor = Math.max(levels.at(0.03), levels.at(0.75) - BELOW_QUARTILE_DB);
        // Whole steps keep the colours still while panning.
        double high = Double.isNaN(levels.median()) ? 0 : STEP_DB * Math.ceil(levels.at(0.998) / STEP_DB);
        double low = Double.isNaN(levels.median()) ? 0 : STEP_DB * Math.floor(floor / STEP_DB);
        low = Math.max(low, high - WIDEST_DB);
        String name = strips.size() == 1 ? "  ·  " + strips.get(0).name : "";
        return new Side(
                section.title + name + "  ·  dB re 1 " + Labels.squared(section.unit) + "/Hz",
                strips,
                low,
                Math.max(high, low + NARROWEST_DB));
    }

    /** An even sample of the cells in the band. */
    private DoubleStream rulingLevels(Layer.Grid grid) {
        Series edges = grid.yEdges();
        Series hertz = Series.of(edges.size() - 1, row -> (edges.get(row) + edges.get(row + 1)) / 2);
        DoublePredicate ruling = axes.ruling(frequency, hertz.stream());
        int[] rows = IntStream.range(0, hertz.size())
                .filter(row -> ruling.test(hertz.get(row)))
                .toArray();
        int columns = grid.xEdges().size() - 1;
        int stride = 1 + rows.length * columns / SCALE_SAMPLES;
        return IntStream.range(0, rows.length * columns / stride)
                .mapToDouble(k -> grid.get(k * stride % columns, rows[k * stride / columns]));
    }

    private Strip strip(String name, Mosaic mosaic, int rows) {
        int lowest = EstimableBins.LOWEST;
        // Rows are as fine as the pixels of the first view within it, and as those of the whole axis elsewhere.
        IntUnaryOperator pixel = bin -> {
            double hertz = bin * mosaic.binHz();
            double within = Math.max(frequency.start(), Math.min(frequency.end(), hertz));
            return (int)
                    Math.floor(rows * (frequency.fraction(within) + whole.fraction(hertz) - whole.fraction(within)));
        };
        int[] starts = IntStream.rangeClosed(lowest, mosaic.bins())
                .filter(bin ->
                        bin == lowest || bin == mosaic.bins() || pixel.applyAsInt(bin) > pixel.applyAsInt(bin - 1))
                .toArray();
        int columns = mosaic.columns();
        Layer.Grid grid = new Layer.Grid(
                Series.of(columns + 1, mosaic::edgeSeconds),
                Series.of(starts.length, row -> (starts[row] - 0.5) * mosaic.binHz()),
                Series.of(
                        columns * (starts.length - 1),
                        at -> 10
                                * Math.log10(
                                        mosaic.peak(at % columns, starts[at / columns], starts[at / columns + 1]))),
                Ink.GAP);
        return new Strip(name, grid, gaps(mosaic));
    }

    /** Tints the columns that hold both gaps and data, so that neither hides the other. */
    private List<Layer> gaps(Mosaic mosaic) {
        List<Layer> gaps = new ArrayList<>();
        for (int column = 0; column < mosaic.columns(); column++) {
            int first = column;
            while (column < mosaic.columns() && mosaic.isBroken(column) && !Float.isNaN(mosaic.peak(column, 0, 1))) {
                column++;
            }
            if (column > first) {
                int end = column;
                gaps.add(new Layer.Ribbon(
                        Series.of(2, k -> mosaic.edgeSeconds(k == 0 ? first : end)),
                        Series.of(2, k -> whole.start()),
                        Series.of(2, k -> whole.end()),
                        Ink.GAP,
                        0.5));
            }
        }
        return gaps;
    }
}
