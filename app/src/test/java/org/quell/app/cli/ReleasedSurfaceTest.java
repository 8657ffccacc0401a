package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quell.app.cli.options.Terminal;
import org.quell.history.StepCatalog;
import org.quell.step.StepType;

/**
 * Holds the library's signatures, the commands' flags and the steps' parameters to those that have been released. A line
 * never leaves the list. {@code -Dquell.surface.add=true} adds the new ones.
 */
class ReleasedSurfaceTest {
    private static final Path LIST = Path.of("src/test/resources/org/quell/app/released-surface.txt");

    @Test
    void nothingReleasedIsGoneAndNothingIsPublicByAccident() throws IOException {
        Set<String> now = new TreeSet<>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.quell").stream()
                        .filter(type -> !type.getPackageName().matches(".*\\.(internal|app|benchmarks)\\b.*"))
                        .map(JavaClass::reflect)
                        .filter(ReleasedSurfaceTest::visible)
                        .forEach(type -> addClass(type, now));
        addCommand(List.of(), now);
        for (StepType step : StepCatalog.installed().types()) {
            now.add("step " + step.heading());
            step.parameters()
                    .forEach(parameter -> now.add(
                            ("step " + step.heading() + " " + parameter.name() + "=" + parameter.defaultText())));
            step.parameters()
                    .forEach(parameter -> parameter
                            .choices()
                            .forEach(choice ->
                                    now.add("step " + step.heading() + " " + parameter.name() + " takes " + choice)));
        }
        Set<String> released = new TreeSet<>(Files.readAllLines(LIST));
        if (Boolean.getBoolean("quell.surface.add")) {
            released.addAll(now);
            Files.write(LIST, released);
        }
        assertThat(released.stream().filter(line -> !now.contains(line)))
                .as("released, and now gone")
                .isEmpty();
        assertThat(now.stream().filter(line -> !released.contains(line)))
                .as("new: hide it, or add it for ever")
                .isEmpty();
    }

    private static boolean visible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && visible(type.getEnclosingClass()));
    }

    private static void addClass(Class<?> type, Set<String> lines) {
        String name = type.getName().replace("org.quell.", "");
        BiConsumer<Member, String> add = (member, signature) -> {
            if (!member.isSynthetic()
                    && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                    && !member.getName().matches("toString|hashCode|equals")) {
                lines.add(name + ": " + signature.replaceAll("\\b(public|final|synchronized) |\\b([a-z]+\\.)+", ""));
            }
        };
        lines.add(name);
        Stream.of(type.getInterfaces()).forEach(parent -> lines.add(name + " is a " + parent.getSimpleName()));
        Stream.of(type.getDeclaredConstructors()).forEach(member -> add.accept(member, member.toGenericString()));
        Stream.of(type.getDeclaredMethods())
                .forEach(member -> add.accept(member, member.toGenericString().replace(type.getName() + ".", "")));
        Stream.of(type.getDeclaredFields())
                .forEach(member -> add.accept(member, member.toGenericString().replace(type.getName() + ".", "")));
    }

    /** Reads a command's help, as its users do. */
    private static void addCommand(List<String> words, Set<String> lines) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        assertThat(Cli.run(
                        Stream.concat(words.stream(), Stream.of("--help")).toList(),
                        new Terminal(out, out, false),
                        new NoDesktop()))
                .isZero();
        String command = ("quell " + String.join(" ", words)).strip();
        lines.add(command);
        Pattern.compile("(?m)^ {1,7}(?:(-\\w), )?(--?[\\w-]+)")
                .matcher(text.toString().split("\nExamples:", 2)[0])
                .results()
                .flatMap(option -> Stream.of(option.group(1), option.group(2)))
                .filter(Objects::nonNull)
                .forEach(flag -> lines.add(command + " " + flag));
        Pattern.compile("(?m)^(?:Commands|Kinds):\\R((?: .*\\R)+)")
                .matcher(text.toString())
                .results()
                .flatMap(list -> Pattern.compile("(?m)^  ([a-z][\\w-]*)")
                        .matcher(list.group(1))
                        .results())
                .forEach(sub -> addCommand(
                        Stream.concat(words.stream(), Stream.of(sub.group(1))).toList(), lines));
    }
}
