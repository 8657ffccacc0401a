package org.quell.app.feature.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quell.app.measurement.Interval;
import org.quell.app.shell.WindowFixture;
import org.quell.detection.internal.Detection;
import org.quell.history.Recipe;
import org.quell.recording.Times;
import org.quell.viewer.internal.figure.Layer;

class DetectionsWindowTest extends WindowFixture {
    @Test
    void detectsNavigatesMarksExportsAndGoesOutOfDate() {
        settle();
        choose("Detections");
        clickOn("#detector-on").write("1.6");
        clickOn("#detect");
        await(() -> Detections.of(session).result().get().isPresent());
        settle();
        TableView<Detection> table = lookup("#detections").query();
        Detection last = onFx(() -> table.getItems().get(table.getItems().size() - 1));
        interact(() -> {
            session.viewport().show(new Interval(0, 2));
            table.getSelectionModel().select(last);
        });
        assertThat(onFx(() -> session.viewport().window().get().middleSeconds()))
                .isCloseTo(applied().source().sampling().offsetSeconds(last.timeNanos()), within(2.0))
                .isGreaterThan(10);

        clickOn("STA/LTA on the traces");
        clickOn("Mark 1");
        answers.add(folder.resolve("found.csv"));
        clickOn("Export…");
        settle();
        assertThat(applied().project().markers()).containsExactly(last.marker());
        assertThat(folder.resolve("found.csv")).content().contains(Times.format(last.timeNanos()));
        assertThat(onFx(() -> view("#traces").plots().get(0).panel().layers()))
                .filteredOn(Layer.Line.class::isInstance)
                .hasSize(3 * 4);
        Detection first = onFx(() -> table.getItems().get(0));
        clickOn((Node node) -> node instanceof Button && "Filter From start (s)".equals(node.getAccessibleText()));
        write("> " + (applied().source().sampling().offsetSeconds(last.timeNanos()) - 0.005), 0)
                .type(KeyCode.ENTER);
        answers.add(folder.resolve("listed.csv"));
        clickOn("Export…");
        settle();
        assertThat(folder.resolve("listed.csv"))
                .content()
                .contains(Times.format(last.timeNanos()))
                .doesNotContain(Times.format(first.timeNanos()));

        assertThat(onFx(() -> Detections.of(session).outdated().get())).isEmpty();

        interact(() -> session.workspace()
                .editHistory("Add", history -> Recipe.parse("bandpass low=5 high=20", session.catalog()), 1));
        settle();
        assertThat(lookup("Out of date: the history has changed.").tryQuery()).isPresent();
    }
}
