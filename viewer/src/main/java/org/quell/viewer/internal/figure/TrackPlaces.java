package org.quell.viewer.internal.figure;

/**
 * Where a panel's tracks lie on its y axis: evenly, or at their distances in a record section.
 *
 * @param middles in ascending order; none where track {@code i} is at y = {@code i}
 * @param height of one track, in the axis's unit
 */
public record TrackPlaces(Series middles, double height) {
    public static final TrackPlaces EVEN = new TrackPlaces(Series.of(0, track -> track), 1);

    /** Those of a panel's traces. */
    public static TrackPlaces of(Panel panel) {
        for (Layer layer : panel.layers()) {
            if (layer instanceof Layer.Traces traces) {
                return traces.places();
            }
        }
        return EVEN;
    }

    public boolean isEven() {
        return middles.size() == 0;
    }

    /** The y that lies some track heights below a track's middle. */
    public double y(int track, double heights) {
        return (isEven() ? track : middles.get(track)) + heights * height;
    }

    /** A track's upper edge, or the point halfway to the track above if they overlap. */
    public double top(int track) {
        return isEven() || track == 0 ? y(track, -0.5) : Math.max(y(track, -0.5), (y(track - 1, 0) + y(track, 0)) / 2);
    }

    /** As {@link #top}, for the lower edge. */
    public double bottom(int track) {
        return track + 1 >= middles.size() ? y(track, 0.5) : Math.min(y(track, 0.5), top(track + 1));
    }

    /** Which of {@code count} tracks has its middle nearest to a y. */
    public int nearest(double y, int count) {
        int nearest = 0;
        for (int track = 1; track < (isEven() ? count : Math.min(count, middles.size())); track++) {
            nearest = Math.abs(y(track, 0) - y) < Math.abs(y(nearest, 0) - y) ? track : nearest;
        }
        return nearest;
    }
}
