package org.quell.app.feature.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.shell.WindowFixture;
import org.quell.recording.ChannelId;

class VerdictWindowTest extends WindowFixture {
    private String summary() {
        settle();
        return onFx(() -> lookup("#verdict-summary").queryLabeled().getText());
    }

    @Test
    void followsTheSelectionTheBandAndTheComparison() {
        settle();
        clickOn("Verdict");
        assertThat(summary()).startsWith("Of 4 channels: ").contains("4 white");

        await(() -> from(lookup("#verdicts")).lookup("B").tryQuery().isPresent());
        Node cell = onFx(() -> from(lookup("#verdicts")).lookup("B").query());
        clickOn(cell);
        assertThat(onFx(() -> session.channels().selected().get()))
                .extracting(ChannelId::station)
                .containsExactly("B");
        assertThat(summary()).startsWith("Of 4 channels: ");

        interact(() -> session.viewport().select(new Interval(10, 11)));
        assertThat(summary()).isEmpty();
        clickOn("Zoom out");
        assertThat(summary()).startsWith("Of 4 channels: ");

        clickOn("#verdict-band").write("10..60").type(KeyCode.ENTER);
        assertThat(summary()).isEmpty();
        clickOn("Use the filters' band");
        interact(() -> {
            session.draft().add("demean", Map.of());
            session.comparison().set(Comparison.SIDE_BY_SIDE);
        });
        await(() -> lookup("#verdict-summary").queryLabeled().getText().contains("4 → 4 white"));
    }
}
