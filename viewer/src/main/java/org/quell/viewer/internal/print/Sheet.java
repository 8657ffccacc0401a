package org.quell.viewer.internal.print;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.recording.DataException;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.paint.FigurePainter;
import org.quell.viewer.internal.paint.ImageSurface;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.paint.Surface;
import org.quell.viewer.internal.paint.Wrapping;

/** Figures laid out on a page, always on a white ground. Sizes are in logical pixels. */
public record Sheet(Figure figure, Page page, double width, double height) {
    private static final double LINE = Surface.FONT_SIZE + 4;
    private static final int MOST_TITLE_LINES = 4;

    /** A figure with a narrower panel than this is laid out afresh, with fewer panels side by side. */
    private static final double LEAST_WIDTH = 185;

    private static final double REFLOWED_WIDTH = 260;
    private static final double LEAST_HEIGHT = 195;
    private static final double BESIDE_MAP_HEIGHT = 115;

    /** That of a strip with places marked on it, which is a slice through the ground. */
    private static final double SLICE_HEIGHT = 130;

    private static final double LABEL_ROOM = 62;
    private static final double USUAL_MOST_HEIGHT = 320;
    private static final double MOST_HEIGHT_OF_ROWS = 520;
    private static final double TALLEST_MM = 235;
    private static final double MOST_DOTS = 1.2e8;
    private static final Surface RULER = new ImageSurface(1, 1, 1);

    /**
     * Lays figures out in rows of the page's columns.
     *
     * @throws DataException if the page has too many dots
     */
    public static Sheet of(List<Figure> figures, Page page) {
        double width = page.pixels(page.widthMm());
        int columns = Math.min(page.columns(), figures.size());
        List<Figure.Cell> cells = new ArrayList<>();
        double top = 0;
        for (int first = 0; first < figures.size(); first += columns) {
            List<Figure> row = figures.subList(first, Math.min(figures.size(), first + columns));
            double each = width / row.size();
            row = row.stream().map(figure -> reflowed(figure, each)).toList();
            double tall = row.stream()
                    .mapToDouble(figure -> height(figure, each))
                    .max()
                    .orElseThrow();
            for (int column = 0; column < row.size(); column++) {
                for (Figure.Cell cell : row.get(column).cells()) {
                    Box place = cell.place().scaled(each, tall);
                    cells.add(new Figure.Cell(
                            cell.panel(),
                            new Box(place.left() + column * each, place.top() + top, place.width(), place.height())));
                }
            }
            top += tall;
        }
        double heading = titleHeight(page, width);
        boolean table = cells.stream()
                .anyMatch(cell -> !cell.panel().layers(Layer.Table.class).isEmpty());
        double height = page.heightMm().isPresent()
                ? page.pixels(page.heightMm().getAsDouble())
                : Math.min(heading + top, page.pixels(table ? 5 * TALLEST_MM : TALLEST_MM));
        double dots = width * height * page.scale() * page.scale();
        if (dots > MOST_DOTS) {
            throw new DataException("A page of this size can have " + (int) (page.dpi() * Math.sqrt(MOST_DOTS / dots))
                    + " dpi at most.");
        }
        Figure figure = placed(cells, page, width, top, heading / height);
        return new Sheet(page.shared() ? SharedScales.share(figure) : figure, page, width, height);
    }

    /** Draws it, and tells where each panel went. */
    public List<Plot> paint(Surface surface) {
        List<Plot> plots = FigurePainter.paint(figure, surface, Palette.LIGHT, width, height);
        List<String> lines = titleLines(page, width);
        for (int line = 0; line < lines.size(); line++) {
            surface.text(
                    lines.get(line),
                    (width - surface.textWidth(lines.get(line))) / 2,
                    (line + 0.7) * LINE,
                    Palette.LIGHT.colour(Ink.TEXT));
        }
        return plots;
    }

    /** A picture of it, at some dots to a logical pixel. */
    public BufferedImage image(double scale) {
        ImageSurface surface = new ImageSurface(width, height, scale);
        paint(surface);
        return surface.image();
    }

    public double heightMm() {
        return page.widthMm() * height / width;
    }

