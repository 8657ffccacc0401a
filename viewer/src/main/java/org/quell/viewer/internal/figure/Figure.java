package org.quell.viewer.internal.figure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Panels on a page. */
public record Figure(List<Cell> cells) {
    /** A panel with its labels, in a rectangle given as fractions of the page. */
    public record Cell(Panel panel, Box place) {}

    public Figure {
        cells = List.copyOf(cells);
    }

    /** Panels of equal width, side by side. */
    public static Figure row(List<Panel> panels) {
        double width = 1.0 / panels.size();
        return new Figure(IntStream.range(0, panels.size())
                .mapToObj(index -> new Cell(panels.get(index), new Box(index * width, 0, width, 1)))
                .toList());
    }

    /** The same panels one above another, for a tall page. */
    public Figure stacked() {
        double height = 1.0 / cells.size();
        return new Figure(IntStream.range(0, cells.size())
                .mapToObj(index -> new Cell(cells.get(index).panel(), new Box(0, index * height, 1, height)))
                .toList());
    }

    /** Every panel, each followed by its strips. */
    public Stream<Panel> panels() {
        return cells.stream().flatMap(cell -> Stream.concat(Stream.of(cell.panel), cell.panel.strips().stream()));
    }

    public static Figure of(Panel panel) {
        return row(List.of(panel));
    }
}
