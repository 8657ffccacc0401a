package org.quell.app.feature.detection;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.results.CurrentView;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.detection.internal.Trigger;
import org.quell.viewer.internal.plot.RatioCurves;

/** Keeps the STA/LTA curves over the window's traces while they are wanted. */
final class RatioOverlay {
    private RatioOverlay() {}

    static void follow(Session session, ObservableValue<Optional<Trigger>> trigger) {
        TraceDisplay display = TraceDisplay.of(session);
        Computed<RatioCurves> curves = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, "Drawing STA/LTA");
        display.ratios().bind(curves.value());
        List<Setting<?>> wanted = List.of(DetectorSettings.CURVES);
        Runnable update = () -> CurrentView.of(session, wanted)
                .flatMap(view -> trigger.getValue()
                        .flatMap(now ->
                                RatioRequest.of(view, now, display.columns().get())))
                .ifPresentOrElse(
                        request -> curves.request(request, progress -> request.compute(session.cache(), progress)),
                        curves::clear);
        Watch.changes(update, trigger, display.columns());
        CurrentView.watch(session, wanted, update);
    }
}
