package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Areas;
import org.quell.app.controls.SearchList;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Draft;
import org.quell.app.session.HistoryEdits;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Levels;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Stage;
import org.quell.step.StepType;
import org.quell.viewer.internal.plot.Labels;

/** The history's rows: click one to see that stage, or switch it off, move it, pin it or delete it. */
final class HistoryPanel {
    private static final DataFormat ROW = new DataFormat("application/x-quell-history-row");

    private final Session session;
    private final HistoryEdits edits;
    private final VBox rows = new VBox();
    private final Button add =
            Widgets.button("Add step", "Begin a step at the end of the history (C)", this::chooseStep);
    private final List<Runnable> levelUpdates = new ArrayList<>();
    private final VBox box;

    HistoryPanel(Session session, Runnable focusTraces) {
        this.session = session;
        edits = HistoryEdits.of(session);
        rows.setId("history");
        Areas.focusable("History", rows).setOnKeyPressed(this::press);

        add.setId("add-step");
        add.setGraphic(Widgets.icon("plus"));
        add.disableProperty().bind(session.workspace().empty());
        Label refusal = Widgets.paragraph("", Styles.DANGER, "inset");
        refusal.textProperty()
                .bind(session.workspace()
                        .refusal()
                        .map(failure -> failure.map(cause ->
                                        "That edit was not made, because it would give this error: " + cause.message())
                                .orElse("")));
        VBox list = new VBox(rows, refusal);
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        Button up = Widgets.iconButton("up", "Move the selected step up (Alt+Up)", () -> edits.moveSelected(-1));
        Button down = Widgets.iconButton("down", "Move the selected step down (Alt+Down)", () -> edits.moveSelected(1));
        Button delete = Widgets.iconButton("delete", "Delete the selected step (Ctrl+Delete)", edits::deleteSelected);
        up.disableProperty().bind(edits.canMove(-1).map(can -> !can));
        down.disableProperty().bind(edits.canMove(1).map(can -> !can));
        delete.disableProperty().bind(edits.canMove(0).map(can -> !can));
        box = new VBox(
                Widgets.bar(Widgets.label("HISTORY", "heading")),
                Widgets.growing(HintCard.over(scroll, list, session, focusTraces)),
                Widgets.bar(add, Widgets.spacer(), new HBox(up, down, delete)));
        box.setMinHeight(130);
        ObservableValue<Optional<StepType>> adding = session.draft()
                .form()
                .map(form -> form.filter(Draft.Form::adding).map(Draft.Form::type));
        Watch.all(
                this::rebuild,
                session.workspace().applied(),
                session.workspace().refusal(),
                session.workspace().refitting(),
                adding);
        Watch.changes(
                () -> levelUpdates.forEach(Runnable::run),
                Levels.of(session).table().value());
    }

    Node node() {
        return box;
    }

    /** Opens the list of steps. */
    void chooseStep() {
        StepCatalog catalog = session.catalog();
        SearchList.chooseOne(
                add,
                "Steps",
                List.copyOf(catalog.names()),
                name -> catalog.methods(name).get(0).title(),
                name -> description(catalog.methods(name)),
                name -> session.draft().add(name, Map.of()));
    }

    private static String description(List<StepType> methods) {
        return (methods.size() == 1
                        ? ""
                        : "Methods: " + methods.stream().map(StepType::method).collect(Collectors.joining(", ")) + ". ")
                + methods.get(0).help();
    }

