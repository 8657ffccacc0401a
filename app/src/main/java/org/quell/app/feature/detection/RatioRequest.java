package org.quell.app.feature.detection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.detection.internal.Ratios;
import org.quell.detection.internal.Trigger;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.statistics.internal.Envelope;
import org.quell.statistics.internal.Overview;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.RatioCurves;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** The STA/LTA curves of the tracks over the visible span, with a value or two to each of some columns. */
record RatioRequest(Scope scope, Ratios ratios, double on, double off, int columns) {
    /** The request of a view that asks for the curves. */
    static Optional<RatioRequest> of(ViewState view, Trigger trigger, int columns) {
        List<ChannelId> ids = view.channels().onTracks();
        Scope scope = new Scope(view.snapshot(), view.comparison(), ids, view.window(), false);
        return Optional.of(new RatioRequest(scope, trigger.ratios(), trigger.on(), trigger.off(), columns))
                .filter(request -> view.get(DetectorSettings.CURVES) && !ids.isEmpty());
    }

    /** Draws them over the traces on a page. */
    static Figure over(Figure traces, List<TraceFigure.Section> sections, ViewState view, Page page, Work work) {
        return DetectorSettings.trigger(view)
                .flatMap(trigger -> of(view, trigger, page.dotsAcross()))
                .map(request -> request.compute(work.cache(), work.progress()).over(traces, sections))
                .orElse(traces);
    }

    RatioCurves compute(Cache cache, Progress progress) {
        Map<String, Envelope> sides = new HashMap<>();
        for (Scope.Side side : scope.sides()) {
            Cache own = cache.scope(List.of(Ratios.class, side.stage().key()));
            Layout layout = side.recording().layout();
            Set<Integer> ground = Arrays.stream(layout.groundChannels()).boxed().collect(Collectors.toSet());
            int[] channels = scope.ids().stream()
                    .map(layout::indexOf)
                    .filter(ground::contains)
                    .mapToInt(Integer::intValue)
                    .toArray();
            if (channels.length > 0) {
                sides.put(
                        side.title(),
                        new Overview(ratios.of(side.recording(), own), own.scope(List.of(Overview.class, ratios)))
                                .envelope(channels, side.samples(scope.span()).widen(2, 2), columns, progress));
            }
        }
        return new RatioCurves(on, off, sides);
    }
}
