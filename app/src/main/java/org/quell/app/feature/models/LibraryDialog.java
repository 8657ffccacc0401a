package org.quell.app.feature.models;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.project.ModelLibrary;
import org.quell.app.session.Session;
import org.quell.app.session.files.Documents;
import org.quell.app.task.Tasks;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.viewer.internal.plot.Labels;

/** Lists the saved models, to load, compose, open or delete one. */
final class LibraryDialog {
    private static final List<Integer> WIDTHS = List.of(220, 90, 82, 82, 132, 132, 86, 240);

    private final Session session;
    private final TableView<ModelLibrary.Entry> table = Tables.filtered("model-library", "Saved models");
    private final Label nothing = Widgets.paragraph("Reading…", Styles.TEXT_MUTED);
    private final Label where = Widgets.caption();
    private final Label problem = Widgets.paragraph("", Styles.DANGER);
    private final Dialog<ButtonType> dialog;
    private Path folder;

    /** With {@code adding}, a double click adds a model to the composer, and otherwise it loads it. */
    LibraryDialog(Session session, Dialogs dialogs, FileActions files, boolean adding) {
        this.session = session;
        folder = Models.of(session).library();
        table.getStyleClass().remove("edge-to-edge");
        Tables.whenEmpty(table, nothing);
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
                problem,
                buttons);
        content.setPrefSize(1100, 440);
        dialog = dialogs.dialog(Topic.MODEL_LIBRARY, "Model library", content, ButtonType.CLOSE);
        Button load = action("Load", "Makes it the current model", Models.of(session)::load);
        Button add = action("Add to the composer", "Adds its parts to the composition", file -> {
            Models.of(session).composer().add(file);
            Models.of(session).composer().shown().set(true);
        });
        if (!adding) {
            buttons.getChildren()
                    .addAll(
                            load,
                            action(
                                    "Open as a recording",
                                    "Generates its noise with seed 1",
                                    file -> Documents.of(session).open(List.of(file))));
        }
        Button delete =
                Widgets.button("Delete…", "Delete the model's file", () -> confirmDelete(dialogs), Styles.DANGER);
        delete.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        buttons.getChildren().addAll(add, Widgets.spacer(), delete);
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
        list(folder);
    }

    private void confirmDelete(Dialogs dialogs) {
        Path file = table.getSelectionModel().getSelectedItem().file();
        dialogs.choose(
                Topic.MODEL_LIBRARY,
                "Delete the model",
                "Delete " + file.getFileName() + "?",
                "This cannot be undone. A saved project that is generated from it, or that learns from it, will no longer open whole.",
                Map.of(
                        Dialogs.answer("Delete", ButtonBar.ButtonData.OTHER, "Delete the file for good"),
                        () -> Models.of(session).delete(file, () -> list(folder), problem::setText)),
                "Cancel");
    }

    private void list(Path chosen) {
        folder = chosen;
        problem.setText("");
        where.setText(folder.toString());
        Tables.rows(table).clear();
        session.tasks()
                .slot(Tasks.Priority.REQUESTED)
                .submit(
                        "Listing the models",
                        progress -> new ModelLibrary(chosen).list(),
                        entries -> {
                            nothing.setText(
                                    "There are no models in this folder. Fit one, then use Noise ▸ Save model.");
                            Tables.rows(table).setAll(entries);
                            table.getSelectionModel().selectFirst();
                        },
                        failure -> nothing.setText(failure.message()));
    }

    private void addColumn(int index) {
        TableColumn<ModelLibrary.Entry, String> column =
                Tables.heading(ModelLibrary.COLUMNS.get(index), "Click to sort by it", same -> same);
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
