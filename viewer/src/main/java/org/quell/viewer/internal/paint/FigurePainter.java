package org.quell.viewer.internal.paint;

import java.util.Arrays;
import java.util.List;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;

/** Draws a figure on any surface. */
public final class FigurePainter {
    private FigurePainter() {}

    /** Where each panel went, and the margins that their labels need. */
    public record Frame(List<PanelLayout> panels, Margins needed) {
        /** Every strip, and every panel that has none. */
        public List<Plot> plots() {
            return panels.stream()
                    .flatMap(panel -> panel.parts().stream())
                    .map(PanelLayout.Part::plot)
                    .toList();
        }
    }

    /** Fills a page and tells where each panel went. Panels with no room are left out. */
    public static List<Plot> paint(Figure figure, Surface surface, Palette palette, double width, double height) {
        surface.fill(new Box(0, 0, width, height), palette.colour(Ink.GROUND));
        Frame frame = paintFrame(figure, surface, palette, new Box(0, 0, width, height), Margins.NONE);
        AxisPainter axes = new AxisPainter(surface, palette);
        for (PanelLayout panel : frame.panels) {
            for (PanelLayout.Part part : panel.parts()) {
                Box area = part.plot().area();
                axes.grid(part);
                LayerPainter layers = new LayerPainter(part.plot(), surface, palette);
                surface.clipped(area, () -> part.plot().panel().layers().forEach(layers::paint));
                if (panel.parts().size() > 1) {
                    layers.paintTitle();
                }
                axes.beside(part.upward(), area, area.left(), false);
                if (part.lowest()) {
                    axes.below(part.across(), area);
                }
            }
        }
        return frame.plots();
    }

    /**
     * Draws the tables and all that surrounds the data, but for the axes' ticks. On the screen, charts draw the rest.
     *
     * @param least margins that line the panels up with another figure's
     */
    public static Frame paintFrame(Figure figure, Surface surface, Palette palette, Box page, Margins least) {
        double width = page.width();
        double height = page.height();
        Frames frames = new Frames(surface, palette);
        List<PanelLayout> panels = frames.layOut(figure, width, height, least);
        panels.forEach(frames::surround);
        for (Figure.Cell cell : figure.cells()) {
            Box box = cell.place().scaled(width, height);
            List<TablePainter> blocks = blocks(cell.panel(), surface, box.width());
            double[] heights = blocks.stream()
                    .mapToDouble(block -> block.height(box.width()))
                    .toArray();
            double share = Math.min(1, box.height() / Arrays.stream(heights).sum());
            double top = box.top();
            for (int index = 0; index < heights.length; index++) {
                blocks.get(index).paint(new Box(box.left(), top, box.width(), share * heights[index]), palette);
                top += share * heights[index];
            }
        }
        return new Frame(panels, frames.needed());
    }

    /** The height that a panel of a table needs at some width. */
    public static double tableHeight(Panel panel, Surface surface, double width) {
        return blocks(panel, surface, width).stream()
                .mapToDouble(block -> block.height(width))
                .sum();
    }

    private static List<TablePainter> blocks(Panel panel, Surface surface, double width) {
        return panel.layers(Layer.Table.class).stream()
                .flatMap(table -> new TablePainter(panel, table, surface).folded(width).stream())
                .toList();
    }
}
