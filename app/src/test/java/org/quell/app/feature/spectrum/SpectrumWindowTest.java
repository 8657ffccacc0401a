package org.quell.app.feature.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.quell.app.shell.WindowFixture;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.plot.ReadOut;

class SpectrumWindowTest extends WindowFixture {
    private void choose(SpectrumView view) {
        settle();
        interact(() -> lookup((Node node) -> node instanceof ComboBox<?> box && box.getValue() instanceof SpectrumView)
                .<SpectrumView>queryComboBox()
                .setValue(view));
        settle();
    }

    private Panel panel() {
        return onFx(() -> view("#spectrum").plots().get(0).panel());
    }

    @Test
    void theViewsFollowTheSelectionAndTheMapMakesIt() {
        choose(SpectrumView.PROBABILITY);
        assertThat(panel().title()).contains("windows, 0 skipped at gaps");
        choose(SpectrumView.DISTANCE);
        assertThat(panel().y().label()).isEqualTo("Distance (m)");
        choose(SpectrumView.CHANNELS);
        clickOn(at("#spectrum", 10, 2));
        settle();
        assertThat(onFx(() -> session.channels().selected().get())).containsExactly(ChannelId.parse("XX.C..DPZ"));
        assertThat(panel().y().scale()).isEqualTo(new Axis.Names(List.of("A", "B", "C", "D")));
        choose(SpectrumView.COHERENCE);
        assertThat(panel().title()).startsWith("Median of 3 pairs");
        // The channels share a noise of 400 times the power of their own.
        assertThat(ReadOut.ofCurves(panel(), 20)).contains("Raw 0.99");
    }
}
