package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.statistics.internal.higher.Plane;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.statistics.internal.higher.Significance;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Planes of bicoherence or tricoherence on one colour scale, and a cut along f1 with the significance level. */
public final class BicoherenceFigure {
    private BicoherenceFigure() {}

    /**
     * One plane, with what it was estimated by.
     *
     * @param estimable the bins of the same segments' power spectrum that hold more than leakage
     */
    public record Sheet(
            String title, Ink ink, Polyspectrum estimator, double binHz, Plane plane, EstimableBins estimable) {
        public Sheet withTitle(String changed) {
            return new Sheet(changed, ink, estimator, binHz, plane, estimable);
        }

        /** The highest cell that is shown at first. */
        public Plane.Cell peak(KeptBand band) {
            return cells(firstAxis(List.of(this), band))
                    .max(Comparator.comparingDouble(cell -> get(cell.first(), cell.second())))
                    .orElse(new Plane.Cell(estimable.first(), estimable.first()));
        }

        /** NaN unless both frequencies and their sum can be estimated: leakage from one band looks like coupling. */
        double get(int first, int second) {
            boolean known = estimable.contains(first)
                    && estimable.contains(second)
                    && estimable.contains(first + second + estimator.thirdBin().orElse(0));
            return known ? plane.get(first, second) : Double.NaN;
        }

        /** The cells that have a value, with both frequencies on an axis. */
        Stream<Plane.Cell> cells(Axis axis) {
            int from = bin(axis.start());
            int to = bin(axis.end());
            return IntStream.rangeClosed(from, to)
                    .boxed()
                    .flatMap(second -> IntStream.rangeClosed(second, Math.min(to, lastBin() - second))
                            .filter(first -> !Double.isNaN(get(first, second)))
                            .mapToObj(first -> new Plane.Cell(first, second)));
        }

        /** The bin nearest to a frequency. */
        int bin(double hertz) {
            return (int) Math.max(0, Math.min(plane.bins() - 1, Math.round(hertz / binHz)));
        }

        /** The highest f1: the one that alone, or with f3, reaches Nyquist. */
        int lastBin() {
            return plane.bins() - 1 - estimator.thirdBin().orElse(0);
        }

        String name() {
            return estimator.thirdBin().isPresent() ? "Tricoherence²" : "Bicoherence²";
        }
    }

    /**
     * A panel for each plane, and then the cut.
     *
     * @param significantOnly whether to blank the cells that do not pass the level
     */
    public static Figure of(List<Sheet> sheets, KeptBand band, double cutHz, boolean significantOnly) {
        Axis first = firstAxis(sheets, band);
        double top = sheets.stream()
                .flatMapToDouble(sheet -> DoubleStream.concat(
                        DoubleStream.of(1.2 * sheet.plane.level()),
                        sheet.cells(first).mapToDouble(cell -> sheet.get(cell.first(), cell.second()))))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double halfHz = sheets.stream()
                .mapToDouble(sheet ->
                        (sheet.estimable.last() - sheet.estimator.thirdBin().orElse(0)) * sheet.binHz / 2)
                .max()
                .orElseThrow();
        Axis second = Axis.linear(
                "f2", "Hz", first.start(), halfHz > first.start() ? Math.min(first.end(), halfHz) : first.end());
        Axis value = Axis.linear(sheets.get(0).name(), "", 0, top);
        return Figure.row(Stream.concat(
                        sheets.stream().map(sheet -> plane(sheet, first, second, value, cutHz, significantOnly)),
                        Stream.of(cut(sheets, first, value.withRange(0, 1.05 * top), cutHz)))
                .toList());
    }

    /** The frequencies and the value of the cell nearest to a point. */
    public static String readOut(Sheet sheet, double firstHz, double secondHz) {
        int first = sheet.bin(firstHz);
        int second = sheet.bin(secondHz);
        double value = sheet.get(first, second);
        if (Double.isNaN(value)) {
            return "";
        }
        IntFunction<String> hertz = bin -> Numbers.format(bin * sheet.binHz, 6) + " Hz     ";
        OptionalInt third = sheet.estimator.thirdBin();
        return "f1 " + hertz.apply(first) + "f2 " + hertz.apply(second)
                + (third.isPresent() ? "f3 " + hertz.apply(third.getAsInt()) + "f1 + f2 + f3 " : "f1 + f2 ")
                + hertz.apply(first + second + third.orElse(0))
                + sheet.name() + " " + Numbers.format(value, 3)
                + (sheet.plane.isSignificant(first, second) ? ", above the " : ", below the ")
                + level(sheet.plane.level(first, second));
    }

