package org.quell.app.feature.noisetypes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.SummaryOptions;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Stage;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.TypeVerdict;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Glitches;
import org.quell.step.Step;

/** The class of each noise type on the selected row, which follows the verdict over its spans. */
public final class TypeClasses {
    private static final long CLASS_BYTES = 1 << 10;

    private final Session session;
    private final Computed<Map<NoiseType, NoiseType.Behaviour>> classes;

    private record Key(Object stage, Glitches glitches, List<NoiseType> types) {}

    public TypeClasses(Session session) {
        this.session = session;
        classes = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, "Judging the noise types");
        Watch.all(
                this::update,
                session.workspace().applied(),
                SummaryOptions.of(session).choice());
    }

    /** Changes whenever {@link #of} may. */
    public ObservableValue<?> judged() {
        return classes.value();
    }

    /** A type's class, once it is known. */
    public Optional<NoiseType.Behaviour> of(NoiseType type) {
        return classes.get().map(known -> known.get(type));
    }

    private void update() {
        Optional<Snapshot> applied = session.workspace()
                .applied()
                .get()
                .filter(now -> !now.project().types().list().isEmpty());
        if (applied.isEmpty()) {
            classes.clear();
            return;
        }
        Stage stage = applied.get().after();
        List<Step> steps = applied.get().history().first(applied.get().row()).activeSteps();
        Key key = new Key(
                stage.key(),
                SummaryOptions.of(session).choice().get().glitches(),
                applied.get().project().types().list());
        classes.request(key, progress -> {
            Recording recording = key.glitches.omittedFrom(stage.recording(), stage.key());
            // A pick changes one type, and the others need not be judged again.
            return key.types.stream()
                    .collect(Collectors.toMap(
                            type -> type,
                            type -> session.cache()
                                    .get(
                                            new Key(key.stage, key.glitches, List.of(type)),
                                            () -> TypeVerdict.classOf(recording, steps, type, progress),
                                            behaviour -> CLASS_BYTES)));
        });
    }
}
