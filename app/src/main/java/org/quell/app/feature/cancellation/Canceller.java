package org.quell.app.feature.cancellation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.cancellation.internal.Cancelled;
import org.quell.cancellation.internal.LearningCurve;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Stage;
import org.quell.internal.Numbers;
import org.quell.internal.Refusal;
import org.quell.internal.Remedy;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.statistics.internal.Excerpts;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.CancellerFigure;
import org.quell.work.Progress;

/** The learning curves of the cancellers up to the selected row, and the last one's filter. */
public final class Canceller {
    public static final String NO_STEP = "Add a cancel step to see how fast it learns, and the filter that it finds.";

    /** Longer recordings are followed an hour at a time. */
    private static final double SHOWN_SECONDS = 3600;

    private final ObjectProperty<Showing> showing = new SimpleObjectProperty<>(Showing.LEARNING);
    private final Analysis<Picture> analysis;

    /** What is drawn. */
    public enum Showing {
        LEARNING,
        RESPONSE
    }

    public Canceller(Session session, ObservableValue<Boolean> onScreen) {
        analysis = new Analysis<>(
                session,
                onScreen,
                "Following the canceller",
                scope -> showing.get() == Showing.LEARNING
                        ? new Learning(scope.snapshot(), scope.ids(), hourOf(scope))
                        : new Filter(
                                scope.overlaid(),
                                scope.ids().stream()
                                        .map(session.channels()::name)
                                        .toList()),
                showing);
        session.remembered().choice("cancellerShowing", List.of(Showing.values()), showing::get, showing::set);
    }

    public Analysis<Picture> analysis() {
        return analysis;
    }

    public ObjectProperty<Showing> showing() {
        return showing;
    }

    private static Excerpts hourOf(Scope scope) {
        double from = Math.max(0, Math.floor(scope.span().middleSeconds() / SHOWN_SECONDS) * SHOWN_SECONDS);
        return Excerpts.whole(
                from, Math.min(from + SHOWN_SECONDS, scope.snapshot().source().durationSeconds()));
    }

    /** The cancellers that clean any of some channels, by their row. */
    private static NavigableMap<Integer, Cancelled> steps(Snapshot snapshot, List<ChannelId> ids) {
        NavigableMap<Integer, Cancelled> steps = Cancelled.among(snapshot.stages().stream()
                .limit(snapshot.row() + 1L)
                .map(Stage::recording)
                .toList());
        if (steps.isEmpty()) {
            throw new Refusal(NO_STEP, Remedy.ADD_CANCELLER);
        }
        steps.values().removeIf(step -> step.cleaned(ids::contains).length == 0);
        if (steps.isEmpty()) {
            throw new DataException("No cancel step up to this row cleans the selected channels.");
        }
        return steps;
    }

    private record Learning(Snapshot snapshot, List<ChannelId> ids, Excerpts span)
            implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            List<LearningCurve> curves = new ArrayList<>();
            steps(snapshot, ids)
                    .forEach((row, step) -> LearningCurve.of(snapshot.name(row), step, ids::contains, span, progress)
                            .ifPresent(curves::add));
            Axis time = Axis.time(snapshot.source().sampling().startNanos(), span.fromSeconds(), span.toSeconds());
            return new Picture.Plain(
                    Figure.of(CancellerFigure.learning(curves, time, List.of())),
                    "What each step removes from its own input, over " + Phrases.count(ids.size(), "channel"));
        }
    }

    private record Filter(Scope scope, List<String> names) implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            Map.Entry<Integer, Cancelled> last =
                    steps(scope.snapshot(), scope.ids()).lastEntry();
            Cancelled step = last.getValue();
            int channel = step.cleaned(scope.ids()::contains)[0];
            String name = names.get(scope.ids().indexOf(step.layout().id(channel)));
            double seconds = scope.span().middleSeconds();
            return new Picture.Plain(
                    Figure.of(CancellerFigure.response(
                            "Filter of " + name,
                            step.responses(channel, step.sampling().samples(seconds)),
                            step.sampling().nyquistHz())),
                    scope.snapshot().name(last.getKey()) + ", as it stands soon after " + Numbers.format(seconds, 4)
                            + " s");
        }
    }
}
