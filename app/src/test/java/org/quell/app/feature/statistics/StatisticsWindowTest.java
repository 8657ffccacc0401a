package org.quell.app.feature.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.shell.WindowFixture;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.plot.Labels;

class StatisticsWindowTest extends WindowFixture {
    private Panel panel(String view, int index) {
        return onFx(() -> view(view).plots().get(index).panel());
    }

    private Layer.Grid grid(String view) {
        return (Layer.Grid) panel(view, 0).layers().get(0);
    }

    private void compareWithABandPass() {
        interact(() -> session.draft().add("bandpass", Map.of("low", "5", "high", "20")));
        settle();
        interact(() -> session.comparison().set(Comparison.SIDE_BY_SIDE));
        settle();
    }

    @Test
    void aClickedCellBecomesTheSelectionAndTheMapStays() {
        settle();
        interact(() -> session.viewport().show(new Interval(0, 3)));
        clickOn("Statistics");
        settle();
        assertThat(titles("#statistics")).containsExactly("Raw", "Gaussian surrogate");
        Layer.Grid whole = grid("#statistics");
        assertThat(whole.values().size()).isEqualTo(4 * 23);

        clickOn(at("#statistics", 30.4, 2));
        settle();
        assertThat(onFx(() -> session.viewport().selection().get())).contains(new Interval(27.5, 32.5));
        assertThat(onFx(() -> session.channels().measured())).containsExactly(ChannelId.parse("XX.C..DPZ"));
        assertThat(onFx(() -> session.viewport().window().get().middleSeconds()))
                .isEqualTo(30);
        assertThat(grid("#statistics")).isEqualTo(whole);
        assertThat(panel("#statistics", 2).title()).startsWith("C: ").contains(Labels.signed(whole.get(11, 2), 2));

        interact(() -> session.viewport().show(new Interval(20, 50)));
        settle();
        assertThat(grid("#statistics").values().size()).isEqualTo(4 * 11);
        compareWithABandPass();
        assertThat(titles("#statistics")).hasSize(4);
        assertThat(panel("#statistics", 0).bar().orElseThrow().axis().end())
                .isEqualTo(panel("#statistics", 2).bar().orElseThrow().axis().end());

        clickOn("Table");
        settle();
        assertThat(onFx(() ->
                        lookup("#moment-summary").queryTableView().getItems().size()))
                .isEqualTo(6);
    }

    @Test
    void thePlaneFollowsTheSelectionAndReadsOutItsFrequencies() {
        settle();
        interact(() -> session.viewport().select(new Interval(0, 60)));
        clickOn("Bicoherence");
        settle();
        moveTo(at("#bicoherence", 30, 10));
        assertThat(onFx(() -> session.viewport().readOut().get()))
                .matches("f1 30 Hz +f2 10 Hz +f1 \\+ f2 40 Hz .*level.*");
        clickOn(at("#bicoherence", 30, 10));
        settle();
        assertThat(panel("#bicoherence", 1).title()).isEqualTo("f2 = 10 Hz");
        long all =
                grid("#bicoherence").values().stream().filter(Double::isFinite).count();
        clickOn("Significant");
        settle();
        assertThat(grid("#bicoherence").values().stream()
                        .filter(Double::isFinite)
                        .count())
                .isBetween(1L, all / 3);

        clickOn("Tri").clickOn("#f3").write("70");
        settle();
        assertThat(lookup((Node node) ->
                                node instanceof Label label && label.getText().contains("at most 49 Hz"))
                        .tryQuery())
                .isPresent();
        eraseText(1);
        settle();
        compareWithABandPass();
        assertThat(titles("#bicoherence")).hasSize(3);
        moveTo(at("#bicoherence", 20, 10));
        assertThat(onFx(() -> session.viewport().readOut().get())).contains("f3 7 Hz", "f1 + f2 + f3 37 Hz");
    }
}
