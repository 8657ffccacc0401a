package org.quell.app.feature.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.format.Export;
import org.quell.format.internal.Output;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Stage;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelSource;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Part;
import org.quell.recording.Recording;
import org.quell.recording.Source;
import org.quell.work.Cache;
import org.quell.work.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell synth}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Generate noise from models, or compose a new model of their parts. With no -o, list the parts.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell synth site.qnm --seconds 210 --seed 1 -o noise.mseed",
            "  quell synth site.qnm trucks.qnm --gain 'steady source=-6' \\",
            "      --on 'trucks=30..70,200..240' --repeat 300 -o tailored.qnm"
        })
final class SynthCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL",
            description = ".qnm files or projects, which are summed. The first sets the channels and the rate."
                    + " A project gives its composition or, without one, its model.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The waveforms to write, or a .qnm for the composed model.")
    private @Nullable Path out;

    @Option(
            names = "--seconds",
            paramLabel = "SECONDS",
            description = "How much to generate, which a composed model remembers. Default: the model's length.")
    private @Nullable String seconds;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same samples. Default: that of the project's generated noise, or 1.")
    private @Nullable Long seed;

    @Option(names = "--gain", paramLabel = "PART=DB", description = "A part's level, in dB over the recorded one.")
    private List<String> gains = new ArrayList<>();

    @Option(
            names = "--on",
            paramLabel = "PART=A..B",
            description = "When a part is on: ranges in seconds, recorded, afresh, always or never.")
    private List<String> schedules = new ArrayList<>();

    @Option(
            names = "--schedule",
            paramLabel = "WORD",
            description =
                    "recorded, afresh, always or never, for every part that --on does not name. Default: each part's own.")
    private @Nullable String everyPart;

    @Option(
            names = "--repeat",
            paramLabel = "SECONDS",
            description = "The period of the ranges given with --on. Default: none.")
    private String repeat = "";

    @Option(
            names = "--step",
            paramLabel = "STEP",
            description = "A step for the generated noise. Repeat it for several.")
    private List<String> steps = new ArrayList<>();

    @Mixin
    HelpOption help;

    SynthCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static List<List<String>> describe(NoiseModel model) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Part", "Channels", "Gain (dB)", "Made of", "Repeat (s)", "On (s)")));
        model.parts()
                .forEach(part -> rows.add(List.of(
                        part.name(),
                        "" + part.channels().size(),
                        PartEdits.gainText(part),
                        part.description(),
                        PartEdits.periodText(part),
                        PartEdits.scheduleText(part))));
        return rows;
    }

    @Override
    public void run() {
        files.forEach(UsageException::requireExisting);
        StepCatalog catalog = StepCatalog.installed();
        History history = History.of(steps.stream().map(catalog::parse).toList());
        Optional<Path> target = Optional.ofNullable(out);
        target.ifPresent(path -> UsageException.requireFree(path, ModelInput.paths(files)));
        if (target.filter(path -> !ModelFile.isModel(path)).isEmpty() && history.size() > 0) {
            throw new UsageException("--step applies to generated waveforms, so -o must name a waveform file");
        }
        NoiseModel model = files.stream()
                .map(input -> ModelInput.read(input, terminal))
                .reduce(NoiseModel::plus)
                .orElseThrow();
        double periodSeconds = UsageException.reading("--repeat", () -> PartEdits.period(repeat));
        if (periodSeconds > 0 && schedules.isEmpty()) {
            throw new UsageException("--repeat applies to the ranges of --on, and none are given");
        }
        String length = seconds;
        if (length != null) {
            double leastSeconds = 2 / model.sampling().rateHz();
            model = PartEdits.lasting(
                    model, UsageException.reading("--seconds", () -> PartEdits.seconds(length, leastSeconds)));
        }
        if (everyPart != null) {
            Timing timing = Timing.named(everyPart)
                    .orElseThrow(() -> new UsageException(
                            "--schedule: must be recorded, afresh, always or never, not '" + everyPart + "'"));
            model = timing.applyToAll(model);
        }
        for (String setting : gains) {
            model = change(model, "--gain", setting, (part, text) -> part.withGain(PartEdits.gain(text)));
        }
        for (String setting : schedules) {
            model = change(model, "--on", setting, (part, text) -> PartEdits.scheduled(part, text, periodSeconds));
        }
        if (target.isEmpty()) {
            terminal.out().print(TextColumns.align(describe(model), ""));
        } else if (ModelFile.isModel(target.get())) {
            ModelFile.write(target.get(), model);
        } else {
            generate(model, history, target.get());
        }
    }

    private void generate(NoiseModel model, History history, Path path) {
        Output output = UsageException.reading("-o", () -> Output.of(path, List.of()));
        Source source = new ModelSource(
                model,
                Optional.of(files.get(0)),
                model.origin().seconds(),
                seed == null ? ModelInput.seed(files.get(0)) : seed);
        Pipeline pipeline = new Pipeline(Cache.withBudget(Runtime.getRuntime().maxMemory() / 6));
        List<Stage> stages = pipeline.resolve(pipeline.open(source, terminal).withHistory(history), terminal);
        Recording last = stages.get(history.size()).recording();
        Warnings warnings = new Warnings();
        try {
            Export.write(
                    last,
                    last.layout().span(),
                    output.path(),
                    new Export.About(source, model.stations(), Recipe.format(history)),
                    terminal,
                    warnings);
        } finally {
            stages.forEach(stage -> terminal.warn(stage.warnings()));
            terminal.warn(warnings.list());
        }
    }

    private static NoiseModel change(
            NoiseModel model, String option, String setting, BiFunction<Part, String, Part> change) {
        int split = setting.lastIndexOf('=');
        String name = setting.substring(0, Math.max(0, split)).strip();
        if (model.parts().stream().noneMatch(part -> part.name().equalsIgnoreCase(name))) {
            throw new UsageException(option + ": '" + setting + "' must begin with a part's name and =; the parts are "
                    + model.parts().stream().map(Part::name).collect(Collectors.joining(", ")));
        }
        return UsageException.reading(
                option, () -> PartEdits.change(model, name, part -> change.apply(part, setting.substring(split + 1))));
    }
}
