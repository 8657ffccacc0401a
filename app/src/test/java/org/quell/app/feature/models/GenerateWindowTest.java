package org.quell.app.feature.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.app.TestFiles;
import org.quell.app.feature.detection.Detections;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.shell.WindowFixture;
import org.quell.history.internal.Results;
import org.quell.modelling.Part;
import org.quell.modelling.Schedule;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.viewer.internal.figure.Layer;

/** From an empty window through three picks to generated noise, which is all there again after quitting. */
class GenerateWindowTest extends WindowFixture {
    @TempDir
    Path job;

    @Override
    public void start(Stage primary) {
        showEmpty(primary);
    }

    @Test
    void onSyntheticFiles() throws IOException {
        pickFitGenerateAndReopen(TestFiles.survey(job.resolve("data"), 0, 60), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wellington", "hengill", "rutford"})
    void onRecordedArrays(String site) throws IOException {
        String data = System.getenv("QUELL_FIELD_DATA");
        assumeTrue(data != null);
        Path array = Path.of(data, "arrays", site);
        if (site.equals("rutford")) {
            // Its first minute, as an hour at 1000 Hz would be slow to draw twice.
            array = Files.createDirectory(job.resolve(site));
            try (Stream<Path> files = Files.list(Path.of(data, "arrays", site))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".mseed")).toList()) {
                    Files.copy(file, array.resolve(file.getFileName()));
                }
            }
        }
        pickFitGenerateAndReopen(array, site.equals("rutford") ? 0 : 120);
    }

    @Test
    void silenceIsAnnouncedFirstAndCancellingWritesNothing() throws IOException {
        pickAndFit(TestFiles.survey(job.resolve("data"), 0, 60), 0);
        choose("Compose noise…");
        List<Part> parts = onFx(this::results).generator().orElseThrow().parts();
        for (Part part : parts) {
            interact(() -> Models.of(session)
                    .composer()
                    .change(part.name(), old -> old.withSchedule(Schedule.parse("0..20", 0))));
        }
        push("Close");

        clickOn("#generate-noise");
        settle();
        assertThat(applied().history().size()).isZero();
        assertThat(lookup("#composer-silence").queryLabeled().getText()).contains("silent");
        push("Export waveforms…");
        push("Save as a model…");
        push("Generate beside the recording");
        assertThat(applied().after().warnings()).anyMatch(warning -> warning.contains("silent"));

        choose("Close project");
        push("Cancel");
        choose("Close project");
        push("Save");
        assertThat(applied().history().size()).isEqualTo(1);
        assertThat(Models.of(session).library()).isEmptyDirectory();

        for (int edits = 0; edits < parts.size() + 2; edits++) {
            clickOn("#undo");
            settle();
        }
        assertThat(applied().project().results()).isEqualTo(Results.NONE);
        choose("Close project");
        push("Don't save");
        assertThat(onFx(() -> session.workspace().applied().get())).isEmpty();
        assertThat(lookup("Demo site").queryAll()).isNotEmpty();
        assertThat(session.settings().folder().resolve("recovery")).isEmptyDirectory();
    }

    private Results results() {
        return session.workspace().applied().get().orElseThrow().project().results();
    }

    private void push(String text) {
        interact(() -> lookup((Node node) ->
                        node instanceof Button button && button.getText().equals(text) && button.getId() == null)
                .queryButton()
                .fire());
        settle();
    }

    private void pickAndFit(Path recording, double fromSeconds) {
        answers.add(recording);
        choose("Open folder…");
        settle();
        // Hengill has two sampling rates, and is asked about.
        lookup("Open").tryQueryAs(Button.class).ifPresent(open -> interact(open::fire));
        settle();
        interact(() -> session.viewport().show(new Interval(fromSeconds, fromSeconds + 60)));
        clickOn("Simulate").clickOn("New type");
        settle();
        for (double start : List.of(fromSeconds + 10, fromSeconds + 27, fromSeconds + 44)) {
            drag(at("#traces", start, 0.5))
                    .moveTo(at("#traces", start + 12, 0.5))
                    .drop();
            settle();
        }
        assertThat(applied().project().types().list().get(0).accepted()).hasSize(3);
        choose("Fit a model");
        settle();
    }

    private void pickFitGenerateAndReopen(Path recording, double fromSeconds) {
        pickAndFit(recording, fromSeconds);
        clickOn("#generate-noise");
        settle();
        assertBesideTheRecording();
        Snapshot first = applied();
        Recording generated = first.after().recording();
        assertContinuous(first.before().recording(), generated);
        interact(Detections.of(session)::run);
        settle();
        Results found = onFx(this::results);

        Path project = job.resolve("site.quell");
        answers.add(project);
        choose("Save project");
        settle();
        Window window = onFx(() -> view("#traces").getScene().getWindow());
        choose("Quit");
        await(() -> !window.isShowing());
        stop();

        interact(() -> showEmpty(new Stage()));
        answers.add(project);
        choose("Open project…");
        settle();
        assertBesideTheRecording();
        assertThat(onFx(() -> session.projects().modified().get())).isFalse();
        assertThat(applied().project().types()).isEqualTo(first.project().types());
        assertThat(onFx(this::results).detections().orElseThrow().catalogue())
                .isEqualTo(found.detections().orElseThrow().catalogue());
        assertThat(onFx(() -> Detections.of(session).outdated().get())).isEmpty();
        Span span = Span.ofLength(generated.layout().length() - 3000, 3000);
        for (int channel : generated.layout().allChannels()) {
            assertThat(applied().after().recording().read(channel, span)).isEqualTo(generated.read(channel, span));
        }
        interact(() -> view("#traces").getScene().getWindow().hide());
    }

    private void assertBesideTheRecording() {
        assertThat(titles("#traces")).containsExactly("Recorded", "Generated");
        assertThat(onFx(() -> view("#traces").plots().stream()
                        .map(plot -> ((Layer.Traces) plot.panel().layers().stream()
                                        .filter(Layer.Traces.class::isInstance)
                                        .findFirst()
                                        .orElseThrow())
                                .tracks()
                                .get(0)
                                .fullScale())
                        .distinct()
                        .count()))
                .isEqualTo(1);
        assertThat(onFx(() -> lookup("SYNTHETIC DATA").queryLabeled().isVisible()))
                .isTrue();
        assertThat(titles("#model")).containsExactly("Recorded", "Modelled");
    }

    /** No second is flat on a channel whose recording is not. */
    private static void assertContinuous(Recording recorded, Recording generated) {
        assertThat(generated.layout()).isEqualTo(recorded.layout());
        for (Span second : generated.layout().span().split(generated.sampling().samples(1))) {
            Block real = recorded.read(second);
            Block drawn = generated.read(second);
            for (int channel : generated.layout().allChannels()) {
                assertThat(varies(drawn.row(channel)) || !varies(real.row(channel)))
                        .as("%s in %s", generated.layout().id(channel), second)
                        .isTrue();
            }
        }
    }

    private static boolean varies(float[] samples) {
        return IntStream.range(1, samples.length).anyMatch(i -> Math.abs(samples[i] - samples[0]) > 0);
    }
}
