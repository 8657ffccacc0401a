package org.quell.viewer.internal.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.figure.TrackPlaces;

/** The vertical axis of some traces, and their places on it. */
record TraceRows(Axis axis, TrackPlaces places) {
    private static final double LEAST_METRES_IN_KM = 2000;

    /** A record section's track is no higher than this share of all of it, however few traces it has. */
    private static final int FEWEST_TRACKS = 8;

    static TraceRows of(TraceAxis order, List<ChannelId> ids, List<String> names, boolean image) {
        double margin = image ? 0.5 : 0.8;
        int last = ids.size() - 1;
        Series metres = Series.of(
                order.toScale() ? ids.size() : 0, row -> order.metres().getOrDefault(ids.get(row), Double.NaN));
        // Traces that were read for an earlier order stay evenly spaced until the new ones come.
        if (!order.toScale()
                || !IntStream.rangeClosed(0, last)
                        .allMatch(row -> metres.get(row) >= metres.get(Math.max(0, row - 1)))) {
            String name = order.name().isEmpty()
                    ? ""
                    : "By " + Character.toLowerCase(order.name().charAt(0))
                            + order.name().substring(1);
            return new TraceRows(new Axis(name, "", last + margin, -margin, new Axis.Names(names)), TrackPlaces.EVEN);
        }
        // The unit follows all the channels, so that it holds still while the tracks scroll.
        boolean km = order.metres().values().stream()
                                .mapToDouble(value -> value)
                                .max()
                                .orElse(0)
                        - order.metres().values().stream()
                                .mapToDouble(value -> value)
                                .min()
                                .orElse(0)
                >= LEAST_METRES_IN_KM;
        Series middles = Series.of(ids.size(), row -> metres.get(row) / (km ? 1000 : 1));
        double span = middles.get(last) - middles.get(0);
        TrackPlaces places = new TrackPlaces(middles, span > 1e-6 ? span / Math.max(FEWEST_TRACKS, last) : 1);
        return new TraceRows(
                Axis.linear(order.name(), km ? "km" : "m", places.y(last, margin), places.y(0, -margin)), places);
    }

    /** What follows an amplitude in a scale: "a track", or a track's height in a record section, such as "to 5 m". */
    String trackWords() {
        return places.isEven() ? "a track" : "to " + Numbers.format(places.height(), 2) + " " + axis.unit();
    }
}
