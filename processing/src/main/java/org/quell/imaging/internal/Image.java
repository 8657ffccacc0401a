package org.quell.imaging.internal;

import org.quell.imaging.internal.ground.Grid;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;

/** A diffraction stack's maximum over origin times at each node, and its maximum over nodes at each origin time. */
public final class Image {
    private static final int MOST_SAMPLED = 100_000;

    private final Grid grid;
    private final float[] values;
    private final Sampling sampling;
    private final Span origins;
    private final float[] curve;
    private final int peakNode;
    private final int peakOrigin;

    Image(Grid grid, float[] values, Sampling sampling, Span origins, float[] curve) {
        this.grid = grid;
        this.values = values;
        this.sampling = sampling;
        this.origins = origins;
        this.curve = curve;
        peakNode = greatest(values);
        peakOrigin = greatest(curve);
    }

    public Grid grid() {
        return grid;
    }

    public Sampling sampling() {
        return sampling;
    }

    public Span origins() {
        return origins;
    }

    /** The value at the node nearest to a place. */
    public double at(Place place) {
        return at(
                grid.east().nearest(place.eastMetres()),
                grid.north().nearest(place.northMetres()),
                grid.up().nearest(place.upMetres()));
    }

    public double at(int east, int north, int up) {
        return values[(up * grid.north().count() + north) * grid.east().count() + east];
    }

    /** The greatest value of any node, some samples after the first origin time. */
    public double curve(int index) {
        return curve[index];
    }

    public double peak() {
        return values[peakNode];
    }

    public Place peakPlace() {
        return Place.of(grid, peakNode);
    }

    /** The origin time of the maximum, as a sample of the recording. */
    public long peakSample() {
        return origins.from() + peakOrigin;
    }

    /** The distribution of the nodes' values, from a sample of them if they are many. */
    public Quantiles quantiles() {
        // A stride with no factor in common with the grid's sides visits every row and column.
        return values.length <= MOST_SAMPLED
                ? Quantiles.of(values.length, node -> values[node])
                : Quantiles.of(MOST_SAMPLED, k -> values[(int) (k * 2_147_483_647L % values.length)]);
    }

    private static int greatest(float[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }
}
