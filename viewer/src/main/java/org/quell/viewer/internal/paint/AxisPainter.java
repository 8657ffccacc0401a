package org.quell.viewer.internal.paint;

import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Ink;

/** Draws ticks, their labels and the grid. */
public record AxisPainter(Surface surface, Palette palette) {
    public void grid(PanelLayout.Part part) {
        Plot plot = part.plot();
        Box area = plot.area();
        int colour = palette.colour(Ink.GRID);
        if (!(plot.x().scale() instanceof Axis.Names)) {
            for (Ticks.Tick tick : part.across().major()) {
                surface.fill(new Box(Math.floor(plot.pixelX(tick.value())), area.top(), 1, area.height()), colour);
            }
        }
        for (Ticks.Tick tick : part.upward().major()) {
            surface.fill(new Box(area.left(), Math.floor(plot.pixelY(tick.value())), area.width(), 1), colour);
        }
    }

    void below(AxisMarks marks, Box area) {
        int muted = palette.colour(Ink.MUTED);
        double top = area.bottom() + AxisMarks.TICK;
        for (double value : marks.minor()) {
            double x = area.left() + area.width() * marks.axis().fraction(value);
            surface.fill(new Box(Math.floor(x), area.bottom(), 1, AxisMarks.MINOR_TICK + 1), muted);
        }
        for (Ticks.Tick tick : marks.major()) {
            double x = area.left() + area.width() * marks.axis().fraction(tick.value());
            double half = surface.textWidth(tick.label()) / 2;
            surface.fill(new Box(Math.floor(x), area.bottom(), 1, AxisMarks.TICK + 1), muted);
            if (marks.upright()) {
                surface.uprightText(tick.label(), x, top + AxisMarks.LABEL_GAP + half, muted);
            } else if (!tick.label().isEmpty()) {
                surface.text(tick.label(), x - half, top + Frames.LINE / 2, muted);
            }
        }
    }

    /** Draws ticks that start at {@code edge}, and point to the right or to the left. */
    void beside(AxisMarks marks, Box area, double edge, boolean right) {
        int muted = palette.colour(Ink.MUTED);
        for (double value : marks.minor()) {
            mark(area.bottom() - area.height() * marks.axis().fraction(value), edge, AxisMarks.MINOR_TICK + 1, right);
        }
        double reach = AxisMarks.TICK + AxisMarks.LABEL_GAP;
        for (Ticks.Tick tick : marks.major()) {
            double y = area.bottom() - area.height() * marks.axis().fraction(tick.value());
            mark(y, edge, AxisMarks.TICK + 1, right);
            if (!tick.label().isEmpty()) {
                surface.text(
                        tick.label(), right ? edge + reach : edge - reach - surface.textWidth(tick.label()), y, muted);
            }
        }
    }

    private void mark(double y, double edge, double length, boolean right) {
        surface.fill(new Box(right ? edge : edge - length, Math.floor(y), length, 1), palette.colour(Ink.MUTED));
    }
}
