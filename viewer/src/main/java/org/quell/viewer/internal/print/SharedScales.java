package org.quell.viewer.internal.print;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;

/** Gives the panels of one quantity one range, and one colour bar a row. */
final class SharedScales {
    private SharedScales() {}

    static Figure share(Figure figure) {
        List<Panel> panels = figure.cells().stream().map(Figure.Cell::panel).toList();
        List<Axis> across = panels.stream().map(Panel::x).toList();
        List<Axis> upward = panels.stream().map(Panel::y).toList();
        List<Axis> bars = panels.stream()
                .flatMap(panel -> panel.bar().stream())
                .map(ColourBar::axis)
                .toList();
        return new Figure(figure.cells().stream()
                .map(cell -> {
                    Panel panel = cell.panel();
                    Axis x = union(panel.x(), across);
                    boolean above = figure.cells().stream()
                            .anyMatch(other -> alike(other.panel().x(), x)
                                    && touches(other.place().top(), cell.place().bottom())
                                    && touches(
                                            other.place().left(), cell.place().left())
                                    && touches(
                                            other.place().width(), cell.place().width()));
                    Optional<ColourBar> bar = panel.bar()
                            .map(own -> new ColourBar(
                                    union(own.axis(), bars),
                                    own.ramp(),
                                    own.drawn()
                                            && figure.cells().stream()
                                                    .noneMatch(other -> touches(
                                                                    other.place()
                                                                            .left(),
                                                                    cell.place().right())
                                                            && touches(
                                                                    other.place()
                                                                            .top(),
                                                                    cell.place().top())
                                                            && other.panel()
                                                                    .bar()
                                                                    .filter(next -> alike(next.axis(), own.axis()))
                                                                    .isPresent())));
                    double stretch = bar.map(wide -> wide.axis().end()
                                    / panel.bar().orElseThrow().axis().end())
                            .orElse(1.0);
                    return new Figure.Cell(
                            new Panel(
                                    panel.title(),
                                    above && !panel.equalScales() ? new Axis("", "", x.start(), x.end(), x.scale()) : x,
                                    union(panel.y(), upward),
                                    panel.layers().stream()
                                            .map(layer -> recoloured(layer, bar, stretch))
                                            .toList(),
                                    bar,
                                    panel.equalScales()),
                            cell.place());
                })
                .toList());
    }

    /** Traces and strips carry their own scales, which must follow the bar. */
    private static Layer recoloured(Layer layer, Optional<ColourBar> bar, double stretch) {
        if (layer instanceof Layer.Traces traces) {
            return traces.stretched(stretch);
        }
        return layer instanceof Layer.Strips strips
                ? new Layer.Strips(strips.panels().stream()
                        .map(strip -> new Panel(
                                strip.title(), strip.x(), strip.y(), strip.layers(), bar, strip.equalScales()))
                        .toList())
                : layer;
    }

    private static Axis union(Axis axis, List<Axis> all) {
        DoubleSummaryStatistics ends = all.stream()
                .filter(other -> alike(other, axis))
                .flatMapToDouble(other -> DoubleStream.of(other.start(), other.end()))
                .summaryStatistics();
        return ends.getCount() == 0
                ? axis
                : axis.start() < axis.end()
                        ? axis.withRange(ends.getMin(), ends.getMax())
                        : axis.withRange(ends.getMax(), ends.getMin());
    }

    private static boolean alike(Axis one, Axis other) {
        return !one.name().isEmpty()
                && one.label().equals(other.label())
                && one.scale().equals(other.scale());
    }

    private static boolean touches(double one, double other) {
        return Math.abs(one - other) < 1e-6;
    }
}
