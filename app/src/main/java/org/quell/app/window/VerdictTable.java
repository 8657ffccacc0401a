package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quell.app.model.Desk;
import org.quell.app.model.Judgement;
import org.quell.app.model.Printable;
import org.quell.app.model.TablePictures;
import org.quell.app.model.Watch;
import org.quell.app.task.Computed;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.verdict.Verdict;

/** Each channel's verdicts, with the numbers behind them, under a summary. */
final class VerdictTable {
    private final Desk desk;
    private final Judgement judgement;
    private final TableView<Judgement.Row> table = Tables.sortable("verdicts", "Verdicts on each channel's noise");
    private final TableColumn<Judgement.Row, String> side;
    private final Label summary = Widgets.label("", Styles.TEXT_BOLD);
    private final Label caption = Widgets.footnote(Widgets.caption());
    private final Placeholder placeholder;
    private final VBox box;

    VerdictTable(Desk desk, ObservableValue<Boolean> onScreen) {
        this.desk = desk;
        judgement = new Judgement(desk, onScreen);

        add(
                "Channel",
                80,
                "Click a row to select its channel",
                row -> desk.channels().name(row.verdict().id()));
        side = add(
                "Data",
                62,
                "Which side of the comparison",
                row -> row.side().title().replaceFirst(":.*", ""));
        addAnswer(
                "Stationary",
                128,
                "Whether the level in each band stays the same through time",
                verdict -> verdict.stationary().p(),
                VerdictTable::change);
        addNumber(
                "Swing (dB)",
                90,
                "The loudest block of time over the quietest",
                verdict -> verdict.stationary().swingDb(),
                "%.1f");
        addAnswer(
                "White",
                128,
                "Whether the spectrum is flat within the band",
                verdict -> verdict.white().p(),
                VerdictTable::peak);
        addNumber(
                "Flatness",
                74,
                "The spectrum's geometric mean over its mean: near 1 if white",
                verdict -> verdict.white().flatness(),
                "%.3f");
        addAnswer(
                "Gaussian",
                128,
                "Whether the samples have a Gaussian's skewness and kurtosis",
                verdict -> verdict.gaussian().p(),
                verdict -> "Skewness and kurtosis, against their spread in Gaussian noise of this colour");
        addNumber(
                "Skew",
                58,
                "Skewness: 0 if Gaussian",
                verdict -> verdict.gaussian().skewness(),
                "%+.2f");
        addNumber(
                "Kurtosis",
                74,
                "Excess kurtosis: 0 if Gaussian, above it for bursts and spikes",
                verdict -> verdict.gaussian().excessKurtosis(),
                "%+.2f");
        Computed<Judgement.Report> result = judgement.analysis().result();
        placeholder = new Placeholder(table, result);
        // With its p-values, the table would not fit a journal's column.
        Exportable.offer(
                table,
                () -> result.get()
                        .filter(Judgement.Judged.class::isInstance)
                        .map(Judgement.Judged.class::cast)
                        .map(judged -> Printable.of(TablePictures.verdicts(
                                judged, judgement.falseAlarmRate().get(), desk.channels()))));

        box = new VBox(bar(), Widgets.growing(placeholder.node()), caption);
        Watch.all(this::refresh, result.value(), result.failure(), result.pending(), judgement.falseAlarmRate());
        // This builds every cell anew, so it is only for when the same rows read differently.
        Watch.changes(table::refresh, judgement.falseAlarmRate());
        Watch.changes(this::followChannels, desk.channels().selected());
        // Not the table's own selection events: sorting fires those too.
        table.setOnMouseClicked(event -> selectChannels());
        table.setOnKeyReleased(event -> {
            if (event.getCode().isNavigationKey()) {
                selectChannels();
            }
        });
    }

    Node node() {
        return box;
    }

    private HBox bar() {
        TextField band = Widgets.automatic(
                "verdict-band",
                "The band in Hz: the frequencies judged for stationarity and whiteness, such as 10..60. Leave it empty for what the history's filters pass, up to 0.8 of Nyquist",
                4);
        band.setOnAction(event -> judgement.band().set(band.getText()));
        Watch.changes(() -> judgement.band().set(band.getText()), band.focusedProperty());
        Watch.all(() -> band.setText(judgement.band().get()), judgement.band());
        summary.setId("verdict-summary");
        Tooltip whole = Widgets.tooltip("");
        whole.textProperty().bind(summary.textProperty().concat("\n").concat(caption.textProperty()));
        summary.setTooltip(whole);

        HBox bar = Widgets.bar(
                summary,
                Widgets.spacer(),
                Widgets.fixed("Band (Hz)"),
                band,
                Widgets.list(
                        judgement.falseAlarmRate(),
                        Judgement.RATES,
                        rate -> Numbers.format(100 * rate, 3) + " % false alarms",
                        "The share of good channels that each test may reject"));
        bar.disableProperty().bind(desk.workspace().empty());
        return bar;
    }

