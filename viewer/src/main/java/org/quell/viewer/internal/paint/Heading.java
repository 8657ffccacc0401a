package org.quell.viewer.internal.paint;

import java.util.ArrayList;
import java.util.List;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;

/** A panel's title and legend: on one line or, where that is too short and the panel is tall enough, on several. */
final class Heading {
    private static final double SWATCH = 14;
    private static final double ENTRY = SWATCH + 4 + 2 * Frames.PAD;
    private static final double LEAST_HEIGHT_TO_WRAP = 190;
    private static final double LEAST_HEIGHT_TO_WRAP_LEGEND = 130;
    private static final int MOST_TITLE_LINES = 4;

    private final Panel panel;
    private final Box cell;
    private final Surface surface;
    private final boolean wrapped;
    private final List<String> titles;
    private final List<List<Layer.Line>> legend = new ArrayList<>();

    private record Entry(Layer.Line line, String label, Box box) {}

    Heading(Panel panel, Box cell, Surface surface, boolean withLegend) {
        this.panel = panel;
        this.cell = cell;
        this.surface = surface;
        List<Layer.Line> entries = withLegend ? entries(panel) : List.of();
        boolean tall = cell.height() >= LEAST_HEIGHT_TO_WRAP;
        // A title may be cut short, but a legend whose labels are cut tells nothing.
        wrapped = tall
                ? surface.textWidth(panel.title()) + width(entries) > room()
                : cell.height() >= LEAST_HEIGHT_TO_WRAP_LEGEND && width(entries) > 0.75 * room();
        titles = Wrapping.lines(surface, panel.title(), room(), wrapped && tall ? MOST_TITLE_LINES : 1);
        for (Layer.Line entry : entries) {
            if (legend.isEmpty()
                    || (wrapped && width(legend.get(legend.size() - 1)) + width(List.of(entry)) > room())) {
                legend.add(new ArrayList<>());
            }
            legend.get(legend.size() - 1).add(entry);
        }
    }

    /** A panel's labelled curves. */
    static List<Layer.Line> entries(Panel panel) {
        return panel.layers(Layer.Line.class).stream()
                .filter(line -> !line.label().isEmpty())
                .toList();
    }

    double height() {
        return Frames.LINE * (wrapped ? titles.size() + legend.size() : Math.max(titles.size(), legend.size()));
    }

    /** Draws just above a panel's data and its lanes. */
    void paint(Box area, Palette palette) {
        List<Entry> entries = placed(area);
        for (Entry entry : entries) {
            Box box = entry.box;
            // On the screen, a curve that is switched off stays in the legend with no points.
            boolean off = entry.line.ink() == Ink.GRID;
            surface.text(
                    entry.label,
                    box.left() + SWATCH + 4,
                    box.centreY(),
                    off ? palette.colour(Ink.MUTED, 0.6) : palette.colour(Ink.TEXT));
            surface.fill(
                    new Box(box.left(), Math.floor(box.centreY()) - 1, SWATCH, 3), palette.colour(entry.line.ink()));
        }
        double end = wrapped || entries.isEmpty()
                ? cell.right() - Frames.PAD
                : entries.get(0).box.left() - 2 * Frames.PAD;
        double room = end - cell.left() - Frames.PAD + 0.01;
        List<String> lines = titles.stream()
                .map(title -> Wrapping.shorten(surface, title, room))
                .toList();
        double left = Math.min(
                area.left(),
                end - lines.stream().mapToDouble(surface::textWidth).max().orElse(0));
        for (int row = 0; row < lines.size(); row++) {
            surface.text(lines.get(row), left, top(area) + (row + 0.5) * Frames.LINE, palette.colour(Ink.TEXT));
        }
    }

    List<Box> legendBoxes(Box area) {
        return placed(area).stream().map(Entry::box).toList();
    }

    private double top(Box area) {
        return area.top() - LanePainter.height(panel, cell) - height() - 2;
    }

    /** Each row of the legend is filled leftwards from the panel's right edge. */
    private List<Entry> placed(Box area) {
        List<Entry> entries = new ArrayList<>();
        for (int index = 0; index < legend.size(); index++) {
            List<Layer.Line> row = legend.get(index);
            double wanted = cell.left() + Frames.PAD + width(row) + (wrapped ? 0 : surface.textWidth(panel.title()));
            double right = Math.min(cell.right() - Frames.PAD, Math.max(area.right(), wanted));
            double top = top(area) + Frames.LINE * (index + (wrapped ? titles.size() : 0));
            double each = width(row) <= room() ? room() : 0.8 * cell.width() / row.size() - ENTRY;
            int first = entries.size();
            for (int column = row.size() - 1; column >= 0; column--) {
                String label = Wrapping.shorten(surface, row.get(column).label(), each);
                double width = SWATCH + 4 + surface.textWidth(label);
                entries.add(first, new Entry(row.get(column), label, new Box(right - width, top, width, Frames.LINE)));
                right -= width + 2 * Frames.PAD;
            }
        }
        return entries;
    }

    private double room() {
        return cell.width() - 2 * Frames.PAD;
    }

    private double width(List<Layer.Line> entries) {
        return entries.stream()
                .mapToDouble(entry -> surface.textWidth(entry.label()) + ENTRY)
                .sum();
    }
}
