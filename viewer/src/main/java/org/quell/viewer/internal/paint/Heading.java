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
    private static final int MOST_TITLE_LINES = 4;

    private final Panel panel;
    private final Box cell;
    private final Surface surface;
    private final boolean wrapped;
    private final List<String> titles;
    private final List<List<Layer.Line>> legend = new ArrayList<>();

    Heading(Panel panel, Box cell, Surface surface) {
        this.panel = panel;
        this.cell = cell;
        this.surface = surface;
        List<Layer.Line> entries = panel.layers(Layer.Line.class).stream()
                .filter(line -> !line.label().isEmpty())
                .toList();
        wrapped = cell.height() >= LEAST_HEIGHT_TO_WRAP && surface.textWidth(panel.title()) + width(entries) > room();
        titles = Wrapping.lines(surface, panel.title(), room(), wrapped ? MOST_TITLE_LINES : 1);
        for (Layer.Line entry : entries) {
            if (legend.isEmpty()
                    || (wrapped && width(legend.get(legend.size() - 1)) + width(List.of(entry)) > room())) {
                legend.add(new ArrayList<>());
            }
            legend.get(legend.size() - 1).add(entry);
        }
    }

    double height() {
        return Frames.LINE * (wrapped ? titles.size() + legend.size() : Math.max(titles.size(), legend.size()));
    }

    /** Draws just above a panel's data and its lanes. */
    void paint(Box area, Palette palette) {
        double top = area.top() - LanePainter.height(panel, cell) - height() + Frames.LINE / 2 - 2;
        double end = cell.right() - Frames.PAD;
        for (int row = 0; row < legend.size(); row++) {
            double wanted = cell.left()
                    + Frames.PAD
                    + width(legend.get(row))
                    + (wrapped ? 0 : surface.textWidth(panel.title()));
            double left = entries(
                    legend.get(row),
                    Math.min(cell.right() - Frames.PAD, Math.max(area.right(), wanted)),
                    top + Frames.LINE * (row + (wrapped ? titles.size() : 0)),
                    palette);
            end = wrapped ? end : left;
        }
        double room = end - cell.left() - Frames.PAD + 0.01;
        List<String> lines = titles.stream()
                .map(title -> Wrapping.shorten(surface, title, room))
                .toList();
        double left = Math.min(
                area.left(),
                end - lines.stream().mapToDouble(surface::textWidth).max().orElse(0));
        for (int row = 0; row < lines.size(); row++) {
            surface.text(lines.get(row), left, top + row * Frames.LINE, palette.colour(Ink.TEXT));
        }
    }

    /** Draws a row of the legend leftwards, and tells where it ends. */
    private double entries(List<Layer.Line> row, double from, double y, Palette palette) {
        double right = from;
        double each = width(row) <= room() ? room() : 0.8 * cell.width() / row.size() - ENTRY;
        for (int index = row.size() - 1; index >= 0; index--) {
            String label = Wrapping.shorten(surface, row.get(index).label(), each);
            right -= surface.textWidth(label);
            surface.text(label, right, y, palette.colour(Ink.TEXT));
            surface.fill(
                    new Box(right - SWATCH - 4, Math.floor(y) - 1, SWATCH, 3),
                    palette.colour(row.get(index).ink()));
            right -= ENTRY;
        }
        return right;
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