    private void press(KeyEvent event) {
        if (!event.getTarget().equals(rows) || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case UP -> edits.selectNext(-1);
            case DOWN -> edits.selectNext(1);
            case DELETE -> edits.deleteSelected();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void rebuild() {
        rows.getChildren().clear();
        levelUpdates.clear();
        session.workspace().applied().get().ifPresent(snapshot -> {
            Optional<Draft.Form> adding = session.draft().form().get().filter(Draft.Form::adding);
            for (int row = 0; row < snapshot.stages().size(); row++) {
                rows.getChildren().add(row(snapshot, row, adding.isEmpty() && row == snapshot.row()));
            }
            adding.ifPresent(form -> {
                Supplier<Optional<Stage>> previewed = () -> session.workspace()
                        .shown()
                        .get()
                        .filter(shown -> session.workspace().previewing())
                        .map(Snapshot::after);
                HBox ghost = new HBox(
                        Widgets.label(form.type().title() + " (new)", Styles.TEXT_ITALIC),
                        Widgets.spacer(),
                        change(previewed));
                ghost.getStyleClass().addAll("history-row", "current", "ghost");
                rows.getChildren().add(ghost);
            });
        });
        levelUpdates.forEach(Runnable::run);
    }

    private Node row(Snapshot snapshot, int row, boolean current) {
        Stage stage = snapshot.stages().get(row);
        Optional<History.Entry> entry = row == 0
                ? Optional.empty()
                : Optional.of(snapshot.history().entries().get(row - 1));
        boolean enabled = entry.map(History.Entry::enabled).orElse(true);
        CheckBox on = Widgets.explain(new CheckBox(), "Switch this step off or on (Ctrl+T)");
        on.setAccessibleText(snapshot.name(row));
        on.setSelected(enabled);
        on.setVisible(entry.isPresent());
        // The rows are built anew with each edit, so the keys stay with the list: Ctrl+T ticks and Ctrl+B pins.
        on.setFocusTraversable(false);
        on.setOnAction(event -> {
            // The box shows the project, which changes only if the edit goes through.
            on.setSelected(enabled);
            edits.toggle(row);
        });
        Label name = Widgets.label(snapshot.name(row), enabled ? "step-name" : Styles.TEXT_SUBTLE);
        entry.ifPresent(
                present -> Widgets.explain(name, StepType.of(present.step()).line(present.step())));
        boolean pinned = snapshot.pinnedRow().equals(OptionalInt.of(row));
        Button pin = Widgets.iconButton(
                "pin",
                pinned ? "Compare with the row above again" : "Pin this row as Before (Ctrl+B)",
                () -> session.workspace().togglePin(row));
        pin.setFocusTraversable(false);
        pin.getStyleClass().add(pinned ? "pinned" : "pin-button");
        HBox box = new HBox(on, name, Widgets.spacer());
        if (enabled && !stage.warnings().isEmpty()) {
            Label warning = Widgets.explain(
                    new Label("", Widgets.icon("warning-sign")),
                    row == 0
                            ? "The import summary (Ctrl+Shift+I) has warnings"
                            : "Select this row to read its warnings");
            box.getChildren().add(warning);
        }
        boolean stale = enabled && row >= session.workspace().refitting().get().orElse(Integer.MAX_VALUE);
        box.getChildren()
                .addAll(
                        stale
                                ? Widgets.explain(
                                        Widgets.fixed("refitting…"),
                                        "The picks have changed. The panes show the earlier fit until this ends")
                                : change(() -> Optional.of(stage).filter(present -> enabled)),
                        pin);
        box.getStyleClass().add("history-row");
        if (current) {
            box.getStyleClass().add("current");
        }
        box.setOnMouseClicked(event -> edits.select(row));
        if (row > 0) {
            reorderByDragging(box, row);
        }
        return box;
    }

    private Label change(Supplier<Optional<Stage>> stage) {
        Label label = Widgets.explain(
                Widgets.fixed(""), "This step's change to the array's energy, in the selection or the visible window");
        levelUpdates.add(() -> label.setText(Levels.of(session)
                .table()
                .get()
                .flatMap(table -> stage.get().map(table::changeDb))
                .filter(Double::isFinite)
                .map(db -> Labels.signed(db, 1) + " dB")
                .orElse("")));
        return label;
    }

    private void reorderByDragging(Node node, int row) {
        node.setOnDragDetected(event -> node.startDragAndDrop(TransferMode.MOVE).setContent(Map.of(ROW, row)));
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasContent(ROW)) {
                event.acceptTransferModes(TransferMode.MOVE);
            }
        });
        node.setOnDragDropped(event -> {
            if (event.getDragboard().getContent(ROW) instanceof Integer from) {
                edits.move(from, row);
                event.setDropCompleted(true);
            }
        });
    }
}
