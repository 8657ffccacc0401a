package org.quell.app.feature.spectrum;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.controls.Action;
import org.quell.app.controls.SummaryBar;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.report.ChapterKind;
import org.quell.app.session.Session;

/** Spectra, probabilistic PSDs, lines and coherence. */
public final class SpectrumFeature implements Feature {
    @Override
    public String title() {
        return "Spectrum";
    }

    @Override
    public Topic topic() {
        return new Topic("spectra");
    }

    @Override
    public List<Setting<?>> settings() {
        return new SpectrumMeasurement().choices();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                figure(
                        "spectrum",
                        "Spectra before and after, their ratio, and each channel's change in energy",
                        SpectrumView.OVERLAY),
                figure("ppsd", "The probabilistic power spectral density", SpectrumView.PROBABILITY),
                figure("channel-spectra", "Each channel's spectrum as a row of a map", SpectrumView.CHANNELS),
                figure("coherence", "Coherence against frequency", SpectrumView.COHERENCE),
                figure("coherence-distance", "Coherence against frequency and distance", SpectrumView.DISTANCE));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.INSPECT,
                "Power and coherence against frequency",
                (window, onScreen) -> SummaryBar.under(SpectrumPane.of(window, onScreen), window.session())));
    }

    @Override
    public void install(WindowContext window) {
        Overlays overlays = Overlays.of(window.session());
        window.addToMenu(
                MenuName.PROCESS,
                List.of(Action.of(OverlayControls.KEEP, "", () -> OverlayControls.askToKeep(window, overlays))
                        .when(window.session().workspace().opened())));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of(
                "psd",
                new PsdKind(terminal),
                "ppsd",
                new PpsdKind(terminal),
                "coherence",
                new CoherenceKind(terminal),
                "lines",
                new LinesKind(terminal));
    }

    @Override
    public List<ChapterKind> chapters() {
        return List.of(new ChapterKind(50, "Spectra", 2, SpectraChapter::write).summarising());
    }

    private static FigureKind figure(String name, String help, SpectrumView shown) {
        return FigureKind.of(
                        name,
                        help,
                        (view, page, work) -> shown.measurement(view).pictureOf(view, work))
                .summarising();
    }

    @Override
    public void start(Session session) {
        session.projects().countAsEdit(session.remembered().property(OverlayMeasurement.ALTERNATIVES));
    }
}
