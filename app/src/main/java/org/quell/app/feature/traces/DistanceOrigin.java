package org.quell.app.feature.traces;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Snapshot;
import org.quell.imaging.internal.ArrayAxis;
import org.quell.imaging.internal.MarkedPlace;
import org.quell.imaging.internal.Place;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Marker;
import org.quell.recording.Station;

/**
 * The point that the traces' distances are measured from. As text it is {@code centre}, a station's name, {@code event
 * SECONDS} for the located event nearest that time, {@code X,Y,Z}, or {@code X,Y} for horizontal distance.
 *
 * @param name as an axis gives it, such as "the array's centre"
 */
record DistanceOrigin(String name, Place place, boolean horizontal) {
    static final String CENTRE = "centre";
    private static final String EVENT = "event";

    /**
     * Reads the text of an origin.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static DistanceOrigin parse(String text, Snapshot snapshot) {
        Optional<Station> station = snapshot.project().stations().list().stream()
                .filter(each ->
                        each.name().equalsIgnoreCase(text) || each.code().equalsIgnoreCase(text))
                .min(Comparator.comparing(each -> !each.name().equalsIgnoreCase(text)));
        String[] words = text.toLowerCase(Locale.ROOT).split("\\s+", 2);
        if (station.isPresent()) {
            return new DistanceOrigin(station.get().name(), Place.of(station.get()), false);
        }
        if (text.equalsIgnoreCase(CENTRE) || text.equalsIgnoreCase("center")) {
            return centre(snapshot);
        }
        if (words[0].equals(EVENT) && (words.length == 1 || Numbers.isNumber(words[1]))) {
            Marker event = nearestEvent(snapshot, words.length == 1 ? 0 : Numbers.parse(words[1]))
                    .orElseThrow(() -> new IllegalArgumentException("No event marker has a position."));
            return new DistanceOrigin(name(event), place(event, snapshot).orElseThrow(), false);
        }
        boolean horizontal = text.split(",", -1).length == 2;
        try {
            return new DistanceOrigin(
                    text.replaceAll("\\s*,\\s*", ", ").replace('-', '−'),
                    Place.parse(horizontal ? text + ",0" : text),
                    horizontal);
        } catch (IllegalArgumentException notPlace) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' is not a station with a position, 'centre', 'event' with its time in seconds, or X,Y or X,Y,Z in metres east, north and up.",
                    notPlace);
        }
    }

    /** The text of the located event nearest a time, or else of the first selected station, or else of the centre. */
    static String usual(Snapshot snapshot, double seconds, Set<ChannelId> selected) {
        return nearestEvent(snapshot, seconds)
                .map(event -> text(event, snapshot))
                .or(() -> station(snapshot, selected))
                .orElse(CENTRE);
    }

    /** The text of the first of some channels that has a position. */
    static Optional<String> station(Snapshot snapshot, Set<ChannelId> ids) {
        return ids.stream()
                .sorted()
                .flatMap(id -> snapshot.project().stations().find(id).stream())
                .findFirst()
                .map(Station::name);
    }

    /** The markers that have a position. */
    static Stream<Marker> events(Snapshot snapshot) {
        return snapshot.project().markers().stream()
                .filter(marker -> place(marker, snapshot).isPresent());
    }

    static String text(Marker event, Snapshot snapshot) {
        return EVENT + " " + Numbers.format(Math.rint(1000 * seconds(event, snapshot)) / 1000, 12);
    }

    static String text(Place place) {
        return Math.round(place.eastMetres()) + "," + Math.round(place.northMetres()) + ","
                + Math.round(place.upMetres());
    }

    String axisName() {
        return (horizontal ? "Horizontal distance from " : "Distance from ") + name;
    }

    double metres(Place to) {
        return horizontal ? place.offsetMetres(to) : place.distanceMetres(to);
    }

    private static DistanceOrigin centre(Snapshot snapshot) {
        Set<ChannelId> references = ChannelLists.references(snapshot);
        List<Place> places = ChannelLists.ids(snapshot.source()).stream()
                .filter(id -> !references.contains(id))
                .flatMap(id -> snapshot.project().stations().find(id).stream())
                .map(Place::of)
                .distinct()
                .toList();
        return new DistanceOrigin(
                "the array's centre", places.isEmpty() ? new Place(0, 0, 0) : ArrayAxis.centre(places), false);
    }

    private static Optional<Marker> nearestEvent(Snapshot snapshot, double seconds) {
        return events(snapshot).min(Comparator.comparingDouble(event -> Math.abs(seconds(event, snapshot) - seconds)));
    }

    private static String name(Marker event) {
        return event.label().isBlank()
                ? "the event"
                : "the event “" + event.label().strip() + "”";
    }

    private static double seconds(Marker event, Snapshot snapshot) {
        return snapshot.source().sampling().offsetSeconds(event.timeNanos());
    }

    private static Optional<Place> place(Marker marker, Snapshot snapshot) {
        return marker.kind() == Marker.Kind.EVENT
                ? MarkedPlace.of(marker, snapshot.project().stations().frame())
                : Optional.empty();
    }
}
