package org.quell.app.feature.verdict;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Printable;
import org.quell.app.measurement.TableColumns;
import org.quell.app.measurement.ViewState;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Analysis;
import org.quell.app.session.results.CurrentView;
import org.quell.app.session.results.SummaryOptions;
import org.quell.app.task.Computed;
import org.quell.app.task.Failure;
import org.quell.internal.Numbers;
import org.quell.internal.refusal.Refusal;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.verdict.Verdict;

/** Each channel's verdicts, with the numbers behind them, under a summary. */
public final class VerdictPane {
    private final Session session;
    private final Computed<Judged> result;
    private final ObjectProperty<String> band;
    private final ObjectProperty<Double> rate;
    private final TableView<Judged.Row> table = Tables.sortable("verdicts", "Verdicts on each channel's noise");
    private final TableColumn<Judged.Row, Judged.Row> side;
    private final Label summary = Widgets.label("", Styles.TEXT_BOLD);
    private final Label caption = Widgets.footnote(Widgets.caption());
    private final Placeholder placeholder;
    private final VBox box;

    public VerdictPane(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        VerdictMeasurement measurement = new VerdictMeasurement();
        band = session.remembered().property(VerdictMeasurement.BAND);
        rate = session.remembered().property(VerdictMeasurement.FALSE_ALARM_RATE);
        result = Analysis.measured(session, onScreen, measurement).result();
        TableColumns<Judged.Row> declared = VerdictColumns.of(
                rate::get, row -> session.channels().name(row.verdict().id()));
        List<TableColumn<Judged.Row, Judged.Row>> columns = Tables.add(table, declared, true);
        List<TableColumn<Judged.Row, Judged.Row>> answers = IntStream.range(1, columns.size())
                .filter(index -> !declared.shown().get(index).numeric())
                .mapToObj(columns::get)
                .toList();
        explain(answers.get(0), Judged.TESTS.get(0), VerdictPane::change);
        explain(answers.get(1), Judged.TESTS.get(1), VerdictPane::peak);
        explain(
                answers.get(2),
                Judged.TESTS.get(2),
                verdict -> "Skewness and kurtosis, against their spread in Gaussian noise of this colour");
        side = Tables.sorting(
                "Data",
                "Which side of the comparison",
                false,
                Comparator.comparing(row -> row.side().label()),
                row -> row.side().label());
        side.setPrefWidth(70);
        table.getColumns().add(1, side);
        placeholder = new Placeholder(table, result);
        placeholder.offer(
                VerdictMeasurement.CLEAR_BAND,
                Widgets.button("Use the filters' band", "Judge what the history's filters pass", () -> band.set("")));
        // With its p-values, the table would not fit a journal's column.
        Exportable.offer(
                table,
                () -> result.get()
                        .map(judged -> Printable.of(VerdictMeasurement.picture(
                                judged, rate.get(), List.copyOf(table.getItems()), Tables.filterNote(table)))));
        box = new VBox(bar(), Widgets.growing(placeholder.node()), caption);
        Watch.all(this::refresh, result.value(), result.failure(), result.pending(), rate);
        // This builds every cell anew, so it is only for when the same rows read differently.
        Watch.changes(
                () -> {
                    Tables.rows(table).setAll(List.copyOf(Tables.rows(table)));
                    table.refresh();
                    followChannels();
                },
                rate);
        Watch.changes(this::followChannels, session.channels().selected());
        // Not the table's own selection events: sorting fires those too.
        table.setOnMouseClicked(event -> selectChannels());
        table.setOnKeyReleased(event -> {
            if (event.getCode().isNavigationKey()) {
                selectChannels();
            }
        });
    }

    public Node node() {
        return box;
    }

