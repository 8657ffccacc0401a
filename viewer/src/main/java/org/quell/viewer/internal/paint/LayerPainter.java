package org.quell.viewer.internal.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;

/** Draws one panel's layers. */
public final class LayerPainter {
    public static final double SHADE_OPACITY = 0.14;

    private final Plot plot;
    private final CurvePainter curves;
    private final Box area;
    private final Surface surface;
    private final Palette palette;
    private final List<Box> taken = new ArrayList<>();

    public LayerPainter(Plot plot, Surface surface, Palette palette) {
        this.plot = plot;
        this.area = plot.area();
        curves = new CurvePainter(plot, surface, palette);
        this.surface = surface;
        this.palette = palette;
    }

    /** Draws a layer over those before it. Its labels keep clear of theirs. */
    public void paint(Layer layer) {
        if (layer instanceof Layer.Traces traces) {
            TraceRaster raster = new TraceRaster(plot, palette, surface.scale());
            surface.raster(area, raster.columns(), raster.rows(), pixels -> raster.draw(traces, pixels));
        } else if (layer instanceof Layer.Grid grid) {
            GridRaster raster = new GridRaster(plot, palette, surface.scale());
            surface.raster(area, raster.columns(), raster.rows(), pixels -> raster.draw(grid, pixels));
        } else if (layer instanceof Layer.Line line) {
            line(line);
        } else if (layer instanceof Layer.Ribbon ribbon) {
            curves.ribbon(
                    ribbon.x().size(),
                    i -> plot.pixelX(ribbon.x().get(i)),
                    i -> plot.pixelY(ribbon.low().get(i)),
                    i -> plot.pixelY(ribbon.high().get(i)),
                    palette.colour(ribbon.ink(), ribbon.opacity()));
        } else if (layer instanceof Layer.Note note) {
            flag(note.text(), area.left(), area.top(), 1, Ink.MUTED);
        } else if (layer instanceof Layer.Peaks peaks) {
            new PeakPainter(plot, surface, palette).paint(peaks.peaks());
        } else if (layer instanceof Layer.Symbols symbols) {
            new SymbolPainter(plot, surface, palette).paint(symbols);
        } else if (layer instanceof Layer.Bars bars) {
            curves.bars(
                    bars.heights().size(),
                    plot::pixelX,
                    i -> plot.pixelY(bars.heights().get(i)),
                    bars.ink());
        } else if (layer instanceof Layer.Shade shade) {
            shade(shade);
        } else if (layer instanceof Layer.Pins pins) {
            new PinPainter(plot, surface, palette, this::flag).paint(pins.pins());
        } else if (layer instanceof Layer.Points points) {
            points(points.points(), points.rings());
        }
    }

    /** Writes a strip's title in its corner. */
    public void paintTitle() {
        String name = Wrapping.shorten(surface, plot.panel().title(), 0.8 * area.width());
        Box box = new Box(area.left(), area.top(), surface.textWidth(name) + 8, Frames.LINE - 2);
        surface.fill(box, palette.colour(Ink.GROUND, 0.8));
        surface.text(name, box.left() + 4, box.centreY(), palette.colour(Ink.TEXT));
    }

    /** Writes the label of a tint, if that is in sight. */
    public void paintLabel(Layer.Shade shade) {
        double left = Math.floor(plot.pixelX(shade.from()));
        if (plot.pixelX(shade.to()) >= area.left() && left <= area.right()) {
            flag(shade.label(), Math.max(area.left(), left + 1), area.top(), 3, shade.ink());
        }
    }

    private void line(Layer.Line line) {
        double[] x = new double[line.x().size()];
        double[] y = new double[x.length];
        int count = 0;
        for (int i = 0; i <= x.length; i++) {
            if (i < x.length && Double.isFinite(line.y().get(i))) {
                x[count] = plot.pixelX(line.x().get(i));
                y[count++] = plot.pixelY(line.y().get(i));
            } else if (count > 0) {
                curves.stroke(x, y, count, line.ink());
                count = 0;
            }
        }
    }

