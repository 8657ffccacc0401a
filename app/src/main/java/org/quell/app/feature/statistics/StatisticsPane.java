package org.quell.app.feature.statistics;

import java.util.List;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.SpectralControls;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Analysis;
import org.quell.app.task.Computed;
import org.quell.recording.ChannelId;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Statistic;
import org.quell.statistics.internal.higher.StatisticMap;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.Labels;

/** Maps of a statistic beside its surrogate, or their summary as a table. */
final class StatisticsPane {
    private StatisticsPane() {}

    static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        Remembered kept = session.remembered();
        ObjectProperty<Statistic> statistic = kept.property(StatisticsMeasurement.STATISTIC);
        BooleanProperty tabulated = kept.flag(StatisticsMeasurement.TABULATED);
        Analysis<StatisticsMeasurement.Maps> analysis =
                Analysis.measured(session, onScreen, new StatisticsMeasurement());
        Computed<StatisticsMeasurement.Maps> result = analysis.result();
        FigureView view = theme.view("Statistics");
        view.setId("statistics");
        view.setOnMouseClicked(event -> view.hit(event.getX(), event.getY())
                .ifPresent(hit -> result.get()
                        .filter(maps -> hit.panel() < maps.sheets().size())
                        .ifPresent(maps ->
                                select(session, maps.sheets().get(hit.panel()).map(), hit.x(), hit.y()))));
        BooleanBinding coherence = Bindings.createBooleanBinding(
                () -> statistic.get().isCoherence() && !tabulated.get(), statistic, tabulated);
        AnalysisPane pane = new AnalysisPane(
                session,
                view,
                analysis,
                "Each channel's statistics through time appear here, beside those of Gaussian noise.",
                Widgets.either(
                        tabulated,
                        "Maps",
                        "A statistic by station and time",
                        "Table",
                        "Skewness and kurtosis over all windows, against Gaussian noise"),
                Widgets.shownIf(
                        Widgets.list(statistic, List.of(Statistic.values()), Statistic::title, "What to map"),
                        tabulated.not()),
                Widgets.shownIf(
                        lengths(
                                "Window",
                                kept.property(StatisticsMeasurement.WINDOW_SECONDS),
                                "The length of a window"),
                        coherence.not()),
                Widgets.shownIf(
                        lengths(
                                "Segment",
                                kept.property(StatisticsMeasurement.SEGMENT_SECONDS),
                                "The length of a segment; thirty make an estimate"),
                        coherence),
                Widgets.shownIf(
                        SpectralControls.normalisation(kept.property(StatisticsMeasurement.NORMALISATION)), coherence),
                Widgets.either(
                        kept.flag(StatisticsMeasurement.WHOLE),
                        "Visible",
                        "Follow the traces' window, or take the whole recording while that holds too few cells",
                        "Whole",
                        "Measure the whole recording"));
        TableView<MomentColumns.Row> table = table();
        Watch.all(
                () -> {
                    table.getItems()
                            .setAll(result.get()
                                    .map(StatisticsMeasurement.Maps::table)
                                    .orElse(List.of()));
                    table.setVisible(!table.getItems().isEmpty());
                },
                result.value());
        pane.cover(table);
        return pane.hinting(() -> result.get()
                        .filter(maps -> !maps.settings().tabulated()
                                && maps.settings().picked().isEmpty())
                        .map(maps -> "Click a cell for its histogram"))
                .withFootnote()
                .node();
    }

    /** Moves the selection to the cell at a point of a map. */
    private static void select(Session session, StatisticMap map, double seconds, double track) {
        int column =
                Series.of(map.columns() - 1, edge -> map.edgeSeconds(edge + 1)).countUpTo(seconds);
        int row = (int) Math.max(0, Math.min(map.channels().size() - 1, Math.round(track)));
        ChannelId id = map.channels().get(row).id();
        Span samples = map.samples(column);
        Interval span = new Interval(
                map.sampling().seconds(samples.from()), map.sampling().seconds(samples.to()));
        session.channels().selected().set(Set.of(id));
        session.channels().reveal(id);
        session.viewport().select(span);
        Interval visible = session.viewport().window().get();
        if (span.middleSeconds() < visible.fromSeconds() || span.middleSeconds() > visible.toSeconds()) {
            session.viewport().centreOn(span.middleSeconds());
        }
    }

    private static Node lengths(String name, Property<Double> seconds, String help) {
        return SpectralControls.labelled(
                name, Widgets.list(seconds, StatisticsMeasurement.LENGTHS_SECONDS, Labels::duration, help));
    }

    private static TableView<MomentColumns.Row> table() {
        TableView<MomentColumns.Row> table =
                Tables.dense("moment-summary", "Skewness and excess kurtosis, against Gaussian noise");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        List<TableColumn<MomentColumns.Row, MomentColumns.Row>> columns = Tables.add(table, MomentColumns.FULL, false);
        columns.get(0).setMinWidth(115);
        columns.get(1).setMinWidth(170);
        return table;
    }
}
