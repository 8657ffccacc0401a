package org.quell.app.feature.references;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quell.app.shell.WindowFixture;
import org.quell.cancellation.NlmsCancellation;
import org.quell.recording.ChannelId;

class ReferencesWindowTest extends WindowFixture {
    @Test
    void suggestApplyAndUndo() {
        settle();
        interact(() -> session.channels().selected().set(Set.of(ChannelId.parse("XX.A..DPZ"))));
        choose("Suggest references");
        settle();
        assertThat(lookup("#reference-ranking").queryTableView().getItems()).hasSize(3);
        assertThat(lookup("#reference-warnings").queryLabeled().getText()).contains("would cancel events");
        clickOn("Apply the chain");
        settle();
        assertThat(applied().history().activeSteps()).isNotEmpty().allMatch(NlmsCancellation.class::isInstance);
        interact(() -> session.workspace().undo());
        settle();
        assertThat(applied().history().size()).isZero();
    }
}
