package org.quell.app.controls;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;

/** Sends keys to their actions where a menu's accelerator would not do. */
public final class Keys {
    private Keys() {}

    /** Runs the one-character keys, except while text is being typed or Space belongs to a control. */
    public static void typed(Node root, List<Action> typed) {
        // The menus show these keys as accelerators, which must not fire as well.
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (typed.stream().anyMatch(action -> action.matches(event))) {
                event.consume();
            }
        });
        root.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            Node focus = root.getScene().getFocusOwner();
            boolean taken = focus instanceof TextInputControl
                    || (event.getCharacter().equals(" ")
                            && (focus instanceof ButtonBase || focus instanceof ComboBoxBase<?>));
            if (!taken && event.isShortcutDown() == event.isAltDown()) {
                typed.stream()
                        .filter(action -> action.key().equalsIgnoreCase(event.getCharacter()))
                        .forEach(Action::runIfEnabled);
            }
        });
    }

    /** A text field takes Undo even when it has no typing of its own to undo. */
    public static void pastTextFields(Node root, Action undo, Action redo) {
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() instanceof TextInputControl field) {
                if (undo.matches(event) && !field.isUndoable()) {
                    take(event, undo);
                } else if (redo.matches(event) && !field.isRedoable()) {
                    take(event, redo);
                }
            }
        });
    }

    /** Runs some actions before a list, a table or a tab can take their keys. */
    public static void first(Node root, List<Action> actions) {
        root.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> actions.stream()
                        .filter(action -> action.matches(event))
                        .forEach(action -> take(event, action)));
    }

    /** Gives the keys of actions to a scene that has no menus. */
    public static void accelerate(Scene scene, List<Action> actions) {
        actions.forEach(action ->
                action.combination().ifPresent(keys -> scene.getAccelerators().put(keys, action::runIfEnabled)));
    }

    private static void take(KeyEvent event, Action action) {
        action.runIfEnabled();
        event.consume();
    }
}
