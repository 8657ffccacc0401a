package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quell.app.GeneratedDocs;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds docs/options.md to the commands' own declarations. */
class OptionsPageTest {
    private static final String HEADER = "\n| Option | Meaning |\n|---|---|\n";

    /** An option that this many commands describe alike is described once. */
    private static final int COMMON_FROM = 5;

    private record Row(String name, String text) {
        static Row of(ArgSpec argument) {
            String name = argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
            String usage = argument instanceof OptionSpec option
                    ? String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
                    : name + (argument.isMultiValue() ? "…" : "");
            String meaning = String.format(String.join(" ", argument.description()))
                    .replaceAll("\\s+", " ")
                    .replaceAll("[*<_\\[]", "\\\\$0");
            return new Row(
                    name,
                    Stream.of("`" + usage + "`", meaning)
                            .map(cell -> cell.replace("|", "\\|"))
                            .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command),
                command.getSubcommands().values().stream().flatMap(OptionsPageTest::withSubcommands));
    }

    private static List<Row> rows(CommandLine command) {
        return Stream.<ArgSpec>concat(
                        command.getCommandSpec().positionalParameters().stream(),
                        command.getCommandSpec().options().stream().filter(option -> !option.usageHelp()))
                .map(Row::of)
                .toList();
    }

    /** Names those that a command takes or, if they are fewer, those that it does not. */
    private static String commonOnes(List<Row> own, Collection<Row> common) {
        List<String> taken = common.stream()
                .filter(own::contains)
                .map(row -> "`" + row.name + "`")
                .toList();
        List<String> others = common.stream()
                .filter(row -> own.stream().noneMatch(each -> each.name.equals(row.name)))
                .map(row -> "`" + row.name + "`")
                .toList();
        if (taken.isEmpty()) {
            return "";
        }
        return taken.size() <= others.size()
                ? "Its [common options](#common-options) are " + String.join(", ", taken) + ".\n"
                : "It takes all the [common options](#common-options)"
                        + (others.isEmpty() ? "" : " but " + String.join(", ", others)) + ".\n";
    }

    @Test
    void thePageListsEveryCommandAndFlag() throws IOException {
        List<CommandLine> commands =
                withSubcommands(DocsExamples.parser(List.of())).toList();
        Map<Row, Long> uses = commands.stream()
                .flatMap(command -> rows(command).stream())
                .collect(Collectors.groupingBy(row -> row, LinkedHashMap::new, Collectors.counting()));
        Map<String, Row> common = new LinkedHashMap<>();
        uses.forEach((row, count) -> {
            if (count >= COMMON_FROM) {
                common.merge(row.name, row, (one, other) -> uses.get(one) >= uses.get(other) ? one : other);
            }
        });
        StringBuilder page = new StringBuilder(HEADER);
        common.values().forEach(row -> page.append(row.text));
        for (CommandLine command : commands) {
            String name = command.getCommandSpec().qualifiedName();
            page.append(name.split(" ", -1).length > 2 ? "\n### `" : "\n## `")
                    .append(name)
                    .append("`\n\n");
            page.append(String.format(command.getCommandSpec().usageMessage().description()[0]))
                    .append('\n');
            List<Row> own = rows(command);
            page.append(commonOnes(own, common.values()));
            if (!common.values().containsAll(own)) {
                page.append(HEADER);
                own.stream().filter(row -> !common.containsValue(row)).forEach(row -> page.append(row.text));
            }
        }
        GeneratedDocs.holdEnding("options.md", "## Common options\n", page.toString());
        assertThat(Path.of("../docs/commands.md"))
                .content(StandardCharsets.UTF_8)
                .contains(commands.get(0).getSubcommands().keySet().stream()
                        .map(name -> "`quell " + name)
                        .toList());
    }
}
