package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.quell.app.manual.Topic;
import org.quell.app.model.Desk;
import org.quell.app.project.ModelLibrary;
import org.quell.app.task.Tasks;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.viewer.internal.plot.Labels;

/** Lists the saved models, to load, compose or open one. */
final class LibraryDialog {
    private static final List<Integer> WIDTHS = List.of(150, 90, 82, 82, 132, 132, 86, 310);

    private final Desk desk;
    private final TableView<ModelLibrary.Entry> table = new TableView<>();
    private final Label nothing = Widgets.paragraph("Reading…", Styles.TEXT_MUTED);
    private final Label where = Widgets.caption();
    private final Dialog<ButtonType> dialog;

    /** With {@code adding}, a double click adds a model to the composer, and otherwise it loads it. */
    LibraryDialog(Desk desk, Dialogs dialogs, FileActions files, Runnable showComposer, boolean adding) {
        this.desk = desk;
        table.setId("model-library");
        table.setAccessibleText("Saved models");
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        table.setPlaceholder(nothing);
        IntStream.range(0, WIDTHS.size()).forEach(this::addColumn);
        Label details = Widgets.paragraph("", Styles.TEXT_MUTED);
        details.textProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(LibraryDialog::details)
                        .orElse(""));
        HBox buttons = new HBox(8);
        VBox content = new VBox(
                8,
                Widgets.bar(
                        where,
                        Widgets.button(
                                "Another folder…",
                                "Lists the models of any folder",
                                () -> files.chooseFolder("List a folder of models")
                                        .ifPresent(this::list))),
                Widgets.growing(table),
                details,
                buttons);
        content.setPrefSize(1100, 440);
        dialog = dialogs.dialog(Topic.MODEL_LIBRARY, "Model library", content, ButtonType.CLOSE);
        Button load = action("Load", "Makes it the current model", desk.models()::load);
        Button add = action("Add to the composer", "Adds its parts to the composition", file -> {
            desk.models().composer().add(file);
            showComposer.run();
        });
        if (!adding) {
            buttons.getChildren()
                    .addAll(
                            load,
                            action(
                                    "Open as a recording",
                                    "Generates its noise with seed 1",
                                    file -> desk.documents().open(List.of(file))));
        }
        buttons.getChildren().add(add);
        Button usual = adding ? add : load;
        usual.setDefaultButton(true);
        table.setRowFactory(unused -> {
            TableRow<ModelLibrary.Entry> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    usual.fire();
                }
            });
            return row;
        });
    }

    void show() {
        dialog.show();
        table.requestFocus();
        list(desk.models().library());
    }

    private void list(Path folder) {
        where.setText(folder.toString());
        table.getItems().clear();
        desk.tasks()
                .slot(Tasks.Priority.REQUESTED)
                .submit(
                        "Listing the models",
                        progress -> new ModelLibrary(folder).list(),
                        entries -> {
                            nothing.setText(
                                    "There are no models in this folder. Fit one, then use Noise ▸ Save model.");
                            table.getItems().setAll(entries);
                            table.getSelectionModel().selectFirst();
                        },
                        failure -> nothing.setText(failure.message()));
    }

    private void addColumn(int index) {
        TableColumn<ModelLibrary.Entry, String> column = new TableColumn<>(ModelLibrary.COLUMNS.get(index));
        column.setCellValueFactory(
                row -> new ReadOnlyStringWrapper(row.getValue().cells().get(index)));
        column.setComparator(
                Comparator.comparingDouble((String text) -> Numbers.isNumber(text) ? Numbers.parse(text) : 0)
                        .thenComparing(String.CASE_INSENSITIVE_ORDER));
        column.setPrefWidth(WIDTHS.get(index));
        table.getColumns().add(column);
    }

    private Button action(String text, String help, Consumer<Path> use) {
        Button button = Widgets.button(text, help, () -> {
            Path file = table.getSelectionModel().getSelectedItem().file();
            dialog.close();
            use.accept(file);
        });
        button.disableProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(entry -> entry.summary().isEmpty())
                        .orElse(true));
        return button;
    }

    private static String details(ModelLibrary.Entry entry) {
        return entry.summary()
                .map(about -> "Parts: " + Phrases.some(about.parts()) + ". Length: "
                        + Labels.duration(about.origin().seconds())
                        + ".\nLearnt from " + about.origin().source() + ": "
                        + Phrases.some(List.of(about.origin().noise().split(", ?", -1)))
                        + ".\nSteps before fitting: " + steps(about.origin().recipe()))
                .orElse(entry.fault());
    }

    private static String steps(String recipe) {
        List<String> steps = recipe.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        return steps.isEmpty() ? "none." : Phrases.some(steps);
    }
}
