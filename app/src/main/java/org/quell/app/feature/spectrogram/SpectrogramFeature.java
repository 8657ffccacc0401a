package org.quell.app.feature.spectrogram;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;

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
