package org.quell.app.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quell.step.Noise;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.step.internal.StepFiles;

/** The files that a history's steps read: attached recordings and noise models. */
public final class StepPaths {
    private StepPaths() {}

    public static List<Path> of(Step step) {
        return Stream.concat(StepFiles.of(step).values().stream(), model(step).stream())
                .toList();
    }

    /** The same step, reading its files from other places. */
    static Step moved(Step step, UnaryOperator<Path> move) {
        StepType type = StepType.of(step);
        Map<String, String> texts = type.texts(step);
        StepFiles.of(step)
                .forEach((name, file) -> texts.put(name, move.apply(file).toString()));
        Step moved = type.create(texts);
        return model(step)
                .map(file -> type.withNoise(moved, new Noise.Model(move.apply(file))))
                .orElse(moved);
    }

    private static Optional<Path> model(Step step) {
        return StepType.of(step).noise(step).orElse(null) instanceof Noise.Model model
                ? Optional.of(model.file())
                : Optional.empty();
    }
}
