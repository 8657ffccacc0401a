package org.quell.step.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quell.step.Parameter;
import org.quell.step.Step;
import org.quell.step.StepType;

/** The files that a step's parameters name. */
public final class StepFiles {
    private StepFiles() {}

    /** Each file or folder, by its parameter's name. */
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

    /** Those of all of some steps. */
    public static List<Path> all(List<Step> steps) {
        return steps.stream().flatMap(step -> of(step).values().stream()).toList();
    }
}
