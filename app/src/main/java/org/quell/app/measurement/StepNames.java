package org.quell.app.measurement;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.quell.recording.ChannelPattern;
import org.quell.step.Parameter;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.step.internal.StepFiles;

/** Steps in a few words. */
public final class StepNames {
    private StepNames() {}

    /** Such as "Band-pass 10–60 Hz" or "Whiten, spectral". */
    public static String title(Step step) {
        StepType type = StepType.of(step);
        if (!type.method().isEmpty()) {
            // A chain of cancellers is told apart by its references.
            String references = type.texts(step).getOrDefault("references", "");
            return references.isEmpty()
                    ? type.title() + ", " + type.method()
                    : type.title() + " " + stations(references) + ", " + type.method();
        }
        Map<String, String> texts = type.texts(step);
        StepFiles.of(step).forEach((name, file) -> texts.put(name, String.valueOf(file.getFileName())));
        String essentials = step.passBand()
                .map(band -> band.toString().replace("..", "–") + " Hz")
                .orElseGet(() -> type.parameters().stream()
                        .filter(Parameter::required)
                        .map(parameter -> (texts.get(parameter.name()) + " " + parameter.unit()).strip())
                        .collect(Collectors.joining(", ")));
        return (type.title() + " " + essentials).strip();
    }

    private static String stations(String pattern) {
        return ChannelPattern.parse(pattern).globs().stream()
                .map(glob -> glob.replaceFirst("^[^.]*\\.([^.*]+)\\.[^.]*\\.[^.]*$", "$1"))
                .distinct()
                .collect(Collectors.joining("+"));
    }

    /** A parameter's name as a form's label. */
    public static String label(String name) {
        if (name.equals("snr") || name.startsWith("snr-")) {
            return "SNR" + name.substring("snr".length()).replace('-', ' ');
        }
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
    }
}
