package org.quell.app.feature.spectrogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.shell.WindowFixture;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;

class SpectrogramWindowTest extends WindowFixture {
    private static final String GRAM = "#spectrogram";

    private void open() {
        await(() -> session.workspace().applied().get().isPresent());
        settle();
        clickOn("Spectrogram");
        settle();
    }

    private List<Double> edges(String query, int panel) {
        return onFx(() -> {
            Box area = view(query).plots().get(panel).area();
            return List.of(view(query).localToScene(area.left(), 0).getX(), area.width());
        });
    }

    private Interval window() {
        return onFx(() -> session.viewport().window().get());
    }

    @Test
    void itLinesUpWithTheTracesAndSharesTheirGestures() {
        open();
        assertThat(titles(GRAM)).containsExactly("Maximum of 4 channels");
        assertThat(edges(GRAM, 0)).isEqualTo(edges("#traces", 0));
        interact(() -> session.channels().changeTracks(-1));
        settle();
        assertThat(edges(GRAM, 0)).isEqualTo(edges("#traces", 0));

        drag(at(GRAM, 30, 25)).dropTo(at(GRAM, 20, 25));
        settle();
        assertThat(window().fromSeconds()).isCloseTo(10, within(0.3));
        press(KeyCode.SHIFT).drag(at(GRAM, 20, 25)).dropTo(at(GRAM, 30, 25)).release(KeyCode.SHIFT);
        settle();
        assertThat(onFx(() -> session.viewport().measured().seconds())).isCloseTo(10, within(0.3));
        assertThat(onFx(() -> view(GRAM).plots().get(0).x().start())).isEqualTo(window().fromSeconds());

        moveTo(at(GRAM, 35, 20));
        assertThat(onFx(() -> session.viewport().readOut().get())).contains("00:00:3", "Hz", "dB", "Maximum");
        assertThat(onFx(() -> session.viewport().cursorSeconds().get().orElseThrow()))
                .isCloseTo(35, within(0.2));
        scroll(1, VerticalDirection.UP);
        settle();
        assertThat(window().seconds()).isNotCloseTo(40, within(0.1));
    }

    @Test
    void selectedChannelsBeforeAndAfterShareOneScale() {
        open();
        interact(() -> {
            session.channels().click(session.channels().shown().get().subList(1, 3), false);
            session.draft().add("bandpass", Map.of("low", "5", "high", "20"));
            session.draft().apply();
        });
        settle();
        interact(() -> session.comparison().set(Comparison.SIDE_BY_SIDE));
        settle();
        assertThat(titles(GRAM)).containsExactly("B", "C", "B", "C");
        assertThat(edges(GRAM, 3)).isEqualTo(edges("#traces", 1));
        assertThat(scales()).hasSize(1);

        clickOn("#spectrogram-low").write("-12");
        clickOn("#spectrogram-high").write("7");
        settle();
        assertThat(scales()).containsExactly(Axis.linear("Power", "dB", -12, 7));
        write("x");
        settle();
        assertThat(lookup("The dB range needs two numbers, the lower first").tryQuery())
                .isPresent();
    }

    private List<Axis> scales() {
        return onFx(() -> view(GRAM).plots().stream()
                .map(plot -> plot.panel().bar().orElseThrow().axis())
                .distinct()
                .toList());
    }
}
