package org.quell.app.controls;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.tableview2.FilteredTableColumn;
import org.controlsfx.control.tableview2.FilteredTableView;
import org.quell.app.session.Watch;
import org.quell.format.internal.io.Phrases;

/** The funnel in a column's heading, and the pop-over in which its {@link CellCondition} is typed. */
final class ColumnFilter<T, V> {
    private final FilteredTableColumn<T, V> column;
    private final Function<V, String> text;
    private final Button funnel;
    private final StringProperty typed = new SimpleStringProperty("");

    private ColumnFilter(String title, Function<V, String> text) {
        this.text = text;
        column = new FilteredTableColumn<>(title);
        funnel = (Button) column.getGraphic();
        funnel.setGraphic(Widgets.icon("funnel"));
        Widgets.named(funnel, "Filter " + title, "Show only some of the rows, by this column");
        Widgets.leavingFocus(funnel);
        column.setOnFilterAction(event -> edit());
        Watch.changes(
                () -> {
                    if (column.getPredicate() == null) {
                        typed.set("");
                    }
                },
                column.predicateProperty());
    }

    /** A column that is filtered by the text that its cells show. */
    static <T, V> TableColumn<T, V> column(String title, Function<V, String> text) {
        return new ColumnFilter<T, V>(title, text).column;
    }

    private void edit() {
        FilteredTableView<T> table = (FilteredTableView<T>) column.getTableView();
        TextField entry =
                Widgets.named(new TextField(typed.get()), "Filter " + column.getText(), "The rows follow as you type");
        entry.setId("column-filter");
        Label count = Widgets.label("", Styles.TEXT_MUTED);
        Runnable recount = () -> count.setText(table.getItems().size() + " of "
                + Phrases.count(Tables.rows(table).size(), "row"));
        Label note = new FieldChecks().add(entry, CellCondition::parse);
        Button clear = Widgets.button("Clear all filters", "Show every row of this table again", () -> {
            table.resetFilter();
            entry.clear();
            recount.run();
        });
        HBox foot = new HBox(count, Widgets.spacer(), clear);
        foot.setAlignment(Pos.CENTER_LEFT);
        VBox content = new VBox(
                6,
                entry,
                note,
                Widgets.paragraph(
                        "Words, or numbers as > 5 or 2..8. Begin with “not” to exclude; put commas between alternatives.",
                        Styles.TEXT_MUTED),
                foot);
        content.setPadding(new Insets(8));
        content.setPrefWidth(310);
        PopOver popOver = Widgets.popOver(content, PopOver.ArrowLocation.BOTTOM_CENTER);
        Watch.changes(
                () -> {
                    take(entry.getText());
                    recount.run();
                },
                entry.textProperty());
        entry.setOnAction(event -> popOver.hide());
        recount.run();
        popOver.show(funnel, 0);
        entry.requestFocus();
    }

    /** An unfinished condition leaves the rows as they are. */
    private void take(String condition) {
        if (FieldChecks.refusal(() -> CellCondition.parse(condition)).isEmpty()) {
            Predicate<String> test = CellCondition.parse(condition);
            column.setPredicate(condition.isBlank() ? null : value -> test.test(text.apply(value)));
            typed.set(condition);
        }
    }
}
