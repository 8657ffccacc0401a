package org.quell.app.session.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** A pane's result, which follows the view and the pane's own settings while the pane is on screen. */
public final class Analysis<T> {
    private final Computed<T> result;

    /** All that a result depends on, as a value: an equal request is not computed again. */
    private interface Request<T> {
        T compute(Progress progress);
    }

    private Analysis(
            Session session,
            ObservableValue<Boolean> wanted,
            String activity,
            List<Setting<?>> choices,
            Function<ViewState, Request<T>> planner) {
        result = new Computed<T>(session.tasks(), Tasks.Priority.FOLLOWING, activity).remembering();
        Runnable update = () -> (wanted.getValue() ? CurrentView.of(session, choices) : Optional.<ViewState>empty())
                .filter(view -> !view.scope().ids().isEmpty())
                .map(planner)
                .ifPresentOrElse(request -> result.request(request, request::compute), result::clear);
        CurrentView.watch(session, choices, update);
        Watch.changes(update, wanted);
    }

    /** A measurement's result, while {@code wanted}. Choices that only its picture reads do not have it measured again. */
    public static <S, R> Analysis<R> measured(
            Session session, ObservableValue<Boolean> wanted, Measurement<S, R> measurement) {
        return new Analysis<>(
                session,
                wanted,
                measurement.activity(),
                measurement.choices(),
                view -> Measuring.of(measurement, view, session.cache()));
    }

    /** A measurement's picture, while {@code wanted}. That too is made off the JavaFX thread. */
    public static Analysis<Picture> pictured(
            Session session, ObservableValue<Boolean> wanted, Measurement<?, ?> measurement) {
        return pictured(session, wanted, measurement.activity(), measurement.choices(), view -> measurement);
    }

    /** The picture of whichever of a pane's measurements suits the view, given the choices that any of them reads. */
    public static Analysis<Picture> pictured(
            Session session,
            ObservableValue<Boolean> wanted,
            String activity,
            List<Setting<?>> choices,
            Function<ViewState, Measurement<?, ?>> chosen) {
        return new Analysis<>(
                session,
                wanted,
                activity,
                choices,
                view -> new Picturing<>(Measuring.of(chosen.apply(view), view, session.cache()), view.settings()));
    }

    public Computed<T> result() {
        return result;
    }

    private record Measuring<S, R>(Measurement<S, R> measurement, Scope scope, S settings, Cache cache)
            implements Request<R> {
        static <S, R> Measuring<S, R> of(Measurement<S, R> measurement, ViewState view, Cache cache) {
            Scope scope = measurement.scope(view);
            return new Measuring<>(measurement, scope, measurement.settings(view, scope), cache);
        }

        @Override
        public R compute(Progress progress) {
            // A pane shows the warnings that its result holds.
            return measurement.measure(scope, settings, new Work(progress, new Warnings(), cache));
        }
    }

    private record Picturing<S, R>(Measuring<S, R> measuring, SettingValues choices) implements Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            return measuring.measurement.picture(measuring.compute(progress), choices);
        }
    }
}
