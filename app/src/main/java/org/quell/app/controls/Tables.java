package org.quell.app.controls;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.controlsfx.control.tableview2.FilteredTableView;
import org.jspecify.annotations.Nullable;
import org.quell.app.measurement.TableColumns;

/** Tables of text: plain ones, and those whose rows the user can filter and sort. */
public final class Tables {
    private enum Mark {
        HELP,
        EXPLAINED,
        ROWS
    }

    private Tables() {}

    public static <T> TableView<T> dense(String id, String accessibleText) {
        return styled(new TableView<>(), id, accessibleText);
    }

    /** A table with a filter in each heading. Its items are what is on screen, so fill it through {@link #rows}. */
    public static <T> TableView<T> filtered(String id, String accessibleText) {
        FilteredTableView<T> table = new FilteredTableView<>() {
            // Its own style sheet would undo the theme's.
            @Override
            public @Nullable String getUserAgentStylesheet() {
                return null;
            }
        };
        ObservableList<T> rows = FXCollections.observableArrayList();
        FilteredTableView.configureForFiltering(table, rows);
        table.getProperties().put(Mark.ROWS, rows);
        whenEmpty(table, new Label());
        return styled(table, id, accessibleText);
    }

    /** All of a table's rows, whether or not a filter hides them. */
    @SuppressWarnings("unchecked") // Only filtered() puts them there.
    public static <T> ObservableList<T> rows(TableView<T> table) {
        return (ObservableList<T>) table.getProperties().getOrDefault(Mark.ROWS, table.getItems());
    }

    /** Says what a filtered table shows while it has no rows at all. */
    public static void whenEmpty(TableView<?> table, Node placeholder) {
        VBox hidden = new VBox(
                Widgets.label("The filters hide every row.", Styles.TEXT_MUTED),
                Widgets.button("Clear the filters", "Show every row again", () -> clearFilters(table)));
        hidden.getStyleClass().add("placeholder-box");
        InvalidationListener choose = rows -> table.setPlaceholder(rows(table).isEmpty() ? placeholder : hidden);
        rows(table).addListener(choose);
        choose.invalidated(rows(table));
    }

    public static void clearFilters(TableView<?> table) {
        if (table instanceof FilteredTableView<?> filtered) {
            filtered.resetFilter();
        }
    }

    /** What a caption adds while a filter hides rows. */
    public static String filterNote(TableView<?> table) {
        int all = rows(table).size();
        return table.getItems().size() == all
                ? ""
                : " Filtered to " + table.getItems().size() + " of " + all + " rows.";
    }

