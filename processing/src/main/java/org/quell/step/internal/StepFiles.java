package org.quell.step.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quell.step.Noise;
import org.quell.step.Parameter;
import org.quell.step.Step;
import org.quell.step.StepType;

/** The files that a step reads: attached recordings and noise models. */
public final class StepFiles {
    private StepFiles() {}

    /** Each file or folder that is a parameter's whole value, by that parameter's name. */
    public static Map<String, Path> of(Step step) {
        StepType type = StepType.of(step);
        Map<String, String> texts = type.texts(step);
        Map<String, Path> files = new LinkedHashMap<>();
        for (Parameter parameter : type.parameters()) {
            String text = texts.get(parameter.name());
            if (parameter.kind() == Parameter.Kind.FILE && text != null) {
                files.put(parameter.name(), Path.of(text));
            }
        }
        return files;
    }

    /** The noise model that a step learns from, if it does. */
    private static Optional<Path> model(Step step) {
        return StepType.of(step).noise(step).orElse(null) instanceof Noise.Model model
                ? Optional.of(model.file())
                : Optional.empty();
    }

    /** Every file that a step reads: those of its parameters, and then its noise model. */
    public static List<Path> read(Step step) {
        return Stream.concat(of(step).values().stream(), model(step).stream()).toList();
    }

    /** Every file that some steps read. */
    public static List<Path> all(List<Step> steps) {
        return steps.stream().flatMap(step -> read(step).stream()).toList();
    }

    /** The same step, reading its files from other places. */
    public static Step moved(Step step, UnaryOperator<Path> move) {
        StepType type = StepType.of(step);
        Map<String, String> texts = type.texts(step);
        of(step).forEach((name, file) -> texts.put(name, move.apply(file).toString()));
        Step moved = type.create(texts);
        return model(step)
                .map(file -> type.withNoise(moved, new Noise.Model(move.apply(file))))
                .orElse(moved);
    }
}
