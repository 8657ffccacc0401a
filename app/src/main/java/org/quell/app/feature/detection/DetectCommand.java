package org.quell.app.feature.detection;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.SearchFlags;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.measurement.TableColumns;
import org.quell.detection.internal.Catalogue;
import org.quell.detection.internal.CatalogueFiles;
import org.quell.detection.internal.Column;
import org.quell.detection.internal.Detection;
import org.quell.detection.internal.Detector;
import org.quell.detection.internal.DetectorSetting;
import org.quell.history.internal.Project;
import org.quell.recording.DataException;
import org.quell.recording.Times;
import org.quell.work.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code quell detect}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Detect events, by STA/LTA with coincidence or along a diffraction stack.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell detect survey/ --stations stations.csv --vp 3000 -o triggers.csv \\",
            "      --step 'bandpass low=10 high=60'",
            "  quell detect survey.quell --method image --stack onset -o events.xml"
        })
final class DetectCommand implements Runnable {
    private static final Set<String> VELOCITIES = Set.of("--vp", "--vs", "--velocity", "--velocity-units");

    private final Terminal terminal;
    private final Map<DetectorSetting, Double> given = new EnumMap<>(DetectorSetting.class);

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "sta-lta (the default), or image, which also locates.")
    private String method = Detector.STA_LTA.toString();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the detections: .csv, .markers for Snuffler, or .xml for QuakeML.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Option(
            names = "--short",
            paramLabel = "S",
            description =
                    "For sta-lta: the short window. Default: two periods of the last band-pass's middle, or 40 samples.")
    @Nullable
    Double shortSeconds;

    @Option(names = "--long", paramLabel = "S", description = "The long window. Default: 20 short ones.")
    @Nullable
    Double longSeconds;

    @Option(names = "--on", paramLabel = "RATIO", description = "Switches a channel on. Default: 6.")
    @Nullable
    Double on;

    @Option(names = "--off", paramLabel = "RATIO", description = "Switches it off. Default: 1.5.")
    @Nullable
    Double off;

    @Option(
            names = "--min-stations",
            paramLabel = "N",
            description = "How many stations must agree. Default: 5, or most of a small array.")
    @Nullable
    Double leastStations;

    @Option(
            names = "--moveout",
            paramLabel = "S",
            description = "The time within which they must. Default: P's time across the array, and a short window.")
    @Nullable
    Double moveoutSeconds;

    @Option(
            names = "--threshold",
            paramLabel = "N",
            description =
                    "For image: robust standard deviations over the background. Default: 10, or 6 for onset and semblance.")
    @Nullable
    Double threshold;

    @Option(
            names = "--background",
            paramLabel = "S",
            description = "Its length on each side. Default: 5 separations, and at least 10.")
    @Nullable
    Double backgroundSeconds;

    @Option(
            names = "--separation",
            paramLabel = "S",
            description = "The least time between peaks. Default: the range of the grid's travel times.")
    @Nullable
    Double separationSeconds;

    @Option(
            names = "--coarseness",
            paramLabel = "N",
            description = "Scan every N-th node along each axis. Default: the least that leaves 20,000.")
    @Nullable
    Double coarseness;

    @Mixin
    private SearchFlags search;

    @Mixin
    private Waveforms waveforms;

    @Mixin
    HelpOption help;

    @Spec
    private @Nullable CommandSpec spec;

    DetectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Detector detector = UsageException.choice("--method", method, List.of(Detector.values()));
        readSettings(detector);
        search.check();
        Optional<Path> output = Optional.ofNullable(out);
        output.ifPresent(file -> {
            refusing("-o: ", () -> {
                CatalogueFiles.checkName(file);
                return file;
            });
            UsageException.requireFree(file, waveforms.paths());
        });
        waveforms.run(terminal, (layout, span) -> {}, result -> {
            Catalogue found = new DetectionMeasurement()
                    .measure(
                            result.scope(),
                            new DetectionMeasurement.Settings(method(detector, result), result.span()),
                            result.work(terminal))
                    .catalogue();
            output.ifPresent(file -> CatalogueFiles.write(file, found, result.recipe(), result.warnings()));
            if (json) {
                terminal.out().println(json(found, result.warnings()).toPrettyString());
            } else {
                terminal.out().print(output.isEmpty() ? table(found) : "");
                terminal.out().flush();
                terminal.err().println(found.summary() + ", with " + found.tuning() + ".");
            }
        });
    }

    /** Takes the settings by their options' names, and refuses those of the other method. */
    private void readSettings(Detector detector) {
        CommandSpec command = Objects.requireNonNull(spec);
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            Optional<DetectorSetting> setting = Arrays.stream(DetectorSetting.values())
                    .filter(each -> name.equals("--" + each))
                    .findFirst();
            boolean images = !VELOCITIES.contains(name)
                    && Objects.requireNonNull(command.mixins().get("search")).findOption(name) != null;
            Detector owner = setting.map(DetectorSetting::detector).orElse(images ? Detector.IMAGE : detector);
            if (owner != detector) {
                throw new UsageException(name + " needs --method " + owner);
            }
            setting.ifPresent(each ->
                    given.put(each, UsageException.reading(name, () -> each.checked(option.<Double>getValue()))));
        }
    }

    private DetectionMeasurement.Method method(Detector detector, Waveforms.Result result) {
        Project project = result.project();
        if (detector == Detector.IMAGE) {
            return new DetectionMeasurement.ByScan(given, search.search(project, result.warnings()));
        }
        return refusing(
                "",
                () -> DetectionMeasurement.ByTrigger.of(
                        given,
                        result.scope().snapshot(),
                        search.velocity(result.warnings()).or(project::velocity)));
    }

    private static <T> T refusing(String prefix, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (DataException refusal) {
            throw new UsageException(prefix + refusal.getMessage(), refusal);
        }
    }

    private static String table(Catalogue catalogue) {
        TableColumns<Detection> columns = DetectionMeasurement.columns(catalogue);
        return TextColumns.align(
                Stream.concat(
                                Stream.of(columns.titles()),
                                catalogue.detections().stream().map(columns::texts))
                        .toList(),
                "");
    }

    private static ObjectNode json(Catalogue catalogue, Warnings warnings) {
        ObjectNode root = new ObjectMapper()
                .createObjectNode()
                .put("method", catalogue.detector().toString());
        ObjectNode settings = root.putObject("settings");
        catalogue
                .settings()
                .forEach((setting, value) -> settings.put(setting.toString().replace('-', '_'), value));
        ArrayNode rows = root.putArray("detections");
        List<Column> columns = Column.of(catalogue);
        for (Detection found : catalogue.detections()) {
            ObjectNode row = rows.addObject();
            columns.forEach(column -> row.putPOJO(column.key(), column.value(found, catalogue.sampling())));
            ArrayNode picks = row.putArray(found.location().isPresent() ? "arrivals" : "picks");
            for (Detection.Pick pick : found.picks()) {
                ObjectNode entry = picks.addObject()
                        .put("channel", pick.channel().toString())
                        .put("time", Times.format(pick.timeNanos()));
                if (!pick.phase().isEmpty()) {
                    entry.put("phase", pick.phase());
                }
            }
        }
        return root.putPOJO("warnings", warnings.list());
    }
}
