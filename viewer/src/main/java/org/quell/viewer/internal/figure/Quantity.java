package org.quell.viewer.internal.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The axes, or the colour bars, of a figure that measure one thing in one unit. They take their limits together.
 *
 * @param key how {@link Adjustments} name it: the name with its unit, so that limits lapse when the unit changes
 * @param axis the first of them, as the figure has it
 */
public record Quantity(String key, String name, Axis axis, List<Use> uses) {
    /** Where a logarithmic axis starts, as a share of its end, when no value suggests better. */
    private static final double USUAL_DECADES = 1e-3;

    private static final double MOST_DECADES = 1e-8;

    /** What an axis is to its panel. */
    public enum Role {
        X,
        Y,
        COLOUR
    }

    /** One axis of a panel or a strip. */
    public record Use(Panel panel, Role role, Axis axis) {}

    /** All of a figure's quantities, in reading order. */
    public static List<Quantity> of(Figure figure) {
        Map<String, List<Use>> uses = new LinkedHashMap<>();
        figure.panels()
                .filter(panel -> panel.layers(Layer.Table.class).isEmpty())
                .flatMap(Quantity::usesIn)
                .forEach(use -> uses.computeIfAbsent(key(figure, use.axis, use.role), key -> new ArrayList<>())
                        .add(use));
        return uses.entrySet().stream()
                .map(entry -> {
                    Use first = entry.getValue().get(0);
                    Axis named = named(figure, first.axis, first.role);
                    return new Quantity(entry.getKey(), named.name(), named, List.copyOf(entry.getValue()));
                })
                .toList();
    }

    /** The key of one of a figure's axes. */
    public static String key(Figure figure, Axis axis, Role role) {
        Axis named = named(figure, axis, role);
        if (role == Role.COLOUR) {
            // A curve's limits would make a poor colour range for a map of the same quantity.
            return named.label() + " as colour";
        }
        // Rows 3 to 8 of some channels mean nothing among others.
        return axis.scale() instanceof Axis.Names names
                ? named.label() + " of " + names.names().size()
                : named.label();
    }

    /** What its first axis is to its panel. */
    public Role role() {
        return uses.get(0).role;
    }

    /** Whether the user may choose between a linear and a logarithmic scale. */
    public boolean canBeLogarithmic() {
        return axis.isLogarithmic()
                || (axis.scale() instanceof Axis.Linear
                        && axis.high() > 0
                        && !axis.unit().startsWith("dB")
                        && uses.stream().noneMatch(Quantity::needsLinear));
    }

    /** Whether it colours waveforms, whose scale is the same both ways from zero. */
    public boolean isSymmetric() {
        return uses.stream()
                .anyMatch(use -> use.role == Role.COLOUR
                        && use.panel.bar().orElseThrow().ramp() == ColourBar.Ramp.SIGNED
                        && !use.panel.layers(Layer.Traces.class).isEmpty());
    }

    /** Limits in time were chosen for one span, and would leave the plot of another empty. */
    public boolean admits(Limits limits) {
        return !(axis.scale() instanceof Axis.Time) || (limits.high() > axis.low() && limits.low() < axis.high());
    }

    /** The first limits, widened to hold every value that is plotted. */
    public Optional<Limits> extent() {
        DoubleSummaryStatistics all = DoubleStream.concat(
                        values(),
                        uses.stream().flatMapToDouble(use -> DoubleStream.of(use.axis.start(), use.axis.end())))
                .summaryStatistics();
        // The edge of a map's first cell may lie below zero, where a frequency has no meaning.
        boolean positive = axis.low() >= 0
                && uses.stream()
                        .anyMatch(use -> !use.panel.layers(Layer.Grid.class).isEmpty());
        return Limits.between(positive ? Math.max(0, all.getMin()) : all.getMin(), all.getMax());
    }

    /** A lower limit for a logarithmic axis that ends at {@code high}: the least positive value, if there is one. */
    public double leastPositive(double high) {
        return values().filter(value -> value > high * MOST_DECADES && value < high / 2)
                .min()
                .orElse(high * USUAL_DECADES);
    }

    private DoubleStream values() {
        return uses.stream()
                .flatMap(use -> use.panel.layers().stream().flatMap(layer -> series(layer, use.role)))
                .flatMapToDouble(Series::stream)
                .filter(Double::isFinite);
    }

    private static Stream<Series> series(Layer layer, Role role) {
        if (role == Role.COLOUR) {
            return Stream.empty();
        }
        if (layer instanceof Layer.Line line) {
            return Stream.of(role == Role.X ? line.x() : line.y());
        }
        if (layer instanceof Layer.Ribbon ribbon) {
            return role == Role.X ? Stream.of(ribbon.x()) : Stream.of(ribbon.low(), ribbon.high());
        }
        if (layer instanceof Layer.Grid grid) {
            return Stream.of(role == Role.X ? grid.xEdges() : grid.yEdges());
        }
        return layer instanceof Layer.Bars bars && role == Role.Y ? Stream.of(bars.heights()) : Stream.empty();
    }

    private static boolean needsLinear(Use use) {
        return (use.role != Role.COLOUR && use.panel.equalScales())
                || !use.panel.layers(Layer.Traces.class).isEmpty()
                || (use.role == Role.COLOUR && use.panel.bar().orElseThrow().ramp() == ColourBar.Ramp.SIGNED);
    }

    private static Stream<Use> usesIn(Panel panel) {
        Stream<Use> bar = panel.bar().stream().map(own -> new Use(panel, Role.COLOUR, own.axis()));
        // A panel's strips have its x axis, and their own y axes in place of its.
        Stream<Use> across = Stream.of(new Use(panel, Role.X, panel.x()));
        Stream<Use> upward = panel.strips().isEmpty() ? Stream.of(new Use(panel, Role.Y, panel.y())) : Stream.empty();
        return Stream.of(across, upward, bar).flatMap(uses -> uses);
    }

    /** An axis whose name stands only under or beside another panel has that name. */
    private static Axis named(Figure figure, Axis axis, Role role) {
        if (!axis.name().isEmpty()) {
            return axis;
        }
        if (axis.scale() instanceof Axis.Time time) {
            return Axis.time(time.originNanos(), axis.start(), axis.end());
        }
        return figure.panels()
                .flatMap(panel -> role == Role.COLOUR
                        ? panel.bar().map(ColourBar::axis).stream()
                        : Stream.of(role == Role.X ? panel.x() : panel.y()))
                .filter(other -> !other.name().isEmpty()
                        && other.scale().equals(axis.scale())
                        && other.start() == axis.start()
                        && other.end() == axis.end())
                .findFirst()
                .orElseGet(() -> new Axis(unnamed(axis, role), axis.unit(), axis.start(), axis.end(), axis.scale()));
    }

    private static String unnamed(Axis axis, Role role) {
        boolean names = axis.scale() instanceof Axis.Names;
        return switch (role) {
            case X -> names ? "Columns" : "Horizontal";
            case Y -> names ? "Rows" : "Vertical";
            case COLOUR -> "Colour";
        };
    }
}
