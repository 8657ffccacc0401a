package org.quell.app.feature.markers;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.edits.Markers;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.Marker;

/** The markers as a table, to sort, edit and go to. */
final class MarkerTable {
    private static final Map<MarkerField, Integer> WIDTHS = Map.of(
            MarkerField.TIME,
            190,
            MarkerField.LENGTH,
            90,
            MarkerField.KIND,
            65,
            MarkerField.LABEL,
            230,
            MarkerField.CHANNELS,
            170);

    private final Session session;
    private final Markers markers;
    private final TableView<Marker> table = Tables.sortable("marker-table", "Markers");
    private final Label caption = Widgets.label("", Styles.TEXT_MUTED);
    private final VBox box;
    private boolean following;

    MarkerTable(Session session, FileActions files) {
        this.session = session;
        markers = Markers.of(session);
        table.setEditable(true);
        Arrays.stream(MarkerField.values()).map(this::column).forEach(table.getColumns()::add);
        table.getSelectionModel().getSelectedItems().addListener((InvalidationListener) items -> chosen());
        Tables.onClick(table, this::go);

        ObservableValue<Boolean> any = markers.all().map(all -> !all.isEmpty());
        Button load = Widgets.button("Load markers…", "From CSV or a Snuffler marker file", files::loadMarkers);
        load.disableProperty().bind(session.workspace().empty());
        VBox empty = new VBox(
                Widgets.paragraph(
                        "No markers yet. Double-click the traces to add one. Shift+F1 and Shift+F2 pick P and S at the pointer,"
                                + " and R marks the selected span.",
                        Styles.TEXT_MUTED),
                load);
        empty.getStyleClass().add("placeholder-box");
        Tables.whenEmpty(table, empty);
        box = new VBox(Widgets.shownIf(Widgets.bar(caption), any), Widgets.growing(table));
        Watch.all(this::refresh, markers.all());
        Watch.changes(this::select, markers.selected());
    }

    Node node() {
        return box;
    }

    private TableColumn<Marker, Marker> column(MarkerField field) {
        TableColumn<Marker, Marker> column = Tables.sorting(
                field.title(),
                "Click to sort by it. Double-click a cell to edit it",
                field == MarkerField.LENGTH,
                field.order(),
                field::text);
        column.setCellFactory(same -> new MarkerCell(field, (marker, text) -> commit(field, marker, text)));
        column.setPrefWidth(WIDTHS.getOrDefault(field, 100));

        return column;
    }

    private boolean commit(MarkerField field, Marker marker, String text) {
        try {
            Marker changed = field.with(marker, text, markers.sampling());
            MarkerEdits.of(session).change("Edit", Set.of(marker), same -> changed);
            say("");
            return true;
        } catch (IllegalArgumentException refusal) {
            say(field.title() + ": " + refusal.getMessage() + ".");
            return false;
        }
    }

    private void say(String problem) {
        caption.setText(
                problem.isEmpty()
                        ? Phrases.count(markers.all().get().size(), "marker")
                                + ". Click one to go there; double-click a cell to edit it."
                        : problem);
        caption.getStyleClass().removeAll(Styles.TEXT_MUTED, Styles.DANGER);
        caption.getStyleClass().add(problem.isEmpty() ? Styles.TEXT_MUTED : Styles.DANGER);
    }

    private void refresh() {
        following = true;
        table.getSelectionModel().clearSelection();
        Tables.rows(table).setAll(markers.all().get());
        following = false;
        select();
        say("");
    }

    /** Shows the model's selection in the table. */
    private void select() {
        if (following) {
            return;
        }
        following = true;
        int[] rows = IntStream.range(0, table.getItems().size())
                .filter(row ->
                        markers.selected().get().contains(table.getItems().get(row)))
                .toArray();
        table.getSelectionModel().clearSelection();
        if (rows.length > 0) {
            table.getSelectionModel().selectIndices(rows[0], rows);
            if (!table.isFocused()) {
                table.scrollTo(Math.max(0, rows[0] - 1));
            }
        }
        following = false;
    }

    /** Hands the table's selection to the model, and goes to a marker that is selected alone. */
    private void chosen() {
        if (following) {
            return;
        }
        Set<Marker> chosen = new HashSet<>(table.getSelectionModel().getSelectedItems());
        boolean same = chosen.equals(markers.selected().get());
        following = true;
        markers.selected().set(chosen);
        following = false;
        if (!same) {
            go();
        }
    }

    private void go() {
        Set<Marker> chosen = markers.selected().get();
        if (chosen.size() == 1) {
            say(markers.show(chosen.iterator().next()) ? "" : "That marker lies outside the recording.");
        }
    }
}
