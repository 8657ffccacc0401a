package org.quell.app.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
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

    private final Desk desk;
    private final Computed<Map<NoiseType, NoiseType.Behaviour>> classes;

    private record Key(Object stage, Glitches glitches, List<NoiseType> types) {}

    public TypeClasses(Desk desk) {
        this.desk = desk;
        classes = new Computed<>(desk.tasks(), Tasks.Priority.FOLLOWING, "Judging the noise types");
        Watch.all(
                this::update, desk.workspace().applied(), desk.summaryOptions().choice());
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
        Optional<Snapshot> applied = desk.workspace()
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
                desk.summaryOptions().choice().get().glitches(),
                applied.get().project().types().list());
        classes.request(key, progress -> {
            Recording recording = key.glitches.omittedFrom(stage.recording(), stage.key());
            // A pick changes one type, and the others need not be judged again.
            return key.types.stream()
                    .collect(Collectors.toMap(
                            type -> type,
                            type -> desk.cache()
                                    .get(
                                            new Key(key.stage, key.glitches, List.of(type)),
                                            () -> TypeVerdict.classOf(recording, steps, type, progress),
                                            behaviour -> CLASS_BYTES)));
        });
    }
}