    /** What a reader of the page would miss: panels with no room, labels that are cut short, overlap or have no font. */
    public List<String> faults() {
        PageCheck proof = new PageCheck(width, height);
        List<Plot> plots = paint(proof);
        long wanted = figure.cells().stream()
                .filter(cell -> cell.panel().layers(Layer.Table.class).isEmpty())
                .count();
        boolean cramped = plots.stream().map(Plot::cell).distinct().count() < wanted;
        return Stream.concat(
                        cramped
                                ? Stream.of("A panel has no room. Enlarge the page, or make the font smaller.")
                                : Stream.empty(),
                        proof.faults().stream())
                .toList();
    }

    private static Figure placed(List<Figure.Cell> cells, Page page, double width, double tall, double headingShare) {
        return new Figure(IntStream.range(0, cells.size())
                .mapToObj(index -> {
                    Panel panel = cells.get(index).panel();
                    Box place = cells.get(index).place().scaled(1 / width, (1 - headingShare) / tall);
                    String letter = page.lettered() && cells.size() > 1
                            ? "(" + Character.toString('a' + index % 26).repeat(1 + index / 26) + ") "
                            : "";
                    return new Figure.Cell(
                            panel.withTitle((letter + panel.title()).strip()),
                            new Box(place.left(), headingShare + place.top(), place.width(), place.height()));
                })
                .toList());
    }

    private static Figure reflowed(Figure figure, double width) {
        if (figure.cells().stream()
                .allMatch(cell -> cell.place().width() * width
                                >= (cell.panel().bar().filter(ColourBar::drawn).isPresent()
                                                || !cell.panel()
                                                        .layers(Layer.Traces.class)
                                                        .isEmpty()
                                        ? REFLOWED_WIDTH
                                        : LEAST_WIDTH)
                        || cell.panel().equalScales())) {
            return figure;
        }
        int count = figure.cells().size();
        int columns = (int) Math.max(1, Math.min(count, width / REFLOWED_WIDTH));
        int rows = (count + columns - 1) / columns;
        return new Figure(IntStream.range(0, count)
                .mapToObj(index -> {
                    int row = index / columns;
                    double across = Math.min(columns, count - row * columns);
                    return new Figure.Cell(
                            figure.cells().get(index).panel(),
                            new Box(index % columns / across, (double) row / rows, 1 / across, 1.0 / rows));
                })
                .toList());
    }

    private static double height(Figure figure, double width) {
        // Maps set the height, and a curve beside them makes do with less than its usual.
        boolean mapped = figure.cells().stream().anyMatch(cell -> cell.panel().equalScales());
        return figure.cells().stream()
                .mapToDouble(cell -> (mapped && !cell.panel().equalScales()
                                ? BESIDE_MAP_HEIGHT
                                : height(cell.panel(), cell.place().width() * width))
                        / cell.place().height())
                .max()
                .orElse(LEAST_HEIGHT);
    }

    private static double height(Panel panel, double width) {
        if (!panel.layers(Layer.Table.class).isEmpty()) {
            return FigurePainter.tableHeight(panel, RULER, width)
                    + (panel.title().isEmpty() ? LINE : 0);
        }
        if (panel.equalScales()) {
            double across =
                    width - LABEL_ROOM * (panel.bar().filter(ColourBar::drawn).isPresent() ? 2 : 1);
            double aspect = (panel.y().end() - panel.y().start())
                    / (panel.x().end() - panel.x().start());
            return Math.min(LABEL_ROOM + across * (aspect > 0.5 ? Math.min(1.5, aspect) : 0.5), MOST_HEIGHT_OF_ROWS);
        }
        double rows = panel.y().scale() instanceof Axis.Names names
                ? 5.0 * names.names().size()
                : panel.strips().stream()
                        .mapToDouble(strip -> strip.y().scale() instanceof Axis.Names tracks
                                ? Math.max(70, 2.5 * tracks.names().size())
                                : strip.layers(Layer.Symbols.class).isEmpty() ? 70 : SLICE_HEIGHT)
                        .sum();
        return Math.max(
                Math.min(MOST_HEIGHT_OF_ROWS, 4 * LINE + rows),
                Math.max(LEAST_HEIGHT, Math.min(USUAL_MOST_HEIGHT, 0.62 * width)));
    }

    private static double titleHeight(Page page, double width) {
        return page.title().isBlank() ? 0 : LINE * titleLines(page, width).size() + 4;
    }

    private static List<String> titleLines(Page page, double width) {
        return Wrapping.lines(RULER, page.title(), width - LINE, MOST_TITLE_LINES);
    }
}
