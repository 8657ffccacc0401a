package org.quell.app.feature.picks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.statistics.internal.Bins;

/** A sortable table of realisations. A click on a row goes there, and its tick accepts or rejects it. */
final class PickGallery {
    private static final double THUMBNAIL_WIDTH = 100;
    private static final double THUMBNAIL_HEIGHT = 18;

    private final Session session;
    private final PickReview review;
    private final TableView<Screened.Row> table = Tables.dense("pick-gallery", "The noise type's realisations");

    PickGallery(Session session, PickReview review) {
        this.session = session;
        this.review = review;

        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setFixedCellSize(24);
        List<TableColumn<Screened.Row, Screened.Row>> columns = Tables.add(table, PickColumns.GALLERY, true);
        List<Integer> widths = List.of(48, 78, 200, 130, 100, 250);
        IntStream.range(0, widths.size()).forEach(index -> columns.get(index).setPrefWidth(widths.get(index)));
        fill(columns.get(0), this::tick);
        fill(columns.get(2), this::thumbnail);
        fill(columns.get(5), cell -> {
            cell.getStyleClass().add("verdict-no");
            // The channel has its own column.
            return row -> cell.setText(row.finding().symptom());
        });
        table.setRowFactory(unused -> {
            TableRow<Screened.Row> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(review::visit));
            return row;
        });
        table.setOnKeyReleased(event -> Optional.ofNullable(
                        table.getSelectionModel().getSelectedItem())
                .ifPresent(row -> {
                    if (event.getCode().isNavigationKey()) {
                        review.visit(row);
                    } else if (event.getCode() == KeyCode.ENTER) {
                        Picking.of(session).toggle(row.time().middleSeconds());
                    }
                }));
        Watch.all(this::refresh, review.rows());
    }

    Node node() {
        return table;
    }

    private void refresh() {
        Optional<Interval> chosen =
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).map(Screened.Row::time);
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(review.rows().getValue());
        table.sort();
        table.getItems().stream()
                .filter(row -> chosen.equals(Optional.of(row.time())))
                .findFirst()
                .ifPresent(table.getSelectionModel()::select);
    }

    private Consumer<Screened.Row> tick(Labeled cell) {
        CheckBox box = Widgets.explain(new CheckBox(), "Whether models and steps learn from it (Enter)");
        box.setAccessibleText("Accepted");
        box.setFocusTraversable(false);
        box.addEventHandler(MouseEvent.MOUSE_CLICKED, MouseEvent::consume);
        return row -> {
            box.setSelected(row.accepted());
            box.setOnAction(event -> {
                box.setSelected(row.accepted());
                Picking.of(session).toggle(row.time().middleSeconds());
            });
            cell.setGraphic(box);
        };
    }

    private Consumer<Screened.Row> thumbnail(Labeled cell) {
        Polyline line = new Polyline();
        line.strokeProperty().bind(cell.textFillProperty());
        line.setStrokeWidth(0.7);
        Pane frame = new Pane(line);
        frame.setMinSize(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
        frame.setMaxSize(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
        Computed<Bins> bins = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, "Drawing realisations");
        line.visibleProperty().bind(bins.pending().not());
        Watch.changes(
                () -> line.getPoints()
                        .setAll(bins.get().map(PickGallery::outline).orElse(List.of())),
                bins.value());
        return row -> {
            review.readThumbnail(row, bins);
            frame.setOpacity(row.accepted() ? 1 : 0.35);
            cell.setGraphic(frame);
            cell.setText(row.channel());
        };
    }

    private static List<Double> outline(Bins bins) {
        int[] present = IntStream.range(0, bins.size())
                .filter(bin -> !Float.isNaN(bins.min(bin)))
                .toArray();
        double low = Arrays.stream(present).mapToDouble(bins::min).min().orElse(0);
        double high = Arrays.stream(present).mapToDouble(bins::max).max().orElse(0);
        DoubleUnaryOperator y = value -> THUMBNAIL_HEIGHT * (high > low ? (high - value) / (high - low) : 0.5);
        return Arrays.stream(present)
                .boxed()
                .flatMap(bin -> {
                    double x = THUMBNAIL_WIDTH * bin / bins.size();
                    return Stream.of(x, y.applyAsDouble(bins.min(bin)), x, y.applyAsDouble(bins.max(bin)));
                })
                .toList();
    }

    /** Gives a column its own cells. {@code filler} prepares a cell once, and gives what fills it for a row. */
    private static void fill(
            TableColumn<Screened.Row, Screened.Row> column, Function<Labeled, Consumer<Screened.Row>> filler) {
        column.setCellFactory(unused -> new TableCell<>() {
            private final Consumer<Screened.Row> fill = filler.apply(this);

            @Override
            protected void updateItem(Screened.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                if (empty || row == null) {
                    setText("");
                    setGraphic(null);
                } else {
                    fill.accept(row);
                }
            }
        });
    }
}
