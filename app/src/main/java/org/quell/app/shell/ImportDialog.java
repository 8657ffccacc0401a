package org.quell.app.shell;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ChangeListener;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.format.internal.ImportSummary;
import org.quell.recording.Span;

/** The import summary: each channel's rate and coverage, above every warning. */
public final class ImportDialog {
    private static final double BAR_WIDTH = 200;
    private static final double BAR_HEIGHT = 10;

    private final ImportLog log;
    private final Dialogs dialogs;

    public ImportDialog(ImportLog log, Dialogs dialogs) {
        this.log = log;
        this.dialogs = dialogs;
    }

    public void show() {
        log.acknowledge();
        TextArea details = new TextArea(log.details());
        details.setId("import-details");
        Widgets.explain(details, "Warnings, files passed over, and gaps");
        details.setEditable(false);
        details.setWrapText(true);
        details.setPrefHeight(170);
        ChangeListener<List<String>> follower = (property, before, after) -> details.setText(log.details());
        log.warnings().addListener(follower);
        VBox content = new VBox(
                8,
                Widgets.paragraph(String.join("\n", log.summary().overview())),
                Widgets.growing(table(log.summary())),
                Widgets.growing(details));
        content.setPrefWidth(900);
        ButtonType copy = Dialogs.answer(
                "Copy all", ButtonBar.ButtonData.LEFT, "Put the whole summary on the clipboard, as text");
        Dialog<ButtonType> dialog = dialogs.dialog(Topic.IMPORT, "Import summary", content, copy, ButtonType.CLOSE);
        dialog.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Widgets.copy(log.text());
            event.consume();
        });
        dialog.setOnHidden(event -> log.warnings().removeListener(follower));
        dialog.show();
    }

    private static TableView<ImportSummary.Row> table(ImportSummary summary) {
        TableView<ImportSummary.Row> table = Tables.filtered("import-channels", "Channels");
        table.getStyleClass().remove("edge-to-edge");
        // What needs attention comes first.
        Tables.rows(table)
                .setAll(summary.rows().stream()
                        .sorted(Comparator.comparing(
                                row -> row.notes().isEmpty() && row.covered().size() == 1))
                        .toList());
        table.setPrefHeight(270);
        table.getColumns()
                .add(text(
                        "Channel",
                        "Network, station, location and channel",
                        150,
                        row -> row.channel().toString()));
        table.getColumns().add(text("Rate (Hz)", "The sampling rates in the files", 90, ImportSummary.Row::ratesText));
        TableColumn<ImportSummary.Row, ImportSummary.Row> coverage =
                Tables.heading("Coverage over time", "When it has samples, from the recording's start to its end");
        coverage.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        coverage.setSortable(false);
        coverage.setMinWidth(BAR_WIDTH + 80);
        coverage.setCellFactory(column -> new TableCell<>() {
            @Override
            protected void updateItem(ImportSummary.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? null : summary.coverageText(row));
                setGraphic(row == null ? null : bar(row, summary.nanos()));
            }
        });
        coverage.setMaxWidth(BAR_WIDTH + 80);
        table.getColumns().add(coverage);
        table.getColumns().add(text("Gaps", "The breaks in its samples", 90, ImportSummary.Row::gapsText));
        table.getColumns().add(text("Notes", "What was resampled or set aside", 240, ImportSummary.Row::notes));
        return table;
    }

    private static TableColumn<ImportSummary.Row, String> text(
            String title, String help, double width, Function<ImportSummary.Row, String> value) {
        TableColumn<ImportSummary.Row, String> column = Tables.heading(title, help, same -> same);
        column.setMinWidth(width);
        column.setCellValueFactory(row -> new ReadOnlyStringWrapper(value.apply(row.getValue())));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(item);
                Widgets.explain(this, item == null || item.length() < 30 ? "" : item);
            }
        });
        return column;
    }

    /** Every gap takes at least a pixel. */
    private static Node bar(ImportSummary.Row row, Span nanos) {
        LongToDoubleFunction x =
                time -> BAR_WIDTH * ((double) time - nanos.from()) / ((double) nanos.to() - nanos.from());
        BitSet filled = new BitSet();
        row.covered()
                .forEach(span ->
                        filled.set((int) x.applyAsDouble(span.from()), (int) Math.ceil(x.applyAsDouble(span.to()))));
        row.gaps().forEach(gap -> filled.clear((int) x.applyAsDouble(gap.from() / 2 + gap.to() / 2)));
        Pane bar = new Pane();
        bar.getStyleClass().add("coverage");
        bar.setMinSize(BAR_WIDTH, BAR_HEIGHT);
        bar.setMaxSize(BAR_WIDTH, BAR_HEIGHT);
        for (int from = filled.nextSetBit(0); from >= 0; from = filled.nextSetBit(filled.nextClearBit(from))) {
            Region piece = new Region();
            piece.setPrefSize(filled.nextClearBit(from) - from, BAR_HEIGHT);
            piece.setLayoutX(from);
            bar.getChildren().add(piece);
        }
        return bar;
    }
}