    private HBox bar() {
        TextField typed = Widgets.automatic(
                "verdict-band",
                "The band in Hz: the frequencies judged for stationarity and whiteness, such as 10..60. Leave it empty for what the history's filters pass, up to 0.8 of Nyquist",
                4);
        typed.setOnAction(event -> band.set(typed.getText()));
        Watch.changes(() -> band.set(typed.getText()), typed.focusedProperty());
        Watch.all(() -> typed.setText(band.get()), band);
        summary.setId("verdict-summary");
        Tooltip whole = Widgets.tooltip("");
        whole.textProperty().bind(summary.textProperty().concat("\n").concat(caption.textProperty()));
        summary.setTooltip(whole);

        HBox bar = Widgets.wrappingBar(
                summary,
                Widgets.spacer(),
                Widgets.fixed("Band (Hz)"),
                typed,
                Widgets.list(
                        rate,
                        VerdictMeasurement.RATES,
                        share -> Numbers.format(100 * share, 3) + " % false alarms",
                        "The share of good channels that each test may reject"));
        bar.disableProperty().bind(session.workspace().empty());
        return bar;
    }

    /** Has a column of answers show their p-values too, and sort by them. */
    private void explain(
            TableColumn<Judged.Row, Judged.Row> column, ToDoubleFunction<Verdict> p, Function<Verdict, String> detail) {
        column.setPrefWidth(128);
        column.setComparator(Comparator.comparingDouble(row -> p.applyAsDouble(row.verdict())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(Judged.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                if (empty || row == null) {
                    setText("");
                    setTooltip(null);
                    return;
                }
                Verdict verdict = row.verdict();
                double value = p.applyAsDouble(verdict);
                Verdict.Answer answer = Verdict.Answer.of(value, rate.get());
                String chance = value < 1e-6 ? "p < 1e-6" : "p = " + Numbers.format(value, value < 1e-3 ? 1 : 2);
                setText(
                        switch (answer) {
                            case YES -> "Yes, " + chance;
                            case NO -> "No, " + chance;
                            case NONE -> verdict.remark().split(":", 2)[0];
                        });
                getStyleClass().removeIf(style -> style.startsWith("verdict-"));
                getStyleClass().add("verdict-" + answer.name().toLowerCase(Locale.ROOT));
                Widgets.explain(this, answer == Verdict.Answer.NONE ? verdict.remark() : detail.apply(verdict));
            }
        });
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
        Judged judged = result.get().orElse(null);
        Optional<Failure> tooShort = result.failure()
                .get()
                .filter(failure -> Refusal.remedyOf(failure.cause()).equals(Optional.of(VerdictMeasurement.LENGTHEN)));
        if (judged != null) {
            summary.setText(judged.summary(rate.get()));
            caption.setText(judged.caption());
            side.setVisible(judged.sides().size() > 1);
            Tables.rows(table).setAll(judged.rows());
            followChannels();
            placeholder.hide();
        } else if (tooShort.isPresent()) {
            offerLongerSpan(tooShort.get().message());
        } else {
            placeholder.explain(result, "Whether each shown channel is stationary, white and Gaussian appears here.");
        }
    }

    private void offerLongerSpan(String why) {
        if (SummaryOptions.of(session).choice().get().types().isPresent()) {
            placeholder.say(why + " Give the type more spans, or measure the visible window.");
        } else if (CurrentView.of(session, List.of())
                .filter(view -> view.snapshot().source().durationSeconds() >= neededSeconds(view))
                .isPresent()) {
            placeholder.say(why, Widgets.button("Zoom out", "Show a span that is long enough to judge", this::zoomOut));
        } else {
            placeholder.say(why + " The whole recording is too short.");
        }
    }

    private double neededSeconds(ViewState view) {
        return VerdictMeasurement.neededSeconds(view.summarised(), band.get().strip());
    }

    /** Drops the selection and shows enough around it for a verdict. */
    private void zoomOut() {
        ViewState view = CurrentView.of(session, List.of()).orElseThrow();
        double middle = session.viewport().measured().middleSeconds();
        double half = Math.max(neededSeconds(view), view.window().seconds() / 2);
        session.viewport().clearSelection();
        // Or a selected type would take the place of the span.
        SummaryOptions.of(session).overTypes().set(false);
        session.viewport().show(new Interval(middle - half, middle + half));
    }

    private void followChannels() {
        Set<ChannelId> selected = session.channels().selected().get();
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
        if (!ids.equals(session.channels().selected().get())) {
            session.channels().click(ids, false);
        }
    }

    private Set<ChannelId> chosen() {
        return table.getSelectionModel().getSelectedItems().stream()
                .map(row -> row.verdict().id())
                .collect(Collectors.toUnmodifiableSet());
    }
}
