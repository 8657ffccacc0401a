package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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
            Map<Boolean, List<Row>> shared =
                    rows(command).stream().collect(Collectors.partitioningBy(common::containsValue));
            if (!shared.get(true).isEmpty()) {
                page.append(shared.get(true).stream()
                        .map(row -> "`" + row.name + "`")
                        .collect(Collectors.joining(", ", "[Common options](#common-options): ", ".\n")));
            }
            if (!shared.get(false).isEmpty()) {
                page.append(HEADER);
                shared.get(false).forEach(row -> page.append(row.text));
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
