package org.quell.app.feature.cancellation;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;

/** What the cancellers and the Wiener filter learn. */
public final class CancellationFeature implements Feature {
    @Override
    public String title() {
        return "Adaptation";
    }

    @Override
    public Topic topic() {
        return new Topic("cancellation#seeing-it-work");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CancellerPane.SHOWING);
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                FigureKind.of("learning", "What each cancel step removes, against time", new LearningMeasurement()),
                FigureKind.of("filter", "The last cancel step's gain from each reference", new FilterMeasurement()));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.CLEAN,
                "What a canceller learns",
                (window, onScreen) -> CancellerPane.of(window.session(), window.theme(), onScreen)));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of(
                "learning",
                new CancellerKinds.Learning(terminal),
                "filter",
                new CancellerKinds.Filter(terminal),
                "neighbours",
                new NeighboursKind(terminal));
    }
}
