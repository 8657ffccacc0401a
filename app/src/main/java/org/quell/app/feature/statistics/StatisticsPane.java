package org.quell.app.feature.statistics;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.SpectralControls;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.statistics.internal.higher.Statistic;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.Labels;

/** Maps of a statistic beside its surrogate, or their summary as a table. */
public final class StatisticsPane {
    private StatisticsPane() {}

    public static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        Statistics model = new Statistics(session, onScreen);
        FigureView view = theme.view("Statistics");
        view.setId("statistics");
        view.setOnMouseClicked(event ->
                view.hit(event.getX(), event.getY()).ifPresent(hit -> model.pick(hit.panel(), hit.x(), hit.y())));
        BooleanBinding coherence = Bindings.createBooleanBinding(
                () -> model.statistic().get().isCoherence()
                        && !model.tabulated().get(),
                model.statistic(),
                model.tabulated());
        AnalysisPane pane = new AnalysisPane(
                session,
                view,
                model.analysis(),
                "Each channel's statistics through time appear here, beside those of Gaussian noise.",
                Widgets.either(
                        model.tabulated(),
                        "Maps",
                        "A statistic by station and time",
                        "Table",
                        "Skewness and kurtosis over all windows, against Gaussian noise"),
                Widgets.shownIf(
                        Widgets.list(model.statistic(), List.of(Statistic.values()), Statistic::title, "What to map"),
                        model.tabulated().not()),
                Widgets.shownIf(lengths("Window", model.windowSeconds(), "The length of a window"), coherence.not()),
                Widgets.shownIf(
                        lengths("Segment", model.segmentSeconds(), "The length of a segment; thirty make an estimate"),
                        coherence),
                Widgets.shownIf(SpectralControls.normalisation(model.normalisation()), coherence),
                Widgets.either(
                        model.whole(),
                        "Visible",
                        "Follow the traces' window, or take the whole recording while that holds too few cells",
                        "Whole",
                        "Measure the whole recording"));
        TableView<Statistics.Row> table = table();
        Computed<Statistics.Maps> result = model.analysis().result();
        Watch.all(
                () -> {
                    table.getItems()
                            .setAll(result.get().map(Statistics.Maps::table).orElse(List.of()));
                    table.setVisible(!table.getItems().isEmpty());
                },
                result.value());
        pane.cover(table);
        return pane.withFootnote().node();
    }

    private static Node lengths(String name, Property<Double> seconds, String help) {
        return SpectralControls.labelled(
                name, Widgets.list(seconds, Statistics.LENGTHS_SECONDS, Labels::duration, help));
    }

    private static TableView<Statistics.Row> table() {
        TableView<Statistics.Row> table =
                Tables.dense("moment-summary", "Skewness and excess kurtosis, against Gaussian noise");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        Tables.column(
                        table,
                        "Statistic",
                        115,
                        "Both are 0 for Gaussian noise",
                        row -> row.summary().statistic().title())
                .setMinWidth(115);
        Tables.column(table, "Data", 170, "The recording, or Gaussian noise to compare it with", Statistics.Row::data)
                .setMinWidth(170);
        Tables.numbers(
                table,
                "Mean",
                "Over all windows and channels",
                row -> row.summary().mean(),
                3);
        Tables.numbers(
                table,
                "Maximum",
                "The largest of any window",
                row -> row.summary().maximum(),
                2);
        Tables.numbers(
                table,
                "Minimum",
                "The smallest of any window",
                row -> row.summary().minimum(),
                2);
        Tables.numbers(
                table,
                "% > 0",
                "The share of windows above 0",
                row -> row.summary().percentAboveZero(),
                2);
        Tables.numbers(
                table,
                "% < 0",
                "The share of windows below 0",
                row -> row.summary().percentBelowZero(),
                2);
        Tables.numbers(
                table,
                "% > 1",
                "The share of windows above 1",
                row -> row.summary().percentAboveOne(),
                2);
        Tables.numbers(
                table,
                "% < −1",
                "The share of windows below −1",
                row -> row.summary().percentBelowMinusOne(),
                2);
        return table;
    }
}
