package org.quell.app.feature.statistics;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.controls.SummaryBar;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;

/** Sliding moments, their summary and histograms. */
public final class StatisticsFeature implements Feature {
    @Override
    public String title() {
        return "Statistics";
    }

    @Override
    public Topic topic() {
        return new Topic("statistics#the-statistics-pane");
    }

    @Override
    public List<Setting<?>> settings() {
        return new StatisticsMeasurement().choices();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                figure("statistics", "A statistic by station and time, beside its Gaussian surrogate", false),
                figure("moment-summary", "Table: skewness and kurtosis over all windows", true));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.INSPECT,
                "Skewness, kurtosis and more, by station and time",
                (window, onScreen) -> SummaryBar.under(
                        StatisticsPane.of(window.session(), window.theme(), onScreen), window.session())));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of(
                "moments",
                new MomentsKind(terminal),
                "moment-summary",
                new MomentSummaryKind(terminal),
                "histogram",
                new HistogramKind(terminal));
    }

    private static FigureKind figure(String name, String help, boolean tabulated) {
        return FigureKind.of(name, help, new StatisticsMeasurement())
                .with(StatisticsMeasurement.TABULATED, tabulated)
                .summarising();
    }
}
