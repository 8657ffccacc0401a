package org.quell.imaging.internal;

import java.util.List;
import java.util.Optional;
import org.quell.internal.Numbers;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Marker;

/** Reads an event's hypocentre from its marker. */
public final class MarkedPlace {
    /** The attributes that hold metres east, north and up. */
    public static final List<String> LOCAL = List.of("x", "y", "z");

    private static final List<String> GEOGRAPHIC = List.of("latitude", "longitude", "depth_m");

    private MarkedPlace() {}

    /** Latitude and longitude go first, as x and y may be those of another frame. */
    public static Optional<Place> of(Marker marker, Optional<GeographicFrame> frame) {
        return frame.flatMap(earth -> numbers(marker, GEOGRAPHIC)
                        .filter(values -> Math.abs(values.get(0)) <= 90)
                        .map(values -> {
                            GeographicFrame.Local local = earth.toLocal(values.get(0), values.get(1));
                            return new Place(local.eastMetres(), local.northMetres(), -values.get(2));
                        }))
                .or(() -> numbers(marker, LOCAL).map(values -> new Place(values.get(0), values.get(1), values.get(2))))
                .filter(place -> marker.kind() == Marker.Kind.EVENT);
    }

    private static Optional<List<Double>> numbers(Marker marker, List<String> names) {
        return Optional.of(names.stream()
                        .map(name -> marker.attributes().getOrDefault(name, ""))
                        .filter(Numbers::isNumber)
                        .map(Numbers::parse)
                        .toList())
                .filter(values -> values.size() == names.size());
    }
}
