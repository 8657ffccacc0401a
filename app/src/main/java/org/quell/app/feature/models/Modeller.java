package org.quell.app.feature.models;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Work;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.work.Warnings;

/** What the analyst has chosen in the Model pane, and the ranking of the methods. */
public final class Modeller {
    private final Session session;
    private final ObjectProperty<ModelFit.Learnt> noise;
    private final ObjectProperty<ModelView> view;
    private final RankingMeasurement measurement = new RankingMeasurement();
    private final Computed<RankingMeasurement.Ranked> ranking;

    private Modeller(Session session) {
        this.session = session;
        Remembered remembered = session.remembered();
        ObjectProperty<Method> method = remembered.property(ModelFit.METHOD);
        noise = remembered.property(ModelFit.NOISE);
        ranking = new Computed<>(session.tasks(), Tasks.Priority.REQUESTED, measurement.activity());
        Watch.changes(
                () -> {
                    if (!noises(method.get()).contains(noise.get())) {
                        noise.set(ModelFit.Learnt.TYPES);
                    }
                },
                method);
        // A ranking of other samples, types or options would pass for one of these.
        Watch.changes(
                ranking::clear,
                remembered.property(ModelFit.PATCH_SECONDS),
                remembered.property(ModelFit.OVERLAP_SHARE),
                remembered.property(ModelFit.BUTT_JOINTS),
                remembered.property(ModelFit.CONSTANT_LEVEL),
                remembered.property(ModelFit.SEGMENT_SECONDS),
                session.workspace()
                        .applied()
                        .map(applied -> applied.map(now -> List.of(
                                now.recorded().after().key(), now.project().types()))));
        view = remembered.property(ModelMeasurement.VIEW);
    }

    public static Modeller of(Session session) {
        return session.shared(Modeller.class, Modeller::new);
    }

    /** The noises that a method can learn. */
    static List<ModelFit.Learnt> noises(Method method) {
        return method.needsTypes()
                ? List.of(ModelFit.Learnt.TYPES, ModelFit.Learnt.SELECTED_TYPES)
                : List.of(ModelFit.Learnt.values());
    }

    ObjectProperty<ModelView> view() {
        return view;
    }

    Computed<RankingMeasurement.Ranked> ranking() {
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
    void rank() {
        view.set(ModelView.RANKING);
        session.workspace().applied().get().ifPresent(snapshot -> {
            Scope scope = RankingMeasurement.scope(
                    snapshot, session.viewport().selection().get());
            ModelOptions options = options();
            ranking.clear();
            ranking.request(
                    scope.span(),
                    progress ->
                            measurement.measure(scope, options, new Work(progress, new Warnings(), session.cache())));
        });
    }

    private ModelOptions options() {
        return ModelFit.optionsIn(session.remembered().values(ModelFit.SETTINGS));
    }
}
