package org.quell.app.feature.cancellation;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.cancellation.internal.Cancelled;
import org.quell.cancellation.internal.LearningCurve;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Stage;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.DataException;
import org.quell.statistics.internal.Excerpts;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.CancellerFigure;

/** What each cancel step up to the selected row removes, against time. The settings name each row of the history. */
final class LearningMeasurement implements Measurement<List<String>, LearningMeasurement.Curves> {
    static final String NO_STEP = "Add a cancel step to see how fast it learns, and the filter that it finds.";

    /** Longer recordings are followed an hour at a time. */
    private static final double SHOWN_SECONDS = 3600;

    /** Each step's curve, by its row of the history. */
    record Curves(NavigableMap<Integer, LearningCurve> byRow, Axis time, int channels) {}

    /** The cancellers that clean any of a scope's channels, by their row. */
    static NavigableMap<Integer, Cancelled> steps(Scope scope) {
        Snapshot snapshot = scope.snapshot();
        NavigableMap<Integer, Cancelled> steps = Cancelled.among(snapshot.stages().stream()
                .limit(snapshot.row() + 1L)
                .map(Stage::recording)
                .toList());
        if (steps.isEmpty()) {
            throw new Refusal(NO_STEP, Remedy.ADD_CANCELLER);
        }
        steps.values().removeIf(step -> step.cleaned(scope.ids()::contains).length == 0);
        if (steps.isEmpty()) {
            throw new DataException("No cancel step up to this row cleans the selected channels.");
        }
        return steps;
    }

    @Override
    public String activity() {
        return "Following the canceller";
    }

    /** The hour that the view is in, so that panning within it computes nothing. */
    @Override
    public Scope scope(ViewState view) {
        Scope plain = view.scope();
        double from = Math.max(0, Math.floor(plain.span().middleSeconds() / SHOWN_SECONDS) * SHOWN_SECONDS);
        Interval hour = new Interval(
                from, Math.min(from + SHOWN_SECONDS, view.snapshot().source().durationSeconds()));
        return new Scope(view.snapshot(), Comparison.AFTER, plain.ids(), hour, false);
    }

    @Override
    public List<String> settings(ViewState view, Scope scope) {
        return IntStream.rangeClosed(0, view.snapshot().row())
                .mapToObj(view.snapshot()::name)
                .toList();
    }

    @Override
    public Curves measure(Scope scope, List<String> rowNames, Work work) {
        Excerpts span = scope.wanted();
        NavigableMap<Integer, LearningCurve> curves = new TreeMap<>();
        steps(scope)
                .forEach((row, step) -> LearningCurve.of(
                                rowNames.get(row), step, scope.ids()::contains, span, work.progress())
                        .ifPresent(curve -> curves.put(row, curve)));
        return new Curves(
                curves,
                Axis.time(scope.snapshot().source().sampling().startNanos(), span.fromSeconds(), span.toSeconds()),
                scope.ids().size());
    }

    @Override
    public Picture picture(Curves curves, SettingValues choices) {
        return new Picture.Plain(
                Figure.of(CancellerFigure.learning(List.copyOf(curves.byRow.values()), curves.time, List.of())),
                "What each step removes from its own input, over " + Phrases.count(curves.channels, "channel"));
    }
}