    private static <T> TableView<T> styled(TableView<T> table, String id, String accessibleText) {
        table.setId(id);
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED, "edge-to-edge");
        table.setAccessibleText(accessibleText);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        table.setFixedCellSize(22);
        table.setMinHeight(0);
        // The skin makes the headings, so each gets its tooltip when the pointer first comes to it.
        table.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> {
            if (event.getTarget() instanceof TableColumnHeader header
                    && header.getTableColumn() != null
                    && header.getTableColumn().getProperties().get(Mark.HELP) instanceof String help
                    && header.getProperties().put(Mark.EXPLAINED, true) == null) {
                Tooltip.install(header, Widgets.tooltip(help));
            }
        });
        return table;
    }

    /** A column for a {@link #dense} table, whose heading has a tooltip. */
    public static <T, V> TableColumn<T, V> heading(String title, String help) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.getProperties().put(Mark.HELP, help);
        return column;
    }

    /** The same for a {@link #filtered} table, with the text that a cell shows of its value. */
    public static <T, V> TableColumn<T, V> heading(String title, String help, Function<V, String> text) {
        TableColumn<T, V> column = ColumnFilter.column(title, text);
        column.getProperties().put(Mark.HELP, help);
        return column;
    }

    public static <T> TableColumn<T, String> column(
            TableView<T> table, String title, double width, String help, Function<T, String> text) {
        TableColumn<T, String> column =
                table instanceof FilteredTableView<T> ? heading(title, help, same -> same) : heading(title, help);
        column.setSortable(false);
        column.setPrefWidth(width);
        column.setCellValueFactory(row -> new ReadOnlyStringWrapper(text.apply(row.getValue())));
        table.getColumns().add(column);
        return column;
    }

    /** A table whose rows can be filtered, sorted, and selected several at a time. */
    public static <T> TableView<T> sortable(String id, String accessibleText) {
        TableView<T> table = filtered(id, accessibleText);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        return table;
    }

    /** A column for such a table, whose cells are given the whole row. */
    public static <T> TableColumn<T, T> sorting(
            String title, String help, boolean numeric, Comparator<T> order, Function<T, String> text) {
        return wholeRows(heading(title, help, text), numeric, order, text);
    }

    private static <T> TableColumn<T, T> wholeRows(
            TableColumn<T, T> column, boolean numeric, Comparator<T> order, Function<T, String> text) {
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(same -> cell(text));
        column.setComparator(order);
        if (numeric) {
            column.getStyleClass().add("align-right");
        }
        return column;
    }

    /** A cell that shows a text of its row, and all of it in a tooltip. */
    private static <T> TableCell<T, T> cell(Function<T, String> text) {
        return new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T row, boolean blank) {
                super.updateItem(row, blank);
                setText(blank || row == null ? "" : text.apply(row));
                Widgets.explain(this, getText());
            }
        };
    }

    /** Runs an action on a click on a row, even one that is selected already. */
    public static <T> void onClick(TableView<T> table, Runnable action) {
        table.setRowFactory(same -> {
            TableRow<T> row = new TableRow<>();
            row.setOnMouseClicked(event -> action.run());
            return row;
        });
    }

    /** Adds the columns that people see, and gives them in order. Numbers stand at the right, and sort by their values. */
    public static <T> List<TableColumn<T, T>> add(TableView<T> table, TableColumns<T> columns, boolean sortable) {
        List<TableColumn<T, T>> added = columns.shown().stream()
                .map(spec -> {
                    Comparator<T> order = spec.numeric()
                            ? Comparator.comparingDouble(
                                    row -> ((Number) spec.value().apply(row)).doubleValue())
                            : Comparator.comparing(spec.text());
                    TableColumn<T, T> column = wholeRows(
                            table instanceof FilteredTableView<T>
                                    ? heading(spec.title(), spec.help(), spec.text())
                                    : heading(spec.title(), spec.help()),
                            spec.numeric(),
                            order,
                            spec.text());
                    column.setSortable(sortable);
                    column.setPrefWidth(44 + 7 * spec.title().length());
                    return column;
                })
                .toList();
        table.getColumns().addAll(added);
        return added;
    }

    /** The headings and the rows, as the cells show them. A column of pictures is left out. */
    public static <T> List<List<String>> text(TableView<T> table) {
        List<List<String>> columns = table.getVisibleLeafColumns().stream()
                .map(column -> text(table, column))
                .filter(column -> column.stream().skip(1).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        return IntStream.rangeClosed(0, table.getItems().size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .toList();
    }

    private static <T, V> List<String> text(TableView<T> table, TableColumn<T, V> column) {
        List<String> texts = new ArrayList<>(List.of(column.getText()));
        TableCell<T, V> cell = column.getCellFactory().call(column);
        cell.updateTableView(table);
        cell.updateTableColumn(column);
        for (int row = 0; row < table.getItems().size(); row++) {
            cell.updateIndex(row);
            texts.add(
                    cell.getGraphic() instanceof CheckBox box
                            ? (box.isSelected() ? "Yes" : "No")
                            : text(cell.getText(), cell.getGraphic()));
        }
        cell.updateIndex(-1);
        return texts;
    }

    private static String text(@Nullable String own, @Nullable Node graphic) {
        return Objects.requireNonNullElse(graphic instanceof Label label ? label.getText() : own, "");
    }
}
