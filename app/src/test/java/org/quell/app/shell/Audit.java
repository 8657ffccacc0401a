package org.quell.app.shell;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.quell.app.controls.Exportable;
import org.quell.viewer.internal.pane.FigureView;

/** Finds the controls that lack a tooltip or an accessible name, and the figures that lack a description. */
final class Audit {
    private static final List<Class<?>> CONTROLS = List.of(
            ButtonBase.class, ComboBoxBase.class, ChoiceBox.class, TextInputControl.class, Slider.class, Spinner.class);

    private final Set<String> faults = new TreeSet<>();
    private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    Set<String> faults() {
        return faults;
    }

    long count() {
        return seen.size();
    }

    /** Looks at all below a node, hidden or not. */
    void walk(String place, Node node) {
        // A button that is hidden for want of words is looked at once it has some.
        if (node instanceof MenuBar
                || (node instanceof Labeled
                        && name(node).isEmpty()
                        && !Exportable.upwards(node).allMatch(Node::isVisible))) {
            return;
        }
        if (CONTROLS.stream().anyMatch(kind -> kind.isInstance(node))) {
            // What lies within a control is its skin's.
            if (seen.add(node)) {
                require(place, node, "name", !name(node).isBlank());
                require(place, node, "tooltip", hasTooltip(node));
            }
            return;
        }
        if (node instanceof TableView<?> || node instanceof ListView<?> || node instanceof FigureView) {
            require(place, node, "name", !name(node).isBlank());
        }
        if (node instanceof FigureView view && !view.figure().cells().isEmpty()) {
            require(
                    place,
                    node,
                    "description",
                    String.valueOf(view.queryAccessibleAttribute(AccessibleAttribute.HELP))
                            .contains("against"));
        } else if (node instanceof TableColumnHeader header && header.getTableColumn() != null) {
            require(place + ", column " + header.getTableColumn().getText(), node, "tooltip", hasTooltip(node));
        } else if (node instanceof TabPane tabs) {
            tabs.getTabs().forEach(tab -> require("Tab " + tab.getText(), node, "tooltip", tab.getTooltip() != null));
        }
        if (node instanceof Parent parent) {
            List.copyOf(parent.getChildrenUnmodifiable()).forEach(child -> walk(place, child));
        }
    }

    private void require(String place, Node node, String what, boolean present) {
        if (!present) {
            faults.add(place + ": " + node.getClass().getSimpleName() + " '" + name(node) + "' (#" + node.getId()
                    + ") has no " + what);
        }
    }

    /** What a field holds is not its name. */
    private static String name(Node node) {
        String own = Objects.requireNonNullElse(node.getAccessibleText(), "");
        return own.isEmpty() && node instanceof Labeled labeled
                ? Objects.requireNonNullElse(labeled.getText(), "")
                : own;
    }

    /** Tooltips are made as the pointer comes. */
    private static boolean hasTooltip(Node node) {
        node.fireEvent(new MouseEvent(
                MouseEvent.MOUSE_ENTERED_TARGET,
                0,
                0,
                0,
                0,
                MouseButton.NONE,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                null));
        return node.getProperties().values().stream()
                .anyMatch(value ->
                        value instanceof Tooltip tooltip && !tooltip.getText().isBlank());
    }
}
