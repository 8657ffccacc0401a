package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.HistoryEdits;
import org.quell.internal.Numbers;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;

class WorkflowTest extends WindowFixture {
    private int[] picture() {
        return onFx(() -> {
            view("#traces").setCursorX(OptionalDouble.empty());
            WritableImage image = view("#traces").snapshot(null, null);
            int width = (int) image.getWidth();
            int[] pixels = new int[width * (int) image.getHeight()];
            image.getPixelReader()
                    .getPixels(
                            0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
            return pixels;
        });
    }

    private void addStep(String title) {
        clickOn("#add-step").clickOn(title);
        settle();
    }

    private void fill(String parameter, String text) {
        clickOn("#parameter-" + parameter).push(KeyCode.SHORTCUT, KeyCode.A).write(text);
    }

    @Test
    void selectWhitenCompareUndoRedoAndCancel() {
        settle();
        Point2D end = at("#traces", 32, 1);
        moveTo(at("#traces", 2, 1))
                .press(KeyCode.SHIFT)
                .press(MouseButton.PRIMARY)
                .moveTo(end)
                .release(MouseButton.PRIMARY)
                .release(KeyCode.SHIFT);
        clickOn("Use as noise");
        settle();
        assertThat(applied().project().noise()).containsExactly(TimeRange.ofSeconds(2, 32));
        int[] raw = picture();

        addStep("Whiten");
        assertThat(lookup("#parameter-noise").queryTextInputControl().getText()).isEqualTo("2..32");
        assertThat(titles("#traces")).containsExactly("Preview: Whiten, spectral");
        assertThat(applied().history().size()).isZero();
        clickOn("#apply");
        settle();
        int[] whitened = picture();
        assertThat(Arrays.equals(whitened, raw)).isFalse();

        clickOn("Side by side");
        settle();
        assertThat(titles("#traces")).containsExactly("Before: Raw", "After: Whiten, spectral");
        assertThat(titles("#spectrum").get(2)).matches("Array −2\\d\\.\\d dB.*");
        clickOn("Removed");
        settle();
        assertThat(titles("#traces")).containsExactly("Removed: before minus after");
        type(KeyCode.DIGIT2);

        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(Arrays.equals(picture(), raw)).isTrue();
        clickOn("#redo");
        settle();
        assertThat(Arrays.equals(picture(), whitened)).isTrue();

        Snapshot before = applied();
        source.setStalled(true);
        fill("segment", "0.5");
        clickOn("#apply");
        await(() -> lookup("#cancel").query().getParent().isVisible());
        clickOn("#cancel");
        settle();
        source.setStalled(false);
        assertThat(applied()).isEqualTo(before);
        assertThat(Arrays.equals(picture(), whitened)).isTrue();
    }

    @Test
    void aBadParameterIsExplainedUnderItsFieldAndTypingFiresNoKeys() {
        settle();
        Interval window = onFx(() -> session.viewport().window().get());
        addStep("Band-pass");
        fill("low", "z 1");
        fill("low", "5");
        fill("high", "70");
        settle();
        assertThat(lookup(".field-note").queryAllAs(Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text.contains("Nyquist"));
        assertThat(lookup("#apply").query().isDisabled()).isTrue();
        assertThat(onFx(() -> session.viewport().window().get())).isEqualTo(window);
        fill("high", "20");
        type(KeyCode.ENTER);
        settle();
        assertThat(applied().name(1)).isEqualTo("Band-pass 5–20 Hz");
    }

    @Test
    void undoWorksAfterTheFocusedTickHasGoneAndTracesFollowAfterACancel() {
        settle();
        addStep("Remove mean");
        clickOn("#apply");
        settle();
        clickOn(lookup("#history .check-box").match(Node::isVisible).<Node>query());
        settle();
        assertThat(applied().name(1)).isEqualTo("Remove mean (off)");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(applied().name(1)).isEqualTo("Remove mean");

        source.setStalled(true);
        interact(() -> HistoryEdits.of(session).select(0));
        await(() -> lookup("#cancel").query().getParent().isVisible());
        clickOn("#cancel");
        source.setStalled(false);
        type(KeyCode.Z);
        settle();
        assertThat(titles("#traces")).containsExactly("Raw");
        interact(() -> HistoryEdits.of(session).select(1));
        settle();
        assertThat(titles("#traces")).containsExactly("After: Remove mean");
    }

    @Test
    void theMapSelectsAChannelForTheSpectrumAndThePointerReadsSamples() {
        settle();
        clickOn(at("#station-map", 100, 100));
        settle();
        assertThat(titles("#spectrum")).containsExactly("XX.D..DPZ");
        interact(() -> session.viewport().show(new Interval(10, 10.5)));
        settle();
        moveTo(at("#traces", 10.25, 1));
        float sample = applied().after().recording().read(1, new Span(1025, 1026))[0];
        assertThat(lookup("#read-out").queryLabeled().getText())
                .contains("2020-01-01 00:00:10.250 UTC", "XX.B..DPZ", Numbers.format(sample, 5) + " counts");
    }
}
