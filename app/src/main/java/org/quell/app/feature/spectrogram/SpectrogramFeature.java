package org.quell.app.feature.spectrogram;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;

/** Power against frequency and time. */
public final class SpectrogramFeature implements Feature {
    @Override
    public String title() {
        return "Spectrogram";
    }

    @Override
    public Topic topic() {
        return new Topic("spectra#spectrogram");
    }

    @Override
    public List<Setting<?>> settings() {
        return SpectrogramMeasurement.CHOICES;
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(FigureKind.of(
                "spectrogram",
                "Spectrograms of the selected channels, or the maximum over all",
                SpectrogramMeasurement::onPage));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.INSPECT,
                "Power against frequency and time",
                (window, onScreen) -> new SpectrogramPane(window, onScreen).node()));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("spectrogram", new SpectrogramKind(terminal));
    }
}
