package org.quell.viewer.internal.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;

/** Makes room for, and draws, all that surrounds a panel's data: title, legend, axes and colour bar. */
final class Frames {
    static final double LINE = Surface.FONT_SIZE + 4;
    static final double PAD = 6;
    private static final double TICK = 4;
    private static final double BAR = 10;

    private static final double STRIP_GAP = 3;

    private final Surface surface;
    private final Palette palette;
    private Margins needed = Margins.NONE;

    Frames(Surface surface, Palette palette) {
        this.surface = surface;
        this.palette = palette;
    }

    /** What the last layout's panels needed, whatever they were given. */
    Margins needed() {
        return needed;
    }

    /** Panels that share a column share their side margins, and those that share a row their top and bottom. */
    List<Plot> layOut(Figure figure, double width, double height, Margins least) {
        List<Plot> alone = figure.cells().stream()
                .filter(cell -> cell.panel().layers(Layer.Table.class).isEmpty())
                .map(cell -> alone(cell.panel(), cell.place().scaled(width, height), least))
                .toList();
        List<Plot> plots = new ArrayList<>();
        for (Plot plot : alone) {
            Box cell = plot.cell();
            Box column =
                    narrowest(alone, other -> near(other.left(), cell.left()) && near(other.width(), cell.width()));
            Box row = narrowest(alone, other -> near(other.top(), cell.top()) && near(other.height(), cell.height()));
            if (column.width() >= 2 && row.height() >= 2) {
                plots.add(fit(plot.panel(), cell, new Box(column.left(), row.top(), column.width(), row.height())));
            }
        }
        return plots;
    }

    private Plot alone(Panel panel, Box box, Margins least) {
        double top = PAD + new Heading(panel, box, surface).height() + LanePainter.height(panel, box);
        double bottom = TICK + LINE + (panel.x().name().isEmpty() ? 0 : LINE) + 2;
        double tall = box.height() - top - bottom;
        // Equal scales widen an axis, which changes its labels: the second pass allows for them.
        Plot plot = new Plot(panel, box, box, panel.x(), panel.y());
        for (int pass = 0; pass < (panel.equalScales() ? 2 : 1); pass++) {
            double left = PAD + sideWidth(plot.y(), tall, box);
            double right = PAD
                    + panel.bar()
                            .filter(ColourBar::drawn)
                            .map(bar -> PAD + BAR + sideWidth(bar.axis(), tall, box))
                            .orElse(PAD);
            needed = needed.widest(new Margins(left, right));
            left = Math.max(left, least.left());
            right = Math.max(right, least.right());
            plot = fit(
                    panel,
                    box,
                    new Box(
                            Math.rint(box.left() + left),
                            Math.rint(box.top() + top),
                            Math.rint(box.width() - left - right),
                            Math.rint(tall)));
        }
        return plot;
    }

