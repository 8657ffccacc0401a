package org.quell.viewer.internal.paint;

import java.util.List;
import java.util.Optional;
import org.quell.viewer.internal.figure.Box;

/**
 * Where a panel and all that belongs to it went.
 *
 * @param cell its place among the figure's cells
 * @param parts its strips, or else itself
 * @param legend a box for each labelled curve, in the order of the layers
 */
public record PanelLayout(int cell, Plot whole, List<Part> parts, Optional<Box> bar, List<Box> legend) {
    /** An area of data, with its ticks. Only the lowest strip has marks along its x axis. */
    public record Part(Plot plot, AxisMarks across, AxisMarks upward, boolean lowest) {}
}
