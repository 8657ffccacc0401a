package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.controls.Exportable;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.LevelTable;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.files.Documents;
import org.quell.app.session.results.Levels;
import org.quell.noise.internal.TypeVerdict;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.work.Progress;

class SummaryPanesTest extends WindowFixture {
    private static final String LOUD = "<b>loud_1</b>";

    private void open(Path job) throws IOException {
        settle();
        Path data = TestFiles.noiseWithASpike(job);
        interact(() -> Documents.of(session).open(List.of(data)));
        settle();
        interact(() -> {
            session.workspace()
                    .edit(
                            "Types",
                            project -> project.withTypes(
                                    TestFiles.loudAndQuiet(applied().source())));
            session.viewport().show(new Interval(70, 110));
        });
        settle();
    }

    private LevelTable levels() {
        settle();
        return Levels.of(session).table().get().orElseThrow();
    }

    private List<String> labels() {
        settle();
        return lookup((Node node) -> node instanceof Label).queryAllAs(Label.class).stream()
                .filter(label -> Exportable.upwards(label).allMatch(Node::isVisible))
                .map(Label::getText)
                .toList();
    }

    @Test
    void theLaterOfATypeAndASpanIsMeasuredAndTypesOverlay(@TempDir Path job) throws IOException {
        open(job);
        clickOn(LOUD);
        assertThat(labels()).anyMatch(text -> text.startsWith("Over '" + LOUD + "', 20 s in 2 spans"));
        LevelTable overType = levels();
        assertThat(overType.after().levelDb(0)).isCloseTo(20, within(0.5));
        interact(() -> session.viewport().pan(-0.5));
        assertThat(levels()).isSameAs(overType);

        clickOn("Next");
        assertThat(levels().extent()).isEqualTo("the selection, 10 s");
        clickOn("All spans of '" + LOUD + "'");
        assertThat(levels().extent()).contains("2 spans");
        clickOn("Verdict");
        TypeVerdict verdict = TypeVerdict.of(
                applied().after().recording(),
                List.of(),
                applied().project().types().list().get(0),
                Progress.NONE);
        assertThat(verdict.judgedChannels()).isEqualTo(2);
        assertThat(labels())
                .anyMatch(text -> text.startsWith("Of 2 channels: " + verdict.stationaryChannels() + " stationary"));
        clickOn("Bicoherence");
        assertThat(labels()).anyMatch(text -> text.contains("mean of 2 channels; '" + LOUD + "'"));

        push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        interact(() -> TypeEdits.of(session).selected().set(List.of(LOUD, "quiet")));
        interact(() -> session.channels().selected().set(Set.of()));
        settle();
        assertThat(lookup((Node node) -> node instanceof FigureView).queryAllAs(FigureView.class).stream()
                        .flatMap(view -> view.figure().cells().stream())
                        .filter(cell -> cell.panel().title().equals("Raw"))
                        .flatMap(cell -> cell.panel().layers(Layer.Line.class).stream())
                        .map(line -> line.label() + " " + line.ink()))
                .contains(LOUD + " " + Ink.ofKind(1), "quiet " + Ink.ofKind(2));

        interact(() -> {
            session.viewport().clearSelection();
            view("#traces").requestFocus();
        });
        type(KeyCode.ESCAPE);
        assertThat(levels().extent()).startsWith("the visible");
    }

    @Test
    void aGlitchIsLeftOutWithANoteUntilItIsAskedFor(@TempDir Path job) throws IOException {
        open(job);
        assertThat(levels().after().levelDb(1)).isCloseTo(0, within(0.5));
        assertThat(labels()).anyMatch(text -> text.startsWith("Over the visible 40 s; a glitch on B is left out"));

        clickOn("Leave out glitches");
        assertThat(levels().after().levelDb(1)).isCloseTo(10 * Math.log10(5000.0 * 5000 / 4000), within(0.1));
        assertThat(labels()).noneMatch(text -> text.contains("left out"));
        answers.add(job.resolve("site.quell"));
        interact(session.projects()::save);
        settle();
        assertThat(Files.readString(job.resolve("site.quell"))).containsPattern("\"omitGlitches\" ?: ?false");
    }
}
