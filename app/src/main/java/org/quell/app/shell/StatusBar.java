package org.quell.app.shell;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.util.Duration;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Tasks;

/** The cursor's read-out, and the progress of long work with its Cancel button. */
final class StatusBar {
    private final HBox bar;

    StatusBar(Session session, Window window) {
        Label readOut = new Label();
        readOut.setId("read-out");
        readOut.textProperty().bind(session.viewport().readOut());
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
        Label activity = new Label();
        ProgressBar progress = new ProgressBar(0);
        progress.setPrefWidth(150);
        Button cancel = Widgets.button("Cancel", "Stop, and leave all as it was (Ctrl+.)", session.tasks()::cancel);
        cancel.setId("cancel");
        cancel.setFocusTraversable(false);
        HBox work = new HBox(8, activity, progress, cancel);
        work.setAlignment(Pos.CENTER_RIGHT);
        work.setMinWidth(Region.USE_PREF_SIZE);
        work.setVisible(false);
        bar = Widgets.bar(synthetic, readOut, Widgets.spacer(), work);
        bar.getStyleClass().add("status-bar");

        // Polling keeps a job's many reports off the JavaFX thread.
        Timeline poll = new Timeline(new KeyFrame(Duration.millis(100), event -> {
            Optional<Tasks.Status> status = session.tasks().status();
            work.setVisible(status.isPresent());
            status.ifPresent(now -> {
                activity.setText(
                        now.activity() + (now.fraction() < 0 ? "…" : "  " + Math.round(100 * now.fraction()) + " %"));
                progress.setProgress(Math.max(0, now.fraction()));
            });
        }));
        poll.setCycleCount(Animation.INDEFINITE);
        Watch.all(
                () -> (window.isShowing() ? (Runnable) poll::play : (Runnable) poll::stop).run(),
                window.showingProperty());
    }

    Node node() {
        return bar;
    }
}
