package org.quell.app.feature.bicoherence;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.controls.SummaryBar;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;

/** Bicoherence and tricoherence. */
public final class BicoherenceFeature implements Feature {
    @Override
    public String title() {
        return "Bicoherence";
    }

    @Override
    public Topic topic() {
        return new Topic("statistics#the-bicoherence-pane");
    }

    @Override
    public List<Setting<?>> settings() {
        return BicoherenceMeasurement.STORED;
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                figure("bicoherence", "Squared bicoherence, with a cut through it", false),
                figure("tricoherence", "A slice of squared tricoherence", true));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.INSPECT,
                "Phase coupling between frequencies",
                (window, onScreen) -> SummaryBar.under(
                        BicoherencePane.of(window.session(), window.theme(), onScreen), window.session())));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of(
                "bicoherence",
                new BicoherenceKind(terminal),
                "tricoherence",
                new TricoherenceKind(terminal),
                "mean-bicoherence",
                new MeanCoherenceKind.Bi(terminal),
                "mean-tricoherence",
                new MeanCoherenceKind.Tri(terminal));
    }

    private static FigureKind figure(String name, String help, boolean sliced) {
        return FigureKind.of(name, help, new BicoherenceMeasurement())
                .with(BicoherenceMeasurement.SLICED, sliced)
                .summarising();
    }
}
