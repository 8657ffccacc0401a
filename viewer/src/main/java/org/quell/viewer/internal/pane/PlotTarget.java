package org.quell.viewer.internal.pane;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Quantity;
import org.quell.viewer.internal.paint.PanelLayout;
import org.quell.viewer.internal.paint.Plot;

/** The part of a plot that the pointer is on, with the axes that a gesture there moves, as they were drawn. */
record PlotTarget(Zone zone, Box area, List<Handle> handles) {
    private static final double LABELS_BELOW = 34;
    private static final double LABELS_OF_BAR = 40;

    enum Zone {
        DATA,
        X_AXIS,
        Y_AXIS,
        COLOUR_BAR
    }

    /** One axis, and whether it must keep the other's scale. */
    record Handle(Quantity quantity, Axis drawn, Quantity.Role role, boolean toScale) {
        double fraction(Box area, double x, double y) {
            return role == Quantity.Role.X ? (x - area.left()) / area.width() : (area.bottom() - y) / area.height();
        }
    }

    /** Finds it in the layout of {@code figure} as adjusted. */
    static Optional<PlotTarget> at(Figure figure, List<PanelLayout> layouts, double x, double y) {
        for (PanelLayout layout : layouts) {
            for (int index = 0;
                    index < layout.parts().size() && layout.whole().cell().contains(x, y);
                    index++) {
                Optional<Zone> zone = zone(layout, layout.parts().get(index), x, y);
                if (zone.isPresent()) {
                    return Optional.of(of(figure, layout, index, zone.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** The original label of the legend's entry at a point. */
    static Optional<String> legendAt(
            Figure figure, List<PanelLayout> layouts, double x, double y, UnaryOperator<String> written) {
        return layouts.stream()
                .flatMap(layout -> IntStream.range(0, layout.legend().size())
                        .filter(entry -> layout.legend().get(entry).contains(x, y))
                        .mapToObj(entry -> figure.cells().get(layout.cell()).panel().layers(Layer.Line.class).stream()
                                .map(Layer.Line::label)
                                .filter(label -> !label.isEmpty()
                                        && !written.apply(label).isEmpty())
                                .toList()
                                .get(entry)))
                .findFirst();
    }

    private static Optional<Zone> zone(PanelLayout layout, PanelLayout.Part part, double x, double y) {
        Box area = part.plot().area();
        boolean beside = area.top() <= y && y <= area.bottom();
        if (area.contains(x, y)) {
            return Optional.of(Zone.DATA);
        }
        if (beside && x < area.left()) {
            return Optional.of(Zone.Y_AXIS);
        }
        if (part.lowest() && new Box(area.left(), area.bottom(), area.width(), LABELS_BELOW).contains(x, y)) {
            return Optional.of(Zone.X_AXIS);
        }
        return layout.bar()
                .filter(bar -> new Box(
                                area.right(), bar.top(), bar.right() + LABELS_OF_BAR - area.right(), bar.height())
                        .contains(x, y))
                .map(bar -> Zone.COLOUR_BAR);
    }

    private static PlotTarget of(Figure figure, PanelLayout layout, int part, Zone zone) {
        Panel panel = figure.cells().get(layout.cell()).panel();
        Plot plot = layout.parts().get(part).plot();
        List<Quantity> all = Quantity.of(figure);
        if (zone == Zone.COLOUR_BAR) {
            Quantity colour =
                    find(all, Quantity.key(figure, panel.bar().orElseThrow().axis(), Quantity.Role.COLOUR));
            Axis drawn = layout.whole().panel().bar().orElseThrow().axis();
            return new PlotTarget(
                    zone, layout.bar().orElseThrow(), List.of(new Handle(colour, drawn, Quantity.Role.COLOUR, false)));
        }
        Axis y = panel.strips().isEmpty() ? panel.y() : panel.strips().get(part).y();
        boolean toScale = panel.equalScales();
        Handle across = new Handle(
                find(all, Quantity.key(figure, panel.x(), Quantity.Role.X)), plot.x(), Quantity.Role.X, toScale);
        Handle upward =
                new Handle(find(all, Quantity.key(figure, y, Quantity.Role.Y)), plot.y(), Quantity.Role.Y, toScale);
        return new PlotTarget(
                zone,
                plot.area(),
                zone == Zone.DATA || toScale
                        ? List.of(across, upward)
                        : List.of(zone == Zone.X_AXIS ? across : upward));
    }

    private static Quantity find(List<Quantity> all, String key) {
        return all.stream()
                .filter(quantity -> quantity.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
