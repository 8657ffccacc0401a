package org.quell.viewer.internal.figure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies {@link Adjustments} to a figure. The screen and every export go through this. */
final class Adjuster {
    private static final Series NO_POINTS = Series.of(0, index -> 0);

    private final Adjustments chosen;
    private final Figure original;
    private final boolean onScreen;
    private final Map<String, Quantity> quantities = new HashMap<>();
    private final Map<String, Double> logarithmicStarts = new HashMap<>();
    private final Map<Ink, Ink> recoloured = new HashMap<>();
    private final Set<Ink> hiddenInks = new HashSet<>();

    Adjuster(Adjustments chosen, Figure original, boolean onScreen) {
        this.chosen = chosen;
        this.original = original;
        this.onScreen = onScreen;
        Quantity.of(original).forEach(quantity -> quantities.put(quantity.key(), quantity));
        // A curve's spread, its peaks and its bars have no label of their own, and follow it by their ink.
        Map<String, Ink> legend = FigureLabels.legend(original);
        legend.forEach((label, ink) -> colour(label, ink).ifPresent(own -> recoloured.putIfAbsent(ink, own)));
        FigureLabels.otherInks(original)
                .forEach(ink -> colour(ink.name(), ink).ifPresent(own -> recoloured.put(ink, own)));
        hiddenInks.addAll(legend.values());
        legend.forEach((label, ink) -> {
            if (!chosen.hidden().contains(label)) {
                hiddenInks.remove(ink);
            }
        });
    }

    Figure figure() {
        return new Figure(IntStream.range(0, original.cells().size())
                .mapToObj(index -> {
                    Figure.Cell cell = original.cells().get(index);
                    String title = chosen.texts()
                            .getOrDefault(
                                    FigureLabels.titleKey(original, index),
                                    cell.panel().title());
                    return new Figure.Cell(panel(cell.panel()).withTitle(title), cell.place());
                })
                .toList());
    }

    private Panel panel(Panel panel) {
        Optional<ColourBar> bar =
                panel.bar().map(own -> new ColourBar(axis(own.axis(), Quantity.Role.COLOUR), own.ramp(), own.drawn()));
        double stretch = bar.map(own ->
                        own.axis().end() / panel.bar().orElseThrow().axis().end())
                .orElse(1.0);
        return new Panel(
                chosen.text(panel.title()),
                axis(panel.x(), Quantity.Role.X),
                axis(panel.y(), Quantity.Role.Y),
                panel.layers().stream().flatMap(layer -> layer(layer, stretch)).toList(),
                bar,
                panel.equalScales());
    }

    Axis axis(Axis axis, Quantity.Role role) {
        Axis named = new Axis(chosen.text(axis.name()), axis.unit(), axis.start(), axis.end(), axis.scale());
        Quantity quantity = quantities.get(Quantity.key(original, axis, role));
        if (quantity == null) {
            return named;
        }
        Axis limited = Optional.ofNullable(chosen.limits().get(quantity.key()))
                .flatMap(limits -> suited(limits, quantity))
                .map(named::within)
                .orElse(named);
        if (!quantity.canBeLogarithmic() || limited.high() <= 0) {
            return limited.isLogarithmic() ? named : limited;
        }
        if (!chosen.logarithmic().getOrDefault(quantity.key(), axis.isLogarithmic())) {
            return new Axis(limited.name(), limited.unit(), limited.start(), limited.end(), new Axis.Linear());
        }
        Axis positive = limited.low() > 0
                ? limited
                : limited.within(new Limits(
                        Math.min(
                                limited.high() / 2,
                                logarithmicStarts.computeIfAbsent(
                                        quantity.key(), key -> quantity.leastPositive(limited.high()))),
                        limited.high()));
        return Axis.logarithmic(positive.name(), positive.unit(), positive.start(), positive.end());
    }

    private static Optional<Limits> suited(Limits limits, Quantity quantity) {
        if (quantity.isSymmetric()) {
            double size = Math.max(-limits.low(), limits.high());
            return Limits.between(-size, size);
        }
        return Optional.of(limits).filter(quantity::admits);
    }

    private Stream<Layer> layer(Layer layer, double stretch) {
        if (layer instanceof Layer.Line line) {
            return line(line);
        }
        if (layer instanceof Layer.Ribbon ribbon) {
            return hiddenInks.contains(ribbon.ink())
                    ? Stream.empty()
                    : Stream.of(new Layer.Ribbon(
                            ribbon.x(), ribbon.low(), ribbon.high(), ink(ribbon.ink()), ribbon.opacity()));
        }
        if (layer instanceof Layer.Peaks peaks) {
            return Stream.of(new Layer.Peaks(peaks.peaks().stream()
                    .filter(peak -> !hiddenInks.contains(peak.ink()))
                    .map(peak -> new Layer.Peak(peak.label(), peak.x(), peak.y(), ink(peak.ink())))
                    .toList()));
        }
        if (layer instanceof Layer.Bars bars) {
            return Stream.of(new Layer.Bars(bars.heights(), ink(bars.ink())));
        }
        if (layer instanceof Layer.Symbols symbols) {
            return hiddenInks.contains(symbols.ink())
                    ? Stream.empty()
                    : Stream.of(new Layer.Symbols(symbols.x(), symbols.y(), symbols.shape(), ink(symbols.ink())));
        }
        if (layer instanceof Layer.Strips strips) {
            return Stream.of(
                    new Layer.Strips(strips.panels().stream().map(this::panel).toList()));
        }
        return Stream.of(layer instanceof Layer.Traces traces ? traces(traces, stretch) : layer);
    }

    private Stream<Layer> line(Layer.Line line) {
        if (line.label().isEmpty()) {
            return hiddenInks.contains(line.ink())
                    ? Stream.empty()
                    : Stream.of(new Layer.Line("", line.x(), line.y(), ink(line.ink())));
        }
        String label = chosen.text(line.label());
        if (chosen.hidden().contains(line.label())) {
            return onScreen ? Stream.of(new Layer.Line(label, NO_POINTS, NO_POINTS, Ink.GRID)) : Stream.empty();
        }
        return Stream.of(new Layer.Line(
                label, line.x(), line.y(), colour(line.label(), line.ink()).orElse(line.ink())));
    }

    /** Each track carries its own scale, which must follow the colour bar. */
    private Layer traces(Layer.Traces traces, double stretch) {
        List<Layer.Track> tracks = traces.tracks().stream()
                .map(track -> new Layer.Track(
                        track.name(), track.bins(), track.centre(), track.fullScale() * stretch, ink(track.ink())))
                .toList();
        return new Layer.Traces(traces.firstX(), traces.binWidth(), tracks, traces.places());
    }

    private Optional<Ink> colour(String name, Ink ink) {
        return Optional.ofNullable(chosen.colours().get(name)).map(ink::withRgb);
    }

    private Ink ink(Ink ink) {
        return recoloured.getOrDefault(ink, ink);
    }
}
