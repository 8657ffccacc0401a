package org.quell.app.controls;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.quell.app.manual.Topic;
import org.quell.app.session.HelpLauncher;

/** Finds the topic of the part of the window that was last clicked, chosen or given the focus. */
public final class ContextHelp {
    private enum Mark {
        TOPIC,
        IN_USE
    }

    private record Subject(Supplier<Topic> topic) {}

    private ContextHelp() {}

    /** Makes a topic explain a node and all within it. */
    public static <T extends Node> T about(Topic topic, T node) {
        return about(() -> topic, node);
    }

    public static <T extends Node> T about(Supplier<Topic> topic, T node) {
        node.getProperties().put(Mark.TOPIC, new Subject(topic));
        return node;
    }

    /** Clicks count as well as the focus, since a figure does not take that. */
    public static void follow(Scene scene) {
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            if (after != null) {
                use(after);
            }
        });
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getTarget() instanceof Node target) {
                use(target);
            }
        });
    }

    /** A node with no topic, such as the menu bar, leaves the last one in use. */
    public static void use(Node node) {
        Scene scene = node.getScene();
        if (scene != null) {
            Exportable.upwards(node)
                    .filter(Node::hasProperties)
                    .map(each -> each.getProperties().get(Mark.TOPIC))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(subject -> scene.getProperties().put(Mark.IN_USE, subject));
        }
    }

    static Topic topic(Scene scene) {
        return scene.getProperties().get(Mark.IN_USE) instanceof Subject subject ? subject.topic.get() : Topic.WINDOW;
    }

    /** The Help menu's ways into the manual. */
    public static List<Action> actions(HelpLauncher guide, Node window) {
        return List.of(
                Action.of("Help on this pane or step", "F1", () -> guide.show(topic(window.getScene()))),
                Action.of("Tutorial", "", () -> guide.show(Topic.TUTORIAL)),
                Action.of("Which method for which noise", "", () -> guide.show(Topic.CHOOSING)),
                Action.of("Contents of the manual", "", () -> guide.show(Topic.CONTENTS)));
    }

    /** Gives a dialog a Help button, which F1 presses too. */
    static void add(Dialog<ButtonType> dialog, Runnable show) {
        ButtonType help = new ButtonType("Help", ButtonBar.ButtonData.HELP);
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().add(help);
        Button button = Widgets.explain((Button) pane.lookupButton(help), "Open the manual's page on this (F1)");
        button.setId("dialog-help");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            show.run();
        });
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F1) {
                event.consume();
                show.run();
            }
        });
    }
}
