package org.quell.viewer.internal.paint;

import java.util.List;
import org.quell.viewer.internal.figure.Axis;

/**
 * The ticks of an axis as laid out. A chart on the screen and a page are given the same.
 *
 * @param major their labels are empty where there is no room
 * @param upright whether the labels of a horizontal axis read upwards
 */
public record AxisMarks(Axis axis, List<Ticks.Tick> major, List<Double> minor, boolean upright) {
    public static final double TICK = 4;
    public static final double MINOR_TICK = 2;
    public static final double LABEL_GAP = 3;
}
