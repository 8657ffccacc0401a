package org.quell.app.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quell.history.internal.Composition;
import org.quell.history.internal.DetectionRun;
import org.quell.history.internal.FittedModel;
import org.quell.history.internal.Results;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Part;
import org.quell.noise.NoiseType;
import org.quell.recording.DataException;
import org.quell.work.Warnings;

/**
 * A project's results as its file holds them, with the models in files of their own.
 *
 * @param types those that the model was fitted to
 * @param partsOfModel the composition's parts that came from the model, and can be reset to it
 */
public record StoredResults(
        Optional<StoredFile> model,
        List<NoiseType> types,
        Optional<StoredFile> composition,
        List<String> partsOfModel,
        Optional<DetectionRun> detections) {
    /** Those of a project of version 1. */
    public static final StoredResults NONE =
            new StoredResults(Optional.empty(), List.of(), Optional.empty(), List.of(), Optional.empty());

    /** Writes the models that {@code folder} does not hold yet. */
    static StoredResults store(Results results, ModelFolder folder) {
        List<Part> fitted = results.model().map(held -> held.model().parts()).orElse(List.of());
        return new StoredResults(
                results.model().map(FittedModel::model).map(folder::store),
                results.model().map(FittedModel::types).orElse(List.of()),
                results.composition().map(Composition::model).map(folder::store),
                results.composition().stream()
                        .flatMap(composed -> composed.added().values().stream())
                        .filter(fitted::contains)
                        .map(Part::name)
                        .sorted()
                        .toList(),
                results.detections());
    }

    /** The models' files. */
    public List<Path> files() {
        return Stream.concat(model.stream(), composition.stream())
                .map(StoredFile::path)
                .toList();
    }

    /** Reads the models from where {@code find} says that they are. One that cannot be read is left out, with a warning. */
    public Results load(UnaryOperator<Path> find, Warnings warnings) {
        Optional<FittedModel> fitted = model.flatMap(file -> read(file, find, "noise model", warnings))
                .map(read -> new FittedModel(read, types));
        return new Results(
                fitted,
                composition
                        .flatMap(file -> read(file, find, "composition", warnings))
                        .map(read -> composed(read, fitted)),
                detections);
    }

    /** Whether what noise was generated from could not be loaded. The model is no stand-in for a composition. */
    public boolean hasLostGenerator(Results loaded) {
        return composition.isPresent()
                ? loaded.composition().isEmpty()
                : model.isPresent() && loaded.model().isEmpty();
    }

    private Composition composed(NoiseModel read, Optional<FittedModel> fitted) {
        Map<String, Part> added = new HashMap<>(Composition.of(read).added());
        fitted.stream()
                .flatMap(held -> held.model().parts().stream())
                .filter(part -> partsOfModel.contains(part.name()))
                .forEach(part -> added.replace(part.name(), part));
        return new Composition(read, added);
    }

    private static Optional<NoiseModel> read(
            StoredFile file, UnaryOperator<Path> find, String what, Warnings warnings) {
        try {
            return Optional.of(ModelFolder.read(file.at(find.apply(file.path()))));
        } catch (DataException fault) {
            warnings.add("The project opens without its " + what + ". "
                    + String.valueOf(fault.getMessage()).replaceFirst("\\.?$", "."));
            return Optional.empty();
        }
    }
}
