package org.quell.app.feature.models;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Analysis;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.History;
import org.quell.history.internal.Project;
import org.quell.internal.Numbers;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.Modelling;
import org.quell.modelling.internal.Likeness;
import org.quell.modelling.internal.Ranking;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** What the analyst has chosen in the Model pane, and the ranking of the methods. */
public final class Modeller {
    private final Session session;
    private final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.ICOVA);
    private final ObjectProperty<Models.Learnt> noise = new SimpleObjectProperty<>(Models.Learnt.TYPES);
    private final ObjectProperty<Double> patchSeconds;
    private final ObjectProperty<Double> overlapShare;
    private final ObjectProperty<Double> segmentSeconds;
    private final BooleanProperty buttJoints = new SimpleBooleanProperty();
    private final BooleanProperty constantLevel = new SimpleBooleanProperty();
    private final ObjectProperty<ModelView> view = new SimpleObjectProperty<>(ModelView.TRACES);
    private final Computed<Ranked> ranking;

    /** A ranking, a line on what it was made of, and what the fits warned of. */
    public record Ranked(List<Ranking.Row> rows, String caption, List<String> warnings) {}

    private Modeller(Session session) {
        this.session = session;
        ModelOptions usual = ModelOptions.of(method.get());
        patchSeconds = new SimpleObjectProperty<>(usual.patchSeconds());
        overlapShare = new SimpleObjectProperty<>(usual.overlapShare());
        segmentSeconds = new SimpleObjectProperty<>(usual.segmentSeconds());
        ranking = new Computed<>(session.tasks(), Tasks.Priority.REQUESTED, "Ranking the methods");
        Watch.changes(
                () -> {
                    if (!noises(method.get()).contains(noise.get())) {
                        noise.set(Models.Learnt.TYPES);
                    }
                },
                method);
        // A ranking of other samples, types or options would pass for one of these.
        Watch.changes(
                ranking::clear,
                patchSeconds,
                overlapShare,
                segmentSeconds,
                buttJoints,
                constantLevel,
                session.workspace()
                        .applied()
                        .map(applied -> applied.map(now -> List.of(
                                now.recorded().after().key(), now.project().types()))));
        session.remembered().choice("modelMethod", List.of(Method.values()), method::get, method::set);
        session.remembered().choice("modelNoise", List.of(Models.Learnt.values()), noise::get, noise::set);
        remember("modelPatchSeconds", patchSeconds, seconds -> seconds > 0);
        remember("modelOverlapShare", overlapShare, share -> share >= 0 && share <= 0.5);
        session.remembered().flag("modelButtJoints", buttJoints);
        session.remembered().flag("modelConstantLevel", constantLevel);
        remember("modelSegmentSeconds", segmentSeconds, seconds -> seconds > 0);
        session.remembered().choice("modelView", List.of(ModelView.values()), view::get, view::set);
    }

    public static Modeller of(Session session) {
        return session.shared(Modeller.class, Modeller::new);
    }

    /** The noises that a method can learn. */
    public static List<Models.Learnt> noises(Method method) {
        return method.needsTypes()
                ? List.of(Models.Learnt.TYPES, Models.Learnt.SELECTED_TYPES)
                : List.of(Models.Learnt.values());
    }

    public ObjectProperty<Method> method() {
        return method;
    }

    public ObjectProperty<Models.Learnt> noise() {
        return noise;
    }

    public ObjectProperty<Double> patchSeconds() {
        return patchSeconds;
    }

    public ObjectProperty<Double> overlapShare() {
        return overlapShare;
    }

    public ObjectProperty<Double> segmentSeconds() {
        return segmentSeconds;
    }

    public BooleanProperty buttJoints() {
        return buttJoints;
    }

    public BooleanProperty constantLevel() {
        return constantLevel;
    }

    public ObjectProperty<ModelView> view() {
        return view;
    }

    public Computed<Ranked> ranking() {
        return ranking;
    }

    /** Fits the chosen method, and turns to a view that will show the model. */
    public void fit() {
        if (view.get() == ModelView.RANKING) {
            view.set(ModelView.TRACES);
        }
        Models.of(session).fit(options(), noise.get());
    }

    /** Ranks the methods on the selected span, or else on all of the selected row. */
    public void rank() {
        view.set(ModelView.RANKING);
        session.workspace().applied().get().map(Snapshot::recorded).ifPresent(snapshot -> {
            Interval span = session.viewport()
                    .selection()
                    .get()
                    .orElse(new Interval(
                            0, snapshot.after().recording().layout().durationSeconds()));
            ModelOptions options = options();
            ranking.clear();
            ranking.request(span, progress -> rank(snapshot, span, options, progress));
        });
    }

    /** The model in hand against the selected row, in the chosen view. */
    public Analysis<Picture> comparison(ObservableValue<Boolean> onScreen) {
        ObservableValue<Optional<ModelPictures.Drawn>> drawn = Models.of(session)
                .current()
                .map(held -> held.map(present -> new ModelPictures.Drawn(
                        present.model(), present.types(), session.cache().scope(new Object()))));
        return new Analysis<>(
                session,
                Bindings.createBooleanBinding(
                        () -> onScreen.getValue() && view.get() != ModelView.RANKING, onScreen, view),
                "Comparing the model",
                scope -> new ModelPictures(
                        ModelPictures.recorded(scope),
                        drawn.getValue(),
                        view.get(),
                        ChannelLists.inBoth(
                                scope.snapshot(), session.channels().onTracks().get()),
                        new TraceFigure.Style(
                                TraceDisplay.of(session).image().get(),
                                TraceDisplay.of(session).perTrace().get(),
                                TraceDisplay.of(session).gain().get())),
                drawn,
                view,
                session.channels().onTracks(),
                TraceDisplay.of(session).image(),
                TraceDisplay.of(session).perTrace(),
                TraceDisplay.of(session).gain());
    }

    private void remember(String name, ObjectProperty<Double> setting, DoublePredicate allowed) {
        session.remembered().number(name, setting::get, value -> {
            if (allowed.test(value)) {
                setting.set(value);
            }
        });
    }

    public ModelOptions options() {
        return new ModelOptions(
                method.get(),
                patchSeconds.get(),
                overlapShare.get(),
                buttJoints.get(),
                segmentSeconds.get(),
                constantLevel.get());
    }

    private static Ranked rank(Snapshot snapshot, Interval span, ModelOptions options, Progress progress) {
        Project project = snapshot.project();
        History history = snapshot.history().first(snapshot.row());
        Scope.Side side = new Scope.Side("", Ink.AFTER, snapshot.after());
        Warnings warnings = new Warnings();
        List<Ranking.Row> rows = new Ranking(
                        new Modelling(
                                side.recording(),
                                project.stations(),
                                project.source(),
                                snapshot.recipe(snapshot.row())),
                        side.samples(span),
                        Likeness.band(history.activeSteps()))
                .rank(project.types().list(), options, progress, warnings);
        String middle = Numbers.format(span.middleSeconds(), 6);
        return new Ranked(
                rows,
                "Errors on " + middle + "–" + Numbers.format(span.toSeconds(), 6) + " s, of fits to "
                        + Numbers.format(span.fromSeconds(), 6) + "–" + middle
                        + " s. Rows that are “told when” know the held-out schedule, and are not ranked.",
                warnings.list());
    }
}
