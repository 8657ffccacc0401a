package org.quell.viewer.internal.paint;

import java.util.Arrays;
import org.quell.statistics.internal.Bins;

/** The range of values that falls in each pixel column, as points with a range of their own are added left to right. */
final class Columns {
    private final double[] low;
    private final double[] high;

    /** For each column's left edge, the first bin at or beyond it, and how far the edge is on the way there from the bin before. */
    private final int[] firstBins;

    private final double[] shares;
    private double placedFirstX = Double.NaN;
    private double placedPitch = Double.NaN;
    private double lastX = Double.NaN;
    private double lastLow;
    private double lastHigh;

    Columns(int count) {
        low = new double[count];
        high = new double[count];
        firstBins = new int[count + 1];
        shares = new double[count + 1];
        clear();
    }

    void clear() {
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        lastX = Double.NaN;
    }

    /**
     * Adds a point and joins it to the one before, unless either is NaN.
     *
     * @param area whether to join the two ranges edge to edge, rather than by the shortest line
     */
    void add(double x, double from, double to, boolean area) {
        if (Double.isNaN(from + to)) {
            lastX = Double.NaN;
            return;
        }
        int column = (int) Math.floor(x);
        include(column, from, to);
        if (Math.floor(lastX) < column) {
            if (area) {
                join(x, lastLow, from);
                join(x, lastHigh, to);
            } else {
                double start = Math.max(lastLow, Math.min(lastHigh, (from + to) / 2));
                join(x, start, Math.max(from, Math.min(to, start)));
            }
        }
        lastX = x;
        lastLow = from;
        lastHigh = to;
    }

    /**
     * Replaces all by bins with no gap that lie at most a column apart. It gives what {@link #add} would for each, in a
     * fraction of the time, because it joins only at the columns' edges and compares without branching.
     */
    void fill(Bins bins, double firstX, double pitch, double centre, double gain) {
        placeEdges(firstX, pitch);
        lastX = Double.NaN;
        int size = bins.size();
        double left = crossing(bins, 0);
        for (int column = 0; column < low.length; column++) {
            double right = crossing(bins, column + 1);
            double least = Double.isNaN(left) ? Double.POSITIVE_INFINITY : left;
            double most = Double.isNaN(left) ? Double.NEGATIVE_INFINITY : left;
            if (!Double.isNaN(right)) {
                least = Math.min(least, right);
                most = Math.max(most, right);
            }
            for (int bin = firstBins[column]; bin < Math.min(size, firstBins[column + 1]); bin++) {
                least = Math.min(least, bins.min(bin));
                most = Math.max(most, bins.max(bin));
            }
            low[column] = (least - centre) * gain;
            high[column] = (most - centre) * gain;
            left = right;
        }
    }

    /** Where the line between two bins crosses a column's left edge; NaN beyond the first and the last bin. */
    private double crossing(Bins bins, int edge) {
        int next = firstBins[edge];
        if (next <= 0 || next >= bins.size()) {
            return Double.NaN;
        }
        float start = bins.min(next - 1);
        float end = bins.min(next);
        // Bins of one sample need no search for the shortest line between them.
        if (start != bins.max(next - 1) || end != bins.max(next)) {
            start = Math.max(start, Math.min(bins.max(next - 1), end / 2 + bins.max(next) / 2));
            end = Math.max(end, Math.min(bins.max(next), start));
        }
        return start + ((double) end - start) * shares[edge];
    }

    /** A panel's tracks all have their bins in the same places, so these are worked out once. */
    private void placeEdges(double firstX, double pitch) {
        if (firstX != placedFirstX || pitch != placedPitch) {
            placedFirstX = firstX;
            placedPitch = pitch;
            for (int edge = 0; edge < firstBins.length; edge++) {
                double bins = (edge - firstX) / pitch;
                firstBins[edge] = Math.max(0, (int) Math.ceil(bins));
                shares[edge] = bins - (firstBins[edge] - 1);
            }
        }
    }

    boolean has(int column) {
        return low[column] <= high[column];
    }

    double low(int column) {
        return low[column];
    }

    double high(int column) {
        return high[column];
    }

    private void join(double x, double start, double end) {
        int last = (int) Math.min(low.length, Math.floor(x));
        for (int edge = (int) Math.max(0, Math.floor(lastX) + 1); edge <= last; edge++) {
            double value = start + (end - start) * (edge - lastX) / (x - lastX);
            include(edge - 1, value, value);
            include(edge, value, value);
        }
    }

    private void include(int column, double from, double to) {
        if (column >= 0 && column < low.length) {
            low[column] = from < low[column] ? from : low[column];
            high[column] = to > high[column] ? to : high[column];
        }
    }
}
