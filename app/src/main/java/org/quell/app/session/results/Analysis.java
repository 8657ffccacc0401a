package org.quell.app.session.results;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.ChannelLists;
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

/** A pane's result, which follows the selection, the comparison and its own settings while the pane is on screen. */
public final class Analysis<T> {
    private final Session session;
    private final Function<Scope, Request<T>> planner;
    private final Computed<T> result;
    private final ObservableValue<Boolean> wanted;

    /** All that a result depends on, as a value: an equal request is not computed again. */
    public interface Request<T> {
        /** Runs off the JavaFX thread. */
        T compute(Progress progress);
    }

    /** A measurement's result, while {@code wanted}. Choices that only its picture reads do not have it measured again. */
    public static <S, R> Analysis<R> measured(
            Session session, ObservableValue<Boolean> wanted, Measurement<S, R> measurement) {
        return following(session, wanted, measurement, view -> Measuring.of(measurement, view, session.cache()));
    }

    /** A measurement's picture, while {@code wanted}. That too is made off the JavaFX thread. */
    public static <S, R> Analysis<Picture> pictured(
            Session session, ObservableValue<Boolean> wanted, Measurement<S, R> measurement) {
        return following(
                session,
                wanted,
                measurement,
                view -> new Picturing<>(Measuring.of(measurement, view, session.cache()), view.settings()));
    }

    /** The picture of whichever measurement suits the view. All have the activity and the choices of {@code usual}. */
    public static Analysis<Picture> pictured(Session session, ObservableValue<Boolean> wanted, Measurement<?, ?> usual, Function<ViewState, Measurement<?, ?>> chosen) {
        return following(session, wanted, usual, view -> new Picturing<>(Measuring.of(chosen.apply(view), view, session.cache()), view.settings()));
    }

    /** The picture of whichever of a pane's measurements a setting chooses. */
    public static <V> Analysis<Picture> pictured(Session session, ObservableValue<Boolean> wanted, Setting<V> choice, Map<V, Measurement<?, ?>> views) {
        Supplier<Measurement<?, ?>> chosen = () -> Objects.requireNonNull(views.get(session.remembered().property(choice).get()));
        Analysis<Picture> analysis = new Analysis<>(session, wanted, chosen.get().activity(), scope -> {
            ViewState view = CurrentView.of(session, chosen.get().choices()).orElseThrow();
            return new Picturing<>(Measuring.of(chosen.get(), view, session.cache()), view.settings());
        });
        CurrentView.watch(session, Stream.<Setting<?>>concat(Stream.of(choice), views.values().stream().flatMap(each -> each.choices().stream())).distinct().toList(), analysis::update);
        return analysis;
    }

    private static <T> Analysis<T> following(
            Session session,
            ObservableValue<Boolean> wanted,
            Measurement<?, ?> measurement,
            Function<ViewState, Request<T>> planner) {
        Analysis<T> analysis = new Analysis<>(
                session,
                wanted,
                measurement.activity(),
                scope -> planner.apply(
                        CurrentView.of(session, measurement.choices()).orElseThrow()));
        CurrentView.watch(session, measurement.choices(), analysis::update);
        return analysis;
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

    /** An analysis whose {@code planner} reads the settings, on the JavaFX thread. */
    public Analysis(
            Session session,
            ObservableValue<Boolean> wanted,
            String activity,
            Function<Scope, Request<T>> planner,
            ObservableValue<?>... settings) {
        this.wanted = wanted;
        this.session = session;
        this.planner = planner;
        result = new Computed<T>(session.tasks(), Tasks.Priority.FOLLOWING, activity).remembering();
        Watch.changes(
                this::update,
                session.workspace().shown(),
                session.viewport().window(),
                session.viewport().selection());
        Watch.changes(
                this::update, session.channels().shown(), session.channels().selected(), session.comparison(), wanted);
        Watch.changes(this::update, settings);
    }

    public Computed<T> result() {
        return result;
    }

    private void update() {
        session.workspace()
                .shown()
                .get()
                .filter(snapshot -> wanted.getValue())
                .map(snapshot -> new Scope(
                        snapshot,
                        session.comparison().get(),
                        ChannelLists.inBoth(snapshot, session.channels().measured()),
                        session.viewport().measured(),
                        session.viewport().selection().get().isPresent()))
                .filter(scope -> !scope.ids().isEmpty())
                .map(planner)
                .ifPresentOrElse(request -> result.request(request, request::compute), result::clear);
    }
}
