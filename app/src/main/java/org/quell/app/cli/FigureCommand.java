package org.quell.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.export.FigureFile;
import org.quell.app.model.Comparison;
import org.quell.app.model.FigureKind;
import org.quell.app.model.Interval;
import org.quell.app.model.Picture;
import org.quell.app.model.SearchSettings;
import org.quell.app.model.Snapshot;
import org.quell.app.model.Studio;
import org.quell.recording.ChannelPattern;
import org.quell.recording.DataException;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.figure.Figure;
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

    @Option(names = "--show", paramLabel = "IDS", description = "Draw only these channels, such as 'XX.S0?.*.*'.")
    private @Nullable String channels;

    @Option(
            names = "--select",
            paramLabel = "IDS",
            description = "Select these, as in the window: spectra and references are then of them alone.")
    private @Nullable String selected;

    @Option(
            names = "--type",
            paramLabel = "NAME",
            description =
                    "Select a noise type, or repeat it for several: spectra, levels, verdicts and bicoherence are then over"
                            + " their spans, and modelNoise=selected-types fits them. Picks are of the first.")
    private List<String> types = new ArrayList<>();

    @Mixin
    private GlitchOption glitches = new GlitchOption();

    @Option(
            names = "--compare",
            paramLabel = "SIDE",
            description = "before, after (the default), side-by-side or removed.")
    private @Nullable String compare;

    @Option(names = "--as-saved", description = "Start from the view and the settings that the project was saved with.")
    private boolean asSaved;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A pane's setting. Repeat it for several.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--columns", paramLabel = "N", description = "How many kinds stand side by side. Default: 1.")
    private int columns = 1;

    @Mixin
    private PageFlags paper = new PageFlags();

    @Mixin
    private Inputs inputs = new Inputs();

    @Mixin
    private GroundFlags ground = new GroundFlags();

    @Mixin
    Help help;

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
                .map(word -> UsageException.choice("KIND", word.strip(), List.of(FigureKind.values())))
                .toList();
        Page page = paper.page(kinds.size(), columns);
        glitches.omits();
        Waveforms waveforms =
                new Waveforms(words.stream().skip(1).map(Path::of).toList(), inputs, Optional.ofNullable(window));
        List<Path> read = Stream.concat(waveforms.paths().stream(), ground.file().stream())
                .toList();
        UsageException.reading("-o", () -> FigureFile.files(file))
                .forEach(each -> UsageException.requireFree(each, read));
        Optional<Comparison> comparison = Optional.ofNullable(compare).map(FigureCommand::comparison);
        waveforms.run(terminal, (layout, span) -> {}, result -> {
            Studio studio = studio(result);
            comparison.ifPresent(studio::compare);
            if (comparison.filter(side -> side != Comparison.AFTER).isPresent()
                    && !studio.snapshot().compares()) {
                throw new UsageException("--compare: there is no step to be before or after. Add one with --step.");
            }
            draw(studio, kinds, page, file, result);
        });
    }

    private void draw(Studio studio, List<FigureKind> kinds, Page page, Path file, Waveforms.Result result) {
        List<Figure> figures = new ArrayList<>();
        List<String> captions = new ArrayList<>();
        for (FigureKind kind : kinds) {
            try {
                Picture picture = studio.picture(kind, page);
                figures.add(picture.figure());
                captions.add(kind + ": " + picture.caption().replace('\n', ' '));
            } catch (DataException refusal) {
                throw new DataException(kind + ": " + advice(String.valueOf(refusal.getMessage())), refusal);
            }
        }
        String description = String.join("\n", captions);
        Snapshot shown = studio.snapshot();
        FigureFile.write(
                file,
                Sheet.of(figures, page),
                FigureFile.provenance(
                        result.project().sourceOf(shown.row()),
                        studio.desk().workspace().contents(),
                        shown.recipe(shown.row()),
                        description),
                result.warnings());
        terminal.out().println(description);
    }

    private Studio studio(Waveforms.Result result) {
        Studio studio = Studio.open(
                ground.over(result.project(), result.warnings()), result.cache(), terminal, result.warnings());
        if (asSaved) {
            if (result.view().isEmpty()) {
                throw new UsageException("--as-saved: needs a project that was saved from the window");
            }
            studio.restore(result.view());
        }
        if (window != null) {
            studio.show(
                    new Interval(result.window().fromSeconds(), result.window().toSeconds()));
        }
        apply("--show", channels, text -> studio.showOnly(ChannelPattern.parse(text)));
        apply("--select", selected, text -> studio.select(ChannelPattern.parse(text)));
        settings.forEach(setting -> apply("--set", setting, text -> {
            String[] halves = text.split("=", 2);
            if (halves.length < 2) {
                throw new IllegalArgumentException("write NAME=VALUE, not '" + text + "'");
            }
            studio.set(halves[0].strip(), halves[1]);
        }));
        glitches.omits().ifPresent(studio::omitGlitches);
        if (!types.isEmpty()) {
            studio.selectTypes(types);
        }
        return studio;
    }

    private static void apply(String option, @Nullable String text, Consumer<String> action) {
        if (text != null) {
            UsageException.reading(option, () -> {
                action.accept(text);
                return text;
            });
        }
    }

    /** A pane's refusal, with the option that takes the place of the window's control. */
    private static String advice(String message) {
        return message
                + (message.equals(SearchSettings.NO_VELOCITY)
                        ? " Give --vp or --velocity."
                        : message.contains("Zoom in")
                                ? " Here that is --window, --grid or --set origins=A..B."
                                : message.contains("stations'") ? " Give --stations." : "");
    }

    private static Comparison comparison(String text) {
        List<String> names = Arrays.stream(Comparison.values())
                .map(side -> side.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return Comparison.valueOf(UsageException.choice("--compare", text, names)
                .toUpperCase(Locale.ROOT)
                .replace('-', '_'));
    }

    private static String listing() {
        return "Kinds:\n"
                + Columns.align(
                        Arrays.stream(FigureKind.values())
                                .map(kind -> List.of(kind.toString(), kind.help()))
                                .toList(),
                        "  ")
                + "\nSettings for --set, with their defaults and what they take:\n"
                + Columns.align(
                        Studio.options().stream()
                                .map(option -> List.of(
                                        option.name(),
                                        option.value().isEmpty() ? "(automatic)" : option.value(),
                                        option.takes()))
                                .toList(),
                        "  ");
    }
}
