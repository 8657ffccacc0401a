package org.quell.app.shell.printing;

import atlantafx.base.theme.Styles;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Widgets;

/** The panes of the composed figure, to reorder and remove. */
final class CollectedList {
    private static final double HEIGHT = 118;

    private final ObservableList<CapturedPane> collected;
    private final ListView<CapturedPane> list;

    CollectedList(ObservableList<CapturedPane> collected) {
        this.collected = collected;
        list = new ListView<>(collected);
        list.setId("collected-panes");
        Widgets.explain(list, "The panes of the composed figure");
        list.getStyleClass().add(Styles.DENSE);
        list.setFixedCellSize(23);
        list.setPrefSize(0, HEIGHT);
        list.setMinHeight(HEIGHT);
        list.setCellFactory(unused -> new TextFieldListCell<>(Widgets.naming(CapturedPane::name)));
        list.setPlaceholder(Widgets.paragraph("Choose a pane, and click Add.", Styles.TEXT_MUTED));
        list.getSelectionModel().selectLast();
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE) {
                remove();
            } else if (event.isAltDown() && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
                move(event.getCode() == KeyCode.UP ? -1 : 1);
                event.consume();
            }
        });
    }

    Node node() {
        VBox buttons = new VBox(
                Widgets.iconButton("up", "Move the pane up (Alt+Up)", () -> move(-1)),
                Widgets.iconButton("down", "Move the pane down (Alt+Down)", () -> move(1)),
                Widgets.iconButton("delete", "Remove the pane (Delete)", this::remove));
        buttons.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        return new HBox(4, Widgets.growing(list), buttons);
    }

    private void move(int by) {
        int from = list.getSelectionModel().getSelectedIndex();
        if (from >= 0 && from + by >= 0 && from + by < collected.size()) {
            collected.add(from + by, collected.remove(from));
            list.getSelectionModel().select(from + by);
        }
    }

    private void remove() {
        int index = list.getSelectionModel().getSelectedIndex();
        if (index >= 0) {
            collected.remove(index);
            list.getSelectionModel().select(Math.min(index, collected.size() - 1));
        }
    }
}
