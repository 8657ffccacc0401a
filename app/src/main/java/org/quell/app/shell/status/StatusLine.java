package org.quell.app.shell.status;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.Action;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Tasks;

/** The status bar: the pointer's read-out, the progress of long work with its Cancel, and the way to past messages. */
public final class StatusLine {
    /** The bar hides a progress of exactly nothing, and one that is unknown would be animated all the time. */
    private static final double LEAST_PROGRESS = 1e-3;

    private final StatusBar bar = new StatusBar();
    private final Tasks tasks;
    private final Button activity;
    private final HBox work;
    private @Nullable TaskList list;

    public StatusLine(Session session, Window window, Runnable showLog) {
        tasks = session.tasks();
        bar.setFocusTraversable(false);
        bar.textProperty().bind(session.viewport().readOut());
        Watch.changes(() -> bar.lookup(".status-label").setId("read-out"), bar.skinProperty());
        Label synthetic = Widgets.explain(
                Widgets.label("SYNTHETIC DATA", "synthetic"), "These samples were generated, not recorded");
        synthetic.setMinWidth(Region.USE_PREF_SIZE);
        Widgets.shownIf(
                synthetic,
                session.workspace()
                        .shown()
                        .map(snapshot -> snapshot.filter(present -> present.project()
                                        .sourceOf(Math.max(present.row(), present.beforeRow()))
                                        .synthetic())
                                .isPresent()));
        activity = Widgets.button("", "List the running tasks, each with its own Cancel", this::showTasks, Styles.FLAT);
        activity.setId("tasks");
        activity.setPrefWidth(290);
        activity.setAlignment(Pos.CENTER_LEFT);
        activity.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        Button cancel = Widgets.button("Cancel", "Stop, and leave all as it was (Ctrl+.)", tasks::cancel);
        cancel.setId("cancel");
        Button messages = Widgets.button("Messages", "Open the log of past messages", showLog, Styles.FLAT);
        messages.setId("messages");
        List.of(activity, cancel, messages).forEach(button -> button.setFocusTraversable(false));
        work = new HBox(4, activity, cancel);
        work.setAlignment(Pos.CENTER_RIGHT);
        work.setMinWidth(Region.USE_PREF_SIZE);
        work.setVisible(false);
        bar.getLeftItems().add(synthetic);
        bar.getRightItems().addAll(work, messages);

        // Polling keeps a job's many reports off the JavaFX thread.
        Timeline poll = new Timeline(new KeyFrame(Duration.millis(100), event -> refresh()));
        poll.setCycleCount(Animation.INDEFINITE);
        Watch.all(
                () -> (window.isShowing() ? (Runnable) poll::play : (Runnable) poll::stop).run(),
                window.showingProperty());
    }

    public Node node() {
        return bar;
    }

    public Action listing() {
        return Action.of("Running tasks…", "", this::showTasks);
    }

    private void showTasks() {
        if (list == null) {
            list = new TaskList();
        }
        list.show(activity, tasks.running());
    }

    private void refresh() {
        List<Tasks.Running> running = tasks.running();
        work.setVisible(!running.isEmpty());
        if (running.isEmpty()) {
            bar.setProgress(0);
        } else {
            Tasks.Status first = running.get(0).status();
            activity.setText(TaskList.text(first) + (running.size() > 1 ? "  (+" + (running.size() - 1) + ")" : ""));
            bar.setProgress(Math.max(LEAST_PROGRESS, first.fraction()));
        }
        if (list != null) {
            list.update(running);
        }
    }
}
