package org.quell.app.shell.status;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.quell.app.controls.Widgets;
import org.quell.app.task.Tasks;

/** A pop-over of the running tasks, each with its progress and its own Cancel. */
final class TaskList {
    private final PopOver popOver;
    private final VBox rows = new VBox(8);
    private final Map<Tasks.Running, Row> listed = new HashMap<>();

    private record Row(Label activity, ProgressBar progress, Button cancel) {}

    TaskList() {
        rows.setId("task-list");
        rows.setPadding(new Insets(4, 10, 4, 10));
        ScrollPane scroll = new ScrollPane(rows);
        scroll.setFitToWidth(true);
        // Of one size, so that a task that begins does not move the buttons of the others.
        scroll.setPrefSize(400, 190);
        Label none = Widgets.shownIf(
                Widgets.label("Nothing is running.", Styles.TEXT_MUTED, "inset"), Bindings.isEmpty(rows.getChildren()));
        popOver = Widgets.popOver(
                new VBox(Widgets.bar(Widgets.label("RUNNING TASKS", "heading")), new StackPane(scroll, none)),
                PopOver.ArrowLocation.BOTTOM_RIGHT);
        popOver.setOnHidden(event -> {
            listed.clear();
            rows.getChildren().clear();
        });
    }

    void show(Node anchor, List<Tasks.Running> running) {
        popOver.show(anchor, 0);
        update(running);
    }

    /** A task that has ended keeps its row, or the next one's Cancel would slide under the pointer. */
    void update(List<Tasks.Running> running) {
        if (!popOver.isShowing()) {
            return;
        }
        running.forEach(task -> listed.computeIfAbsent(task, this::row));
        listed.forEach((task, row) -> {
            boolean ended = !running.contains(task);
            Tasks.Status status = task.status();
            row.activity.setText(ended ? status.activity() + ": ended" : text(status));
            row.progress.setProgress(Math.max(0, status.fraction()));
            row.progress.setVisible(!ended);
            row.activity.setDisable(ended);
            row.cancel.setDisable(ended || !task.cancellable());
        });
    }

    static String text(Tasks.Status status) {
        return status.activity() + (status.fraction() < 0 ? "…" : "  " + Math.round(100 * status.fraction()) + " %");
    }

    private Row row(Tasks.Running task) {
        Row row = new Row(
                new Label(), new ProgressBar(0), Widgets.button("Cancel", "Stop this task alone", task::cancel));
        row.progress.setMaxWidth(Double.MAX_VALUE);
        row.progress.getStyleClass().add(Styles.SMALL);
        row.cancel.setAccessibleText("Cancel: " + task.status().activity());
        HBox line = new HBox(10, Widgets.growing(new VBox(4, row.activity, row.progress)), row.cancel);
        line.setAlignment(Pos.CENTER_LEFT);
        rows.getChildren().add(line);
        return row;
    }
}
