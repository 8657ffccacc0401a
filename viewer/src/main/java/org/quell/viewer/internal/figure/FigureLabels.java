package org.quell.viewer.internal.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The titles, curves and colours of a figure that the user can change, by the names that {@link Adjustments} use. */
public final class FigureLabels {
    private FigureLabels() {}

    /** The name of a panel's title. One that is blank is known by the panel's number. */
    public static String titleKey(Figure figure, int cell) {
        String title = figure.cells().get(cell).panel().title();
        return title.isEmpty() ? "Panel " + (cell + 1) : title;
    }

    /** The ink of each curve in the legends, by its label. */
    public static Map<String, Ink> legend(Figure figure) {
        Map<String, Ink> inks = new LinkedHashMap<>();
        figure.panels()
                .flatMap(panel -> panel.layers(Layer.Line.class).stream())
                .filter(line -> !line.label().isEmpty())
                .forEach(line -> inks.putIfAbsent(line.label(), line.ink()));
        return inks;
    }

    /** The inks of the curves, bars and waveforms that no legend explains. */
    public static List<Ink> otherInks(Figure figure) {
        Map<String, Ink> legend = legend(figure);
        return figure.panels()
                .flatMap(panel -> panel.layers().stream().flatMap(layer -> inks(panel, layer)))
                .distinct()
                .filter(ink -> !legend.containsValue(ink))
                .toList();
    }

    /** What one of those inks draws, such as "Bars in panel 3". */
    public static String describe(Figure figure, Ink ink) {
        for (int cell = 0; cell < figure.cells().size(); cell++) {
            Optional<String> kind = Figure.of(figure.cells().get(cell).panel())
                    .panels()
                    .flatMap(panel -> panel.layers().stream()
                            .filter(layer -> inks(panel, layer).anyMatch(ink::equals)))
                    .map(FigureLabels::kind)
                    .reduce((earlier, later) -> later);
            if (kind.isPresent()) {
                return kind.get() + (figure.cells().size() > 1 ? " in panel " + (cell + 1) : "");
            }
        }
        return ink.name();
    }

    private static String kind(Layer layer) {
        if (layer instanceof Layer.Traces) {
            return "Traces";
        }
        if (layer instanceof Layer.Bars) {
            return "Bars";
        }
        return layer instanceof Layer.Symbols ? "Symbols" : layer instanceof Layer.Ribbon ? "Shading" : "Curve";
    }

    private static Stream<Ink> inks(Panel panel, Layer layer) {
        if (layer instanceof Layer.Line line) {
            return Stream.of(line.ink());
        }
        if (layer instanceof Layer.Bars bars) {
            return Stream.of(bars.ink());
        }
        if (layer instanceof Layer.Symbols symbols) {
            return Stream.of(symbols.ink());
        }
        if (layer instanceof Layer.Ribbon ribbon && panel.bar().isEmpty()) {
            return Stream.of(ribbon.ink());
        }
        return layer instanceof Layer.Traces traces && panel.bar().isEmpty()
                ? traces.tracks().stream().map(Layer.Track::ink)
                : Stream.empty();
    }
}
