package org.quell.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestSource;
import org.quell.app.feature.Features;
import org.quell.app.feature.markers.MarkerDrag;
import org.quell.app.feature.markers.MarkerField;
import org.quell.app.feature.traces.Traces;
import org.quell.app.measurement.Interval;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.files.MarkerImport;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.recording.ChannelId;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.recording.Times;
import org.quell.viewer.internal.figure.Layer;
import org.quell.work.Cache;

class MarkersTest {
    private static final long START = Times.parse("2020-01-01");

    private final Deque<Runnable> queue = new ArrayDeque<>();
    private Session session;

    @TempDir
    Path folder;

    @BeforeEach
    void open() {
        session = Features.newSession(
                Tasks.sameThread(queue::add),
                StepCatalog.installed(),
                Cache.withBudget(1 << 26),
                UserSettings.load(folder));
        session.workspace()
                .open((pipeline, progress) -> pipeline.open(new TestSource(), progress), () -> {}, failure -> {
                    throw new AssertionError(failure.cause());
                });
        markers();
        session.viewport().showAll();
    }

    /** The markers once all work has ended and the traces are drawn. */
    private List<Marker> markers() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
        Traces.of(session).figure();
        return Markers.of(session).all().get();
    }

    private void put(List<Marker> markers) {
        session.workspace().edit("Put", project -> project.withMarkers(markers));
        markers();
    }

    private static long at(double seconds) {
        return START + Math.round(seconds * 1e9);
    }

    private static Pointer on(String station, double seconds) {
        return new Pointer(seconds, new ChannelId("XX", station, "", "DPZ"), 0.05, 100, 20);
    }

    @Test
    void editsThatOvertakeEachOtherAddUp() {
        MarkerEdits.of(session).addPhase("P", Optional.of(on("B", 10.0042)));
        MarkerEdits.of(session).label(Markers.of(session).selected().get(), "Pn");
        MarkerEdits.of(session).nudge(2);
        assertThat(markers()).containsExactly(Marker.phase(at(10.02), "Pn", List.of("XX.B..*")));
        assertThat(Markers.of(session).selected().get()).containsExactlyElementsOf(markers());
    }

    @Test
    void aPickIsDrawnAndHeldOnItsOwnTrackOnly() {
        put(List.of(Marker.phase(at(10), "P", List.of("XX.B..*")), Marker.phase(at(10), "P", List.of("XX.NONE..*"))));
        assertThat(Traces.of(session)
                        .figure()
                        .orElseThrow()
                        .cells()
                        .get(0)
                        .panel()
                        .layers())
                .contains(new Layer.Pins(List.of(new Layer.Pin("P", 10, 10, List.of(1), false))));
        assertThat(MarkerDrag.at(session, on("B", 10.1))).isPresent();
        assertThat(MarkerDrag.at(session, on("B", 10.3))).isEmpty();
        assertThat(MarkerDrag.at(session, on("A", 10))).isEmpty();
    }

    @Test
    void aSpansEdgeMayBeDraggedPastTheOther() {
        put(List.of(Marker.span(at(10), at(20), "lorry")));
        assertThat(MarkerDrag.at(session, on("A", 15))).isEmpty();
        MarkerDrag drag = MarkerDrag.at(session, on("A", 20)).orElseThrow();
        drag.moveTo(4);
        drag.drop();
        assertThat(markers()).containsExactly(Marker.span(at(4), at(10), "lorry"));
    }

    @Test
    void aCrowdLeavesRoomToPan() {
        put(IntStream.range(0, 10_000)
                .mapToObj(index -> new Marker(at(index * 0.006), ""))
                .toList());
        MarkerDrag drag = MarkerDrag.at(session, on("A", 30)).orElseThrow();
        assertThat(drag.loose()).isFalse();
        Markers.of(session).click(drag.marker(), false);
        assertThat(drag.loose()).isTrue();
    }

    @Test
    void steppingVisitsEveryMarkerEvenWhereTheWindowCannotCentreIt() {
        List<Marker> inside = List.of(new Marker(at(58), "a"), new Marker(at(59), "b"), new Marker(at(59), "c"));
        put(Stream.concat(inside.stream(), Stream.of(new Marker(at(99), "outside")))
                .toList());
        session.viewport().show(new Interval(0, 10));
        List<Marker> visited = new ArrayList<>();
        for (int direction : List.of(1, 1, 1, 1, -1)) {
            Markers.of(session).step(direction);
            visited.addAll(Markers.of(session).selected().get());
        }
        assertThat(visited).extracting(Marker::label).containsExactly("a", "b", "c", "c", "b");
        assertThat(session.viewport().window().get()).isEqualTo(new Interval(50, 60));
    }

    @Test
    void loadingAddsOnceAndSaysWhatDoesNotFit() throws IOException {
        put(List.of(new Marker(at(1), "old")));
        MarkerImport.of(session)
                .load(Files.writeString(folder.resolve("a.csv"), "time,label,station\n1,old,\n2,new,Q\n99,late,A\n"));
        assertThat(markers()).extracting(Marker::label).containsExactly("old", "new", "late");
        assertThat(session.notices().notice().get().orElseThrow().text())
                .contains("Added 2 markers", "1 duplicate", "Outside the recording: 1 marker", "no channel *.Q.*.*;");
        session.workspace().undo();
        assertThat(markers()).hasSize(1);
    }

    @Test
    void typedFieldsAreReadOrRefused() {
        Sampling sampling = Markers.of(session).sampling();
        Marker span = Marker.span(at(1), at(3), "");
        assertThat(MarkerField.TIME.with(span, "10.5", sampling)).isEqualTo(Marker.span(at(10.5), at(12.5), ""));
        assertThat(MarkerField.TIME.with(span, "00:00:10.5", sampling).timeNanos())
                .isEqualTo(at(10.5));
        assertThat(MarkerField.KIND.with(span, "Time", sampling)).isEqualTo(new Marker(at(1), ""));
        assertThat(MarkerField.CHANNELS.with(span, "A, XX.B", sampling).channels())
                .containsExactly("*.A.*.*", "XX.B.*.*");
        for (MarkerField field : MarkerField.values()) {
            assertThat(field.with(span, field.text(span), sampling)).isEqualTo(span);
        }
        assertThatThrownBy(() -> MarkerField.LENGTH.with(span, "1e30", sampling))
                .hasMessageContaining("too many seconds");
    }
}