    private static Box narrowest(List<Plot> plots, Predicate<Box> cells) {
        return plots.stream()
                .filter(plot -> cells.test(plot.cell()))
                .map(Plot::area)
                .reduce(Box::within)
                .orElseThrow();
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) < 0.5;
    }

    /** The parts of a plot that hold data: its strips, or else itself. */
    static List<Plot> parts(Plot plot) {
        List<Panel> strips = plot.panel().strips();
        Box area = plot.area();
        double pitch = (area.height() + STRIP_GAP) / Math.max(1, strips.size());
        List<Plot> parts = new ArrayList<>();
        for (int index = 0; index < strips.size(); index++) {
            double top = Math.rint(index * pitch);
            double tall = Math.max(1, Math.rint((index + 1) * pitch) - STRIP_GAP - top);
            Panel strip = strips.get(index);
            parts.add(new Plot(
                    strip,
                    plot.cell(),
                    new Box(area.left(), area.top() + top, area.width(), tall),
                    plot.x(),
                    strip.y()));
        }
        return strips.isEmpty() ? List.of(plot) : parts;
    }

    void grid(Plot plot) {
        Box area = plot.area();
        int colour = palette.colour(Ink.GRID);
        if (!(plot.x().scale() instanceof Axis.Names)) {
            for (Ticks.Tick tick : across(plot.x(), area.width())) {
                surface.fill(new Box(Math.floor(plot.pixelX(tick.value())), area.top(), 1, area.height()), colour);
            }
        }
        for (Ticks.Tick tick : upward(plot.y(), area.height())) {
            surface.fill(new Box(area.left(), Math.floor(plot.pixelY(tick.value())), area.width(), 1), colour);
        }
    }

    void surround(Plot plot) {
        Box area = plot.area();
        int muted = palette.colour(Ink.MUTED);
        outline(area);
        for (Ticks.Tick tick : across(plot.x(), area.width())) {
            double x = plot.pixelX(tick.value());
            double half = surface.textWidth(tick.label()) / 2;
            if (x - half >= plot.cell().left() && x + half <= plot.cell().right()) {
                surface.fill(new Box(Math.floor(x), area.bottom(), 1, TICK), muted);
                surface.text(tick.label(), x - half, area.bottom() + TICK + LINE / 2, muted);
            }
        }
        if (!plot.x().name().isEmpty()) {
            String name =
                    Wrapping.shorten(surface, Ticks.title(plot.x()), plot.cell().width());
            double width = surface.textWidth(name);
            double x = Math.max(
                    plot.cell().left(),
                    Math.min(area.centreX() - width / 2, plot.cell().right() - width));
            surface.text(name, x, area.bottom() + TICK + 1.5 * LINE, palette.colour(Ink.TEXT));
        }
        List<Plot> parts = parts(plot);
        for (int index = 0; index < parts.size(); index++) {
            Plot part = parts.get(index);
            // A strip's highest label would run into the lowest of the one above.
            sideTicks(part.y(), part.area(), area.left(), -1, index == 0 ? -1 : Surface.FONT_SIZE - STRIP_GAP);
            if (parts.size() > 1) {
                nameStrip(part);
            }
        }
        sideName(plot.y(), plot, area.left(), -1);
        plot.panel().bar().filter(ColourBar::drawn).ifPresent(bar -> colourBar(bar, plot));
        new LanePainter(plot, surface, palette).paint();
        new Heading(plot.panel(), plot.cell(), surface).paint(plot.area(), palette);
    }

    private void nameStrip(Plot strip) {
        String name = Wrapping.shorten(
                surface, strip.panel().title(), 0.8 * strip.area().width());
        Box box = new Box(strip.area().left(), strip.area().top(), surface.textWidth(name) + 8, LINE - 2);
        surface.fill(box, palette.colour(Ink.GROUND, 0.8));
        surface.text(name, box.left() + 4, box.centreY(), palette.colour(Ink.TEXT));
    }

    private void colourBar(ColourBar bar, Plot plot) {
        Box box = new Box(
                plot.area().right() + PAD, plot.area().top(), BAR, plot.area().height());
        int rows = (int) Math.ceil(box.height() * surface.scale());
        int columns = (int) Math.ceil(BAR * surface.scale());
        ColourMap map = palette.map(bar.ramp());
        surface.raster(box, columns, rows, pixels -> {
            for (int row = 0; row < rows; row++) {
                Arrays.fill(pixels, row * columns, (row + 1) * columns, map.at(1 - (row + 0.5) / rows));
            }
        });
        outline(box);
        sideTicks(bar.axis(), plot.area(), box.right(), 1, -1);
        sideName(bar.axis(), plot, box.right(), 1);
    }

    /** Draws ticks that start at {@code edge} and point in {@code direction}, but none within {@code clear} of the top. */
    private void sideTicks(Axis axis, Box area, double edge, int direction, double clear) {
        int muted = palette.colour(Ink.MUTED);
        for (Ticks.Tick tick : upward(axis, area.height())) {
            double y = area.bottom() - area.height() * axis.fraction(tick.value());
            if (y - area.top() < clear) {
                continue;
            }
            double start = direction > 0 ? edge + TICK + 2 : edge - TICK - 2 - surface.textWidth(tick.label());
            surface.fill(new Box(direction > 0 ? edge : edge - TICK, Math.floor(y), TICK, 1), muted);
            surface.text(tick.label(), start, y, muted);
        }
    }

    private void sideName(Axis axis, Plot plot, double edge, int direction) {
        Box area = plot.area();
        List<String> lines = sideLines(axis, plot.cell());
        double outer = edge + direction * (sideWidth(axis, area.height(), plot.cell()) - LINE / 2);
        double half = lines.stream().mapToDouble(surface::textWidth).max().orElse(0) / 2;
        double y = Math.max(
                plot.cell().top() + half, Math.min(area.centreY(), plot.cell().bottom() - half));
        for (int line = 0; line < lines.size(); line++) {
            surface.uprightText(
                    lines.get(line),
                    outer + LINE * (direction < 0 ? line : line + 1 - lines.size()),
                    y,
                    palette.colour(Ink.TEXT));
        }
    }

    private List<String> sideLines(Axis axis, Box cell) {
        return axis.name().isEmpty() ? List.of() : Wrapping.lines(surface, axis.label(), cell.height() - 2, 2);
    }

    private void outline(Box box) {
        int colour = palette.colour(Ink.MUTED, 0.55);
        surface.fill(new Box(box.left() - 1, box.top() - 1, box.width() + 2, 1), colour);
        surface.fill(new Box(box.left() - 1, box.bottom(), box.width() + 2, 1), colour);
        surface.fill(new Box(box.left() - 1, box.top(), 1, box.height()), colour);
        surface.fill(new Box(box.right(), box.top(), 1, box.height()), colour);
    }

    private double sideWidth(Axis axis, double length, Box cell) {
        // Names are measured all together, so that the margin holds still as they are thinned.
        Stream<String> labels = axis.scale() instanceof Axis.Names names
                ? names.names().stream()
                : upward(axis, length).stream().map(Ticks.Tick::label);
        double widest = labels.mapToDouble(surface::textWidth).max().orElse(0);
        return TICK
                + 2
                + widest
                + (axis.name().isEmpty() ? 0 : LINE * sideLines(axis, cell).size() + 2);
    }

    private List<Ticks.Tick> across(Axis axis, double length) {
        double gap = axis.scale() instanceof Axis.Time ? 40 : 14;
        return Ticks.of(axis, length, label -> surface.textWidth(label) + gap);
    }

    private static List<Ticks.Tick> upward(Axis axis, double length) {
        double extent = axis.scale() instanceof Axis.Names ? Surface.FONT_SIZE - 1.5 : Math.max(LINE, length / 12);
        return Ticks.of(axis, length, label -> extent);
    }

    private static Plot fit(Panel panel, Box cell, Box area) {
        Axis x = panel.x();
        Axis y = panel.y();
        if (!panel.equalScales() || area.width() <= 0 || area.height() <= 0) {
            return new Plot(panel, cell, area, x, y);
        }
        double perPixel = Math.max((x.end() - x.start()) / area.width(), (y.end() - y.start()) / area.height());
        return new Plot(panel, cell, area, widen(x, perPixel * area.width()), widen(y, perPixel * area.height()));
    }

    private static Axis widen(Axis axis, double span) {
        return axis.withRange(axis.value(0.5) - span / 2, axis.value(0.5) + span / 2);
    }
}
