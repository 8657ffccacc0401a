package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.quell.app.controls.Action;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Watch;

/** Every key and gesture, with a field to search them. */
public final class KeyList {
    private static final int COLUMNS = 3;
    private static final List<Line> MOUSE = List.of(
            new Line("Drag", "Pan"),
            new Line("Wheel", "Zoom at the pointer"),
            new Line("Shift+drag", "Select a span"),
            new Line("Click", "Select a channel"),
            new Line("Double click", "Add or label a marker"),
            new Line("Ctrl+wheel", "Change the gain"),
            new Line("Shift+wheel", "Scroll the channels"));

    private record Line(String key, String action) {}

    private KeyList() {}

    public static Node of(List<Action> actions) {
        List<Line> lines = Stream.concat(
                        MOUSE.stream(),
                        actions.stream()
                                .map(action -> new Line(
                                        action.keyText(),
                                        action.text().getValue().replaceFirst(":.*", ""))))
                .toList();
        TextField search = Widgets.explain(new TextField(), "Search the keys and what they do");
        search.setAccessibleText("Search");
        search.setPromptText("Search, such as select or Ctrl+G");
        GridPane grid = new GridPane(10, 3);
        Watch.all(
                () -> {
                    String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
                    fill(
                            grid,
                            lines.stream()
                                    .filter(line -> (line.key + " " + line.action)
                                            .toLowerCase(Locale.ROOT)
                                            .contains(wanted))
                                    .toList());
                },
                search.textProperty());
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("Keys");
        scroll.setPrefSize(
                1000, Math.min(820, 0.7 * Screen.getPrimary().getVisualBounds().getHeight()));
        Platform.runLater(search::requestFocus);
        return new VBox(8, search, Widgets.growing(scroll));
    }

    private static void fill(GridPane grid, List<Line> lines) {
        grid.getChildren().clear();
        int rows = Math.max(20, (lines.size() + COLUMNS - 1) / COLUMNS);
        for (int index = 0; index < lines.size(); index++) {
            Label key = Widgets.label(lines.get(index).key, Styles.TEXT_BOLD);
            GridPane.setHalignment(key, HPos.RIGHT);
            grid.add(key, 2 * (index / rows), index % rows);
            grid.add(new Label(lines.get(index).action), 2 * (index / rows) + 1, index % rows);
        }
    }
}
