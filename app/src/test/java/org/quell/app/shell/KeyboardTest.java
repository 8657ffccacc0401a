package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.controls.Exportable;
import org.quell.app.measurement.Interval;
import org.quell.app.session.TraceDisplay;
import org.quell.app.shell.printing.Printing;
import org.quell.recording.ChannelId;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;

class KeyboardTest extends WindowFixture {
    private Node focus() {
        return onFx(() -> view("#traces").getScene().getFocusOwner());
    }

    private void typeOver(String text) {
        Window main = onFx(() -> view("#traces").getScene().getWindow());
        targetWindow(lookup("#answer").<Node>query())
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write(text, 0)
                .targetWindow(main);
    }

    @Test
    void aFolderIsOpenedWhitenedComparedAndExportedWithNoMouse(@TempDir Path job) throws IOException {
        settle();
        answers.add(TestFiles.survey(job.resolve("survey"), 0, 60));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
        await(() -> session.projects().title().equals("survey"));

        type(KeyCode.D);
        typeOver("70..80");
        type(KeyCode.ENTER);
        assertThat(lookup((Node node) ->
                                node instanceof Label label && label.getText().startsWith("That is outside"))
                        .queryAll())
                .hasSize(1);
        typeOver("2..32");
        type(KeyCode.ENTER, KeyCode.U);
        settle();
        assertThat(applied().project().noise()).containsExactly(TimeRange.ofSeconds(2, 32));

        type(KeyCode.C, KeyCode.W, KeyCode.ENTER, KeyCode.ESCAPE);
        assertThat(onFx(() -> session.draft().form().get())).isEmpty();
        type(KeyCode.C, KeyCode.W, KeyCode.ENTER, KeyCode.ENTER);
        settle();
        assertThat(applied().name(1)).isEqualTo("Whiten, spectral");
        assertThat(lookup("#step-warnings").queryLabeled().getText()).contains("learnt from");

        type(KeyCode.END, KeyCode.DIGIT3, KeyCode.DOWN, KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.DOWN);
        push(KeyCode.SHIFT, KeyCode.RIGHT)
                .push(KeyCode.SHIFT, KeyCode.RIGHT)
                .push(KeyCode.SHIFT, KeyCode.RIGHT)
                .push(KeyCode.SHIFT, KeyCode.LEFT);
        settle();
        assertThat(onFx(() -> session.viewport().selection().get())).contains(new Interval(40, 44));
        assertThat(onFx(() -> session.channels().measured()))
                .extracting(ChannelId::station)
                .containsExactly("B", "C");
        assertThat(titles("#traces")).containsExactly("Before: Raw", "After: Whiten, spectral");
        assertThat(lookup("#step-warnings").queryLabeled().getText()).doesNotContain("learnt from");

        push(KeyCode.CONTROL, KeyCode.TAB).push(KeyCode.SHORTCUT, KeyCode.G);
        await(() -> !lookup("#figure-export").query().isDisabled()
                && Printing.of(session).preview().get().isPresent());
        Path figure = job.resolve("spectra.svg");
        answers.add(figure);
        type(KeyCode.ENTER);
        await(() -> Files.exists(figure));
        assertThat(figure).content(StandardCharsets.UTF_8).contains("Median of 2", "After over before", "noise=2..32");
    }

    @Test
    void theAreasTakeTurnsWithAnOutlineAndEscapeLeavesAField() {
        settle();
        Node traces = focus();
        List<String> visited = new ArrayList<>();
        do {
            push(KeyCode.CONTROL, KeyCode.TAB);
            Node now = focus();
            visited.add(now.getAccessibleText());
            if (!(now instanceof TabPane)) {
                await(() -> ((Region) now).getBorder() != null
                        && ((Region) now)
                                .getBorder()
                                .getStrokes()
                                .get(0)
                                .getTopStroke()
                                .isOpaque());
            }
        } while (!focus().equals(traces) && visited.size() < 10);
        assertThat(visited).containsSubsequence("History", "Channels", "Noise types", "Traces");

        type(KeyCode.TAB, KeyCode.RIGHT);
        assertThat(onFx(() -> TraceDisplay.of(session).image().get())).isTrue();
        type(KeyCode.S);
        interact(() -> lookup("#filter").query().requestFocus());
        type(KeyCode.ESCAPE);
        assertThat(focus()).isEqualTo(traces);
        assertThat(onFx(() -> session.viewport().selection().get())).isEmpty();

        clickOn("Per trace");
        assertThat(focus()).isEqualTo(traces);
        assertThat(lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .map(MenuItem::getAccelerator)
                        .filter(Objects::nonNull))
                .doesNotHaveDuplicates();
    }

    @Test
    void escapeClearsTheSelectionWhereverTheFocusIsUnlessItCancelsSomething() {
        choose("Energy");
        interact(() -> session.workspace()
                .editHistory("Filter", old -> old.append(session.catalog().parse("highpass frequency=2")), 1));
        settle();
        List<Node> stops = onFx(() ->
                lookup((Node node) -> node instanceof Control && node.isFocusTraversable()).queryAll().stream()
                        .filter(node ->
                                !node.isDisabled() && Exportable.upwards(node).allMatch(Node::isVisible))
                        .toList());
        assertThat(stops)
                .hasAtLeastOneElementOfType(TableView.class)
                .hasAtLeastOneElementOfType(ListView.class)
                .hasAtLeastOneElementOfType(TextField.class);
        Sampling sampling = applied().source().sampling();
        for (Node stop : stops) {
            onFx(() -> {
                session.viewport().select("00:00:10..00:00:20", sampling);
                stop.requestFocus();
                Event.fireEvent(
                        stop, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
                return stop;
            });
            assertThat(onFx(() -> session.viewport().selection().get()))
                    .as(stop.toString())
                    .isEmpty();
        }

        type(KeyCode.S, KeyCode.C, KeyCode.W, KeyCode.ENTER, KeyCode.ESCAPE);
        assertThat(onFx(() -> session.draft().form().get().orElseThrow().adding()))
                .isFalse();
        assertThat(onFx(() -> session.viewport().selection().get())).isPresent();
    }
}
