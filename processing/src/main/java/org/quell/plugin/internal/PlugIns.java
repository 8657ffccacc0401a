package org.quell.plugin.internal;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.quell.step.Parameter;
import org.quell.step.Step;
import org.quell.step.StepLibrary;
import org.quell.step.StepType;

/**
 * The steps that some jars offer. The jars share one class loader, so a plug-in's libraries may lie beside it.
 *
 * @param warnings names each jar or step that was left out, and why
 */
public record PlugIns(List<Class<? extends Step>> steps, List<String> warnings) {
    public static final PlugIns NONE = new PlugIns(List.of(), List.of());

    private static final String SERVICES = "META-INF/services/" + StepLibrary.class.getName();
    private static final Pattern WORD = Pattern.compile("[a-z][a-z0-9-]*");
    private static volatile PlugIns installed = NONE;

    /** Those that this process uses. */
    public static PlugIns installed() {
        return installed;
    }

    public static void install(PlugIns plugIns) {
        installed = plugIns;
    }

    /**
     * Loads jars, and the jars in folders. Whatever is broken is left out, and stops nothing else.
     *
     * @param builtIn gives the steps whose names are taken
     */
    public static PlugIns load(List<Path> places, Supplier<List<StepType>> builtIn) {
        List<String> warnings = new ArrayList<>();
        List<Path> jars = places.stream()
                .flatMap(place -> jars(place, warnings).stream())
                .distinct()
                .toList();
        if (jars.isEmpty()) {
            return new PlugIns(List.of(), List.copyOf(warnings));
        }
        // It stays open, as a plug-in's classes load whenever they are first needed.
        ClassLoader loader =
                new URLClassLoader(jars.stream().map(PlugIns::url).toArray(URL[]::new), Step.class.getClassLoader());
        List<StepType> known = new ArrayList<>(builtIn.get());
        List<Class<? extends Step>> steps = new ArrayList<>();
        for (Path jar : jars) {
            for (Class<? extends Step> step : offered(jar, loader, warnings)) {
                try {
                    known.add(checked(step, known));
                    steps.add(step);
                } catch (RuntimeException | LinkageError fault) {
                    warnings.add(
                            "The step " + step.getName() + " of the plug-in " + jar + " is left out: " + reason(fault));
                }
            }
        }
        return new PlugIns(List.copyOf(steps), List.copyOf(warnings));
    }

    private static List<Path> jars(Path place, List<String> warnings) {
        if (Files.isRegularFile(place)) {
            return List.of(place.toAbsolutePath().normalize());
        }
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(file -> file.getFileName()
                            .toString()
                            .toLowerCase(Locale.ROOT)
                            .matches("[^.].*\\.jar"))
                    .map(file -> file.toAbsolutePath().normalize())
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            warnings.add("The plug-in path names " + place + ", which "
                    + (Files.exists(place) ? "cannot be read." : "does not exist."));
            return List.of();
        }
    }

    /** Reads the jar's own list, as a service loader could not tell which jar is at fault. */
    private static List<Class<? extends Step>> offered(Path jar, ClassLoader loader, List<String> warnings) {
        try (JarFile file = new JarFile(jar.toFile())) {
            JarEntry entry = file.getJarEntry(SERVICES);
            String text =
                    entry == null ? "" : new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
            List<Class<? extends Step>> steps = new ArrayList<>();
            for (String name : text.lines()
                    .map(line -> line.replaceAll("#.*|\\uFEFF", "").strip())
                    .filter(line -> !line.isEmpty())
                    .distinct()
                    .toList()) {
                steps.addAll(Class.forName(name, true, loader)
                        .asSubclass(StepLibrary.class)
                        .getConstructor()
                        .newInstance()
                        .steps());
            }
            return List.copyOf(steps);
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError fault) {
            warnings.add("The plug-in " + jar + " is left out: " + reason(fault));
            return List.of();
        }
    }

    private static StepType checked(Class<? extends Step> step, List<StepType> known) {
        StepType type = StepType.of(step);
        if (!Modifier.isPublic(step.getModifiers())) {
            throw new IllegalArgumentException("it must be public");
        }
        Stream.of(
                        Stream.of(type.name()),
                        Stream.of(type.method()).filter(method -> !method.isEmpty()),
                        type.parameters().stream().map(Parameter::name))
                .flatMap(words -> words)
                .filter(WORD.asMatchPredicate().negate())
                .findFirst()
                .ifPresent(word -> {
                    throw new IllegalArgumentException(
                            "the name '" + word + "' must be small letters, digits and hyphens");
                });
        for (StepType other : known) {
            if (other.name().equals(type.name())
                    && (other.method().isEmpty()
                            || type.method().isEmpty()
                            || other.method().equals(type.method()))) {
                throw new IllegalArgumentException("there is already a step '" + other.heading() + "'");
            }
        }
        return type;
    }

    private static String reason(Throwable fault) {
        Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
        if (cause instanceof ZipException) {
            return "it is not a jar.";
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return "it needs a newer Java than " + Runtime.version().feature() + ".";
        }
        if (cause instanceof ClassNotFoundException) {
            return "the class " + cause.getMessage() + " is missing.";
        }
        return (cause instanceof IllegalArgumentException ? cause.getMessage() : cause) + ".";
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
