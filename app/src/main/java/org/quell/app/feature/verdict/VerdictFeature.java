package org.quell.app.feature.verdict;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.controls.SummaryBar;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.report.ChapterKind;

/** Whether each channel is stationary, white and Gaussian. */
public final class VerdictFeature implements Feature {
    @Override
    public String title() {
        return "Verdict";
    }

    @Override
    public Topic topic() {
        return new Topic("verdicts");
    }

    @Override
    public List<Setting<?>> settings() {
        return new VerdictMeasurement().choices();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(FigureKind.of(
                        "verdicts",
                        "Table: whether each channel is stationary, white and Gaussian",
                        new VerdictMeasurement())
                .summarising());
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.INSPECT,
                "Whether each channel is stationary, white and Gaussian",
                (window, onScreen) ->
                        SummaryBar.under(new VerdictPane(window.session(), onScreen).node(), window.session())));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("verdict", new VerdictKind(terminal));
    }

    @Override
    public List<ChapterKind> chapters() {
        return List.of(new ChapterKind(40, "Verdicts", 4, VerdictChapter::write).summarising());
    }
}
