package org.quell.viewer.internal.paint;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Ink;

/** Strokes and fills curves, ribbons and bars whose points are already in pixels, alike on a chart and on a page. */
public record CurvePainter(Plot plot, Surface surface, Palette palette) {
    public void stroke(double[] x, double[] y, int count, Ink ink) {
        // No ink shows on every colour of a map, so a curve over one gets a rim.
        if (plot.panel().bar().isPresent()) {
            surface.polyline(x, y, count, 2.6, palette.colour(Ink.GROUND, 0.55));
        }
        surface.polyline(x, y, count, 1.3, palette.colour(ink));
    }

    /** Draws a strip for each pixel column, so that a peak narrower than a pixel keeps its height. */
    public void ribbon(
            int count, IntToDoubleFunction x, IntToDoubleFunction low, IntToDoubleFunction high, int colour) {
        Box area = plot.area();
        Columns columns = new Columns((int) area.width());
        for (int i = 0; i < count; i++) {
            columns.add(x.applyAsDouble(i) - area.left(), high.applyAsDouble(i), low.applyAsDouble(i), true);
        }
        int first = 0;
        for (int end = 0; end <= (int) area.width(); end++) {
            if (end == (int) area.width() || !columns.has(end)) {
                if (first < end) {
                    surface.band(
                            area.left() + first,
                            inside(IntStream.range(first, end).mapToDouble(columns::low)),
                            inside(IntStream.range(first, end).mapToDouble(columns::high)),
                            colour);
                }
                first = end + 1;
            }
        }
    }

    public void bars(int count, IntToDoubleFunction x, IntToDoubleFunction end, Ink ink) {
        double zero = inside(plot.pixelY(0));
        double width = Math.max(1, Math.min(40, 0.75 * (plot.pixelX(1) - plot.pixelX(0))));
        for (int i = 0; i < count; i++) {
            double tip = inside(end.applyAsDouble(i));
            if (!Double.isNaN(tip)) {
                surface.fill(
                        new Box(x.applyAsDouble(i) - width / 2, Math.min(zero, tip), width, Math.abs(tip - zero)),
                        palette.colour(ink));
            }
        }
    }

    private double[] inside(DoubleStream rows) {
        return rows.map(this::inside).toArray();
    }

    private double inside(double y) {
        return Math.max(plot.area().top(), Math.min(plot.area().bottom(), y));
    }
}
