package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.quell.app.model.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Failure;
import org.quell.recording.DataException;

/** Stands over a pane that has nothing to show: it says what the pane needs, and has the buttons for that. */
final class Placeholder {
    private static final double DIMMED = 0.4;

    private final StackPane stack;
    private final Node content;
    private final Label message = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final FlowPane buttons = new FlowPane(8, 8);
    private final VBox box = new VBox(message, buttons);
    private final Map<String, Button> remedies = new HashMap<>();

    /** Wraps a pane, and dims it while it shows an older request for longer than a moment. */
    Placeholder(Node content, Computed<?> computed) {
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

    Node node() {
        return stack;
    }

    /** Has a button beside a message whenever that is said. */
    void offer(String text, Button remedy) {
        remedies.put(text, remedy);
    }

    void hide() {
        box.setVisible(false);
        content.setVisible(true);
    }

    void say(String text, Button... actions) {
        message.setText(text);
        buttons.getChildren().setAll(actions);
        Optional.ofNullable(remedies.get(text)).ifPresent(buttons.getChildren()::add);
        box.setVisible(true);
        content.setVisible(false);
    }

    /** For a value that is made only when it is asked for: says how that goes, or offers to start. */
    void invite(Computed<?> computed, String purpose, Button start) {
        if (computed.pending().get()) {
            say("Working… The status bar shows how far it has come.");
        } else {
            say(computed.failure().get().map(Failure::message).orElse(purpose), start);
        }
    }

    /** Says why a value is missing: it failed, it is on its way, or else {@code otherwise}. */
    void explain(Computed<?> computed, String otherwise) {
        computed.failure()
                .get()
                .ifPresentOrElse(
                        failure -> {
                            if (failure.cause() instanceof DataException) {
                                say(failure.message());
                            } else {
                                say(
                                        failure.message(),
                                        Widgets.button("Try again", "Compute it again", computed::resumeAll));
                            }
                        },
                        () -> say(computed.pending().get() ? "Computing…" : otherwise));
    }
}
