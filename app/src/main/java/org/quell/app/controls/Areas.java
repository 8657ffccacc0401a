package org.quell.app.controls;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Moves the keyboard's focus between the window's main areas, and outlines it while the keyboard moves it. */
public final class Areas {
    /** The style of an area's control. An area that is no control takes the keys itself. */
    private static final String STYLE = "area";

    private static final PseudoClass KEYBOARD = PseudoClass.getPseudoClass("keyboard");

    private final Parent root;
    private final Runnable home;

    /** Follows the keys within {@code root}. Esc in a control runs {@code home}, and then goes on to the menus. */
    public Areas(Parent root, Runnable home) {
        this.root = root;
        this.home = home;
        root.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> root.pseudoClassStateChanged(KEYBOARD, false));
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                root.pseudoClassStateChanged(KEYBOARD, true);
            } else if (event.getCode() == KeyCode.ESCAPE
                    && event.getTarget() instanceof Control control
                    && control.isFocused()
                    && swallowsEscape(control)) {
                event.consume();
                Event.fireEvent(control.getParent(), event.copyFor(control.getParent(), control.getParent()));
            }
        });
        root.addEventHandler(KeyEvent.KEY_PRESSED, this::escape);
    }

    /** Lets a region take the keys, with an outline. */
    public static <T extends Region> T focusable(String name, T region) {
        region.getStyleClass().add(STYLE);
        region.setFocusTraversable(true);
        region.setAccessibleText(name);
        return region;
    }

    public List<Action> actions() {
        return List.of(
                Action.of("Next area of the window", "Ctrl+Tab", () -> step(1)),
                Action.of("Previous area of the window", "Ctrl+Shift+Tab", () -> step(-1)));
    }

    private void step(int direction) {
        Node focus = root.getScene().getFocusOwner();
        List<Node> order = Exportable.visible(root)
                .filter(node -> node.equals(focus) || isStop(node))
                .toList();
        if (!order.isEmpty()) {
            order.get(Math.floorMod(order.indexOf(focus) + direction, order.size()))
                    .requestFocus();
        }
    }

    private static boolean isStop(Node node) {
        return !node.isDisabled()
                && (node.getStyleClass().contains(STYLE)
                        || node instanceof ListView<?>
                        || node instanceof TabPane
                        || node instanceof TableView<?>);
    }

    /** Whether a control would take Esc though it has nothing to cancel. */
    private static boolean swallowsEscape(Control control) {
        return (control instanceof MenuButton button && !button.isShowing())
                || (control instanceof ListView<?> list && list.getEditingIndex() < 0);
    }

    private void escape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && root.getScene().getFocusOwner() instanceof Control) {
            home.run();
        }
    }
}
