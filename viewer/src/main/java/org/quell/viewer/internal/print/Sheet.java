package org.quell.viewer.internal.print;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.quell.viewer.internal.figure.TrackPlaces;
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
    private static final double MOST_PANEL_HEIGHT = 520;
    /** The room for a trace, or for any named row: enough for its name, where the page allows. */
    private static final double ROW_PITCH = 12;

    private static final double BESIDE_MAP_PITCH = 5;
    private static final double LEAST_ROW_PITCH = 2;
    /** The traces of a record section are uneven, and need more room for the close ones. */
    private static final double UNEVEN_PITCH = 2;

    /** The width that a bar needs for its name to stand under it. */
    private static final double NAME_PITCH = 10;

    private static final double LANE_PITCH = 13;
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
        double heading = titleHeight(page, width);
        double room = page.pixels(page.heightMm().orElse(TALLEST_MM)) - heading;
        double rowPitch = ROW_PITCH;
        List<Figure.Cell> cells = laidOut(figures, page, rowPitch);
        // On a full page the rows give way first, so that the other panels keep their height.
        while (bottom(cells) > room && rowPitch > LEAST_ROW_PITCH) {
            rowPitch -= 0.5;
            cells = laidOut(figures, page, rowPitch);
        }
        double top = bottom(cells);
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

    /** The height that each trace of a figure gets, if the figure is alone on a page. */
    public static double trackPixels(Figure figure, Page page) {
        Page column = new Page(
                Math.max(30, page.widthMm() / page.columns()),
                page.heightMm(),
                page.dpi(),
                page.fontPoints(),
                page.title(),
                1,
                true,
                false);
        Sheet sheet = of(List.of(figure), column);
        return sheet.paint(new PageCheck(sheet.width, sheet.height)).stream()
                .mapToDouble(plot ->
                        Math.abs(plot.pixelY(TrackPlaces.of(plot.panel()).height()) - plot.pixelY(0)))
                .min()
                .orElse(0);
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
        PageCheck check = new PageCheck(width, height);
        List<Plot> plots = paint(check);
        long wanted = figure.cells().stream()
                .filter(cell -> cell.panel().layers(Layer.Table.class).isEmpty())
                .count();
        boolean cramped = plots.stream().map(Plot::cell).distinct().count() < wanted;
        return Stream.concat(
                        cramped
                                ? Stream.of("A panel has no room. Enlarge the page, or make the font smaller.")
                                : Stream.empty(),
                        check.faults().stream())
                .toList();
    }

    private static List<Figure.Cell> laidOut(List<Figure> figures, Page page, double rowPitch) {
        double width = page.pixels(page.widthMm());
        int columns = Math.min(page.columns(), figures.size());
        List<Figure.Cell> cells = new ArrayList<>();
        double top = 0;
        for (int first = 0; first < figures.size(); first += columns) {
            List<Figure> row = figures.subList(first, Math.min(figures.size(), first + columns));
            double each = width / row.size();
            row = row.stream()
                    .map(figure -> reflowed(figure, each, figures.size() == 1))
                    .toList();
            // A map cannot use the height of many rows beside it.
            double pitch = row.stream().anyMatch(Sheet::hasMap) ? Math.min(rowPitch, BESIDE_MAP_PITCH) : rowPitch;
            double tall = row.stream()
                    .mapToDouble(figure -> height(figure, each, pitch))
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
        return cells;
    }

    private static double bottom(List<Figure.Cell> cells) {
        return cells.stream().mapToDouble(cell -> cell.place().bottom()).max().orElse(0);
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

    private static Figure reflowed(Figure figure, double width, boolean alone) {
        if (figure.cells().stream()
                .allMatch(cell -> cell.place().width() * width >= leastWidth(cell.panel(), alone ? width : 0))) {
            return figure;
        }
        int count = figure.cells().size();
        int columns = (int) Math.max(1, Math.min(count, width / REFLOWED_WIDTH));
        int rows = (count + columns - 1) / columns;
        return new Figure(IntStream.range(0, count)
                .mapToObj(index -> {
                    int row = index / columns;
                    int across = Math.min(columns, count - row * columns);
                    return new Figure.Cell(
                            withLabels(
                                    figure.cells().get(index).panel(),
                                    figure,
                                    index % columns == 0,
                                    index % columns == across - 1),
                            new Box(index % columns / (double) across, (double) row / rows, 1.0 / across, 1.0 / rows));
                })
                .toList());
    }

    /** Bars ask for the width that names them all, if that is within {@code widthForBars}. */
    private static double leastWidth(Panel panel, double widthForBars) {
        if (panel.equalScales()) {
            return 0;
        }
        if (panel.x().scale() instanceof Axis.Names names
                && LABEL_ROOM + NAME_PITCH * names.names().size() <= widthForBars) {
            return Math.max(LEAST_WIDTH, LABEL_ROOM + NAME_PITCH * names.names().size());
        }
        // Times are long labels, and an axis needs two of them.
        return panel.bar().filter(ColourBar::drawn).isPresent() || panel.x().scale() instanceof Axis.Time
                ? REFLOWED_WIDTH
                : LEAST_WIDTH;
    }

    /** A panel that has come to an end of its row gets the axis's name or the colour bar that it left to a neighbour. */
    private static Panel withLabels(Panel panel, Figure figure, boolean first, boolean last) {
        Axis y = figure.cells().stream()
                .map(cell -> cell.panel().y())
                .filter(other -> first
                        && !other.name().isEmpty()
                        && panel.y().equals(new Axis("", "", other.start(), other.end(), other.scale())))
                .findFirst()
                .orElse(panel.y());
        Optional<ColourBar> bar = panel.bar().map(own -> new ColourBar(own.axis(), own.ramp(), own.drawn() || last));
        return new Panel(panel.title(), panel.x(), y, panel.layers(), bar, panel.equalScales());
    }

    /** The height that the names under a panel's bars take, where they stand upright because they do not fit across. */
    private static double uprightNames(Panel panel, double width) {
        List<String> names = panel.x().scale() instanceof Axis.Names scale ? scale.names() : List.of();
        double widest = names.stream().mapToDouble(RULER::textWidth).max().orElse(0);
        return names.size() * (widest + LINE) > width - LABEL_ROOM ? Math.max(0, widest - LINE) : 0;
    }

    private static double height(Figure figure, double width, double rowPitch) {
        // Maps set the height, and a curve beside them makes do with less than its usual.
        boolean mapped = hasMap(figure);
        return figure.cells().stream()
                .mapToDouble(cell -> (mapped && !cell.panel().equalScales()
                                ? BESIDE_MAP_HEIGHT
                                : height(cell.panel(), cell.place().width() * width, rowPitch))
                        / cell.place().height())
                .max()
                .orElse(LEAST_HEIGHT);
    }

    private static double height(Panel panel, double width, double rowPitch) {
        if (!panel.layers(Layer.Table.class).isEmpty()) {
            return FigurePainter.tableHeight(panel, RULER, width)
                    + (panel.title().isEmpty() ? LINE : 0);
        }
        if (panel.equalScales()) {
            double across =
                    width - LABEL_ROOM * (panel.bar().filter(ColourBar::drawn).isPresent() ? 2 : 1);
            double aspect = (panel.y().end() - panel.y().start())
                    / (panel.x().end() - panel.x().start());
            return Math.min(LABEL_ROOM + across * (aspect > 0.5 ? Math.min(1.5, aspect) : 0.5), MOST_PANEL_HEIGHT);
        }
        double strips = panel.strips().stream()
                .mapToDouble(strip -> strip.y().scale() instanceof Axis.Names tracks
                        ? Math.max(70, 2.5 * tracks.names().size())
                        : strip.layers(Layer.Symbols.class).isEmpty() ? 70 : SLICE_HEIGHT)
                .sum();
        double lanes = panel.layers(Layer.Lanes.class).stream()
                .mapToDouble(layer -> LANE_PITCH * layer.rows().size())
                .sum();
        double usual = Math.max(LEAST_HEIGHT, Math.min(USUAL_MOST_HEIGHT, 0.62 * width));
        return lanes
                + uprightNames(panel, width)
                + Math.max(
                        usual,
                        Math.max(Math.min(MOST_PANEL_HEIGHT, 4 * LINE + strips), 5 * LINE + rowPitch * rows(panel)));
    }

    private static double rows(Panel panel) {
        return panel.y().scale() instanceof Axis.Names names && panel.strips().isEmpty()
                ? names.names().size()
                : Math.min(
                        MOST_PANEL_HEIGHT / ROW_PITCH,
                        UNEVEN_PITCH * TrackPlaces.of(panel).middles().size());
    }

    private static boolean hasMap(Figure figure) {
        return figure.cells().stream().anyMatch(cell -> cell.panel().equalScales());
    }

    private static double titleHeight(Page page, double width) {
        return page.title().isBlank() ? 0 : LINE * titleLines(page, width).size() + 4;
    }

    private static List<String> titleLines(Page page, double width) {
        return Wrapping.lines(RULER, page.title(), width - LINE, MOST_TITLE_LINES);
    }
}
