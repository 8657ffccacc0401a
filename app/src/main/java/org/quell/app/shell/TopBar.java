package org.quell.app.shell;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.quell.app.controls.Action;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;

/** The menus, undo and redo, and the comparison. */
final class TopBar {
    private final HBox bar;
    private final HBox comparison;

    TopBar(Session session, Actions actions) {
        MenuBar menus = actions.menuBar();
        menus.setMinWidth(Region.USE_PREF_SIZE);
        comparison =
                Widgets.choice(session.comparison(), List.of(Comparison.values()), Comparison::label, TopBar::help);
        comparison
                .disableProperty()
                .bind(session.workspace()
                        .shown()
                        .map(shown -> shown.filter(Snapshot::compares).isEmpty()));
        Region gap = new Region();
        gap.setPrefWidth(8);
        bar = Widgets.bar(menus, gap, button("undo", actions.undo()), button("redo", actions.redo()), comparison);
        bar.getStyleClass().add("top-bar");
    }

    Node node() {
        return bar;
    }

    /** The bar is empty to the right of this, for notifications. */
    Region lastControl() {
        return comparison;
    }

    private static Button button(String icon, Action action) {
        Button button = Widgets.iconButton(icon, icon, action.run());
        button.setId(icon);
        button.setFocusTraversable(false);
        button.disableProperty().bind(action.enabled().map(enabled -> !enabled));
        button.setTooltip(Widgets.tooltip(""));
        button.getTooltip().textProperty().bind(action.text().map(text -> text + " (" + action.keyText() + ")"));
        return button;
    }

    private static String help(Comparison comparison) {
        return switch (comparison) {
            case BEFORE -> "The row above the selected one in the history, or the pinned row (1)";
            case AFTER -> "The selected row of the history (2)";
            case SIDE_BY_SIDE -> "Before and after, to one scale (3)";
            case REMOVED -> "Before minus after: no event should show here (4)";
        };
    }
}
