package org.quell.app.feature.traces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.WindowFixture;
import org.quell.recording.ChannelId;
import org.quell.recording.Marker;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.viewer.internal.figure.Axis;

class RecordSectionWindowTest extends WindowFixture {
    @Override
    public void start(Stage primary) {
        showEmpty(primary);
        session.workspace()
                .open((pipeline, progress) -> pipeline.open(new UnevenArray(), progress), () -> {}, failure -> {
                    throw new AssertionError(failure.cause());
                });
    }

    @Test
    void thePointerFindsTheTraceAtItsDistance() {
        settle();
        choose("Sort by position along the array");
        clickOn("#trace-order").clickOn("Record section");
        settle();
        clickOn(at("#traces", 5, 34));
        assertThat(onFx(() -> session.channels().selected().get())).containsExactly(ChannelId.parse("XX.C..DPZ"));
        moveTo(at("#traces", 8, 97));
        assertThat(onFx(() -> session.viewport().readOut().get()))
                .contains("XX.B..DPZ", "Position along azimuth 90° 100.0 m");
        push(KeyCode.SHIFT, KeyCode.F1);
        settle();
        List<Marker> markers = applied().project().markers();
        assertThat(markers)
                .singleElement()
                .satisfies(marker ->
                        assertThat(marker.channels()).singleElement().asString().startsWith("XX.B."));
    }

    @Test
    void aSavedProjectKeepsItsSectionAndItsOrigin(@TempDir Path job) throws IOException {
        settle();
        Path data = TestFiles.survey(job.resolve("data"), 0, 20);
        interact(() -> Documents.of(session).open(List.of(data)));
        settle();
        Stations stations = new Stations(List.of(new Station("A", 0, 0, 0), new Station("B", 100, 0, 0)));
        interact(() -> session.workspace().edit("Load stations", project -> project.withStations(stations)));
        settle();
        interact(() -> TraceSorting.of(session).measureFrom("1000,1000"));
        choose("Record section");
        settle();
        Axis axis = onFx(() -> view("#traces").plots().get(0).panel().y());
        assertThat(axis.label()).isEqualTo("Horizontal distance from 1000, 1000 (m)");
        answers.add(job.resolve("site.quell"));
        interact(session.projects()::save);
        settle();
        choose("Sort by level");
        interact(() -> Documents.of(session).open(List.of(job.resolve("site.quell"))));
        settle();
        assertThat(onFx(() -> view("#traces").plots().get(0).panel().y())).isEqualTo(axis);
    }
}
