package org.quell.app.shell.layout;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Action;
import org.quell.app.controls.ContextHelp;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Watch;
import org.quell.app.shell.printing.FigureActions;

/**
 * One place for a pane, with a header to choose, export and move it. The traces get no header, as they need the height
 * most, but a button in their corner.
 */
final class PaneFrame {
    private static final String STYLES = "/org/quell/themes/layout.css";
    private static final PseudoClass IN_USE = PseudoClass.getPseudoClass("in-use");
    private static final double LEAST_WIDTH = 150;
    private static final double LEAST_HEIGHT = 70;

    /** The jobs, the longest row of tabs and the buttons need this much. */
    private static final double WIDTH_FOR_TABS = 800;

    private final StringProperty title = new SimpleStringProperty(PaneLayout.TRACES);
    private final Arranger arranger;
    private final PaneActions actions;
    private final FigureActions figures;
    private final StackPane body = new StackPane();
    private final VBox box = new VBox();
    private Optional<PaneContent> shown = Optional.empty();
    private boolean hasHeader;

    PaneFrame(Arranger arranger, FigureActions figures, Supplier<ScreenArea> newWindow) {
        this.arranger = arranger;
        this.figures = figures;
        actions = new PaneActions(arranger, title, newWindow);
        MenuButton corner = Widgets.shownIf(menu(), title.isEqualTo(PaneLayout.TRACES));
        corner.setId("arrange-traces");
        StackPane.setAlignment(corner, Pos.BOTTOM_LEFT);
        StackPane over = new StackPane(body, corner);
        over.setMinSize(0, 0);
        body.setMinSize(0, 0);
        box.getChildren().add(Widgets.growing(over));
        box.getStyleClass().add("pane-frame");
        box.getStylesheets()
                .add(Objects.requireNonNull(PaneFrame.class.getResource(STYLES)).toExternalForm());
        box.setMinSize(LEAST_WIDTH, LEAST_HEIGHT);
        ContextHelp.about(() -> arranger.kind(title.get()).topic(), box);
        box.addEventFilter(MouseEvent.MOUSE_PRESSED, this::touch);
        // By the time that Tab is let go, it has moved the focus.
        box.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                touch(event);
            }
        });
    }

    /** Has a button make its items each time that it opens, as most never do. Their keys then stay the menu bar's. */
    static void fillWhenOpened(MenuButton button, Supplier<List<MenuItem>> items) {
        button.setOnShowing(event -> button.getItems().setAll(items.get()));
        button.setOnHidden(event -> Platform.runLater(() -> {
            if (!button.isShowing()) {
                button.getItems().clear();
            }
        }));
    }

    Node node() {
        return box;
    }

    String title() {
        return title.get();
    }

    /** Shows a pane. Those shown earlier stay here unseen, so that they need not be styled again. */
    void show(PaneContent pane) {
        shown = Optional.of(pane);
        title.set(pane.kind().title());
        if (!hasHeader && !title.get().equals(PaneLayout.TRACES)) {
            hasHeader = true;
            box.getChildren().add(0, Widgets.shownIf(header(), title.isNotEqualTo(PaneLayout.TRACES)));
        }
        if (!body.getChildren().contains(pane.node())) {
            body.getChildren().add(pane.node());
        }
        for (Node child : body.getChildren()) {
            child.setVisible(child.equals(pane.node()));
            child.setManaged(child.isVisible());
        }
    }

    /** Marks the header if this is the pane in use, which matters once there are several headers. */
    void mark(boolean inUse) {
        box.pseudoClassStateChanged(IN_USE, inUse);
    }

    /** Has F1 and export work on this pane. */
    void use() {
        figures.use(box);
        ContextHelp.use(box);
    }

    /** Takes the keys, but into no control. */
    void focus() {
        shown.filter(pane -> title.get().equals(PaneLayout.TRACES))
                .map(PaneContent::content)
                .orElse(box)
                .requestFocus();
    }

    private void touch(Event event) {
        arranger.use(title.get());
        if (event.getTarget() instanceof Node target
                && Exportable.paneOf(target).isEmpty()) {
            use();
        }
    }

    private Node header() {
        Button export = Widgets.iconButton("export", "Export, copy or compose this pane's figure (Ctrl+G)", () -> {
            use();
            figures.export();
        });
        export.setId("export-pane");
        HBox header = new HBox(
                Widgets.growing(new PaneTabs(
                                arranger, title, actions, box.widthProperty().greaterThanOrEqualTo(WIDTH_FOR_TABS))
                        .node()),
                export,
                Widgets.shownIf(menu(), actions.detached().map(is -> !is)),
                Widgets.shownIf(
                        button("fill", actions.fill(), actions.filling()),
                        actions.detached().map(is -> !is)),
                button("detach", actions.detach(), actions.detached()),
                button("close", actions.close(), new SimpleBooleanProperty()));
        header.getStyleClass().add("pane-header");
        return header;
    }

    private MenuButton menu() {
        MenuButton menu =
                Widgets.named(new MenuButton(), "Arrange", "Add a pane beside or below this one, or move this one");
        menu.setGraphic(Widgets.icon("split"));
        menu.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW, "arrange-button");
        Widgets.leavingFocus(menu);
        fillWhenOpened(menu, () -> {
            List<MenuItem> items = new ArrayList<>(actions.neighbours());
            items.add(new SeparatorMenuItem());
            Stream.of(actions.fill(), actions.detach(), actions.close())
                    .forEach(action -> items.add(action.withoutKey().menuItem()));
            return items;
        });
        return menu;
    }

    /** A button whose icon and tooltip change while its action is the reverse one. */
    private static Button button(String icon, Action action, ObservableValue<Boolean> reversed) {
        Button button = Widgets.iconButton(icon, icon, action.run());
        button.setId(icon + "-pane");
        button.accessibleTextProperty().bind(action.text());
        button.accessibleHelpProperty().bind(action.text().map(text -> text + " (" + action.keyText() + ")"));
        button.disableProperty().bind(action.enabled().map(is -> !is));
        Widgets.leavingFocus(button);
        Watch.all(
                () -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("reversed"), reversed.getValue()),
                reversed);
        return button;
    }
}
