package org.quell.history.internal;

import java.util.Map;
import java.util.stream.Collectors;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Part;

/**
 * The parts of models with the user's gains and schedules. Its origin holds its length.
 *
 * @param added each part as it came, by name
 */
public record Composition(NoiseModel model, Map<String, Part> added) {
    public Composition {
        added = Map.copyOf(added);
    }

    /** A model with nothing changed yet. */
    public static Composition of(NoiseModel model) {
        return new Composition(model, model.parts().stream().collect(Collectors.toMap(Part::name, part -> part)));
    }

    public double seconds() {
        return model.origin().seconds();
    }
}
