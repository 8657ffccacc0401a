package org.quell.app.feature.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import org.controlsfx.control.CheckComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.measurement.Interval;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.WindowFixture;
import org.quell.history.Recipe;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Layer;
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

    private List<String> curves() {
        settle();
        return panel().layers(Layer.Line.class).stream().map(Layer.Line::label).toList();
    }

    private void history(String... steps) {
        interact(() -> session.workspace()
                .editHistory("Edit", old -> Recipe.parse(String.join("\n", steps), session.catalog()), steps.length));
        settle();
    }

    private void toggle(String label) {
        interact(() -> {
            CheckComboBox<OverlayControls.Item> list =
                    lookup("#spectrum-overlay").query();
            BooleanProperty ticked = list.getItemBooleanProperty(list.getItems().stream()
                    .filter(item -> item.label().equals(label))
                    .findFirst()
                    .orElseThrow());
            ticked.set(!ticked.get());
        });
    }

    private void onAlternative(String action) {
        interact(() -> ((Menu) lookup("#spectrum-alternatives")
                        .queryAs(MenuButton.class)
                        .getItems()
                        .get(1))
                .getItems().stream()
                        .filter(item -> action.equals(item.getText()))
                        .findFirst()
                        .orElseThrow()
                        .fire());
    }

    @Test
    void aKeptResultIsComparedWithTheMethodThatReplacesIt() {
        settle();
        history("lowpass frequency=10");
        choose(OverlayControls.KEEP);
        interact(() -> lookup("#answer").queryAs(TextField.class).setText("Narrow"));
        interact(() -> lookup("OK").queryButton().fire());
        history("lowpass frequency=30");
        assertThat(curves()).containsExactly("Raw", "Low-pass 30 Hz", "Narrow (alternative)");

        Layer.Line earlier = panel().layers(Layer.Line.class).get(2);
        interact(() -> session.viewport().select(new Interval(10, 25)));
        settle();
        assertThat(panel().layers(Layer.Line.class).get(2).y()).isNotEqualTo(earlier.y());

        toggle("Narrow (alternative)");
        assertThat(curves()).containsExactly("Before", "After");
        toggle("Narrow (alternative)");
        onAlternative("Use in place of the history");
        assertThat(curves()).containsExactly("Raw", "Low-pass 10 Hz", "Narrow (alternative)");
        onAlternative("Remove");
        assertThat(curves()).containsExactly("Before", "After");
    }

    @Test
    void aTickFollowsItsStepAndAnAlternativeThatNoLongerAppliesSaysWhy() {
        settle();
        history("demean", "detrend", "lowpass frequency=30");
        toggle("Remove mean");
        assertThat(curves()).containsExactly("Remove mean", "Remove trend", "Low-pass 30 Hz");
        history("highpass frequency=1", "demean", "detrend", "lowpass frequency=30");
        assertThat(curves()).containsExactly("Remove mean", "Remove trend", "Low-pass 30 Hz");
        history("detrend", "lowpass frequency=30");
        assertThat(curves()).containsExactly("Before", "After");

        interact(() -> Overlays.of(session).alternatives().set(Alternative.parse("Old: whiten noise=traffic")));
        assertThat(curves()).containsExactly("Remove trend", "Low-pass 30 Hz");
        assertThat(lookup("#spectrum-problems").queryLabeled().getText()).contains("no longer applies", "traffic");
    }

    @Test
    void theProjectKeepsItsTicksAndAlternatives(@TempDir Path job) throws IOException {
        settle();
        Path data = TestFiles.survey(job.resolve("data"), 0, 60);
        interact(() -> Documents.of(session).open(List.of(data)));
        settle();
        history("lowpass frequency=10");
        interact(() -> Overlays.of(session).keep("Narrow"));
        history("demean", "lowpass frequency=20");
        toggle("Raw");
        answers.add(job.resolve("site"));
        interact(session.projects()::save);
        settle();

        interact(() -> Documents.of(session).open(List.of(data)));
        assertThat(curves()).containsExactly("Raw");
        interact(() -> Documents.of(session).open(List.of(job.resolve("site.quell"))));
        assertThat(curves()).containsExactly("Raw", "Remove mean", "Low-pass 20 Hz", "Narrow (alternative)");
    }
}
