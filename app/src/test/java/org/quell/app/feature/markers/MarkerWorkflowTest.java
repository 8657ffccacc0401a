package org.quell.app.feature.markers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.quell.app.shell.WindowFixture;
import org.quell.format.MarkerFiles;
import org.quell.recording.Marker;
import org.quell.work.Warnings;

class MarkerWorkflowTest extends WindowFixture {
    private List<Marker> markers() {
        settle();
        return applied().project().markers();
    }

    private double seconds(int marker) {
        return applied().source().sampling().offsetSeconds(markers().get(marker).timeNanos());
    }

    private void dragTo(Point2D from, Point2D to) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(to);
    }

    @Test
    void addMoveCancelPickLabelDeleteAndUndo() {
        settle();
        doubleClickOn(at("#traces", 10, 1));
        assertThat(seconds(0)).isCloseTo(10, within(0.1));
        assertThat(onFx(() -> session.channels().selected().get())).isEmpty();

        dragTo(at("#traces", 10, 2), at("#traces", 20, 2));
        release(MouseButton.PRIMARY);
        assertThat(seconds(0)).isCloseTo(20, within(0.2));
        dragTo(at("#traces", seconds(0), 1), at("#traces", 30, 1));
        type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(seconds(0)).isCloseTo(20, within(0.2));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(seconds(0)).isCloseTo(10, within(0.1));

        moveTo(at("#traces", 15, 2)).push(KeyCode.SHIFT, KeyCode.F1);
        // The headless screen does not turn a right click into a request for the menu.
        Point2D place = at("#traces", 25, 3);
        interact(() -> {
            Node traces = view("#traces");
            Point2D inScene = traces.localToScene(traces.screenToLocal(place));
            traces.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    inScene.getX(),
                    inScene.getY(),
                    place.getX(),
                    place.getY(),
                    false,
                    null));
        });
        clickOn("Pick S");
        assertThat(markers())
                .extracting(Marker::channels)
                .containsExactly(List.of(), List.of("XX.C..*"), List.of("XX.D..*"));
        assertThat(seconds(2)).isCloseTo(25, within(0.1));

        clickOn(at("#traces", 15, 2)).type(KeyCode.DELETE);
        assertThat(markers()).extracting(Marker::label).containsExactly("", "S");
        dragTo(at("#traces", 35, 1), at("#traces", 30, 1));
        release(MouseButton.PRIMARY);
        assertThat(onFx(() -> session.viewport().window().get().fromSeconds())).isCloseTo(5, within(0.2));
    }

    @Test
    void theTableEditsGoesAndSaves() throws IOException {
        settle();
        choose("Markers");
        answers.add(Files.writeString(folder.resolve("in.csv"), "time,label\n5,first\n50,second\n"));
        clickOn("Load markers…");
        assertThat(markers()).hasSize(2);
        clickOn("second");
        assertThat(onFx(() -> session.viewport().window().get().toSeconds())).isEqualTo(60);
        doubleClickOn("first").write("shot").type(KeyCode.ENTER);
        assertThat(markers()).extracting(Marker::label).containsExactly("shot", "second");

        Path saved = folder.resolve("out.markers");
        answers.add(saved);
        clickOn("_Markers").clickOn("Save markers…");
        settle();
        assertThat(MarkerFiles.read(saved, OptionalLong.empty(), new Warnings()))
                .isEqualTo(markers());
    }
}
