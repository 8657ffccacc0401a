package org.quell.app.session.edits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Channels;
import org.quell.app.session.Session;
import org.quell.app.session.Viewport;
import org.quell.app.session.Watch;
import org.quell.app.session.Workspace;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.plot.TraceFigure;

/** The project's markers as the window has them: in order of time, some selected, some perhaps being dragged. */
public final class Markers {
    private static final Comparator<Marker> BY_TIME = Comparator.comparingLong(Marker::timeNanos);

    private final Workspace workspace;
    private final Viewport viewport;
    private final Channels channels;
    private final ReadOnlyObjectWrapper<List<Marker>> all = new ReadOnlyObjectWrapper<>(List.of());
    private final ObjectProperty<Set<Marker>> selected = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Map<Marker, Marker>> moved = new SimpleObjectProperty<>(Map.of());
    // Matching patterns is too slow for every frame.
    private final Map<List<String>, List<Integer>> tracksByPatterns = new HashMap<>();
    private List<Channel> matchedTracks = List.of();
    private double mostLagSeconds;

    private Markers(Session session) {
        workspace = session.workspace();
        viewport = session.viewport();
        channels = session.channels();
        Watch.changes(this::follow, workspace.applied(), workspace.refusal());
    }

    public static Markers of(Session session) {
        return session.shared(Markers.class, Markers::new);
    }

    /** Every marker, the earliest first. */
    public ReadOnlyObjectProperty<List<Marker>> all() {
        return all.getReadOnlyProperty();
    }

    public ObjectProperty<Set<Marker>> selected() {
        return selected;
    }

    /** Where markers are drawn while they are dragged, and until that edit takes effect. */
    public ObjectProperty<Map<Marker, Marker>> moved() {
        return moved;
    }

    /** Selects a marker alone or, if {@code adding}, turns its selection over. */
    public void click(Marker marker, boolean adding) {
        Set<Marker> next = new HashSet<>(adding ? selected.get() : Set.of());
        if (!next.remove(marker)) {
            next.add(marker);
        }
        selected.set(next);
    }

    public void selectVisible() {
        selected.set(within(viewport.window().get()).collect(Collectors.toSet()));
    }

    /** Selects and centres the next marker in a direction, 1 or -1: from the selected one, or from the middle. */
    public void step(int direction) {
        List<Marker> list = within(whole()).toList();
        Interval window = viewport.window().get();
        OptionalInt current = IntStream.range(0, list.size())
                .filter(index -> selected.get().contains(list.get(index)) && overlaps(list.get(index), window))
                .reduce((first, second) -> direction > 0 ? second : first);
        IntStream.range(0, list.size())
                .filter(index -> current.isPresent()
                        ? index == current.getAsInt() + direction
                        : direction * (seconds(list.get(index).timeNanos()) - window.middleSeconds())
                                > window.seconds() / 1000)
                .reduce((first, second) -> direction > 0 ? first : second)
                .ifPresent(index -> {
                    selected.set(Set.of(list.get(index)));
                    show(list.get(index));
                });
    }

    /** Centres a marker's start, and scrolls to its channel. Returns false if it is outside the recording. */
    public boolean show(Marker marker) {
        if (!overlaps(marker, whole())) {
            return false;
        }
        viewport.centreOn(seconds(marker.timeNanos()));
        List<Channel> shown =
                channels.shown().get().stream().map(Channel::inCounts).toList();
        List<ChannelId> own = Arrays.stream(marker.select(shown))
                .mapToObj(index -> shown.get(index).id())
                .toList();
        if (!own.isEmpty()
                && Collections.disjoint(own, Set.copyOf(channels.onTracks().get()))) {
            channels.reveal(own.get(0));
        }
        return true;
    }

    /** The markers in the window, each on those of the tracks that it belongs to. */
    public Layer layer(TraceFigure.Section section) {
        List<Channel> tracks = section.envelope().channels();
        mostLagSeconds = section.lagsSeconds().stream().reduce(0.0, Math::max);
        if (!tracks.equals(matchedTracks)) {
            matchedTracks = tracks;
            tracksByPatterns.clear();
        }
        List<Layer.Pin> pins = new ArrayList<>();
        within(drawn()).forEach(marker -> {
            List<Integer> own = marker.channels().isEmpty() ? List.of() : tracksOf(marker);
            if (marker.channels().isEmpty() || !own.isEmpty()) {
                pins.add(pin(marker, marker.label(), own));
            }
        });
        return new Layer.Pins(pins);
    }

    /** All the markers, for the overview strip. */
    public Layer overview() {
        return new Layer.Pins(
                within(whole()).map(marker -> pin(marker, "", List.of())).toList());
    }

    /** The markers in the window that were last drawn on a channel's track. */
    public List<Marker> drawnOn(ChannelId channel) {
        int track = matchedTracks.stream().map(Channel::id).toList().indexOf(channel);
        return within(drawn())
                .filter(marker ->
                        marker.channels().isEmpty() || tracksOf(marker).contains(track))
                .toList();
    }

    /** How long after the recording's start a time lies. */
    public double seconds(long timeNanos) {
        return sampling().offsetSeconds(timeNanos);
    }

    /** The time at some seconds from the start, with no more decimals than a pixel can tell apart. */
    public long nanos(double seconds, double secondsPerPixel) {
        long step = Math.round(Math.pow(10, Math.max(0, Math.min(9, Math.floor(Math.log10(secondsPerPixel)) + 9))));
        long exact = sampling().startNanos() + Math.round(seconds * 1e9);
        return Math.floorDiv(exact + step / 2, step) * step;
    }

    /** The time axis of the data as read. */
    public Sampling sampling() {
        return workspace.applied().get().orElseThrow().source().sampling();
    }

    private Layer.Pin pin(Marker marker, String label, List<Integer> tracks) {
        Marker drawn = moved.get().isEmpty() ? marker : moved.get().getOrDefault(marker, marker);
        return new Layer.Pin(
                label,
                seconds(drawn.timeNanos()),
                seconds(drawn.endNanos()),
                tracks,
                !selected.get().isEmpty() && selected.get().contains(marker));
    }

    private List<Integer> tracksOf(Marker marker) {
        return tracksByPatterns.computeIfAbsent(
                marker.channels(),
                patterns -> Arrays.stream(marker.select(matchedTracks)).boxed().toList());
    }

    private Stream<Marker> within(Interval span) {
        return all.get().stream().filter(marker -> overlaps(marker, span));
    }

    private boolean overlaps(Marker marker, Interval span) {
        return seconds(marker.timeNanos()) <= span.toSeconds() && seconds(marker.endNanos()) >= span.fromSeconds();
    }

    /** Flattened traces show times beyond the window's end. */
    private Interval drawn() {
        Interval window = viewport.window().get();
        return new Interval(window.fromSeconds(), window.toSeconds() + mostLagSeconds);
    }

    private Interval whole() {
        return new Interval(0, workspace.applied().get().orElseThrow().source().durationSeconds());
    }

    private void follow() {
        all.set(workspace.applied().get().stream()
                .flatMap(snapshot -> snapshot.project().markers().stream())
                .sorted(BY_TIME)
                .toList());
        selected.set(all.get().stream().filter(selected.get()::contains).collect(Collectors.toSet()));
        moved.set(Map.of());
    }
}
