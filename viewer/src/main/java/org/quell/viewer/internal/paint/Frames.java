package org.quell.viewer.internal.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
    private static final double TICK = AxisMarks.TICK;
    private static final double BAR = 10;

    private static final double STRIP_GAP = 3;
    private static final double NAME_PITCH = Surface.FONT_SIZE - 1.5;

    /** The most of a panel's height that upright names may take. */
    private static final double UPRIGHT_SHARE = 0.32;

    private static final double USUAL_MARGINS = 70;
    private static final double TALL_PANEL = 240;

    private final Surface surface;
    private final Palette palette;
    private final Set<Box> cellsWithoutLegend = new HashSet<>();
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
    List<PanelLayout> layOut(Figure figure, double width, double height, Margins least) {
        for (int index = 1; index < figure.cells().size(); index++) {
            Figure.Cell cell = figure.cells().get(index);
            Figure.Cell before = figure.cells().get(index - 1);
            if (near(height * cell.place().top(), height * before.place().top())
                    && legend(cell).equals(legend(before))) {
                cellsWithoutLegend.add(cell.place().scaled(width, height));
            }
        }
        List<Integer> plotted = IntStream.range(0, figure.cells().size())
                .filter(index -> figure.cells()
                        .get(index)
                        .panel()
                        .layers(Layer.Table.class)
                        .isEmpty())
                .boxed()
                .toList();
        List<Plot> alone = plotted.stream()
                .map(figure.cells()::get)
                .map(cell -> alone(cell.panel(), cell.place().scaled(width, height), least))
                .toList();
        List<PanelLayout> plots = new ArrayList<>();
        for (int index = 0; index < alone.size(); index++) {
            Plot plot = alone.get(index);
            Box cell = plot.cell();
            Box column =
                    narrowest(alone, other -> near(other.left(), cell.left()) && near(other.width(), cell.width()));
            Box row = narrowest(alone, other -> near(other.top(), cell.top()) && near(other.height(), cell.height()));
            if (column.width() >= 2 && row.height() >= 2) {
                Box area = new Box(column.left(), row.top(), column.width(), row.height());
                plots.add(layout(plotted.get(index), fit(plot.panel(), cell, area)));
            }
        }
        return plots;
    }

    private static List<Map.Entry<String, Ink>> legend(Figure.Cell cell) {
        return Heading.entries(cell.panel()).stream()
                .map(line -> Map.entry(line.label(), line.ink()))
                .toList();
    }

    /** A panel does not repeat the legend of the one beside it. */
    private Heading heading(Panel panel, Box cell) {
        return new Heading(panel, cell, surface, !cellsWithoutLegend.contains(cell));
    }

    private PanelLayout layout(int cell, Plot whole) {
        List<Plot> plots = parts(whole);
        AxisMarks across = marksAcross(whole);
        // A strip's highest label would run into the lowest of the one above.
        List<PanelLayout.Part> parts = IntStream.range(0, plots.size())
                .mapToObj(index -> new PanelLayout.Part(
                        plots.get(index),
                        across,
                        marksUpward(
                                plots.get(index).y(),
                                plots.get(index).area(),
                                index == 0 ? -1 : Surface.FONT_SIZE - STRIP_GAP),
                        index == plots.size() - 1))
                .toList();
        Box area = whole.area();
        return new PanelLayout(
                cell,
                whole,
                parts,
                whole.panel()
                        .bar()
                        .filter(ColourBar::drawn)
                        .map(bar -> new Box(area.right() + PAD, area.top(), BAR, area.height())),
                heading(whole.panel(), whole.cell()).legendBoxes(area));
    }

    private AxisMarks marksAcross(Plot plot) {
        double length = plot.area().width();
        if (isUpright(plot.x(), plot.cell())) {
            return new AxisMarks(
                    plot.x(),
                    Ticks.of(
                            plot.x(),
                            length,
                            label -> length / (plot.x().high() - plot.x().low()) >= NAME_PITCH ? NAME_PITCH : LINE),
                    List.of(),
                    true);
        }
        List<Ticks.Tick> ticks = across(plot.x(), length).stream()
                .map(tick -> {
                    double x = plot.pixelX(tick.value());
                    double half = surface.textWidth(tick.label()) / 2;
                    return x - half >= plot.cell().left()
                                    && x + half <= plot.cell().right()
                            ? tick
                            : new Ticks.Tick(tick.value(), "");
                })
                .toList();
        return new AxisMarks(plot.x(), ticks, Ticks.minor(plot.x(), ticks, length), false);
    }

    /** No label stands within {@code clear} of the top. */
    private static AxisMarks marksUpward(Axis axis, Box area, double clear) {
        List<Ticks.Tick> ticks = upward(axis, area.height()).stream()
                .map(tick -> area.height() * (1 - axis.fraction(tick.value())) < clear
                        ? new Ticks.Tick(tick.value(), "")
                        : tick)
                .toList();
        return new AxisMarks(axis, ticks, Ticks.minor(axis, ticks, area.height()), false);
    }

    /** Names read upwards where they would otherwise be thinned out, if all then fit or the panel has height to spare. */
    private boolean isUpright(Axis axis, Box cell) {
        if (!(axis.scale() instanceof Axis.Names names)) {
            return false;
        }
        double widest = widest(names);
        double pitch = (cell.width() - USUAL_MARGINS) / (axis.high() - axis.low());
        return widest + 14 > pitch
                && widest > LINE
                && widest <= UPRIGHT_SHARE * cell.height()
                && (pitch >= NAME_PITCH || cell.height() >= TALL_PANEL);
    }

    private double labelsHeight(Axis axis, Box cell) {
        return axis.scale() instanceof Axis.Names names && isUpright(axis, cell)
                ? Math.ceil(widest(names)) + 2 * AxisMarks.LABEL_GAP
                : LINE;
    }

    private double widest(Axis.Names names) {
        return names.names().stream().mapToDouble(surface::textWidth).max().orElse(0);
    }

    private Plot alone(Panel panel, Box box, Margins least) {
        double top = PAD + heading(panel, box).height() + LanePainter.height(panel, box);
        double bottom = TICK + labelsHeight(panel.x(), box) + (panel.x().name().isEmpty() ? 0 : LINE) + 2;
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
    private static List<Plot> parts(Plot plot) {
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

    /** Draws all but the ticks of the two axes. */
    void surround(PanelLayout layout) {
        Plot plot = layout.whole();
        Box area = plot.area();
        outline(area);
        if (!plot.x().name().isEmpty()) {
            String name =
                    Wrapping.shorten(surface, Ticks.title(plot.x()), plot.cell().width());
            double width = surface.textWidth(name);
            double x = Math.max(
                    plot.cell().left(),
                    Math.min(area.centreX() - width / 2, plot.cell().right() - width));
            surface.text(
                    name,
                    x,
                    area.bottom() + TICK + labelsHeight(plot.x(), plot.cell()) + LINE / 2,
                    palette.colour(Ink.TEXT));
        }
        sideName(plot.y(), plot, area.left(), -1);
        layout.bar().ifPresent(box -> colourBar(plot.panel().bar().orElseThrow(), box, plot));
        new LanePainter(plot, surface, palette).paint();
        heading(plot.panel(), plot.cell()).paint(plot.area(), palette);
    }

    private void colourBar(ColourBar bar, Box box, Plot plot) {
        int rows = (int) Math.ceil(box.height() * surface.scale());
        int columns = (int) Math.ceil(BAR * surface.scale());
        ColourMap map = palette.map(bar.ramp());
        surface.raster(box, columns, rows, pixels -> {
            for (int row = 0; row < rows; row++) {
                Arrays.fill(pixels, row * columns, (row + 1) * columns, map.at(1 - (row + 0.5) / rows));
            }
        });
        outline(box);
        new AxisPainter(surface, palette).beside(marksUpward(bar.axis(), box, -1), box, box.right(), true);
        sideName(bar.axis(), plot, box.right(), 1);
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
                + AxisMarks.LABEL_GAP
                + widest
                + (axis.name().isEmpty() ? 0 : LINE * sideLines(axis, cell).size() + 2);
    }

    private List<Ticks.Tick> across(Axis axis, double length) {
        double gap = axis.scale() instanceof Axis.Time ? 40 : 14;
        return Ticks.of(axis, length, label -> surface.textWidth(label) + gap);
    }

    private static List<Ticks.Tick> upward(Axis axis, double length) {
        double extent = axis.scale() instanceof Axis.Names ? NAME_PITCH : Math.max(LINE, length / 12);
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
