package org.quell.history.internal;

import java.util.List;
import org.quell.modelling.NoiseModel;
import org.quell.noise.NoiseType;

/**
 * A model that was fitted or loaded.
 *
 * @param types the project's noise types as they were, if it was fitted to them
 */
public record FittedModel(NoiseModel model, List<NoiseType> types) {
    public FittedModel {
        types = List.copyOf(types);
    }
}
