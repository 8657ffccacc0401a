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
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.options.Terminal;
import org.quell.app.feature.Features;
import org.quell.history.StepCatalog;
import org.quell.step.StepType;
import picocli.CommandLine;

/**
 * Holds to what has been released: the library's signatures, the commands' flags, the steps' parameters, the figures' kinds,
 * the view's settings, and the fields of JSON and CSV. A line never leaves the list. {@code -Dquell.surface.add=true} adds the
 * new ones.
 */
class ReleasedSurfaceTest {
    private static final Path LIST = Path.of("src/test/resources/org/quell/app/released-surface.txt");
    private static final Pattern HIDDEN = Pattern.compile(".*/org/quell/(.*/)?(internal|app|benchmarks)/.*");

    @Test
    void nothingReleasedIsGoneAndNothingIsPublicByAccident(@TempDir Path folder) throws IOException {
        Set<String> now = new TreeSet<>();
        // Reading the hidden packages' classes would take most of the time.
        new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .withImportOption(location -> !location.matches(HIDDEN))
                        .importPackages("org.quell")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(ReleasedSurfaceTest::visible)
                        .forEach(type -> addClass(type, now));
        addCommand(DocsExamples.parser(List.of()), now);
        addFigures(now);
        now.addAll(WrittenFields.gather(folder, ReleasedSurfaceTest::quell));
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
    private static void addCommand(CommandLine parser, Set<String> lines) {
        String text = parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
        String command = parser.getCommandSpec().qualifiedName();
        lines.add(command);
        Pattern.compile("(?m)^ {1,7}(?:(-\\w), )?(--?[\\w-]+)")
                .matcher(text.split("\nExamples:", 2)[0])
                .results()
                .flatMap(option -> Stream.of(option.group(1), option.group(2)))
                .filter(Objects::nonNull)
                .forEach(flag -> lines.add(command + " " + flag));
        Pattern.compile("(?m)^(?:Commands|Kinds):\\R((?: .*\\R)+)")
                .matcher(text)
                .results()
                .flatMap(list -> Pattern.compile("(?m)^  ([a-z][\\w-]*)")
                        .matcher(list.group(1))
                        .results())
                .forEach(sub -> addCommand(
                        Objects.requireNonNull(parser.getSubcommands().get(sub.group(1))), lines));
    }

    /** The kinds and the settings as {@code quell figure --list} gives them, and the settings that only projects hold. */
    private static void addFigures(Set<String> lines) {
        for (String row : quell(List.of("figure", "--list")).lines().toList()) {
            String[] cells = row.strip().split(" {2,}", -1);
            if (cells.length == 2) {
                lines.add("figure " + cells[0]);
            } else if (cells.length == 3) {
                addSetting("set " + cells[0], cells[1], cells[2], lines);
            }
        }
        Features.settings().stream()
                .filter(setting -> !setting.isOffered())
                .forEach(setting ->
                        addSetting("stored " + setting.key(), setting.defaultText(), setting.takes(), lines));
    }

    private static void addSetting(String name, String byDefault, String takes, Set<String> lines) {
        lines.add(name + "=" + byDefault);
        Stream.of(takes.split(", (?!comma)", -1)).forEach(word -> lines.add(name + " takes " + word));
    }

    private static String quell(List<String> words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Cli.run(words, new Terminal(new PrintWriter(out), new PrintWriter(err), false), new NoDesktop());
        assertThat(code).as("%s: %s", words, err).isZero();
        return out.toString();
    }
}
