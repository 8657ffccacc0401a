package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ChangeListener;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quell.app.manual.Topic;
import org.quell.app.model.ImportLog;
import org.quell.app.project.ImportSummary;
import org.quell.recording.Span;

/** The import summary: each channel's rate and coverage, above every warning. */
final class ImportDialog {
    private static final double BAR_WIDTH = 200;
    private static final double BAR_HEIGHT = 10;

    private final ImportLog log;
    private final Dialogs dialogs;

    ImportDialog(ImportLog log, Dialogs dialogs) {
        this.log = log;
        this.dialogs = dialogs;
    }

    void show() {
        log.acknowledge();
        TextArea details = new TextArea(log.details());
        details.setId("import-details");
        details.setAccessibleText("Warnings, files passed over, and gaps");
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
        ButtonType copy = new ButtonType("Copy all", ButtonBar.ButtonData.LEFT);
        Dialog<ButtonType> dialog = dialogs.dialog(Topic.IMPORT, "Import summary", content, copy, ButtonType.CLOSE);
        dialog.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, log.text()));
            event.consume();
        });
        dialog.setOnHidden(event -> log.warnings().removeListener(follower));
        dialog.show();
    }

    private static TableView<ImportSummary.Row> table(ImportSummary summary) {
        // What needs attention comes first.
        TableView<ImportSummary.Row> table = new TableView<>(FXCollections.observableArrayList(summary.rows().stream()
                .sorted(Comparator.comparing(
                        row -> row.notes().isEmpty() && row.covered().size() == 1))
                .toList()));
        table.setId("import-channels");
        table.setAccessibleText("Channels");
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        table.setPrefHeight(270);
        table.getColumns().add(text("Channel", 150, row -> row.channel().toString()));
        table.getColumns().add(text("Rate (Hz)", 90, ImportSummary.Row::ratesText));
        TableColumn<ImportSummary.Row, ImportSummary.Row> coverage = new TableColumn<>("Coverage over time");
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
        table.getColumns().add(text("Gaps", 90, ImportSummary.Row::gapsText));
        table.getColumns().add(text("Notes", 240, ImportSummary.Row::notes));
        return table;
    }

    private static TableColumn<ImportSummary.Row, String> text(
            String title, double width, Function<ImportSummary.Row, String> value) {
        TableColumn<ImportSummary.Row, String> column = new TableColumn<>(title);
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
