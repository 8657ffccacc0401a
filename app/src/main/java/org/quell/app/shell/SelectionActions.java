package org.quell.app.shell;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Cell;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Exportable;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Channels;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Viewport;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.edits.NoiseEdits;
import org.quell.app.session.edits.ReferenceRoles;
import org.quell.app.session.edits.TypeEdits;

/** The Edit menu's ways to select times and channels, and to choose the channels on show. */
final class SelectionActions {
    /** How far a key moves the selection's end, as a share of the window. */
    private static final double STEP = 0.05;

    private SelectionActions() {}

    static List<List<Action>> menu(Session session, Dialogs dialogs) {
        Viewport viewport = session.viewport();
        Channels channels = session.channels();
        ObservableValue<Boolean> open = session.workspace().opened();
        ObservableValue<Boolean> chosen = channels.selected().map(ids -> !ids.isEmpty());
        Runnable clear = () -> {
            // A type goes last, so that Esc after Next returns to all of its spans. Picking keeps its type.
            if (viewport.selection().get().isEmpty()
                    && channels.selected().get().isEmpty()
                    && !TraceDisplay.of(session).picking().get()) {
                TypeEdits.of(session).selected().set(List.of());
            }
            viewport.clearSelection();
            channels.selected().set(Set.of());
            Markers.of(session).selected().set(Set.of());
        };
        return List.of(
                List.of(
                        Action.of(
                                        "Select the visible span",
                                        "s",
                                        () -> viewport.select(viewport.window().get()))
                                .when(open),
                        Action.of("Select a range…", "d", dialogs::selectRange).when(open),
                        Action.of("Select to a later time", "Shift+Right", () -> viewport.extendSelection(STEP))
                                .when(open),
                        Action.of("Select to an earlier time", "Shift+Left", () -> viewport.extendSelection(-STEP))
                                .when(open),
                        Action.of("Select nothing", "Esc", clear).when(open)),
                List.of(
                        Action.of("Select the next channel", "Down", () -> channels.selectNext(1, false))
                                .when(open),
                        Action.of("Select the previous channel", "Up", () -> channels.selectNext(-1, false))
                                .when(open),
                        Action.of("Also select the next channel", "Shift+Down", () -> channels.selectNext(1, true))
                                .when(open),
                        Action.of("Also select the previous channel", "Shift+Up", () -> channels.selectNext(-1, true))
                                .when(open)),
                List.of(
                        Action.of(
                                        "Hide the selected channels",
                                        "h",
                                        () -> channels.setHidden(
                                                channels.selected().get(), true))
                                .when(chosen),
                        Action.of("Show only the selected channels", "o", channels::showOnlySelected)
                                .when(chosen),
                        Action.of("Show all channels", "a", channels::showAll).when(open),
                        Action.of(
                                        "Mark or release as references",
                                        "Shortcut+Shift+F",
                                        () -> ReferenceRoles.toggleSelected(session))
                                .when(chosen)));
    }

    /**
     * Has Esc clear the selected span even where a control keeps the key from the menus, unless the key cancelled something
     * there: a drag, a cell's edit, a field's text or what was typed in the step's form.
     */
    static void clearOnEscape(Node root, Session session) {
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && event.getTarget() instanceof Node target
                    && !root.isPressed()
                    && Exportable.upwards(target).noneMatch(node -> node instanceof Cell<?> cell && cell.isEditing())) {
                Supplier<List<Object>> typed = () -> List.of(
                        session.draft().form().get(),
                        target instanceof TextInputControl field ? String.valueOf(field.getText()) : "");
                List<Object> before = typed.get();
                Optional<Interval> selected = session.viewport().selection().get();
                Platform.runLater(() -> {
                    if (before.equals(typed.get())
                            && selected.equals(session.viewport().selection().get())) {
                        session.viewport().clearSelection();
                    }
                });
            }
        });
    }

    /** The Noise menu's first group. */
    static List<Action> noise(Session session) {
        ObservableValue<Boolean> selected = session.viewport().selection().map(Optional::isPresent);
        return List.of(
                Action.of("Use the selection as noise", "u", () -> NoiseEdits.useSelection(session, false))
                        .when(selected),
                Action.of("Add the selection to the noise", "Shortcut+U", () -> NoiseEdits.useSelection(session, true))
                        .when(selected),
                Action.of(
                                "Clear the noise",
                                "",
                                () -> session.workspace()
                                        .edit("Clear the noise", project -> project.withNoise(List.of())))
                        .when(session.workspace().opened()));
    }
}
