package org.quell.viewer.internal.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;

/** Says in words what a figure shows, for a screen reader. */
public final class FigureWords {
    private FigureWords() {}

    /** Each panel's title, quantities and ranges, and the names of its curves. */
    public static String of(Figure figure) {
        return figure.cells().isEmpty()
                ? "Nothing is drawn yet."
                : figure.cells().stream().map(cell -> of(cell.panel())).collect(Collectors.joining(" "));
    }

    private static String of(Panel panel) {
        List<Panel> strips = panel.strips();
        String axes = of(strips.isEmpty() ? panel.y() : strips.get(0).y()) + ", against " + of(panel.x());
        String colour = panel.bar().map(bar -> "Colour: " + of(bar.axis())).orElse("");
        String curves = panel.layers(Layer.Line.class).stream()
                .map(Layer.Line::label)
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining(", "));
        return Stream.of(panel.title(), axes, colour, curves.isEmpty() ? "" : "Curves: " + curves)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(". ", "", "."));
    }

    private static String of(Axis axis) {
        if (axis.scale() instanceof Axis.Names names && !names.names().isEmpty()) {
            return (axis.name() + " " + names.names().get(0) + " to "
                            + names.names().get(names.names().size() - 1))
                    .strip();
        }
        if (axis.scale() instanceof Axis.Time time) {
            Sampling clock = new Sampling(time.originNanos(), 1);
            return "time from " + ReadOut.time(clock, axis.start()) + " to " + ReadOut.time(clock, axis.end());
        }
        return (axis.name() + " from " + Numbers.format(axis.start(), 3) + " to " + Numbers.format(axis.end(), 3) + " "
                        + axis.unit())
                .strip();
    }
}
