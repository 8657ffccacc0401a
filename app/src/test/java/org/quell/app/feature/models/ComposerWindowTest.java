package org.quell.app.feature.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.quell.app.project.ModelLibrary;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.WindowFixture;
import org.quell.modelling.Method;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Schedule;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;

class ComposerWindowTest extends WindowFixture {
    private Path whiteModel(String name, double rateHz) {
        NoiseModel fitted =
                onFx(() -> Models.of(session).current().get().orElseThrow().model());
        Path file = new ModelLibrary(Models.of(session).library()).create().resolve(name);
        ModelFile.write(
                file,
                new NoiseModel(
                        fitted.channels(),
                        new Sampling(0, rateHz),
                        fitted.stations(),
                        fitted.parts(),
                        fitted.origin()));
        return file;
    }

    private void push(String text) {
        interact(() -> lookup((Node node) ->
                        node instanceof Button button && button.getText().equals(text) && button.getId() == null)
                .queryButton()
                .fire());
        settle();
    }

    private void closeUnsaved() {
        choose("Close project");
        settle();
        lookup("Don't save").tryQueryAs(Button.class).ifPresent(button -> interact(button::fire));
        settle();
    }

    private TextField field(String name) {
        return lookup((Node node) -> name.equals(node.getAccessibleText())).queryAs(TextField.class);
    }

    private void enter(String name, String text) {
        interact(() -> {
            field(name).setText(text);
            field(name).fireEvent(new ActionEvent());
        });
        settle();
    }

    /** The composer's controls that are narrower than they ask to be, or that reach outside it. */
    private List<Control> clipped() {
        return onFx(() -> {
            Scene scene = view("#timeline").getScene();
            Bounds page = new BoundingBox(0, 0, scene.getWidth(), scene.getHeight());
            return from(scene.getRoot())
                    .lookup((Node node) -> node instanceof Button || node instanceof TextField)
                    .queryAllAs(Control.class)
                    .stream()
                    .filter(control -> control.getWidth() + 1 < control.prefWidth(-1)
                            || !page.contains(control.localToScene(control.getLayoutBounds())))
                    .toList();
        });
    }

    private String said() {
        return onFx(
                () -> Models.of(session).composer().notice().get().orElseThrow().text());
    }

    private float[] samples(double from, double to) {
        Recording recording = applied().after().recording();
        return recording.read(0, TimeRange.ofSeconds(from, to).resolve(recording.sampling()));
    }

