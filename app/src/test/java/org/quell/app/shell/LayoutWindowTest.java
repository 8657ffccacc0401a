package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.stage.Screen;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.controls.Exportable;
import org.quell.app.manual.ManualViewer;
import org.quell.app.measurement.Interval;
import org.quell.app.session.HelpLauncher;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.printing.Printing;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.pane.FigureView;

class LayoutWindowTest extends WindowFixture {
    private List<Window> windows() {
        return onFx(() -> shell.centre().panes().windows());
    }

    /** The panes with a figure or a table in the main window's centre. */
    private List<String> shown() {
        settle();
        return onFx(() -> Exportable.below(shell.centre().node()).stream()
                .map(Exportable::name)
                .filter(name -> !name.equals("Overview"))
                .toList());
    }

    private Bounds place(String query) {
        return onFx(() -> view(query).localToScene(view(query).getLayoutBounds()));
    }

    private void chooseIn(String submenu, String item) {
        interact(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(each -> submenu.equals(each.getText()))
                .flatMap(each -> ((Menu) each).getItems().stream())
                .filter(each -> item.equals(each.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    /** Sends a key to a window, as the headless screen gives none of them the focus for certain. */
    private void send(Window window, KeyCode code, String typed, boolean control) {
        interact(() -> {
            Node focus = window.getScene().getFocusOwner();
            Event.fireEvent(focus, new KeyEvent(KeyEvent.KEY_PRESSED, "", typed, code, false, control, false, false));
            if (!typed.isEmpty()) {
                Event.fireEvent(
                        focus,
                        new KeyEvent(KeyEvent.KEY_TYPED, typed, "", KeyCode.UNDEFINED, false, false, false, false));
            }
        });
    }

    @Test
    void theHeaderAddsFillsAndClosesPanesAndOneOutOfSightStandsStill() {
        settle();
        clickOn(".pane-header .arrange-button").clickOn("Add a pane to the right");
        clickOn((Node node) -> node instanceof Label label
                && "Spectrogram".equals(label.getText())
                && node.getScene() != shell.scene());
        assertThat(shown()).containsExactly("Traces", "Spectrum", "Spectrogram");
        assertThat(place("#spectrogram").getMinX())
                .isGreaterThanOrEqualTo(place("#spectrum").getMaxX());
        assertThat(onFx(() -> lookup(".pane-frame .bar").queryAllAs(HBox.class).stream()
                        .flatMap(bar -> bar.getChildren().stream()
                                .filter(control -> control.isManaged()
                                        && control.getLayoutBounds().getHeight() > 0
                                        && control.getLayoutBounds().getWidth() > 0)
                                .filter(control -> !bar.getLayoutBounds()
                                        .contains(control.localToParent(control.getLayoutBounds()))))
                        .toList()))
                .as("controls that stick out of their bars")
                .isEmpty();

        FigureView spectrum = view("#spectrum");
        Figure before = onFx(spectrum::figure);
        choose("Fill the centre: Spectrogram");
        interact(() -> session.viewport().select(new Interval(3, 23)));
        assertThat(shown()).containsExactly("Spectrogram");
        assertThat(onFx(spectrum::figure)).isSameAs(before);
        clickOn("#fill-pane");
        assertThat(shown()).containsExactly("Traces", "Spectrum", "Spectrogram");
        assertThat(onFx(spectrum::figure)).isNotSameAs(before);
        choose("Close the pane: Spectrogram");
        assertThat(shown()).containsExactly("Traces", "Spectrum");
    }

    @Test
    void aPanesOwnWindowHasTheKeysHelpAndExportAndGivesThePaneBack() {
        Deque<Path> pages = new ConcurrentLinkedDeque<>();
        interact(() -> HelpLauncher.of(session).use(new ManualViewer(folder.resolve("manual"), pages::add)));
        settle();
        clickOn("#detach-pane");
        assertThat(shown()).containsExactly("Traces");
        Window own = windows().get(0);
        assertThat(onFx(() -> view("#spectrum").getScene().getWindow())).isSameAs(own);
        assertThat(own.getScene().getStylesheets()).isEqualTo(shell.scene().getStylesheets());

        send(own, KeyCode.S, "s", false);
        assertThat(onFx(() -> session.viewport().selection().get())).isPresent();
        send(own, KeyCode.ESCAPE, "", false);
        assertThat(onFx(() -> session.viewport().selection().get())).isEmpty();
        send(own, KeyCode.F1, "", false);
        await(() -> !pages.isEmpty());
        assertThat(pages.remove().getFileName().toString()).startsWith("spectra");
        settle();
        send(own, KeyCode.J, "", true);
        await(() -> !Printing.of(session).collected().isEmpty());
        assertThat(onFx(() -> Printing.of(session).collected().toString())).contains("Spectrum");

        interact(() -> own.fireEvent(new WindowEvent(own, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(shown()).containsExactly("Traces", "Spectrum");
        assertThat(own.isShowing()).isFalse();
        choose("Move to a window of its own: Spectrum");
        Window again = windows().get(0);
        interact(shell.scene().getWindow()::hide);
        assertThat(again.isShowing()).isFalse();
    }

    @Test
    void aLayoutIsSavedByNameAndWithTheProjectAndOlderProjectsOpenAsTheyWere(@TempDir Path job) throws IOException {
        settle();
        Path data = TestFiles.survey(job.resolve("data"), 0, 60);
        interact(() -> Documents.of(session).open(List.of(data)));
        choose("Inspect layout");
        assertThat(shown()).containsExactly("Traces", "Spectrogram", "Spectrum");
        assertThat(at("#spectrogram", 10, 20).getX())
                .isEqualTo(at("#traces", 10, 0.5).getX());
        double width = place("#traces").getWidth();
        choose("Save this layout…");
        interact(() -> lookup("#answer").queryTextInputControl().setText("Mine"));
        clickOn("OK");
        Path project = job.resolve("site.quell");
        answers.add(project);
        interact(session.projects()::save);
        choose("Traces alone");
        assertThat(shown()).containsExactly("Traces");
        assertThat(session.settings().folder().resolve("settings.properties"))
                .content()
                .contains("layout.Mine=");
        chooseIn("Restore a saved layout", "Mine");
        assertThat(shown()).containsExactly("Traces", "Spectrogram", "Spectrum");
        chooseIn("Delete a saved layout", "Mine");
        assertThat(session.settings().texts("layout.")).isEmpty();

        choose("Traces alone");
        reopen(project, view -> {});
        assertThat(shown()).containsExactly("Traces", "Spectrogram", "Spectrum");
        assertThat(place("#traces").getWidth()).isEqualTo(width);

        reopen(
                project,
                view -> view.put("panes", "rows(0.5, Traces, Spectrum); window(Spectrum, 9000, -4000, 700, 500)"));
        Window own = windows().get(0);
        assertThat(onFx(() -> Screen.getPrimary().getVisualBounds().contains(own.getX(), own.getY(), 700, 500)))
                .isTrue();

        reopen(
                project,
                view -> view.put("arrangement", "beside")
                        .put("pane", "spectrogram")
                        .put("centreDivider", 0.4)
                        .remove("panes"));
        assertThat(shown()).containsExactly("Traces", "Spectrogram");
        assertThat(windows()).isEmpty();
        assertThat(onFx(() -> shell.centre().node().lookup(".split-pane")))
                .isInstanceOfSatisfying(SplitPane.class, split -> {
                    assertThat(split.getOrientation()).isEqualTo(Orientation.HORIZONTAL);
                    assertThat(split.getDividerPositions()[0]).isBetween(0.395, 0.405);
                });

        reopen(
                project,
                view -> view.put("arrangement", "analysis")
                        .put("pane", "spectrum")
                        .putArray("panes")
                        .add(7));
        await(() -> Exportable.below(shell.centre().node()).stream()
                .map(Exportable::name)
                .toList()
                .equals(List.of("Spectrum")));
    }

    private void reopen(Path project, Consumer<ObjectNode> change) throws IOException {
        ObjectMapper json = new ObjectMapper();
        ObjectNode stored = (ObjectNode) json.readTree(project.toFile());
        change.accept((ObjectNode) stored.get("layout"));
        json.writeValue(project.toFile(), stored);
        interact(() -> Documents.of(session).open(List.of(project)));
        await(session.tasks()::idle);
    }
}
