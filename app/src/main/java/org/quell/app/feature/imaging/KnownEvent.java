package org.quell.app.feature.imaging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.measurement.Snapshot;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.MarkedPlace;
import org.quell.imaging.internal.Place;
import org.quell.injection.internal.Inject;
import org.quell.internal.Numbers;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.step.Step;
import org.quell.synthetic.internal.site.SyntheticSite;

/** An event whose place is known: a demo site's, an injected one, or a marker's. */
record KnownEvent(String name, Place place, double originSeconds, boolean marked) {

    /** Those that the rows on show may hold. */
    static Stream<KnownEvent> all(Snapshot snapshot) {
        Project project = snapshot.project();
        Sampling sampling = snapshot.source().sampling();
        List<KnownEvent> events = new ArrayList<>();
        if (project.source() instanceof SyntheticSite site) {
            site.events()
                    .forEach(event -> events.add(new KnownEvent(
                            "the true place",
                            new Place(event.eastMetres(), event.northMetres(), event.upMetres()),
                            event.originSeconds(),
                            false)));
        }
        for (Step step : project.history()
                .first(Math.max(snapshot.row(), snapshot.beforeRow()))
                .activeSteps()) {
            if (step instanceof Inject event) {
                events.add(new KnownEvent(
                        "the injected event",
                        new Place(event.eastMetres(), event.northMetres(), event.upMetres()),
                        event.time().seconds(sampling),
                        false));
            }
        }
        for (Marker marker : project.markers()) {
            MarkedPlace.of(marker, project.stations().frame())
                    .ifPresent(place -> events.add(new KnownEvent(
                            marker.label().isBlank() ? "the marked event" : "the marker “" + marker.label() + "”",
                            place,
                            sampling.offsetSeconds(marker.timeNanos()),
                            true)));
        }
        return events.stream();
    }

    /** The marker from which {@link #all} reads a location back. */
    static Marker marker(Location found) {
        Map<String, String> attributes = new HashMap<>();
        IntStream.range(0, 3)
                .forEach(axis -> attributes.put(
                        MarkedPlace.LOCAL.get(axis),
                        Numbers.format(found.place().along(axis), 9)));
        found.geographic()
                .ifPresent(earth -> attributes.putAll(Map.of(
                        "latitude",
                        Numbers.format(earth.latitudeDegrees(), 9),
                        "longitude",
                        Numbers.format(earth.longitudeDegrees(), 9),
                        "depth_m",
                        Numbers.format(-found.place().upMetres(), 9))));
        return new Marker(found.originNanos(), "Located")
                .withKind(Marker.Kind.EVENT)
                .withAttributes(attributes);
    }
}
