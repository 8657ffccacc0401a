package org.quell.history.internal;

import java.util.Optional;
import org.quell.modelling.NoiseModel;

/** What was computed at the user's request, and is kept with a project. */
public record Results(
        Optional<FittedModel> model, Optional<Composition> composition, Optional<DetectionRun> detections) {
    /** Those of a new project. */
    public static final Results NONE = new Results(Optional.empty(), Optional.empty(), Optional.empty());

    /** What noise is generated from: the composition or, without one, the model. */
    public Optional<NoiseModel> generator() {
        return composition.map(Composition::model).or(() -> model.map(FittedModel::model));
    }

    public Results withModel(FittedModel changed) {
        return new Results(Optional.of(changed), composition, detections);
    }

    public Results withComposition(Optional<Composition> changed) {
        return new Results(model, changed, detections);
    }

    public Results withDetections(DetectionRun changed) {
        return new Results(model, composition, Optional.of(changed));
    }
}
