package org.quell.app.controls;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Failure;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.DataException;

/** Stands over a pane that has nothing to show: it says what the pane needs, and has the buttons for that. */
public final class Placeholder {
    private static final double DIMMED = 0.4;

    private final StackPane stack;
    private final Node content;
    private final Label message = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final FlowPane buttons = new FlowPane(8, 8);
    private final VBox box = new VBox(message, buttons);
    private final Map<Remedy, Button> remedies = new HashMap<>();

    /** Wraps a pane, and dims it while it shows an older request for longer than a moment. */
    public Placeholder(Node content, Computed<?> computed) {
        this.content = content;
        box.getStyleClass().add("placeholder-box");
        buttons.setAlignment(Pos.CENTER);
        stack = new StackPane(content, box);
        stack.setMinSize(0, 0);
        Exportable.pendingWhile(content, computed.pending()::get);
        PauseTransition wait = new PauseTransition(Duration.millis(600));
        wait.setOnFinished(event -> content.setOpacity(DIMMED));
        Watch.all(
                () -> {
                    wait.stop();
                    content.setOpacity(1);
                    if (computed.pending().get()) {
                        wait.play();
                    }
                },
                computed.pending());
    }

    public Node node() {
        return stack;
    }

    /** Has a button beside every refusal that it is the remedy for. */
    public void offer(Remedy remedy, Button button) {
        remedies.put(remedy, button);
    }

    public void hide() {
        box.setVisible(false);
        content.setVisible(true);
    }

    public void say(String text, Button... actions) {
        message.setText(text);
        buttons.getChildren().setAll(actions);

        box.setVisible(true);
        content.setVisible(false);
    }

    /** For a value that is made only when it is asked for: says how that goes, or offers to start. */
    public void invite(Computed<?> computed, String purpose, Button start) {
        if (computed.pending().get()) {
            say("Working… The status bar shows how far it has come.");
        } else {
            computed.failure().get().ifPresentOrElse(failure -> refuse(failure, start), () -> say(purpose, start));
        }
    }

    private void refuse(Failure failure, Button... actions) {
        say(failure.message(), actions);
        Refusal.remedyOf(failure.cause()).map(remedies::get).ifPresent(buttons.getChildren()::add);
    }

    /** Says why a value is missing: it failed, it is on its way, or else {@code otherwise}. */
    public void explain(Computed<?> computed, String otherwise) {
        computed.failure()
                .get()
                .ifPresentOrElse(
                        failure -> {
                            if (failure.cause() instanceof DataException) {
                                refuse(failure);
                            } else {
                                say(
                                        failure.message(),
                                        Widgets.button("Try again", "Compute it again", computed::resumeAll));
                            }
                        },
                        () -> say(computed.pending().get() ? "Computing…" : otherwise));
    }
}
