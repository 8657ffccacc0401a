package org.quell.viewer.internal.pane;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.plugins.XRangeIndicator;
import io.fair_acc.chartfx.plugins.XValueIndicator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.paint.LayerPainter;
import org.quell.viewer.internal.paint.Palette;

/** A chart's cursor and its selection, as ChartFX's indicators. They move without the data being drawn again. */
final class Indicators {
    private final XYChart chart;
    private final List<Selection> selections = new ArrayList<>();
    private Optional<Cursor> cursor = Optional.empty();
    private int cursorColour;

    Indicators(XYChart chart) {
        this.chart = chart;
    }

    /** Whether a layer is the selection, or the visible window on the overview. */
    static boolean shows(Layer layer) {
        return layer instanceof Layer.Shade shade && (shade.ink() == Ink.SELECTION || shade.ink() == Ink.TEXT);
    }

    void show(Panel panel, Palette palette) {
        // A map of levels is mostly dark in either theme.
        cursorColour = panel.layers(Layer.Grid.class).isEmpty()
                ? palette.colour(Ink.TEXT, 0.45)
                : Palette.DARK.colour(Ink.TEXT, 0.8);
        List<Layer.Shade> shades = panel.layers(Layer.Shade.class).stream()
                .filter(Indicators::shows)
                .toList();
        while (selections.size() > shades.size()) {
            chart.getPlugins().remove(selections.remove(selections.size() - 1));
        }
        while (selections.size() < shades.size()) {
            selections.add(new Selection(chart.getXAxis()));
            chart.getPlugins().add(selections.get(selections.size() - 1));
        }
        for (int index = 0; index < shades.size(); index++) {
            selections.get(index).show(shades.get(index), palette);
        }
    }

    void showCursor(OptionalDouble x) {
        if (cursor.isEmpty() && x.isPresent()) {
            cursor = Optional.of(new Cursor(chart.getXAxis()));
            chart.getPlugins().add(cursor.get());
        }
        cursor.ifPresent(line -> line.show(x, cursorColour));
    }

    private static final class Cursor extends XValueIndicator {
        Cursor(Axis axis) {
            super(axis, axis.getMin());
            setEditable(false);
            pickLine.setVisible(false);
        }

        void show(OptionalDouble x, int colour) {
            line.setVisible(x.isPresent());
            line.setStroke(CanvasSurface.colour(colour));
            x.ifPresent(this::setValue);
        }

        @Override
        protected void layoutLine(double startX, double startY, double endX, double endY) {
            super.layoutLine(Math.floor(startX) + 0.5, startY, Math.floor(endX) + 0.5, endY);
        }
    }

    private static final class Selection extends XRangeIndicator {
        Selection(Axis axis) {
            super(axis, axis.getMin(), axis.getMin());
            setEditable(false);
        }

        void show(Layer.Shade shade, Palette palette) {
            rectangle.setFill(CanvasSurface.colour(palette.colour(shade.ink(), LayerPainter.SHADE_OPACITY)));
            rectangle.setStroke(CanvasSurface.colour(palette.colour(shade.ink())));
            setLowerBound(shade.from());
            setUpperBound(shade.to());
        }

        /** Only the ends that are in sight get a line: the rest of the outline lies beyond the plot. */
        @Override
        protected void layout(Bounds bounds) {
            double left = getLowerBound() < getAxis().getMin() ? -2 : Math.floor(bounds.getMinX()) + 0.5;
            double right =
                    getUpperBound() > getAxis().getMax() ? bounds.getMaxX() + 2 : Math.ceil(bounds.getMaxX()) - 0.5;
            super.layout(
                    bounds.getWidth() < 0
                            ? bounds
                            : new BoundingBox(left, -2, Math.max(1, right - left), bounds.getHeight() + 4));
        }
    }
}
