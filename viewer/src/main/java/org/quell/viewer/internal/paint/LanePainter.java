package org.quell.viewer.internal.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;

/** Draws a panel's lanes, between its title and its data. */
record LanePainter(Plot plot, Surface surface, Palette palette) {
    private static final double LANE = 13;

    /** Beyond this many, and this share of the panel, lanes take no more room and become too thin for labels. */
    private static final int ALWAYS_LABELLED = 8;

    private static final double MOST_SHARE = 0.4;

    private static final int MOST_TRIED = 50;

    static double height(Panel panel, Box cell) {
        int count = lanes(panel).size();
        return count == 0
                ? 0
                : 2 + Math.min(LANE * count, Math.max(LANE * ALWAYS_LABELLED, MOST_SHARE * cell.height()));
    }

    void paint() {
        List<Layer.Lane> lanes = lanes(plot.panel());
        Box area = plot.area();
        double pitch = (height(plot.panel(), plot.cell()) - 2) / Math.max(1, lanes.size());
        for (int index = 0; index < lanes.size(); index++) {
            lane(
                    lanes.get(index),
                    new Box(area.left(), area.top() - 2 - (lanes.size() - index) * pitch, area.width(), pitch - 1));
        }
    }

    private void lane(Layer.Lane lane, Box row) {
        surface.fill(row, palette.colour(Ink.GRID, 0.4));
        List<Box> boxes = new ArrayList<>();
        for (int span = 0; span < lane.from().size(); span++) {
            double left =
                    Math.max(row.left(), Math.floor(plot.pixelX(lane.from().get(span))));
            double right = Math.min(row.right(), Math.ceil(plot.pixelX(lane.to().get(span))));
            if (left < right) {
                Box box = new Box(left, row.top(), Math.max(2, right - left), row.height());
                surface.fill(box, palette.colour(lane.ink(), 0.6));
                boxes.add(box);
            }
        }
        double width = surface.textWidth(lane.label()) + 8;
        if (row.height() >= LANE - 3 && width < row.width()) {
            int colour = boxes.isEmpty() ? palette.colour(Ink.MUTED, 0.6) : palette.colour(Ink.TEXT);
            surface.text(lane.label(), place(boxes, row, width) + 4, row.centreY(), colour);
        }
    }

    /** Where a label starts: within the widest span, or else beside a span where it covers none. */
    private static double place(List<Box> boxes, Box row, double width) {
        List<Box> widestFirst = boxes.stream()
                .sorted(Comparator.comparingDouble(box -> -box.width()))
                .limit(MOST_TRIED)
                .toList();
        if (boxes.isEmpty() || widestFirst.get(0).width() >= width) {
            return boxes.isEmpty() ? row.left() : widestFirst.get(0).left();
        }
        return widestFirst.stream()
                .flatMap(box -> Stream.of(box.right(), box.left() - width))
                .filter(left -> left >= row.left() && left + width <= row.right())
                .filter(left -> boxes.stream().allMatch(box -> box.right() <= left || box.left() - width >= left))
                .findFirst()
                .orElse(Math.min(widestFirst.get(0).right(), row.right() - width));
    }

    private static List<Layer.Lane> lanes(Panel panel) {
        return panel.layers(Layer.Lanes.class).stream()
                .flatMap(lanes -> lanes.lanes().stream())
                .toList();
    }
}
