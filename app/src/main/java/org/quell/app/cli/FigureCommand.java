package org.quell.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.GroundFlags;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Inputs;
import org.quell.app.cli.options.PageFlags;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.export.FigureFile;
import org.quell.app.extension.Feature;
import org.quell.app.feature.Features;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.SavedPlots;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewSettings;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.history.internal.Project;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.DataException;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.print.Page;
import org.quell.viewer.internal.print.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell figure}: the window's panes, with no display. */
@Command(
        sortOptions = false,
        customSynopsis = {"quell figure KIND[,KIND...] FILE... -o OUT [OPTIONS]", "       quell figure --list"},
        description =
                "Draw the window's panes into a file. Several kinds make one figure, with lettered panels. It prints what each was measured over.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell figure map survey/ --stations stations.csv --preset single -o map.pdf",
            "  quell figure traces,spectrogram survey/ --window 210..220 \\",
            "      --step 'bandpass low=10 high=60' --compare side-by-side -o both.svg"
        })
final class FigureCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "KINDS FILE",
            description = "The kinds, comma-separated; then waveform files, folders of them, or a project.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A .pdf, .png or .svg; or the numbers, as .csv or .npy with a .json beside them.")
    private @Nullable Path out;

    @Option(names = "--list", description = "List the kinds, and the settings that --set takes.")
    private boolean list;

    @Option(
            names = "--window",
            paramLabel = "A..B",
            description = "The range to draw: seconds from the start, or two ISO times. Default: all.")
    private @Nullable TimeRange window;

    @Mixin
    private ViewFlags looking = new ViewFlags();

    @Mixin
    private PlotFlags adjusting = new PlotFlags();

    @Option(names = "--columns", paramLabel = "N", description = "How many kinds stand side by side. Default: 1.")
    private int columns = 1;

    @Mixin
    private PageFlags paper = new PageFlags();

    @Mixin
    private Inputs inputs = new Inputs();

    @Mixin
    private GroundFlags ground = new GroundFlags();

    @Mixin
    HelpOption help;

    FigureCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (list) {
            terminal.out().print(listing());
            return;
        }
        Path file = out;
        if (words.size() < 2 || file == null) {
            throw new UsageException(
                    "Give the kinds, the files and -o, as in: quell figure spectrum survey/ -o spectrum.pdf. --list lists the kinds.");
        }
        List<FigureKind> kinds = Arrays.stream(words.get(0).split(",", -1))
                .map(word -> UsageException.choice("KIND", word.strip(), Features.gather(Feature::figures)))
                .toList();
        Page page = paper.page(kinds.size(), columns);
        looking.checkWords();
        Waveforms waveforms =
                new Waveforms(words.stream().skip(1).map(Path::of).toList(), inputs, Optional.ofNullable(window));
        List<Path> read = Stream.concat(waveforms.paths().stream(), ground.file().stream())
                .toList();
        UsageException.reading("-o", () -> FigureFile.files(file))
                .forEach(each -> UsageException.requireFree(each, read));
        waveforms.run(terminal, (layout, span) -> {}, result -> draw(kinds, page, file, result));
    }

    private void draw(List<FigureKind> kinds, Page page, Path file, Waveforms.Result result) {
        Work work = result.work(terminal);
        Optional<Interval> span = Optional.ofNullable(window)
                .map(given -> new Interval(
                        result.window().fromSeconds(), result.window().toSeconds()));
        Project project = ground.over(result.project(), result.warnings());
        ViewState view = looking.view(project, result, span, work);
        List<PlotFlags.Plot> plots = new ArrayList<>();
        List<String> captions = new ArrayList<>();
        for (FigureKind kind : kinds) {
            try {
                if (kind.summarises()) {
                    ViewFlags.requireSpans(view, span);
                }
                Picture picture = kind.drawing().draw(view, page, work);
                view = view.withOverlays(picture.traceOverlays());
                plots.add(new PlotFlags.Plot(
                        picture.figure(), view.get(SavedPlots.SETTING).of(Features.paneOf(kind))));
                captions.add(kind + ": " + picture.caption().replace('\n', ' '));
            } catch (DataException refusal) {
                String advice =
                        Refusal.remedyOf(refusal).map(Remedy::onCommandLine).orElse("");
                throw new DataException((kind + ": " + refusal.getMessage() + " " + advice).strip(), refusal);
            }
        }
        String description = String.join("\n", captions);
        Snapshot shown = view.snapshot();
        FigureFile.write(
                file,
                Sheet.of(adjusting.apply(plots), page),
                FigureFile.provenance(
                        result.project().sourceOf(shown.row()),
                        result.contents(),
                        shown.recipe(shown.row()),
                        description),
                result.warnings());
        terminal.out().println(description);
    }

    private static String listing() {
        Map<Setting<?>, String> defaults = Map.of(ViewSettings.ROW, "the last", ViewSettings.TRACKS, "all");
        return "Kinds:\n"
                + TextColumns.align(
                        Features.gather(Feature::figures).stream()
                                .map(kind -> List.of(kind.name(), kind.help()))
                                .toList(),
                        "  ")
                + "\nSettings for --set, with their defaults and what they take:\n"
                + TextColumns.align(
                        Features.settings().stream()
                                .filter(Setting::isOffered)
                                .map(setting -> List.of(
                                        setting.key(),
                                        defaults.getOrDefault(
                                                setting,
                                                setting.defaultText().isEmpty()
                                                        ? setting.byDefault() instanceof List ? "(none)" : "(automatic)"
                                                        : setting.defaultText()),
                                        setting.takes()))
                                .toList(),
                        "  ");
    }
}
