package org.quell.app.feature.eventsnr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quell.app.shell.WindowFixture;
import org.quell.injection.internal.Inject;
import org.quell.viewer.internal.figure.Layer;

class EventSnrWindowTest extends WindowFixture {
    @Test
    void goesFromTheEmptyPaneToAnAppliedEventAndItsCurves() {
        settle();
        choose("Event SNR");
        settle();
        clickOn("Inject an event…");
        await(() -> session.workspace().previewing());
        settle();
        assertThat(titles("#event-snr")).containsExactly("SNR by station, rms over rms");
        assertThat(onFx(() -> view("#event-snr").plots().get(0).panel().layers()))
                .extracting(layer -> ((Layer.Line) layer).label())
                .containsExactly("Recorded", "ICOVA", "COVA", "CONV", "WGN");

        // The form is the longest of any step, and must not push its button off the screen.
        Bounds apply = onFx(() -> {
            Node button = lookup("Apply").queryButton();
            return button.localToScene(button.getBoundsInLocal());
        });
        assertThat(apply.getMaxY())
                .isLessThan(onFx(() -> view("#traces").getScene().getHeight()));
        clickOn("#parameter-snr").type(KeyCode.END).write(".5").type(KeyCode.ENTER);
        await(() -> session.workspace().applied().get().orElseThrow().history().size() == 1);
        Inject step = (Inject) applied().history().entries().get(0).step();
        assertThat(List.of(
                        step.eastMetres(),
                        step.northMetres(),
                        step.upMetres(),
                        step.peakHz(),
                        step.snr().orElseThrow()))
                .containsExactly(50.0, 50.0, -100.0, 10.0, 4.5);
        clickOn("Peak");
        settle();
        assertThat(titles("#event-snr")).containsExactly("SNR by station, peak over peak");
    }
}