    private static Axis firstAxis(List<Sheet> sheets, KeptBand band) {
        double highestHz = sheets.stream()
                .mapToDouble(sheet -> sheet.lastBin() * sheet.binHz)
                .max()
                .orElseThrow();
        Axis shown = new SpectralAxes(false, band).frequency(sheets.get(0).binHz, highestHz);
        // No two frequencies of a narrow or high band have a sum that can be estimated, and the view would be blank.
        boolean blank = !band.equals(KeptBand.ALL)
                && sheets.get(sheets.size() - 1).cells(shown).findAny().isEmpty();
        return blank ? firstAxis(sheets, KeptBand.ALL) : Axis.linear("f1", "Hz", shown.start(), shown.end());
    }

    private static String levelName() {
        return Numbers.format(100 * Significance.FALSE_ALARM_RATE, 2) + " % level";
    }

    private static String level(double level) {
        return levelName() + " " + Numbers.format(level, 3);
    }

    /** Draws the half where f2 is the lower frequency: the other is its mirror image. */
    private static Panel plane(
            Sheet sheet, Axis first, Axis second, Axis value, double cutHz, boolean significantOnly) {
        int columns = sheet.lastBin() + 1;
        int rows = sheet.lastBin() / 2 + 1;

        Layer.Grid grid = new Layer.Grid(
                Series.of(columns + 1, bin -> (bin - 0.5) * sheet.binHz),
                Series.of(rows + 1, bin -> (bin - 0.5) * sheet.binHz),
                Series.of(rows * columns, cell -> {
                    int column = cell % columns;
                    int row = cell / columns;
                    boolean shown = column >= row && (!significantOnly || sheet.plane.isSignificant(column, row));
                    return shown ? sheet.get(column, row) : Double.NaN;
                }),
                Ink.GROUND);
        // The cut is marked beside the triangle, where it hides no cell.
        double at = sheet.bin(cutHz) * sheet.binHz;
        double lastHz = sheet.lastBin() * sheet.binHz;
        Layer.Line mark = new Layer.Line(
                "",
                Series.of(5, i -> i == 0 ? 0 : i < 3 ? at - sheet.binHz : i == 3 ? lastHz - at + sheet.binHz : lastHz),
                Series.of(5, i -> i == 2 ? Double.NaN : at),
                Ink.MUTED);
        double share = sheet.cells(first)
                .mapToInt(cell -> sheet.plane.isSignificant(cell.first(), cell.second()) ? 1 : 0)
                .average()
                .orElse(0);
        return new Panel(
                sheet.title + "  ·  " + Numbers.format(100 * share, 2) + " % significant",
                first,
                second,
                List.of(grid, mark),
                Optional.of(new ColourBar(value, ColourBar.Ramp.LEVEL)),
                false);
    }

    private static Panel cut(List<Sheet> sheets, Axis first, Axis value, double cutHz) {
        List<Layer> layers = new ArrayList<>();
        for (Sheet sheet : sheets) {
            layers.add(new Layer.Line(
                    "",
                    Series.of(sheet.lastBin() + 1, bin -> bin * sheet.binHz),
                    Series.of(sheet.lastBin() + 1, bin -> sheet.get(bin, sheet.bin(cutHz))),
                    sheet.ink));
        }
        Sheet last = sheets.get(sheets.size() - 1);
        layers.add(new Layer.Line(
                levelName(),
                Series.of(last.lastBin() + 1, bin -> bin * last.binHz),
                Series.of(last.lastBin() + 1, bin -> last.plane.level(bin, last.bin(cutHz))),
                Ink.TEXT));
        return new Panel("f2 = " + Numbers.format(last.bin(cutHz) * last.binHz, 6) + " Hz", first, value, layers);
    }
}
