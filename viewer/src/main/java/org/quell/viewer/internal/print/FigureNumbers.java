package org.quell.viewer.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quell.statistics.internal.Bins;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** The numbers that a figure draws, a point to a row. Marks such as the selection are left out. */
public final class FigureNumbers {
    private FigureNumbers() {}

    /**
     * One layer's points. Each has an x, a y and a value, which is NaN for a plain curve.
     *
     * @param value the axis of the values, which has no name if there are none
     */
    public record Trace(
            String panel, String name, Axis x, Axis y, Axis value, int size, IntFunction<List<Double>> point) {}

    public static List<Trace> of(Figure figure) {
        List<Trace> traces = new ArrayList<>();
        for (Figure.Cell cell : figure.cells()) {
            Panel panel = named(cell.panel(), figure);
            String title = panel.title().isEmpty() ? "panel " + (figure.cells().indexOf(cell) + 1) : panel.title();
            panel.layers().forEach(layer -> add(title, panel, layer, traces));
            panel.strips()
                    .forEach(strip ->
                            strip.layers().forEach(layer -> add(title + ": " + strip.title(), strip, layer, traces)));
        }
        return traces.stream().filter(trace -> trace.size > 0).toList();
    }

    /** A panel whose x axis is named only under another panel gets that name. */
    private static Panel named(Panel panel, Figure figure) {
        Axis own = panel.x();
        Axis x = figure.cells().stream()
                .map(cell -> cell.panel().x())
                .filter(other -> own.name().isEmpty()
                        && !other.name().isEmpty()
                        && own.equals(new Axis("", "", other.start(), other.end(), other.scale())))
                .findFirst()
                .orElse(own);
        return new Panel(panel.title(), x, panel.y(), panel.layers(), panel.bar(), panel.equalScales());
    }

    private static void add(String title, Panel panel, Layer layer, List<Trace> traces) {
        Axis none = Axis.linear("", "", 0, 1);
        Axis bar = panel.bar().map(ColourBar::axis).orElse(none);
        BiFunction<Series, Series, IntFunction<List<Double>>> pairs =
                (x, y) -> i -> List.of(x.get(i), y.get(i), Double.NaN);
        if (layer instanceof Layer.Line line) {
            traces.add(new Trace(
                    title, line.label(), panel.x(), panel.y(), none, line.x().size(), pairs.apply(line.x(), line.y())));
        } else if (layer instanceof Layer.Ribbon ribbon) {
            String name = ribbon.ink().name().toLowerCase(Locale.ROOT);
            traces.add(new Trace(
                    title,
                    name + ", low",
                    panel.x(),
                    panel.y(),
                    none,
                    ribbon.x().size(),
                    pairs.apply(ribbon.x(), ribbon.low())));
            traces.add(new Trace(
                    title,
                    name + ", high",
                    panel.x(),
                    panel.y(),
                    none,
                    ribbon.x().size(),
                    pairs.apply(ribbon.x(), ribbon.high())));
        } else if (layer instanceof Layer.Bars bars) {
            traces.add(new Trace(
                    title,
                    "bars",
                    panel.x(),
                    panel.y(),
                    none,
                    bars.heights().size(),
                    i -> List.of((double) i, bars.heights().get(i), Double.NaN)));
        } else if (layer instanceof Layer.Grid grid) {
            int across = grid.xEdges().size() - 1;
            traces.add(new Trace(
                    title,
                    "cells",
                    panel.x(),
                    panel.y(),
                    bar,
                    grid.values().size(),
                    i -> List.of(
                            middle(grid.xEdges(), i % across),
                            middle(grid.yEdges(), i / across),
                            grid.values().get(i))));
        } else if (layer instanceof Layer.Points points) {
            points.points()
                    .forEach(point -> traces.add(new Trace(
                            title,
                            point.label(),
                            panel.x(),
                            panel.y(),
                            bar,
                            1,
                            i -> List.of(point.x(), point.y(), point.value()))));
        } else if (layer instanceof Layer.Traces waves) {
            for (int index = 0; index < waves.tracks().size(); index++) {
                addTrack(title, panel, waves, index, traces);
            }
        }
    }

    /** Samples where each has a bin of its own, and otherwise each bin's extremes. */
    private static void addTrack(String title, Panel panel, Layer.Traces waves, int index, List<Trace> traces) {
        Bins bins = waves.tracks().get(index).bins();
        boolean samples = IntStream.range(0, bins.size()).noneMatch(bin -> bins.min(bin) < bins.max(bin));
        Map<String, IntToDoubleFunction> parts = samples
                ? Map.of("sample", bins::min)
                : new TreeMap<>(Map.<String, IntToDoubleFunction>of("min", bins::min, "max", bins::max));
        parts.forEach((name, part) -> traces.add(new Trace(
                title,
                waves.places().isEven() ? name : waves.tracks().get(index).name() + " " + name,
                panel.x(),
                panel.y(),
                Axis.linear("Amplitude", "the samples' unit", 0, 1),
                bins.size(),
                bin -> List.of(
                        waves.firstX() + bin * waves.binWidth(),
                        waves.places().y(index, 0),
                        part.applyAsDouble(bin)))));
    }

    private static double middle(Series edges, int cell) {
        return (edges.get(cell) + edges.get(cell + 1)) / 2;
    }
}
