package org.quell.app.feature.detection;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.TraceOverlay;
import org.quell.app.session.Session;

/** Detecting events by STA/LTA or by the stack. */
public final class DetectionFeature implements Feature {
    @Override
    public String title() {
        return "Detections";
    }

    @Override
    public Topic topic() {
        return new Topic("detection");
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(DetectorSettings.OF_A_RUN.stream(), Stream.of(DetectorSettings.CURVES))
                .toList();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(FigureKind.of("detections", "Table: what the detector finds", new DetectionMeasurement()));
    }

    @Override
    public List<TraceOverlay> traceOverlays() {
        return List.of(RatioRequest::over);
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.LOCATE,
                "The events that STA/LTA or the stack finds",
                (window, onScreen) -> new DetectionsPane(window.session(), window.theme(), window.files()).node()));
    }

    @Override
    public Map<String, Runnable> commands(Terminal terminal) {
        return Map.of("detect", new DetectCommand(terminal));
    }

    @Override
    public void start(Session session) {
        Detections.of(session);
    }
}
