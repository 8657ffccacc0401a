package org.quell.viewer.internal.paint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
    private static final double NARROWEST_LABEL = 60;

    /** Neighbouring pixel columns in which the same lanes are present. */
    private record Run(List<Layer.Lane> lanes, double left, double right) {
        String label() {
            return lanes.stream().map(Layer.Lane::label).collect(Collectors.joining(" + "));
        }

        double width() {
            return right - left;
        }
    }

    static double height(Panel panel, Box cell) {
        int count = rows(panel).size();
        return count == 0
                ? 0
                : 2 + Math.min(LANE * count, Math.max(LANE * ALWAYS_LABELLED, MOST_SHARE * cell.height()));
    }

    void paint() {
        List<List<Layer.Lane>> rows = rows(plot.panel());
        Box area = plot.area();
        double pitch = (height(plot.panel(), plot.cell()) - 2) / Math.max(1, rows.size());
        for (int index = 0; index < rows.size(); index++) {
            row(
                    rows.get(index),
                    new Box(area.left(), area.top() - 2 - (rows.size() - index) * pitch, area.width(), pitch - 1));
        }
    }

    private void row(List<Layer.Lane> lanes, Box row) {
        surface.fill(row, palette.colour(Ink.GRID, 0.4));
        List<Run> runs = runs(lanes, row);
        for (Run run : runs) {
            double each = row.height() / run.lanes.size();
            for (int index = 0; index < run.lanes.size(); index++) {
                surface.fill(
                        new Box(run.left, row.top() + index * each, run.width(), each),
                        palette.colour(run.lanes.get(index).ink(), 0.6));
            }
        }
        if (row.height() >= LANE - 3) {
            Map<String, List<Run>> alike = runs.stream()
                    .sorted(Comparator.comparingDouble(run -> -run.width()))
                    .collect(Collectors.groupingBy(Run::label, LinkedHashMap::new, Collectors.toList()));
            List<Run> taken = new ArrayList<>(runs);
            alike.values().forEach(own -> label(own, row, taken, alike.size() == 1));
        }
    }

    /** The runs in which any lane is present, from the left. */
    private List<Run> runs(List<Layer.Lane> lanes, Box row) {
        int columns = (int) row.width();
        List<BitSet> present = lanes.stream().map(lane -> columns(lane, row)).toList();
        List<Run> runs = new ArrayList<>();
        int from = 0;
        while (from < columns) {
            List<Layer.Lane> here = new ArrayList<>();
            int to = columns;
            for (int index = 0; index < lanes.size(); index++) {
                BitSet own = present.get(index);
                int change = own.get(from) ? own.nextClearBit(from) : own.nextSetBit(from);
                to = change < 0 ? to : Math.min(to, change);
                if (own.get(from)) {
                    here.add(lanes.get(index));
                }
            }
            if (!here.isEmpty()) {
                runs.add(new Run(here, row.left() + from, row.left() + to));
            }
            from = to;
        }
        return runs;
    }

    /** The columns that a lane's ranges cover. The shortest range has two. */
    private BitSet columns(Layer.Lane lane, Box row) {
        BitSet columns = new BitSet();
        for (int span = 0; span < lane.from().size(); span++) {
            double left = Math.max(0, plot.pixelX(lane.from().get(span)) - row.left());
            double right = Math.min(row.width(), plot.pixelX(lane.to().get(span)) - row.left());
            if (left < right) {
                columns.set((int) Math.round(left), (int) Math.max(Math.round(left) + 2, Math.round(right)));
            }
        }
        return columns;
    }

    /**
     * Names some runs, of which the widest is first: within that, or else beside one. A name never covers another lane's
     * colour, which it would seem to belong to.
     */
    private void label(List<Run> own, Box row, List<Run> taken, boolean alone) {
        Run widest = own.get(0);
        String label = widest.label();
        double width = surface.textWidth(label) + 8;
        Optional<Double> start = widest.width() >= width
                ? Optional.of(widest.left)
                : own.stream()
                        .limit(MOST_TRIED)
                        .flatMap(run -> Stream.of(run.right, run.left - width))
                        .map(left -> alone ? Math.max(row.left(), Math.min(row.right() - width, left)) : left)
                        .filter(left -> left >= row.left() && left + width <= row.right() + 0.01)
                        .filter(left -> alone || covered(taken, left, width) == 0)
                        .min(Comparator.comparingDouble(left -> covered(taken, left, width)));
        int colour = palette.colour(Ink.TEXT);
        if (start.isPresent()) {
            taken.add(new Run(widest.lanes, start.get(), start.get() + width));
            surface.text(label, start.get() + 4, row.centreY(), colour);
        } else if (widest.width() >= NARROWEST_LABEL) {
            surface.text(Wrapping.shorten(surface, label, widest.width() - 8), widest.left + 4, row.centreY(), colour);
        }
    }

    private static double covered(List<Run> runs, double left, double width) {
        return runs.stream()
                .mapToDouble(run -> Math.max(0, Math.min(run.right, left + width) - Math.max(run.left, left)))
                .sum();
    }

    private static List<List<Layer.Lane>> rows(Panel panel) {
        return panel.layers(Layer.Lanes.class).stream()
                .flatMap(lanes -> lanes.rows().stream())
                .toList();
    }
}
