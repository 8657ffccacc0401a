package org.quell.app.feature.detection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Scope;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.detection.internal.Ratios;
import org.quell.detection.internal.Trigger;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.statistics.internal.Envelope;
import org.quell.statistics.internal.Overview;
import org.quell.viewer.internal.plot.RatioCurves;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** Keeps the STA/LTA curves over the traces while they are wanted, with a value or two to a pixel. */
public final class RatioOverlay {
    private final Session session;
    private final ObservableValue<Optional<Trigger>> trigger;
    private final ObservableValue<Boolean> wanted;
    private final Computed<RatioCurves> curves;

    private record Request(Scope scope, Ratios ratios, double on, double off, int columns) {
        RatioCurves compute(Cache cache, Progress progress) {
            Map<String, Envelope> sides = new HashMap<>();
            for (Scope.Side side : scope.sides()) {
                Cache own = cache.scope(List.of(Ratios.class, side.stage().key()));
                Layout layout = side.recording().layout();
                Set<Integer> ground =
                        Arrays.stream(layout.groundChannels()).boxed().collect(Collectors.toSet());
                int[] channels = scope.ids().stream()
                        .map(layout::indexOf)
                        .filter(ground::contains)
                        .mapToInt(Integer::intValue)
                        .toArray();
                if (channels.length > 0) {
                    sides.put(
                            side.title(),
                            new Overview(ratios.of(side.recording(), own), own.scope(List.of(Overview.class, ratios)))
                                    .envelope(
                                            channels, side.samples(scope.span()).widen(2, 2), columns, progress));
                }
            }
            return new RatioCurves(on, off, sides);
        }
    }

    RatioOverlay(Session session, ObservableValue<Optional<Trigger>> trigger, ObservableValue<Boolean> wanted) {
        this.session = session;
        this.trigger = trigger;
        this.wanted = wanted;
        curves = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, "Drawing STA/LTA");
        TraceDisplay.of(session).ratios().bind(curves.value());
        Watch.changes(
                this::update,
                trigger,
                wanted,
                session.workspace().shown(),
                session.viewport().window());
        Watch.changes(
                this::update,
                session.channels().onTracks(),
                session.comparison(),
                TraceDisplay.of(session).columns());
    }

    public Computed<RatioCurves> curves() {
        return curves;
    }

    private void update() {
        List<ChannelId> ids = session.channels().onTracks().get();
        session.workspace()
                .shown()
                .get()
                .filter(snapshot -> wanted.getValue() && !ids.isEmpty())
                .map(snapshot -> new Scope(
                        snapshot,
                        session.comparison().get(),
                        ids,
                        session.viewport().window().get(),
                        false))
                .flatMap(scope -> trigger.getValue()
                        .map(now -> new Request(
                                scope,
                                now.ratios(),
                                now.on(),
                                now.off(),
                                TraceDisplay.of(session).columns().get())))
                .ifPresentOrElse(
                        request -> curves.request(request, progress -> request.compute(session.cache(), progress)),
                        curves::clear);
    }
}
