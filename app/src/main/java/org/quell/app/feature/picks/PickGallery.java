package org.quell.app.feature.picks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
import org.quell.internal.Numbers;
import org.quell.internal.files.TextTable.Row;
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
        add(
                "Use",
                48,
                "Whether models and steps learn from it",
                Comparator.comparing(Screened.Row::accepted),
                this::tick);
        addNumber("Time (s)", 78, "Its start", row -> row.time().fromSeconds(), seconds -> Numbers.format(seconds, 9));
        add(
                "Least usual channel",
                200,
                "The channel that is furthest from the other realisations",
                Comparator.comparing(Screened.Row::channel),
                this::thumbnail);
        addNumber(
                "Mann–Whitney p",
                130,
                "Its samples against the pooled others. The test compares medians only, so it rejects nothing here:"
                        + " the paper's rule of p > 0.75 would reject three good patches in four.",
                row -> row.finding().mannWhitneyP(),
                p -> p < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "%.3f", p));
        addNumber(
                "Distance (σ)",
                100,
                "How many robust standard deviations its least usual band power or kurtosis lies from the median",
                row -> row.finding().distance(),
                distance -> String.format(Locale.ROOT, "%.1f", distance));
        add(
                "Outlier because",
                250,
                "What sets it apart, if it is an outlier",
                Comparator.comparing(row -> row.finding().reason()),
                cell -> {
                    cell.getStyleClass().add("verdict-no");
                    // The channel that a reason begins with has its own column.
                    return row -> cell.setText(row.finding().reason().replaceFirst("^.*: ", ""));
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
            review.sketch(row, bins);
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

    private void addNumber(
            String title,
            double width,
            String help,
            ToDoubleFunction<Screened.Row> value,
            DoubleFunction<String> text) {
        add(title, width, help, Comparator.comparingDouble(value), cell -> row -> {
                    double number = value.applyAsDouble(row);
                    cell.setText(Double.isNaN(number) ? "" : text.apply(number));
                })
                .getStyleClass()
                .add("align-right");
    }

    /** A column whose {@code filler} prepares a cell once, and gives what fills it for a row. */
    private TableColumn<Screened.Row, Screened.Row> add(
            String title,
            double width,
            String help,
            Comparator<Screened.Row> order,
            Function<Labeled, Consumer<Screened.Row>> filler) {
        TableColumn<Screened.Row, Screened.Row> column =
                Tables.sorting(title, help, false, order, () -> new TableCell<>() {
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
        column.setPrefWidth(width);
        table.getColumns().add(column);
        return column;
    }
}
