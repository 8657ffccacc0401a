package org.quell.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.cli.options.UsageException;
import org.quell.app.measurement.SavedPlots;
import org.quell.app.measurement.TypedLimits;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.FigureLabels;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Quantity;
import picocli.CommandLine.Option;

/** The options of {@code quell figure} that stand for zooming a plot, and for editing its labels and colours. */
final class PlotFlags {
    @Option(
            names = "--limits",
            paramLabel = "AXIS=A..B",
            description =
                    "The limits of an axis or a colour bar, by its name: frequency=1..20. Either end may be left out.")
    private List<String> limits = new ArrayList<>();

    @Option(names = "--log", paramLabel = "AXIS", description = "Make this axis or colour bar logarithmic.")
    private List<String> logarithmic = new ArrayList<>();

    @Option(names = "--linear", paramLabel = "AXIS", description = "Make it linear.")
    private List<String> linear = new ArrayList<>();

    @Option(names = "--hide", paramLabel = "LABEL", description = "Leave out the curve with this label in the legend.")
    private List<String> hidden = new ArrayList<>();

    @Option(
            names = "--rename",
            paramLabel = "OLD=NEW",
            description = "Change a label in the legend, or an axis's name.")
    private List<String> renamed = new ArrayList<>();

    @Option(
            names = "--panel-title",
            paramLabel = "N=TEXT",
            description = "Change the title of the Nth panel, counting from 1.")
    private List<String> titles = new ArrayList<>();

    @Option(
            names = "--colour",
            paramLabel = "LABEL=RRGGBB",
            description = "The colour of a curve, or of what has no label, such as the 'after' traces.")
    private List<String> colours = new ArrayList<>();

    /** One kind's figure, with what has been chosen for it so far. */
    record Plot(Figure figure, Adjustments chosen) {
        Plot with(Adjustments changed) {
            return new Plot(figure, changed);
        }

        Figure adjusted() {
            return chosen.applyTo(figure);
        }
    }