    @Test
    void withNoRecordingOpenModelsBecomeOneWhoseProjectReopens() throws IOException {
        settle();
        interact(() -> Models.of(session).fit(ModelOptions.of(Method.WGN), ModelFit.Learnt.WHOLE));
        settle();
        Path white = whiteModel("white.qnm", 100);
        Files.writeString(white.resolveSibling("broken.qnm"), "not a zip");
        Files.setLastModifiedTime(white.resolveSibling("broken.qnm"), FileTime.fromMillis(1000));
        Path slow = Files.move(whiteModel("slow.qnm", 50), folder.resolve("slow.qnm"));
        closeUnsaved();
        choose("Model library…");
        assertThat(onFx(() ->
                        lookup("#model-library").queryTableView().getItems().size()))
                .isEqualTo(2);
        push("Add to the composer");
        answers.add(slow);
        push("Add a file…");
        assertThat(said()).contains("Nothing was added", "50 Hz", "100 Hz");
        answers.add(white);
        push("Add a file…");

        assertThat(clipped()).isEmpty();
        enter("Length", "100");
        enter("Seed", "7");
        enter("Times of noise (2)", "0..10");
        enter("Repeat of noise (2)", "50");
        drag(at("#timeline", 40, 0)).moveTo(at("#timeline", 60, 0)).dropTo(at("#timeline", 80, 0));
        settle();
        Schedule dragged = Schedule.parse(onFx(() -> field("Times of noise").getText()), 100);
        assertThat(dragged.on()).hasSize(2);
        assertThat(dragged.on().get(0).toNanos() / 1e9).isCloseTo(40, within(0.3));
        assertThat(dragged.on().get(1).fromNanos() / 1e9).isCloseTo(80, within(0.3));
        push("Undo");
        assertThat(onFx(() -> field("Times of noise").getText())).isEqualTo("always");
        enter("Times of noise", "20..40");

        enter("Gain of noise", "loud");
        push("Open as a recording");
        assertThat(said()).isEqualTo("Gain of noise: 'loud' is not a number.");
        enter("Gain of noise", "20");
        push("Open as a recording");
        assertThat(applied().project().source().title()).startsWith("composed-1.qnm, seed 7");
        assertThat(applied().source().durationSeconds()).isEqualTo(100);
        assertThat(samples(61, 100)).containsOnly(0);
        assertThat(rms(samples(21, 39)) / rms(samples(51, 59))).isCloseTo(10, within(1.0));

        float[] before = samples(0, 100);
        Path project = folder.resolve("composed.quell");
        answers.add(project);
        choose("Save project");
        choose("Compose noise…");
        enter("Gain of noise", "0");
        answers.add(white.resolveSibling("composed-1.qnm"));
        push("Save as a model…");
        assertThat(said()).contains("the open recording is generated from");
        answers.add(folder.resolve("level.qnm"));
        push("Save as a model…");
        assertThat(ModelFile.read(folder.resolve("level.qnm")).parts())
                .extracting(part -> part.schedule().text())
                .containsExactly("20..40", "0..10");
        push("Close");
        closeUnsaved();
        interact(() -> Documents.of(session).open(List.of(project)));
        settle();
        assertThat(applied().name(0)).isEqualTo("Generated");
        assertThat(samples(0, 100)).isEqualTo(before);
    }

    @Test
    void aModelIsDeletedOnlyWhenConfirmedAndNotInUse() throws IOException {
        settle();
        interact(() -> Models.of(session).fit(ModelOptions.of(Method.WGN), ModelFit.Learnt.WHOLE));
        settle();
        Path spare = Files.move(whiteModel("spare.qnm", 100), folder.resolve("spare.qnm"));
        Path white = whiteModel("white.qnm", 100);
        interact(() -> Documents.of(session).open(List.of(white)));
        settle();
        choose("Model library…");
        push("Delete…");
        push("Delete");
        assertThat(lookup("Nothing was deleted: the open project needs white.qnm.")
                        .queryAll())
                .isNotEmpty();
        push("Close");

        spare = Files.copy(spare, white.resolveSibling("spare.qnm"));
        answers.add(spare);
        choose("Load model…");
        settle();
        choose("Model library…");
        push("Delete…");
        assertThat(spare).exists();
        push("Delete");
        assertThat(spare).doesNotExist();
        assertThat(white).exists();
        assertThat(onFx(() -> Models.of(session).current().get())).isPresent();
        push("Close");
    }

    @Test
    void quittingOffersToSaveACompositionThatBelongsToNoProject() {
        settle();
        interact(() -> Models.of(session).fit(ModelOptions.of(Method.WGN), ModelFit.Learnt.WHOLE));
        settle();
        Path white = whiteModel("white.qnm", 100);
        closeUnsaved();
        interact(() -> Models.of(session).load(white));
        settle();
        choose("Compose noise…");
        assertThat(onFx(Models.of(session).composer()::isUnsaved)).isFalse();
        enter("Gain of noise", "20");
        answers.add(folder.resolve("noise.mseed"));
        push("Export waveforms…");

        assertThat(folder.resolve("noise.mseed")).isNotEmptyFile();
        Window window = onFx(() -> view("#traces").getScene().getWindow());
        choose("Quit");
        interact(() -> lookup("Save in the library").queryButton().fire());
        await(() -> !window.isShowing());
        assertThat(ModelFile.read(Models.of(session).library().resolve("composed-1.qnm"))
                        .parts()
                        .get(0)
                        .gain())
                .isCloseTo(10, within(1e-9));
    }

    private static double rms(float[] samples) {
        return Math.sqrt(IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i] * samples[i])
                .average()
                .orElseThrow());
    }
}
