package org.quell.app.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.feature.Features;
import org.quell.recording.DataException;
import org.quell.recording.TimeRange;
import org.quell.step.ParameterException;
import picocli.CommandLine;

/** Runs a command line, and turns every failure into a message and an exit code. */
public final class Cli {
    private static final int BAD_DATA = 1;
    private static final int BAD_USAGE = 2;

    private Cli() {}

    /** Returns 0, 1 for bad data, or 2 for bad usage. */
    public static int run(List<String> arguments, Terminal terminal, Desktop desktop) {
        try {
            execute(arguments, terminal, desktop);
            return terminal.out().checkError() ? fail(terminal, BAD_DATA, "Cannot write to standard output") : 0;
        } catch (CommandLine.ParameterException mistake) {
            String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
            return fail(terminal, BAD_USAGE, mistake.getMessage() + "\nSee '" + command + " --help'.");
        } catch (UsageException | ParameterException mistake) {
            return fail(terminal, BAD_USAGE, mistake.getMessage());
        } catch (DataException failure) {
            return fail(terminal, BAD_DATA, failure.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return fail(
                    terminal,
                    BAD_DATA,
                    "Ran out of memory, with a limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB. Raise it, as in QUELL_JAVA_OPTIONS=-Xmx8g, or use fewer channels or less noise.");
        } catch (RuntimeException defect) {
            String place = Arrays.stream(defect.getStackTrace())
                    .findFirst()
                    .map(frame -> " in " + frame)
                    .orElse("");
            return fail(terminal, BAD_DATA, "Internal error, which is a fault of Quell's: " + defect + place);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** The parser of the command that the arguments name or, if they name none, of all. */
    static CommandLine parser(List<String> arguments, Terminal terminal, Desktop desktop) {
        Map<String, Runnable> commands = new LinkedHashMap<>();
        commands.put("info", new InfoCommand(terminal));
        commands.put("process", new ProcessCommand(terminal));
        commands.put("analyse", new AnalyseCommand());
        commands.put("figure", new FigureCommand(terminal));
        commands.put("report", new ReportCommand(terminal));
        Features.ALL.forEach(feature -> commands.putAll(new TreeMap<>(feature.commands(terminal))));
        commands.put("project", new ProjectCommand(terminal));
        commands.put("stations", new StationsCommand(terminal));

        commands.put("demo", new DemoCommand(terminal));
        commands.put("cache", new CacheCommand(terminal));
        commands.put("steps", new StepsCommand(terminal));
        commands.put("manual", new ManualCommand(terminal, desktop));
        CommandLine line = new CommandLine(new WindowCommand(desktop, List.copyOf(commands.keySet())));
        if (!arguments.isEmpty() && commands.containsKey(arguments.get(0))) {
            // Reading a command's annotations takes time that the others need not cost.
            commands.keySet().retainAll(Set.of(arguments.get(0)));
        }
        commands.forEach(line::addSubcommand);
        if (commands.containsKey("analyse")) {
            AnalyseCommand.kinds(terminal)
                    .forEach(Objects.requireNonNull(line.getSubcommands().get("analyse"))::addSubcommand);
        }
        line.setExpandAtFiles(false).setOut(terminal.out()).setErr(terminal.err());
        return line.registerConverter(TimeRange.class, Cli::range);
    }

    private static void execute(List<String> arguments, Terminal terminal, Desktop desktop) {
        CommandLine.ParseResult parsed =
                parser(arguments, terminal, desktop).parseArgs(arguments.toArray(String[]::new));
        if (CommandLine.printHelpIfRequested(parsed)) {
            return;
        }
        if (parsed.hasSubcommand() && !parsed.matchedArgs().isEmpty()) {
            throw new UsageException("Put the command first: quell "
                    + parsed.subcommand().commandSpec().name() + " ...");
        }
        List<CommandLine> named = parsed.asCommandLineList();
        named.get(named.size() - 1).<Runnable>getCommand().run();
    }

    private static TimeRange range(String text) {
        try {
            return TimeRange.parse(text);
        } catch (IllegalArgumentException refusal) {
            throw new CommandLine.TypeConversionException(refusal.getMessage());
        }
    }

    private static int fail(Terminal terminal, int code, @Nullable String message) {
        terminal.err().println("quell: " + message);
        return code;
    }
}
