package org.quell.app.feature.references;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;

/** Which channels predict others' noise. */
public final class ReferencesFeature implements Feature {
    @Override
    public String title() {
        return "Suggest references";
    }

    @Override
    public Topic topic() {
        return new Topic("references#suggest-references");
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                FigureKind.of(
                        "references",
                        "The reduction that the other channels allow as references for the selected",
                        new ReferencesMeasurement()),
                FigureKind.of(
                        "reference-ranking",
                        "Table: those channels, by their coherence",
                        (view, page, work) ->
                                ReferencesMeasurement.ranking(new ReferencesMeasurement().measure(view, work))));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.CLEAN,
                "Which channels predict the selected ones' noise",
                (window, onScreen) -> ReferencesPane.of(window.session(), window.theme(), onScreen)));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("references", new ReferencesKind(terminal));
    }
}
