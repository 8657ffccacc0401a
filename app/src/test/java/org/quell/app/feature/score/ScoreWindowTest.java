package org.quell.app.feature.score;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quell.app.shell.WindowFixture;
import org.quell.history.Recipe;
import org.quell.scoring.internal.Recommendation;
import org.quell.step.StepType;
import org.quell.viewer.internal.plot.ScoreText;

class ScoreWindowTest extends WindowFixture {
    @Test
    void recommendApplyAndScore() {
        settle();
        interact(() -> session.workspace()
                .editHistory("Filter", old -> Recipe.parse("bandpass low=4 high=32", session.catalog()), 1));
        settle();
        choose("Recommend steps");
        await(() -> Scores.of(session).recommendation().get().isPresent());
        settle();
        // These events reach every station alike, as the noise does, so no method can tell the two apart.
        TableView<Recommendation.Row> table = lookup("#recommendations").queryTableView();
        assertThat(table.getSelectionModel().getSelectedItem().steps()).isEmpty();
        interact(() -> table.getSelectionModel()
                .select(table.getItems().stream()
                        .filter(row -> ScoreText.brief(row.steps()).startsWith("whiten"))
                        .findFirst()
                        .orElseThrow()));
        clickOn("#apply-recommendation");
        settle();
        assertThat(applied().history().activeSteps())
                .extracting(step -> StepType.of(step).name())
                .containsExactly("bandpass", "whiten");
        assertThat(onFx(() -> Scores.of(session).recommendation().get())).isPresent();

        interact(() -> session.workspace()
                .editHistory(
                        "Own steps",
                        old -> Recipe.parse("bandpass low=3 high=20\nnotch frequency=10 width=4", session.catalog()),
                        2));
        settle();
        assertThat(onFx(() -> Scores.of(session).recommendation().get())).isEmpty();
        choose("Score the steps");
        await(() -> Scores.of(session).cards().get().isPresent());
        assertThat(lookup("#score-findings").queryLabeled().getText()).contains("Step 2, notch, does harm");
        interact(() -> Scores.of(session).page().set(ScorePage.DETECTION));
        settle();
        assertThat(titles("#scorecard")).containsExactly("Located", "Triggered");

        interact(() -> Scores.of(session).page().set(ScorePage.IMAGES));
        await(() -> Scores.of(session).images().get().isPresent());
        clickOn("#score-snrs").write("much").type(KeyCode.ENTER);
        await(() -> Scores.of(session).images().failure().get().isPresent());
        clickOn("#score-snrs").type(KeyCode.END).eraseText(4).write("50").type(KeyCode.ENTER);
        await(() -> Scores.of(session).images().get().isPresent());
        settle();
        assertThat(titles("#scorecard")).hasSize(3).allMatch(title -> title.startsWith("SNR 50, error "));

        interact(() -> session.workspace().select(1));
        settle();
        assertThat(onFx(() -> Scores.of(session).cards().get())).isEmpty();
        assertThat(onFx(() -> Scores.of(session).images().get())).isEmpty();
    }
}
