package org.quell.app.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.ImportFlags;
import org.quell.app.cli.options.TableFlags;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.project.ProjectFile;
import org.quell.format.FileSource;
import org.quell.format.StationFile;
import org.quell.format.StationOptions;
import org.quell.format.StationTable;
import org.quell.format.internal.StationsJson;
import org.quell.history.StepCatalog;
import org.quell.instrument.Sensitivity;
import org.quell.internal.Numbers;
import org.quell.internal.files.FileErrors;
import org.quell.recording.DataException;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.work.Cache;
import org.quell.work.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell stations}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print the stations in StationXML or a table, or convert them to CSV.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell stations inventory.xml -o stations.csv",
            "  quell stations gps.txt --station-columns station,lon,lat,z --station-units km"
        })
final class StationsCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "StationXML or a table; or a project or a folder of waveforms, for its stations.")
    private Path file = Path.of("");

    @Mixin
    private TableFlags table;

    @Mixin
    private ImportFlags importing;

    @Option(names = "--json", description = "Print JSON, with the full responses, instead of a table.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.csv",
            description = "Save the places as CSV instead of printing a table.")
    private @Nullable Path output;

    @Mixin
    HelpOption help;

    StationsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        UsageException.requireExisting(file);
        Optional<Path> target = Optional.ofNullable(output);
        target.ifPresent(this::checkOutput);
        Warnings warnings = new Warnings();
        try {
            Stations stations = read(warnings);
            if (stations.isEmpty()) {
                throw new DataException(file + " lists no stations");
            }
            target.ifPresent(path -> StationTable.write(path, stations));
            if (json) {
                terminal.out().println(StationsJson.write(stations).toPrettyString());
            } else if (target.isEmpty()) {
                terminal.out().print(text(stations));
            }
        } finally {
            terminal.warn(warnings.list());
        }
    }

    private Stations read(Warnings warnings) {
        StationOptions options = table.options();
        if (!Files.isDirectory(file) && !ProjectFile.isProject(file)) {
            return StationFile.read(file, options, warnings);
        }
        if (!options.equals(StationOptions.NONE)) {
            throw new UsageException(
                    "--station-columns and --station-units describe a table, and " + file + " is none");
        }
        if (ProjectFile.isProject(file)) {
            return ProjectFile.read(file, StepCatalog.installed()).stations();
        }
        return FileSource.of(List.of(file))
                .withOptions(importing.options())
                .open(Cache.withBudget(0), terminal, warnings)
                .stations();
    }

    private void checkOutput(Path path) {
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new UsageException("-o: " + path + " must end in .csv");
        }
        try {
            if (Files.exists(path)
                    && (Files.isSameFile(path, file) || path.toRealPath().startsWith(file.toRealPath()))) {
                throw new UsageException("-o: " + path + " is an input, which is never replaced");
            }
        } catch (IOException cause) {
            throw FileErrors.writing(path, cause);
        }
    }

    private static String text(Stations stations) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Station", "East (m)", "North (m)", "Up (m)", "Latitude", "Longitude")
                .subList(0, stations.frame().isPresent() ? 6 : 4));
        for (Station station : stations.list()) {
            List<String> row = new ArrayList<>(List.of(
                    station.name(),
                    fixed(station.eastMetres(), 2),
                    fixed(station.northMetres(), 2),
                    fixed(station.upMetres(), 2)));
            stations.frame()
                    .map(frame -> frame.toGeographic(station.eastMetres(), station.northMetres()))
                    .ifPresent(place ->
                            row.addAll(List.of(fixed(place.latitudeDegrees(), 6), fixed(place.longitudeDegrees(), 6))));
            rows.add(row);
        }
        String origin = stations.frame()
                .map(frame -> "Origin: latitude " + Numbers.format(frame.originLatitudeDegrees()) + ", longitude "
                        + Numbers.format(frame.originLongitudeDegrees()) + "\n\n")
                .orElse("");
        List<List<String>> sensors =
                new ArrayList<>(List.of(List.of("Channel", "From", "To", "Sensitivity", "Stages")));
        stations.sensors()
                .forEach(sensor -> sensors.add(List.of(
                        sensor.channel().toString(),
                        sensor.start().map(Instant::toString).orElse("-"),
                        sensor.end().map(Instant::toString).orElse("-"),
                        sensor.response()
                                .sensitivity()
                                .map(StationsCommand::text)
                                .orElse("-"),
                        String.valueOf(sensor.response().stages().size()))));
        return origin + TextColumns.align(rows, "") + (sensors.size() > 1 ? "\n" + TextColumns.align(sensors, "") : "");
    }

    private static String text(Sensitivity sensitivity) {
        return Numbers.format(sensitivity.outputPerInput(), 7) + " " + sensitivity.outputUnit() + " per "
                + sensitivity.inputUnit() + " at " + Numbers.format(sensitivity.frequencyHz()) + " Hz";
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
