package org.quell.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.manual.Topic;
import org.quell.history.StepCatalog;
import org.quell.step.Parameter;
import org.quell.step.StepType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell steps}: the reference, made from the steps' own declarations. */
@Command(
        sortOptions = false,
        description = "Describe the steps and their parameters.",
        footerHeading = "%nExamples:%n",
        footer = {"  quell steps", "  quell steps whiten"})
final class StepsCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "One step, with all its methods.")
    private @Nullable String name;

    @Option(names = "--markdown", description = "Print Markdown tables.")
    private boolean markdown;

    @Mixin
    HelpOption help;

    StepsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        StepCatalog catalog = StepCatalog.installed();
        if (markdown && name == null) {
            terminal.out().print("# Steps\n\nThis page is the output of `quell steps --markdown`.\n\n");
        }
        terminal.out().print(reference(catalog, name == null ? catalog.types() : catalog.methods(name), markdown));
    }

    static String reference(StepCatalog catalog, List<StepType> types, boolean markdown) {
        List<String> sections = new ArrayList<>();
        for (StepType type : types) {
            List<StepType> methods = catalog.methods(type.name());
            String summary = type.help()
                    + (methods.size() > 1 && methods.indexOf(type) == 0 ? " This is the default method." : "");
            sections.add(markdown ? markdown(type, summary) : text(type, summary));
        }
        return String.join("\n", sections);
    }

    private static String text(StepType type, String summary) {
        StringBuilder text = new StringBuilder(type.heading()).append('\n').append(wrap(summary, "  "));
        for (Parameter parameter : type.parameters()) {
            String byDefault =
                    parameter.defaultText().isEmpty() ? byDefault(parameter) : "default " + parameter.defaultText();
            text.append("    ")
                    .append(parameter.name())
                    .append(" (")
                    .append(values(parameter))
                    .append("; ");
            text.append(byDefault).append(")\n").append(wrap(meaning(parameter), "        "));
        }
        return text.toString();
    }

    private static String markdown(StepType type, String summary) {
        String method = Topic.ofStep(type.name())
                .map(topic -> " [More](" + topic.link().name().replaceFirst("#|$", ".md$0") + ").")
                .orElse("");
        StringBuilder text = new StringBuilder("## `" + type.heading() + "`\n\n" + summary + method + "\n");
        if (!type.parameters().isEmpty()) {
            text.append("\n| Parameter | Values | Default | Meaning |\n|---|---|---|---|\n");
        }
        for (Parameter parameter : type.parameters()) {
            text.append(
                    Stream.of("`" + parameter.name() + "`", values(parameter), byDefault(parameter), meaning(parameter))
                            .map(cell -> cell.replace("|", "\\|").replace("*", "\\*"))
                            .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        return text.toString();
    }

    private static String values(Parameter parameter) {
        String form = switch (parameter.kind()) {
            case TIME -> "seconds from the start, or an ISO time";
            case RANGE -> "a range A..B";
            case FILE -> "a file";
            case NUMBER -> parameter.unit().isEmpty() ? "number" : parameter.unit();
            case INTEGER -> "whole number";
            case CHOICE -> "";
            case NOISE -> "ranges, a noise type or a .qnm file";
            case RANGES -> "ranges A..B, comma-separated";
            case BAND -> "LOW..HIGH in Hz";
            case CHANNELS -> "NET.STA.LOC.CHA with * and ?, comma-separated";
        };
        return Stream.of(form, parameter.rangeText())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String byDefault(Parameter parameter) {
        if (parameter.defaultText().isEmpty()) {
            return parameter.required() ? "required" : "optional";
        }
        return parameter.defaultText();
    }

    private static String meaning(Parameter parameter) {
        return parameter.help() + (parameter.onlyWith().isEmpty() ? "" : " Only with " + parameter.onlyWith() + ".");
    }

    private static String wrap(String text, String indent) {
        return text.replaceAll("(\\S.{0," + (78 - indent.length()) + "}|\\S+)(?: +|$)", indent + "$1\n");
    }
}