    private <T> TableColumn<Judgement.Row, T> add(
            String title, double width, String help, Function<Judgement.Row, T> value) {
        TableColumn<Judgement.Row, T> column = Tables.heading(title, help);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(value.apply(row.getValue())));
        column.setPrefWidth(width);
        table.getColumns().add(column);
        return column;
    }

    private void addNumber(String title, double width, String help, ToDoubleFunction<Verdict> value, String format) {
        addMeasure(title, width, help, value, (cell, verdict) -> {
                    double number = value.applyAsDouble(verdict);
                    cell.setText(
                            Double.isNaN(number)
                                    ? ""
                                    : String.format(Locale.ROOT, format, number)
                                            .replaceFirst("^[-+](?=[0.]+$)", "")
                                            .replace("Infinity", "∞")
                                            .replace('-', '−'));
                })
                .getStyleClass()
                .add("align-right");
    }

    private void addAnswer(
            String title, double width, String help, ToDoubleFunction<Verdict> p, Function<Verdict, String> detail) {
        addMeasure(title, width, help, p, (cell, verdict) -> {
            double value = p.applyAsDouble(verdict);
            Verdict.Answer answer =
                    Verdict.Answer.of(value, judgement.falseAlarmRate().get());
            String chance = value < 1e-6 ? "p < 1e-6" : "p = " + Numbers.format(value, value < 1e-3 ? 1 : 2);
            cell.setText(
                    switch (answer) {
                        case YES -> "Yes, " + chance;
                        case NO -> "No, " + chance;
                        case NONE -> verdict.remark().replaceFirst(":.*", "");
                    });
            cell.getStyleClass().removeIf(style -> style.startsWith("verdict-"));
            cell.getStyleClass().add("verdict-" + answer.name().toLowerCase(Locale.ROOT));
            Widgets.explain(cell, answer == Verdict.Answer.NONE ? verdict.remark() : detail.apply(verdict));
        });
    }

    /** A column that sorts by a number. */
    private TableColumn<Judgement.Row, Verdict> addMeasure(
            String title,
            double width,
            String help,
            ToDoubleFunction<Verdict> value,
            BiConsumer<Labeled, Verdict> fill) {
        TableColumn<Judgement.Row, Verdict> column = add(title, width, help, Judgement.Row::verdict);
        column.setComparator(Comparator.comparingDouble(value));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Verdict verdict, boolean empty) {
                super.updateItem(verdict, empty);
                if (empty || verdict == null) {
                    setText("");
                    setTooltip(null);
                } else {
                    fill.accept(this, verdict);
                }
            }
        });
        return column;
    }

    private static String change(Verdict verdict) {
        Verdict.Stationary test = verdict.stationary();
        return "The surest change is at " + Numbers.format(test.worstLowHz(), 3) + "–"
                + Numbers.format(test.worstHighHz(), 3) + " Hz, where the level swings by "
                + Numbers.format(test.worstSwingDb(), 2) + " dB";
    }

    private static String peak(Verdict verdict) {
        return "The spectrum peaks at " + Numbers.format(verdict.white().peakHz(), 3) + " Hz, "
                + Numbers.format(verdict.white().peakDb(), 2) + " dB above its mean";
    }

    private void refresh() {
        summary.setText("");
        caption.setText("");
        Computed<Judgement.Report> result = judgement.analysis().result();
        Judgement.Report report = result.get().orElse(null);
        if (report instanceof Judgement.Judged judged) {
            summary.setText(judged.summary(judgement.falseAlarmRate().get()));
            caption.setText(judged.caption());
            side.setVisible(judged.sides().size() > 1);
            table.getItems().setAll(judged.rows());
            table.sort();
            followChannels();
            placeholder.hide();
        } else if (report instanceof Judgement.TooShort brief) {
            boolean enough = desk.workspace().shown().get().stream()
                    .anyMatch(snapshot -> snapshot.source().durationSeconds() >= brief.neededSeconds());
            if (desk.summaryOptions().choice().get().types().isPresent()) {
                placeholder.say(brief.message() + " Give the type more spans, or measure the visible window.");
            } else if (enough) {
                placeholder.say(
                        brief.message(),
                        Widgets.button(
                                "Zoom out",
                                "Show a span that is long enough to judge",
                                () -> judgement.zoomOut(brief)));
            } else {
                placeholder.say(brief.message() + " The whole recording is too short.");
            }
        } else if (report instanceof Judgement.BadBand bad) {
            placeholder.say(
                    bad.message(),
                    Widgets.button(
                            "Use the filters' band",
                            "Judge what the history's filters pass",
                            () -> judgement.band().set("")));
        } else {
            placeholder.explain(result, "Whether each shown channel is stationary, white and Gaussian appears here.");
        }
    }

    private void followChannels() {
        Set<ChannelId> selected = desk.channels().selected().get();
        if (!chosen().equals(selected)) {
            table.getSelectionModel().clearSelection();
            IntStream.range(0, table.getItems().size())
                    .filter(index -> selected.contains(
                            table.getItems().get(index).verdict().id()))
                    .forEach(table.getSelectionModel()::select);
        }
    }

    private void selectChannels() {
        Set<ChannelId> ids = chosen();
        if (!ids.equals(desk.channels().selected().get())) {
            desk.channels().click(ids, false);
        }
    }

    private Set<ChannelId> chosen() {
        return table.getSelectionModel().getSelectedItems().stream()
                .map(row -> row.verdict().id())
                .collect(Collectors.toUnmodifiableSet());
    }
}
