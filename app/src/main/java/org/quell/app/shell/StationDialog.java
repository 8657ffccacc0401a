package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Watch;
import org.quell.app.session.files.StationImport;
import org.quell.app.session.files.StationPreview;
import org.quell.format.internal.stations.LengthUnit;
import org.quell.format.internal.stations.Role;
import org.quell.format.internal.stations.StationSheet;
import org.quell.recording.Station;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.MapFigure;

/** Asks how to read a station table, and shows what the answer gives. */
final class StationDialog {
    private static final int SHOWN_ROWS = 5;
    private static final double WIDTH = 760;

    private final StationPreview preview;
    private final FigureView map;
    private final Label summary = Widgets.paragraph("");

    private StationDialog(StationPreview preview, FigureView map) {
        this.preview = preview;
        this.map = map;
    }

    /** Shows the dialog whenever the model has a question. */
    static void install(StationImport model, Dialogs dialogs, Theme theme) {
        FigureView map = theme.view("Station preview");
        Watch.all(
                () -> model.question().get().ifPresent(preview -> new StationDialog(preview, map).show(model, dialogs)),
                model.question());
    }

    private void show(StationImport model, Dialogs dialogs) {
        Label doubts = Widgets.paragraph(preview.table().guess().doubts().stream()
                        .map(doubt -> doubt.text() + ".")
                        .collect(Collectors.joining(" "))
                + " The best guess is filled in.");
        doubts.setPrefWidth(WIDTH);
        summary.setId("station-summary");
        VBox side = new VBox(8, units(), summary);
        side.setPrefWidth(290);
        side.setMinWidth(290);
        StackPane plot = Widgets.growing(new StackPane(map));
        plot.setPrefSize(WIDTH - 300, 250);
        ButtonType load = Dialogs.answer(
                "Load", ButtonBar.ButtonData.OK_DONE, "Place the stations as the map shows them (Enter)");
        Dialog<ButtonType> dialog = dialogs.dialog(
                Topic.STATION_TABLES,
                "Stations in " + preview.table().file().getFileName(),
                new VBox(12, doubts, cells(), Widgets.growing(new HBox(10, side, plot))),
                ButtonType.CANCEL,
                load);
        Node button = dialog.getDialogPane().lookupButton(load);
        button.setId("load-stations");
        Watch.all(
                () -> button.setDisable(!redraw() || preview.outcome().pending().get()),
                preview.outcome().value(),
                preview.outcome().pending());
        dialog.setOnHidden(event -> {
            model.question().set(Optional.empty());
            if (load.equals(dialog.getResult())) {
                model.load(preview.answer());
            }
        });
        dialog.show();
    }

    /** Returns whether any station is placed. */
    private boolean redraw() {
        List<Station> placed =
                preview.outcome().get().map(StationPreview.Outcome::placed).orElse(List.of());
        summary.setText(
                preview.outcome().get().map(StationPreview.Outcome::summary).orElse(""));
        summary.getStyleClass().remove(Styles.DANGER);
        map.setVisible(!placed.isEmpty());
        if (placed.isEmpty()) {
            summary.getStyleClass().add(Styles.DANGER);
        } else {
            map.show(MapFigure.ofElevations(placed));
        }
        return !placed.isEmpty();
    }

    private Node cells() {
        StationSheet sheet = preview.table().sheet();
        GridPane grid = new GridPane(8, 3);
        grid.setPadding(new Insets(2, 2, 14, 2));
        for (int column = 0; column < sheet.headings().size(); column++) {
            ComboBox<Role> choice =
                    choice(preview.roles().get(column), List.of(Role.values()), Role::title, "Column " + (column + 1));
            choice.setPrefWidth(135);
            choice.setMinWidth(135);
            grid.add(choice, column, 0);
            grid.add(cell(sheet.headings().get(column), Styles.TEXT_BOLD), column, 1);
            for (int row = 0; row < Math.min(SHOWN_ROWS, sheet.rows().size()); row++) {
                grid.add(cell(sheet.rows().get(row).cell(column)), column, 2 + row);
            }
        }
        if (sheet.rows().size() > SHOWN_ROWS) {
            grid.add(cell("and " + (sheet.rows().size() - SHOWN_ROWS) + " more", Styles.TEXT_MUTED), 0, 2 + SHOWN_ROWS);
        }
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setPrefViewportWidth(WIDTH);
        scroll.setMinHeight(Region.USE_PREF_SIZE);
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }

    private static Label cell(String text, String... styles) {
        Label label = Widgets.label(text.replace('\n', ' '), styles);
        label.setPadding(new Insets(0, 0, 0, 10));
        label.setMaxWidth(135);
        label.setManaged(!text.isEmpty());
        return label;
    }

    private Node units() {
        GridPane grid = new GridPane(8, 6);
        List<LengthUnit> units = List.of(LengthUnit.values());
        ComboBox<LengthUnit> horizontal = choice(preview.horizontal(), units, LengthUnit::symbol, "Horizontal unit");
        ComboBox<LengthUnit> vertical = choice(preview.vertical(), units, LengthUnit::symbol, "Vertical unit");
        Runnable enable = () -> {
            List<Role> roles = preview.roles().stream().map(ObjectProperty::get).toList();
            horizontal.setDisable(!roles.contains(Role.X));
            vertical.setDisable(!roles.contains(Role.ELEVATION) && !roles.contains(Role.DEPTH));
        };
        preview.roles().forEach(role -> Watch.all(enable, role));
        grid.addRow(0, Widgets.fixed("East and north in"), horizontal);
        grid.addRow(1, Widgets.fixed("Elevation or depth in"), vertical);
        return grid;
    }

    private static <T> ComboBox<T> choice(
            ObjectProperty<T> property, List<T> values, Function<T, String> title, String name) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setConverter(Widgets.naming(title));
        box.valueProperty().bindBidirectional(property);
        Widgets.explain(box, name + ": how to read the table. The map follows your choice");
        box.setId(name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        return box;
    }
}