    /** The figures with these options applied. An option must name something in at least one of them. */
    List<Figure> apply(List<Plot> given) {
        List<Plot> plots = new ArrayList<>(given);
        each("--log", logarithmic, plots, PlotFlags::axes, (plot, axis) -> scale(plot, axis.name, true));
        each("--linear", linear, plots, PlotFlags::axes, (plot, axis) -> scale(plot, axis.name, false));
        each("--limits", limits, plots, PlotFlags::axes, PlotFlags::limit);
        each("--hide", hidden, plots, PlotFlags::legend, (plot, curve) -> plot.chosen.withHidden(curve.name, true));
        each(
                "--rename",
                renamed,
                plots,
                plot -> Stream.concat(legend(plot), axes(plot)),
                (plot, old) -> plot.chosen.withText(old.name, old.value()));
        each(
                "--colour",
                colours,
                plots,
                plot -> Stream.concat(
                        legend(plot),
                        FigureLabels.otherInks(plot.figure).stream().map(Ink::name)),
                (plot, curve) -> plot.chosen.withColour(
                        curve.name,
                        SavedPlots.rgb(curve.value().strip())
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "write a colour as six hexadecimal digits, such as d55e00"))));
        List<Figure> figures =
                new ArrayList<>(plots.stream().map(Plot::adjusted).toList());
        titles.forEach(text -> UsageException.reading("--panel-title", () -> retitle(figures, text)));
        return figures;
    }

    /** A name as a figure spells it, and whatever the user wrote after it. */
    private record Named(String name, String rest) {
        String value() {
            if (!rest.startsWith("=")) {
                throw new IllegalArgumentException("write NAME=VALUE, not '" + name + "'");
            }
            return rest.substring(1);
        }
    }

    private static void each(
            String option,
            List<String> texts,
            List<Plot> plots,
            Function<Plot, Stream<String>> names,
            BiFunction<Plot, Named, Adjustments> change) {
        boolean valued = !Set.of("--log", "--linear", "--hide").contains(option);
        for (String text : texts) {
            boolean used = false;
            for (int index = 0; index < plots.size(); index++) {
                for (String name : names.apply(plots.get(index)).distinct().toList()) {
                    Plot plot = plots.get(index);
                    // A label may itself hold an equals sign.
                    int end = IntStream.rangeClosed(0, text.length())
                            .filter(at -> at == text.length() || (valued && text.charAt(at) == '='))
                            .filter(at -> plain(text.substring(0, at)).equals(plain(name)))
                            .findFirst()
                            .orElse(-1);
                    if (end >= 0) {
                        used = true;
                        plots.set(
                                index,
                                plot.with(UsageException.reading(
                                        option, () -> change.apply(plot, new Named(name, text.substring(end))))));
                    }
                }
            }
            if (!used) {
                String known = plots.stream()
                        .flatMap(names)
                        .distinct()
                        .map(name -> "'" + name + "'")
                        .collect(Collectors.joining(", "));
                throw new UsageException(option + ": '" + text + "' names nothing in this figure, which has "
                        + (known.isEmpty() ? "nothing of the kind" : known));
            }
        }
    }

    /** Case, spaces and signs that are hard to type do not count. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_²·–−-]", "");
    }

    private static Stream<String> axes(Plot plot) {
        return Quantity.of(plot.figure).stream().map(Quantity::name);
    }

    private static Stream<String> legend(Plot plot) {
        return FigureLabels.legend(plot.figure).keySet().stream();
    }

    private static List<Quantity> named(Plot plot, String name) {
        return Quantity.of(plot.figure).stream()
                .filter(quantity -> quantity.name().equals(name))
                .toList();
    }

    private static Adjustments scale(Plot plot, String name, boolean logarithmic) {
        Adjustments chosen = plot.chosen;
        for (Quantity quantity : named(plot, name)) {
            if (logarithmic && !quantity.canBeLogarithmic()) {
                throw new IllegalArgumentException(quantity.axis().label() + " cannot be logarithmic");
            }
            chosen = chosen.withLogarithmic(quantity.key(), logarithmic);
        }
        return chosen;
    }

    private static Adjustments limit(Plot plot, Named axis) {
        String[] ends = axis.value().split("\\.\\.(?=[^.]|$)", -1);
        if (ends.length != 2) {
            throw new IllegalArgumentException("write AXIS=A..B, such as frequency=1..20");
        }
        Adjustments chosen = plot.chosen;
        for (Quantity quantity : named(plot, axis.name)) {
            Axis drawn = quantity.axis();
            boolean logarithmic = chosen.logarithmic().getOrDefault(quantity.key(), drawn.isLogarithmic());
            chosen = chosen.withLimits(
                    quantity.key(),
                    TypedLimits.within(quantity, TypedLimits.parse(quantity, drawn, ends[0], ends[1], logarithmic)));
        }
        return chosen;
    }

    private static Figure retitle(List<Figure> figures, String text) {
        String[] halves = text.split("=", 2);
        int count = figures.stream().mapToInt(figure -> figure.cells().size()).sum();
        int cell = halves.length == 2 && halves[0].strip().matches("\\d{1,6}")
                ? Integer.parseInt(halves[0].strip()) - 1
                : -1;
        if (cell < 0 || cell >= count) {
            throw new IllegalArgumentException("write N=TEXT, with N from 1 to " + count + "; not '" + text + "'");
        }
        int index = 0;
        while (cell >= figures.get(index).cells().size()) {
            cell -= figures.get(index++).cells().size();
        }
        List<Figure.Cell> cells = new ArrayList<>(figures.get(index).cells());
        cells.set(
                cell,
                new Figure.Cell(
                        cells.get(cell).panel().withTitle(halves[1]),
                        cells.get(cell).place()));
        return figures.set(index, new Figure(cells));
    }
}