    private void shade(Layer.Shade shade) {
        double left = Math.floor(Math.max(area.left() - 2, plot.pixelX(shade.from())));
        double right = Math.ceil(Math.min(area.right() + 2, plot.pixelX(shade.to())));
        if (right >= area.left() && left <= area.right()) {
            double width = Math.max(2, right - left);
            surface.fill(new Box(left, area.top(), width, area.height()), palette.colour(shade.ink(), SHADE_OPACITY));
            surface.fill(new Box(left, area.top(), 1, area.height()), palette.colour(shade.ink()));
            surface.fill(new Box(left + width - 1, area.top(), 1, area.height()), palette.colour(shade.ink()));
            paintLabel(shade);
        }
    }

    /** Writes a label in the first of some rows, from {@code top} down, that is free. */
    private void flag(String label, double x, double top, int rows, Ink ink) {
        double width = surface.textWidth(label) + 8;
        for (int row = 0; row < rows && !label.isEmpty(); row++) {
            Box box = new Box(Math.min(x, area.right() - width), top + row * Frames.LINE, width, Frames.LINE);
            if (claim(box)) {
                surface.fill(box, palette.colour(Ink.GROUND, 0.85));
                surface.text(label, box.left() + 4, box.centreY(), palette.colour(ink));
                return;
            }
        }
    }

    private void points(List<Layer.Point> points, List<Layer.Ring> rings) {
        double room = Math.min(area.width(), area.height()) / Math.sqrt(Math.max(1, points.size()));
        // Points along a line, such as a borehole's, have less room than points over an area.
        DoubleSummaryStatistics across =
                points.stream().mapToDouble(point -> plot.pixelX(point.x())).summaryStatistics();
        DoubleSummaryStatistics down =
                points.stream().mapToDouble(point -> plot.pixelY(point.y())).summaryStatistics();
        double pitch = points.size() < 2
                ? room
                : 2 * (across.getMax() - across.getMin() + down.getMax() - down.getMin()) / (points.size() - 1);
        double radius = Math.max(2.5, Math.min(7, Math.min(room / 6, pitch / 5)));
        for (Layer.Point point : points) {
            double x = plot.pixelX(point.x());
            double y = plot.pixelY(point.y());
            if (point.selected()) {
                surface.disc(x, y, radius + (rings.isEmpty() ? 3.5 : 6), palette.colour(Ink.SELECTION));
            }
            taken.add(new Box(x - radius, y - radius, 2 * radius, 2 * radius));
        }
        rings.forEach(ring ->
                surface.disc(plot.pixelX(ring.x()), plot.pixelY(ring.y()), radius + 3.5, palette.colour(ring.ink())));
        for (Layer.Point point : points) {
            double x = plot.pixelX(point.x());
            double y = plot.pixelY(point.y());
            surface.disc(x, y, radius + 0.6, palette.colour(Ink.MUTED));
            surface.disc(x, y, radius, colour(point.value()));
        }
        points.stream()
                .filter(point -> area.contains(plot.pixelX(point.x()), plot.pixelY(point.y())))
                .sorted(Comparator.comparing(point -> !point.selected()))
                .forEach(point -> name(point, radius + (rings.isEmpty() ? 3 : 7)));
    }

    private int colour(double value) {
        return plot.panel()
                .bar()
                .filter(bar -> !Double.isNaN(value))
                .map(bar -> palette.map(bar.ramp()).at(bar.axis().fraction(value)))
                .orElse(palette.colour(Ink.GROUND));
    }

    /** Writes a point's label beside it, if there is a place that covers nothing. */
    private void name(Layer.Point point, double gap) {
        double width = surface.textWidth(point.label());
        double x = plot.pixelX(point.x());
        double y = plot.pixelY(point.y()) - Frames.LINE / 2;
        double lift = gap + Frames.LINE / 2 - 2;
        double[][] corners = {{x + gap, y}, {x - gap - width, y}, {x - width / 2, y - lift}, {x - width / 2, y + lift}};
        for (double[] corner : corners) {
            double left = Math.max(area.left() + 1, Math.min(area.right() - width - 3, corner[0]));
            Box box = new Box(left, corner[1], width + 2, Frames.LINE);
            if (claim(box)) {
                surface.text(point.label(), box.left(), box.centreY(), palette.colour(Ink.MUTED));
                return;
            }
        }
    }

    private boolean claim(Box box) {
        boolean free = area.contains(box.left(), box.top())
                && area.contains(box.right(), box.bottom())
                && taken.stream().noneMatch(box::overlaps);
        return free && taken.add(box);
    }
}
