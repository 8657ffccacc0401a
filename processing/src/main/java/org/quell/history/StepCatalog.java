package org.quell.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.plugin.internal.PlugIns;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepLibrary;
import org.quell.step.StepType;

/** The steps that can be named in a recipe, and the reader of their lines. */
public final class StepCatalog {
    private static final Pattern SETTING = Pattern.compile(
            "\\s*([^\\s=]+)\\s*=\\s*(?:[\"“”]([^\"“”]*)[\"“”]|'([^']*)'|((?:[^\\s,=]|,\\s*)*+))(?=\\s|$)");

    private final List<StepType> types;

    private StepCatalog(List<StepType> types) {
        this.types = types;
    }

    /** The steps of every {@link StepLibrary} on the class path, and those of the plug-ins that Quell has loaded. */
    public static StepCatalog installed() {
        return of(Stream.concat(
                        ServiceLoader.load(StepLibrary.class, StepCatalog.class.getClassLoader()).stream()
                                .flatMap(library -> library.get().steps().stream()),
                        PlugIns.installed().steps().stream())
                .toList());
    }

    /** A catalog of just these steps. */
    public static StepCatalog of(List<Class<? extends Step>> steps) {
        return new StepCatalog(steps.stream().map(step -> StepType.of(step)).toList());
    }

    public List<StepType> types() {
        return types;
    }

    /** Each step name once, in the order of {@link #types}. */
    public List<String> names() {
        return types.stream().map(StepType::name).distinct().toList();
    }

    /** The steps that share a name, the default method first. */
    public List<StepType> methods(String name) {
        List<StepType> methods = types.stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .toList();
        if (methods.isEmpty()) {
            throw new ParameterException(
                    "", "'" + name + "' is not a step; the steps are " + String.join(", ", names()));
        }
        return methods;
    }

    /**
     * Reads a line such as {@code whiten method=rolling noise=0..210}.
     *
     * @throws ParameterException naming the step and the parameter at fault
     */
    public Step parse(String line) {
        String[] words = line.replace('\u00A0', ' ').strip().split("\\s+", 2);
        return create(words[0], () -> settings(words.length > 1 ? words[1] : ""));
    }

    /**
     * Makes a step from its name and its parameters' texts, {@code method} among them.
     *
     * @throws ParameterException naming the step and the parameter at fault
     */
    public Step create(String name, Map<String, String> texts) {
        return create(name, () -> new LinkedHashMap<>(texts));
    }

    private Step create(String name, Supplier<Map<String, String>> settings) {
        List<StepType> methods = methods(name);
        try {
            Map<String, String> texts = settings.get();
            return method(methods, texts).create(texts);
        } catch (ParameterException refusal) {
            throw refusal.in(methods.get(0).name());
        }
    }

    private static StepType method(List<StepType> methods, Map<String, String> texts) {
        if (methods.get(0).method().isEmpty() || !texts.containsKey("method")) {
            return methods.get(0);
        }
        String method = texts.remove("method");
        return methods.stream()
                .filter(type -> type.method().equalsIgnoreCase(method))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        "method",
                        "must be one of "
                                + methods.stream().map(StepType::method).collect(Collectors.joining(", ")) + ", not '"
                                + method + "'"));
    }

    private static Map<String, String> settings(String text) {
        Map<String, String> texts = new LinkedHashMap<>();
        Matcher setting = SETTING.matcher(text);
        for (int at = 0; at < text.length(); at = setting.end()) {
            if (!setting.region(at, text.length()).lookingAt()) {
                throw new ParameterException(
                        "", "expected NAME=VALUE at '" + text.substring(at).strip() + "'");
            }
            String name = setting.group(1).toLowerCase(Locale.ROOT);
            String value = Stream.of(setting.group(2), setting.group(3), setting.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            if (value.isBlank()) {
                throw new ParameterException(name, "has no value after the =");
            }
            if (texts.put(name, value) != null) {
                throw new ParameterException(name, "is given twice");
            }
        }
        return texts;
    }
}
