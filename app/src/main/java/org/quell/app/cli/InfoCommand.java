package org.quell.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.ImportFlags;
import org.quell.app.cli.options.StationFlags;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.project.Opening;
import org.quell.app.project.StationInput;
import org.quell.format.ImportOptions;
import org.quell.format.internal.Assembly;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Inventory;
import org.quell.format.internal.Trace;
import org.quell.recording.Contents;
import org.quell.recording.RateException;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell info}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "List the channels and their contiguous segments, at any mix of rates.",
        footerHeading = "%nExamples:%n",
        footer = {"  quell info survey/", "  quell info day1.mseed day2.mseed --stats --json"})
final class InfoCommand implements Runnable {
    private static final int PIECE_SAMPLES = 1 << 18;

    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Waveform files, folders of them, or a project.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--stats",
            description = "Read the samples, and add each segment's min, max and mean in raw counts.")
    private boolean stats;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Mixin
    private ImportFlags importFlags;

    @Mixin
    private StationFlags stationFlags;

    @Mixin
    HelpOption help;

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        files.forEach(UsageException::requireExisting);
        Optional<StationInput> stationInput = stationFlags.input();
        Warnings warnings = new Warnings();
        try {
            Opening opening =
                    Opening.of(files).withOptions(importFlags.options()).ofWaveformFiles(terminal, warnings);
            ImportOptions options = opening.options();
            Inventory inventory = Inventory.of(
                    InputFiles.list(opening.paths()), options.rateHz(), options.channels(), terminal, warnings);
            Stations stations =
                    stationInput.map(input -> input.read(inventory, warnings)).orElse(Stations.NONE);
            InfoReport report = new InfoReport(
                    inventory,
                    stretches(inventory, options, warnings),
                    stations,
                    stats ? statistics(inventory, warnings) : Map.of());
            terminal.out().print(json ? report.json(warnings.list()) : report.text());
            terminal.out().flush();
        } finally {
            terminal.warn(warnings.list());
        }
    }

    /** What opening the files would do to each trace. A mix of rates, which stops that, is only a warning here. */
    private static Map<Trace, Contents.Stretch> stretches(
            Inventory inventory, ImportOptions options, Warnings warnings) {
        List<Trace> traces = inventory.allTraces().toList();
        List<Contents.Stretch> stretches;
        try {
            boolean only = options.otherRates() == ImportOptions.OtherRates.LEAVE_OUT;
            stretches = Assembly.of(inventory, options.rateHz(), only, Cache.withBudget(0), warnings)
                    .stretches();
        } catch (RateException mixed) {
            warnings.add(mixed.getMessage() + ".");
            stretches = traces.stream().map(trace -> trace.stretch(true, "")).toList();
        }
        Map<Trace, Contents.Stretch> byTrace = new LinkedHashMap<>();
        for (int index = 0; index < traces.size(); index++) {
            byTrace.put(traces.get(index), stretches.get(index));
        }
        return byTrace;
    }

    private Map<Trace, DoubleSummaryStatistics> statistics(Inventory inventory, Warnings warnings) {
        List<Trace> traces = inventory.allTraces().toList();
        double total = traces.stream().mapToLong(Trace::count).sum();
        AtomicLong done = new AtomicLong();
        Map<Trace, DoubleSummaryStatistics> all = new ConcurrentHashMap<>();
        Parallel.forEach(traces.size(), index -> {
            Trace trace = traces.get(index);
            DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
            for (Span piece : new Span(0, trace.count()).split(PIECE_SAMPLES)) {
                for (float sample : trace.read(piece, warnings)) {
                    if (!Float.isNaN(sample)) {
                        summary.accept(sample);
                    }
                }
                terminal.report("Reading", done.addAndGet(piece.length()) / total);
            }
            all.put(trace, summary);
        });
        return all;
    }
}
