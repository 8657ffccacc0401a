package org.quell.app.shell.layout;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.quell.app.controls.ContextHelp;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.shell.printing.FigureActions;

/** A window for one pane. Closing it returns the pane to the main window. */
final class PaneWindow {
    private final Stage stage = new Stage();
    private final Arranger arranger;
    private final PaneFrame frame;
    private Optional<ScreenArea> area = Optional.empty();
    private boolean placing;

    PaneWindow(
            WindowContext window, Arranger arranger, Stage main, Panes.KeyBinder keys, Supplier<ScreenArea> newWindow) {
        this.arranger = arranger;
        Session session = window.session();
        BorderPane root = new BorderPane();
        Scene scene = new Scene(root);
        scene.getStylesheets().setAll(main.getScene().getStylesheets());
        Dialogs dialogs = new Dialogs(stage, session);
        FigureActions figures = new FigureActions(session, window.files(), dialogs, root);
        frame = new PaneFrame(arranger, figures, newWindow);
        root.setCenter(frame.node());
        // The main window's status bar may be on another screen.
        Label readOut = Widgets.label("", Styles.TEXT_MUTED, "footnote");
        readOut.textProperty().bind(session.viewport().readOut());
        root.setBottom(readOut);
        ContextHelp.follow(scene);
        keys.bind(root, dialogs, figures, frame::focus);
        // The keys that move a pane mean this one, wherever the pointer was last.
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> arranger.use(frame.title()));
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            if (before != null && (after == null || before.isDisabled())) {
                Platform.runLater(frame::focus);
            }
        });
        stage.setScene(scene);
        stage.getIcons().setAll(main.getIcons());
        stage.setOnCloseRequest(event -> {
            event.consume();
            arranger.edit(frame.title(), layout -> layout.docking(frame.title()));
        });
        Watch.changes(this::moved, stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty());
    }

    /** The screens, with the primary first. */
    static List<ScreenArea> screens() {
        return Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .distinct()
                .map(Screen::getVisualBounds)
                .map(screen ->
                        new ScreenArea((int) screen.getMinX(), (int) screen.getMinY(), (int) screen.getWidth(), (int)
                                screen.getHeight()))
                .toList();
    }

    static ScreenArea areaOf(Window window) {
        return new ScreenArea(
                (int) window.getX(), (int) window.getY(), Math.max(1, (int) window.getWidth()), Math.max(1, (int)
                        window.getHeight()));
    }

    PaneFrame frame() {
        return frame;
    }

    ObservableValue<Boolean> minimised() {
        return stage.iconifiedProperty();
    }

    boolean isAt(ScreenArea wanted) {
        return area.equals(Optional.of(wanted));
    }

    void show(PaneContent pane, ScreenArea wanted) {
        frame.show(pane);
        stage.setTitle(pane.kind().title() + " – Quell");
        if (!isAt(wanted)) {
            area = Optional.of(wanted);
            place(wanted.onScreen(screens()));
        }
    }

    void toFront() {
        stage.setIconified(false);
        stage.toFront();
    }

    void close() {
        area = Optional.empty();
        stage.close();
    }

    private void place(ScreenArea place) {
        placing = true;
        stage.setMaximized(false);
        // Some window managers pass a new stage through other sizes and leave it at its minimum.
        stage.setMinWidth(place.width());
        stage.setMinHeight(place.height());
        stage.setX(place.x());
        stage.setY(place.y());
        stage.setWidth(place.width());
        stage.setHeight(place.height());
        stage.show();
        placing = false;
        frame.focus();
        PauseTransition mapped = new PauseTransition(Duration.seconds(1));
        mapped.setOnFinished(event -> {
            stage.setMinWidth(ScreenArea.LEAST_WIDTH);
            stage.setMinHeight(ScreenArea.LEAST_HEIGHT);
        });
        mapped.play();
    }

    private void moved() {
        if (!placing && area.isPresent() && !stage.isIconified()) {
            area = Optional.of(areaOf(stage));
            arranger.set(arranger.layout().get().detaching(frame.title(), area.get()));
        }
    }
}
