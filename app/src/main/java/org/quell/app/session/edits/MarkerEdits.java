package org.quell.app.session.edits;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Channels;
import org.quell.app.session.Notices;
import org.quell.app.session.Pointer;
import org.quell.app.session.Session;
import org.quell.app.session.Viewport;
import org.quell.app.session.Workspace;
import org.quell.recording.Marker;

/** Adds, changes and deletes markers. Each call is one edit that can be undone. */
public final class MarkerEdits {
    private static final double USUAL_PIXELS = 1000;

    private final Workspace workspace;
    private final Viewport viewport;
    private final Channels channels;
    private final Markers markers;
    private final Notices notices;

    private MarkerEdits(Session session) {
        workspace = session.workspace();
        viewport = session.viewport();
        channels = session.channels();
        markers = Markers.of(session);
        notices = session.notices();
    }

    public static MarkerEdits of(Session session) {
        return session.shared(MarkerEdits.class, MarkerEdits::new);
    }

    /** Marks the pointer's time or, without a pointer, the middle of the window. */
    public void addTime(Optional<Pointer> pointer) {
        add("Add a marker", List.of(new Marker(time(pointer), "")));
    }

    /** Turns the selected span into a marker. */
    public void addSpan() {
        viewport.selection().get().ifPresent(span -> {
            double precision = Math.min(viewport.window().get().seconds() / USUAL_PIXELS, span.seconds() / 10);
            add(
                    "Add a span marker",
                    List.of(Marker.span(
                            markers.nanos(span.fromSeconds(), precision),
                            markers.nanos(span.toSeconds(), precision),
                            "")));
            viewport.clearSelection();
        });
    }

    /** Picks a phase on the station at the pointer or, without a pointer, on those of the selected channels. */
    public void addPhase(String name, Optional<Pointer> pointer) {
        long time = time(pointer);
        List<Marker> picks = pointer
                .map(at -> Set.of(at.channel()))
                .orElse(channels.selected().get())
                .stream()
                .map(id -> id.network() + "." + id.station() + "." + id.location() + ".*")
                .distinct()
                .sorted()
                .map(station -> Marker.phase(time, name, List.of(station.replace(',', '?'))))
                .toList();
        if (picks.isEmpty()) {
            notices.tell(
                    Notices.Kind.WARNING, "A pick needs a station: point at its trace, or select its channel first.");
        } else {
            add("Pick " + name, picks);
        }
    }

    public void label(Set<Marker> chosen, String label) {
        change("Label", chosen, marker -> marker.withLabel(label));
    }

    /** Moves the selected markers by a number of samples. */
    public void nudge(int samples) {
        long shift = Math.round(markers.sampling().seconds(samples) * 1e9);
        change(
                "Move",
                markers.selected().get(),
                marker -> marker.withTimes(marker.timeNanos() + shift, marker.endNanos() + shift));
    }

    public void deleteSelected() {
        Set<Marker> chosen = markers.selected().get();
        if (!chosen.isEmpty()) {
            edit(title("Delete", chosen), list -> list.filter(marker -> !chosen.contains(marker)));
            markers.selected().set(Set.of());
        }
    }

    /** Replaces some markers by what {@code change} makes of them. Those that were selected stay so. */
    public void change(String verb, Set<Marker> chosen, UnaryOperator<Marker> change) {
        Map<Marker, Marker> changed = chosen.stream().collect(Collectors.toMap(marker -> marker, change));
        if (changed.entrySet().stream().anyMatch(entry -> !entry.getKey().equals(entry.getValue()))) {
            // The old values stay selected until the edit takes effect, so that nothing flickers.
            Set<Marker> both = new HashSet<>(markers.selected().get());
            markers.selected().get().forEach(marker -> both.add(changed.getOrDefault(marker, marker)));
            markers.selected().set(both);
            edit(title(verb, chosen), list -> list.map(marker -> changed.getOrDefault(marker, marker)));
        }
    }

    public void add(String title, List<Marker> added) {
        markers.selected().set(Set.copyOf(added));
        edit(title, list -> Stream.concat(list, added.stream()));
    }

    /** Markers are told apart by their values, so two that become equal become one. */
    public void edit(String title, UnaryOperator<Stream<Marker>> change) {
        workspace.edit(
                title,
                project -> project.withMarkers(
                        change.apply(project.markers().stream()).distinct().toList()));
    }

    private long time(Optional<Pointer> pointer) {
        Interval window = viewport.window().get();
        return pointer.map(at -> markers.nanos(at.seconds(), at.secondsPerPixel()))
                .orElseGet(() -> markers.nanos(window.middleSeconds(), window.seconds() / USUAL_PIXELS));
    }

    private static String title(String verb, Set<Marker> chosen) {
        return verb + (chosen.size() == 1 ? " the marker" : " " + chosen.size() + " markers");
    }
}
