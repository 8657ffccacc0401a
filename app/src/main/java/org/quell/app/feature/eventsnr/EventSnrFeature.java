package org.quell.app.feature.eventsnr;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Session;

/** An injected event's SNR in recorded and modelled noise. */
public final class EventSnrFeature implements Feature {
    @Override
    public String title() {
        return "Event SNR";
    }

    @Override
    public Topic topic() {
        return new Topic("semi-synthetics#snr-by-station");
    }

    @Override
    public List<Setting<?>> settings() {
        return new SnrMeasurement().choices();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(FigureKind.of(
                "event-snr",
                "An injected event's SNR by station, in recorded and modelled noise",
                new SnrMeasurement()));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.SIMULATE,
                "An injected event's SNR in recorded and modelled noise",
                (window, onScreen) -> EventSnrPane.of(window.session(), window.theme(), onScreen)));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("snr", new SnrKind(terminal));
    }

    @Override
    public void start(Session session) {
        session.draft().startFrom(EventSnrPane.STEP, () -> EventSnrPane.startingTexts(session));
    }
}
