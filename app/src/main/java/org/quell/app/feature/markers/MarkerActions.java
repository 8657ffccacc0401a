package org.quell.app.feature.markers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.session.Pointer;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.edits.Markers;
import org.quell.recording.Marker;

/** What the Markers menu and the traces' context menu offer. */
final class MarkerActions {
    private final Session session;
    private final Markers markers;
    private final MarkerEdits edits;
    private final Dialogs dialogs;

    MarkerActions(Session session, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        markers = Markers.of(session);
        edits = MarkerEdits.of(session);
    }

    List<List<Action>> menu(FileActions files) {
        ObservableValue<Boolean> any = markers.all().map(all -> !all.isEmpty());
        return List.of(
                adding(),
                changing(),
                List.of(
                        Action.of("Move a sample later", "Alt+Right", () -> edits.nudge(1))
                                .when(chosen()),
                        Action.of("Move a sample earlier", "Alt+Left", () -> edits.nudge(-1))
                                .when(chosen())),
                List.of(
                        Action.of("Next marker", "n", () -> markers.step(1)).when(any),
                        Action.of("Previous marker", "p", () -> markers.step(-1))
                                .when(any),
                        Action.of("Select the visible markers", "Shortcut+Shift+A", markers::selectVisible)
                                .when(any)),
                List.of(
                        Action.of("Load markers…", "", files::loadMarkers).when(open()),
                        Action.of("Save markers…", "", files::saveMarkers).when(any)));
    }

    ContextMenu contextMenu() {
        ContextMenu menu = new ContextMenu();
        adding().forEach(action -> menu.getItems().add(action.menuItem()));
        menu.getItems().add(new SeparatorMenuItem());
        changing().forEach(action -> menu.getItems().add(action.menuItem()));
        return menu;
    }

    /** Asks for the selected markers' label. */
    void label() {
        Set<Marker> chosen = markers.selected().get();
        List<String> labels =
                chosen.stream().map(MarkerField.LABEL::text).distinct().toList();
        String old = labels.size() == 1 ? labels.get(0) : "";
        dialogs.askText(
                chosen.size() == 1 ? "Label the marker" : "Label " + chosen.size() + " markers", "Label", old, text -> {
                    if (labels.size() > 1 || !text.equals(old)) {
                        edits.label(chosen, text);
                    }
                });
    }

    private List<Action> adding() {
        return List.of(
                Action.of("Add a marker", "m", () -> edits.addTime(pointer())).when(open()),
                Action.of("Mark the selected span", "r", edits::addSpan)
                        .when(session.viewport().selection().map(Optional::isPresent)),
                Action.of("Pick P", "Shift+F1", () -> edits.addPhase("P", pointer()))
                        .when(open()),
                Action.of("Pick S", "Shift+F2", () -> edits.addPhase("S", pointer()))
                        .when(open()),
                Action.of("Pick another phase…", "Shift+F3", this::pickAnother).when(open()));
    }

    private List<Action> changing() {
        return List.of(
                Action.of("Label the markers…", "l", this::label).when(chosen()),
                Action.of("Delete the markers", "Delete", edits::deleteSelected).when(chosen()));
    }

    private void pickAnother() {
        Optional<Pointer> pointer = pointer();
        dialogs.askText("Pick a phase", "Its name, such as Pn or Lg", "", name -> edits.addPhase(name, pointer));
    }

    private Optional<Pointer> pointer() {
        return TraceDisplay.of(session).pointer();
    }

    private ObservableValue<Boolean> open() {
        return session.workspace().opened();
    }

    private ObservableValue<Boolean> chosen() {
        return markers.selected().map(selected -> !selected.isEmpty());
    }
}
