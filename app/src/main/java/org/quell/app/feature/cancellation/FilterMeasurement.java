package org.quell.app.feature.cancellation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.cancellation.internal.Adaptation;
import org.quell.cancellation.internal.Cancelled;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.CancellerFigure;

/** The last cancel step's gain from each reference, at the middle of the span. The setting says whether for every channel or the first. */
final class FilterMeasurement implements Measurement<Boolean, FilterMeasurement.Filters> {
    /** The responses of each channel that was asked for, in order. */
    record Filters(Scope scope, int row, double nyquistHz, Map<ChannelId, List<Adaptation.Response>> byChannel) {
        Figure ofFirst(Function<ChannelId, String> name) {
            Map.Entry<ChannelId, List<Adaptation.Response>> first =
                    byChannel.entrySet().iterator().next();
            return Figure.of(
                    CancellerFigure.response("Filter of " + name.apply(first.getKey()), first.getValue(), nyquistHz));
        }
    }

    @Override
    public String activity() {
        return "Following the canceller";
    }

    @Override
    public Scope scope(ViewState view) {
        return view.scope().overlaid();
    }

    @Override
    public Boolean settings(ViewState view, Scope scope) {
        return false;
    }

    @Override
    public Filters measure(Scope scope, Boolean everyChannel, Work work) {
        Map.Entry<Integer, Cancelled> last = LearningMeasurement.steps(scope).lastEntry();
        Cancelled step = last.getValue();
        long middle = step.sampling().samples(scope.span().middleSeconds());
        Map<ChannelId, List<Adaptation.Response>> responses = new LinkedHashMap<>();
        Arrays.stream(step.cleaned(scope.ids()::contains))
                .limit(everyChannel ? Long.MAX_VALUE : 1)
                .forEach(channel -> responses.put(step.layout().id(channel), step.responses(channel, middle)));
        return new Filters(scope, last.getKey(), step.sampling().nyquistHz(), responses);
    }

    @Override
    public Picture picture(Filters filters, SettingValues choices) {
        Snapshot snapshot = filters.scope.snapshot();
        return new Picture.Plain(
                filters.ofFirst(ChannelLists.naming(snapshot)),
                snapshot.name(filters.row) + ", as it stands soon after "
                        + Numbers.format(filters.scope.span().middleSeconds(), 4) + " s");
    }
}
