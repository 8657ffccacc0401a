package org.quell.app.feature.picks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.project.ProjectFile;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.WindowFixture;
import org.quell.noise.internal.Picks;
import org.quell.recording.Span;
import org.quell.viewer.internal.figure.Layer;

class PickingWindowTest extends WindowFixture {
    private Picks picks() {
        return onFx(() -> Picking.of(session).picks().getValue().orElseThrow());
    }

    private String count() {
        return onFx(() -> lookup("#pick-count").queryLabeled().getText());
    }

    private void startPicking(Path job) throws IOException {
        settle();
        Path data = TestFiles.noiseWithABurst(job);
        interact(() -> Documents.of(session).open(List.of(data)));
        settle();
        interact(session.viewport()::showAll);
        clickOn("Simulate").clickOn("New type");
        settle();
    }

    @Test
    void pickRejectFindMoreUndoAndSave(@TempDir Path job) throws IOException {
        startPicking(job);
        drag(at("#traces", 5.1, 0.5)).moveTo(at("#traces", 19.9, 0.5)).drop();
        settle();
        assertThat(count()).startsWith("15 of 200");

        clickOn(at("#traces", 7.5, 0.5));
        settle();
        assertThat(picks().rejectedTimes()).containsExactly(new Span(700, 800));
        clickOn(at("#traces", 7.5, 0.5));
        settle();
        assertThat(picks().rejectedTimes()).isEmpty();

        clickOn("Distance (σ)").clickOn("Distance (σ)");
        settle();
        TableView<Screened.Row> gallery = lookup("#pick-gallery").queryTableView();
        assertThat(onFx(() -> gallery.getItems().get(0).finding().reason())).contains("B", "dB louder");
        clickOn("Reject 1 outlier");
        settle();
        assertThat(picks().rejectedTimes()).containsExactly(new Span(1200, 1300));

        clickOn("#find-more");
        settle();
        assertThat(picks().accepted()).hasSizeBetween(36, 39).doesNotContain(new Span(1200, 1300));
        clickOn("#undo");
        settle();
        assertThat(count()).startsWith("14 of 200");

        answers.add(job.resolve("site.quell"));
        interact(session.projects()::save);
        settle();
        assertThat(ProjectFile.read(job.resolve("site.quell"), session.catalog())
                        .types()
                        .list())
                .containsExactly(picks().type());
    }

    @Test
    void picksOnTheSpectrogramAndShowsEachStatisticOnASmallScreen(@TempDir Path job) throws IOException {
        startPicking(job);
        interact(() -> {
            Window window = view("#traces").getScene().getWindow();
            window.setWidth(1366);
            window.setHeight(740);
        });
        settle();
        choose("Simulate layout");
        settle();
        drag(at("#spectrogram", 10, 20)).dropTo(at("#spectrogram", 30, 20));
        settle();
        assertThat(onFx(() ->
                        lookup("#pick-gallery").queryTableView().getItems().size()))
                .isEqualTo(20);
        assertThat(onFx(() -> view("#spectrogram").plots().get(0).panel().layers()))
                .filteredOn(Layer.Shade.class::isInstance)
                .hasSize(20);
        clickOn("_Noise")
                .clickOn((Node node) -> node instanceof Label label && "Reject outliers".equals(label.getText()));
        settle();
        assertThat(count()).startsWith("19 of 200");
        Labeled count = lookup("#pick-count").queryLabeled();
        await(() -> from(count).lookup(".text").queryText().getText().equals(count.getText()));

        for (String title : List.of("Mean patch", "Skewness", "Each one's share")) {
            interact(() ->
                    lookup("#pick-view").queryComboBox().getSelectionModel().selectNext());
            settle();
            assertThat(titles("#pick-figure").get(0)).startsWith(title);
        }
    }
}
