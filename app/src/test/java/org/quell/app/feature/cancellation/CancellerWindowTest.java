package org.quell.app.feature.cancellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quell.app.shell.WindowFixture;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Series;

class CancellerWindowTest extends WindowFixture {
    @Test
    void markAReferenceCancelWithItAndSeeWhatIsLearnt() {
        settle();
        interact(() -> session.channels().selected().set(Set.of(ChannelId.parse("XX.D..DPZ"))));
        choose("Mark or release as references");
        settle();
        choose("Select nothing");
        choose("Adaptation");
        settle();
        clickOn("Cancel interference…");
        interact(() -> session.draft().setText("half-length", "3"));
        clickOn("#apply");
        settle();

        // The shared noise is 20 times a channel's own, and the reference brings its own too: 401 / 2 is 23 dB.
        assertThat(curve().stream().skip(30).average().orElseThrow()).isCloseTo(23, within(0.7));
        clickOn("Filter response");
        settle();
        assertThat(curve().stream().average().orElseThrow()).isCloseTo(0, within(0.3));

        interact(() -> session.viewport().showAll());
        choose("Spectrogram");
        clickOn("Every stage");
        settle();
        assertThat(titles("#spectrogram")).containsExactly("Raw", "Canceller, nlms");
    }

    private Series curve() {
        return onFx(() ->
                ((Layer.Line) view("#canceller").plots().get(0).panel().layers().get(0)).y());
    }
}
