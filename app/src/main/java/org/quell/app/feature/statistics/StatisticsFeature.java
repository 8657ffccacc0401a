package org.quell.app.feature.statistics;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.controls.SummaryBar;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;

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
}
