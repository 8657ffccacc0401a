package org.quell.app.feature.markers;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.project.ProjectFile;
import org.quell.format.MarkerFiles;
import org.quell.format.internal.MarkersJson;
import org.quell.history.StepCatalog;
import org.quell.internal.files.FileErrors;
import org.quell.recording.DataException;
import org.quell.recording.Marker;
import org.quell.recording.Times;
import org.quell.work.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell markers}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "List markers, or convert them between CSV and Snuffler's format.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell markers picks.markers -o picks.csv",
            "  quell markers shots.csv --start 2020-01-01T00:00:00Z --json"
        })
final class MarkersCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A table of markers, a Snuffler marker file, or a project.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "Write the markers: as CSV if OUT ends in .csv, and for Snuffler if in .markers, .picks or .txt.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description = "The recording's start, for a table whose times are seconds from it.")
    private @Nullable String start;

    @Mixin
    HelpOption help;

    MarkersCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Path input = Objects.requireNonNull(file);
        UsageException.requireExisting(input);
        Optional<Path> output = Optional.ofNullable(out);
        output.ifPresent(path -> check(path, input));
        Warnings warnings = new Warnings();
        try {
            List<Marker> markers = read(input, warnings);
            output.ifPresent(path -> MarkerFiles.write(path, markers, warnings));
            if (json) {
                ObjectNode root = JsonNodeFactory.instance.objectNode();
                root.set("markers", MarkersJson.write(markers));
                terminal.out().println(root.toPrettyString());
            } else if (output.isEmpty()) {
                terminal.out().print(table(markers));
            }
        } finally {
            terminal.warn(warnings.list());
        }
    }

    /** The one place where a path becomes markers. */
    private List<Marker> read(Path input, Warnings warnings) {
        return ProjectFile.isProject(input)
                ? ProjectFile.read(input, StepCatalog.installed()).markers()
                : MarkerFiles.read(input, startNanos(), warnings);
    }

    private OptionalLong startNanos() {
        try {
            return start == null ? OptionalLong.empty() : OptionalLong.of(Times.parse(start));
        } catch (IllegalArgumentException refusal) {
            throw new UsageException("--start: " + refusal.getMessage(), refusal);
        }
    }

    private static void check(Path output, Path input) {
        try {
            MarkerFiles.checkName(output);
            if (Files.exists(output) && Files.isSameFile(output, input)) {
                throw new UsageException("-o: " + output + " is the input, which is never replaced");
            }
        } catch (DataException refusal) {
            throw new UsageException("-o: " + refusal.getMessage(), refusal);
        } catch (IOException cause) {
            throw FileErrors.writing(output, cause);
        }
    }

    private static String table(List<Marker> markers) {
        // The label goes last, as it may be long, and the channels have no spaces, so that they are one word.
        List<MarkerField> fields = List.of(
                MarkerField.TIME, MarkerField.LENGTH, MarkerField.KIND, MarkerField.CHANNELS, MarkerField.LABEL);
        List<List<String>> rows = new ArrayList<>();
        rows.add(fields.stream().map(MarkerField::title).toList());
        markers.forEach(marker ->
                rows.add(fields.stream().map(field -> field.text(marker, ",")).toList()));
        return TextColumns.align(rows, "");
    }
}
