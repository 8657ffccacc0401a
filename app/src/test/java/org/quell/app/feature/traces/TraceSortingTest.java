package org.quell.app.feature.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.feature.Features;
import org.quell.app.feature.traces.TraceSettings.Sort;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.session.edits.Markers;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.recording.ChannelId;
import org.quell.recording.Marker;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.TrackPlaces;
import org.quell.work.Cache;

class TraceSortingTest {
    @TempDir
    static Path settings;

    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final Session session = Features.newSession(
            Tasks.sameThread(queue::add),
            StepCatalog.installed(),
            Cache.withBudget(1 << 26),
            UserSettings.load(settings));
    private final TraceSorting sorting = TraceSorting.of(session);

    private void open(Marker... markers) {
        session.workspace()
                .open(
                        (pipeline, progress) ->
                                pipeline.open(new UnevenArray(), progress).withMarkers(List.of(markers)),
                        () -> {},
                        failure -> {
                            throw new AssertionError(failure.cause());
                        });
        settle();
    }

    private void settle() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    private Panel panel() {
        settle();
        return Traces.of(session).figure().orElseThrow().cells().get(0).panel();
    }

    private String tracks() {
        return panel().layers(Layer.Traces.class).get(0).tracks().stream()
                .map(Layer.Track::name)
                .collect(Collectors.joining(", "));
    }

    private static Marker event(double seconds, String east) {
        return new Marker(Math.round(seconds * 1e9), "E" + east)
                .withKind(Marker.Kind.EVENT)
                .withAttributes(Map.of("x", east, "y", "0", "z", "-40"));
    }

    @Test
    void theOrderOfLevelsHoldsWhileTheWindowMovesUntilItIsChosenAgain() {
        open();
        session.channels().filter().set("DPZ");
        session.viewport().show(new Interval(0, 10));
        sorting.sortBy(Sort.LEVEL);
        assertThat(tracks()).isEqualTo("D DPZ, C DPZ, B DPZ, A DPZ");
        session.viewport().show(new Interval(10, 20));
        session.viewport().select(new Interval(12, 18));
        assertThat(tracks()).isEqualTo("D DPZ, C DPZ, B DPZ, A DPZ");
        sorting.sortBy(Sort.LEVEL);
        assertThat(tracks()).isEqualTo("A DPZ, D DPZ, C DPZ, B DPZ");
    }

    @Test
    void distanceIsFromTheSelectedStationAndAClickMovesNothing() {
        open();
        session.channels().selected().set(Set.of(ChannelId.parse("XX.B..DPN")));
        sorting.sortBy(Sort.DISTANCE);
        String order = "B DPN, B DPZ, C DPN, C DPZ, A DPN, A DPZ, D DPN, D DPZ";
        assertThat(tracks()).isEqualTo(order);
        assertThat(panel().y().name()).isEqualTo("By distance from B");
        assertThat(panel().layers()).contains(new Layer.Note("2 channels with no position are last"));
        session.channels().selectNext(1, false);
        session.channels().selectNext(1, false);
        assertThat(session.channels().selected().get()).containsExactly(ChannelId.parse("XX.C..DPN"));
        assertThat(tracks()).isEqualTo(order);
    }

    @Test
    void aRecordSectionHasOneComponentAtItsDistanceFromTheSelectedEvent() {
        Marker far = event(15, "30");
        open(event(2, "0"), far);
        Markers.of(session).selected().set(Set.of(far));
        sorting.toggleSection();
        assertThat(tracks()).isEqualTo("C, A, B");
        assertThat(TrackPlaces.of(panel()).middles().stream()).containsExactly(40.0, 50.0, Math.hypot(70, 40));
        assertThat(panel().y().label()).isEqualTo("Distance from the event “E30” (m)");
        assertThat(panel().title()).contains("·  Z  ·");
        assertThat(panel().layers()).contains(new Layer.Note("2 channels with no position are left out"));

        sorting.component().set("N");
        sorting.measureFrom("-10, 0");
        assertThat(TrackPlaces.of(panel()).middles().stream()).containsExactly(10.0, 40.0, 110.0);
        assertThat(session.channels().onTracks().get()).allMatch(id -> id.code().equals("DPN"));

        assertThatThrownBy(() -> sorting.measureFrom("D")).hasMessageContaining("'D' is not a station with a position");
        sorting.sortBy(Sort.NAME);
        assertThat(tracks()).startsWith("A DPN, A DPZ, B DPN");
    }

    @Test
    void withNoPositionsTheTracesStayInViewAndSayWhy() {
        open();
        session.channels().filter().set("XX.D.");
        sorting.toggleSection();
        assertThat(tracks()).isEqualTo("D DPN, D DPZ");
        assertThat(panel().layers(Layer.Note.class).get(0).text()).contains("No shown channel has a position");
    }
}
