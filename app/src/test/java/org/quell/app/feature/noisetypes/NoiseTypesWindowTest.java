package org.quell.app.feature.noisetypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.feature.models.Modeller;
import org.quell.app.feature.models.Models;
import org.quell.app.measurement.Interval;
import org.quell.app.project.ProjectFile;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.WindowFixture;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.Presence;
import org.quell.viewer.internal.figure.Layer;

class NoiseTypesWindowTest extends WindowFixture {
    private List<String> lanes() {
        return onFx(() -> view("#traces").plots().get(0).panel().layers().stream()
                .flatMap(layer -> layer instanceof Layer.Lanes lanes ? lanes.lanes().stream() : Stream.empty())
                .map(lane -> lane.label() + " "
                        + lane.from().stream().mapToObj(Numbers::format).toList())
                .toList());
    }

    @Test
    void findSplitRenameMergeUndoAndSave(@TempDir Path job) throws IOException {
        settle();
        Path data = TestFiles.survey(job.resolve("data"), 0, 60);
        interact(() -> Documents.of(session).open(List.of(data)));
        settle();
        clickOn("#find-types");
        settle();
        assertThat(lanes()).containsExactly("background [0]");

        interact(() -> session.viewport().select(new Interval(20, 30)));
        clickOn("background").clickOn("_Noise").clickOn("Split off the selected span");
        settle();
        assertThat(lanes()).containsExactly("background [0, 30]", "background (2) [20]");
        type(KeyCode.F4);
        await(() -> lookup("#type-name").tryQuery().isPresent());
        clickOn("#type-name")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("Background")
                .clickOn("OK");
        assertThat(lookup((Node node) ->
                                node instanceof Label label && label.getText().contains("already a noise type"))
                        .queryAll())
                .hasSize(1);
        clickOn("#type-name").push(KeyCode.SHORTCUT, KeyCode.A).write("truck").clickOn("OK");
        settle();
        NoiseTypes corrected = applied().project().types();
        assertThat(corrected.list().get(1).behaviour()).isEqualTo(NoiseType.Behaviour.NON_STATIONARY);
        clickOn("#find-types");
        settle();
        assertThat(applied().project().types())
                .as("a second search keeps the analyst's types")
                .isEqualTo(corrected);

        type(KeyCode.F4);
        await(() -> lookup("#type-on").tryQuery().isPresent());
        interact(() -> lookup("#type-on").<Presence.Rule>queryComboBox().setValue(Presence.Rule.GIVEN_TIMES));
        clickOn("#type-on-times").write("40..45").clickOn("OK");
        settle();
        interact(() -> Modeller.of(session).fit());
        settle();
        assertThat(onFx(() ->
                        Models.of(session).current().get().orElseThrow().model().parts()))
                .extracting(part -> part.schedule().text())
                .containsExactly("always", "40..45");
        clickOn("#undo").clickOn("#undo");
        settle();

        interact(() -> {
            TypeEdits.of(session).selected().set(List.of("truck", "background"));
            TypeEdits.of(session).merge();
        });
        settle();
        assertThat(lanes()).containsExactly("truck [0]");
        clickOn("#undo");
        settle();
        answers.add(job.resolve("site.quell"));
        interact(session.projects()::save);
        settle();
        assertThat(ProjectFile.read(job.resolve("site.quell"), session.catalog())
                        .types())
                .isEqualTo(corrected);
    }
}
