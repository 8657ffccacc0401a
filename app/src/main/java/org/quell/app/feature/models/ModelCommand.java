package org.quell.app.feature.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.NamedTypes;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.modelling.Method;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.Modelling;
import org.quell.modelling.NoiseModel;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.step.NoiseRanges;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell model}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Fit a noise model: to ranges, to a project's noise types, or to types that are found automatically.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell model survey/ --method cova --noise 0..210 -o site.qnm",
            "  quell model site.quell --method icova -o site.qnm",
            "  quell model survey/ --method icova-lpf -o site.qnm"
        })
final class ModelCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .qnm file to write.")
    private Path out = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "wgn, conv, cova, icova, icova-lpf or spectral. Default: spectral with --noise, otherwise icova.")
    private @Nullable String method;

    @Option(
            names = "--noise",
            paramLabel = "A..B",
            description =
                    "The ranges to learn, comma-separated. Without it: a project's noise types, or else those that are found.")
    private @Nullable String noise;

    @Option(names = "--type", paramLabel = "NAME", description = "Only this noise type. Repeat it for several.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private ModelFlags flags;

    @Mixin
    private Waveforms waveforms;

    @Mixin
    HelpOption help;

    ModelCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ModelOptions options = options();
        Optional<NoiseRanges> ranges = Optional.ofNullable(noise)
                .map(text -> UsageException.reading("--noise", () -> NoiseRanges.parse(text)));
        if (ranges.isPresent() && (options.method().needsTypes() || !names.isEmpty())) {
            throw new UsageException(
                    "--noise gives ranges, which --type, icova and icova-lpf do not take: they model noise types");
        }
        if (waveforms.window().isPresent()) {
            throw new UsageException("--window limits an output's samples. Say what to learn with --noise");
        }
        if (!ModelFile.isModel(out)) {
            throw new UsageException("-o: the name " + out + " must end in " + ModelFile.ENDING);
        }
        UsageException.requireFree(out, waveforms.paths());
        waveforms.run(terminal, (layout, span) -> ranges.ifPresent(given -> given.resolve(layout)), whole -> {
            Waveforms.Result result = whole.recorded();
            Modelling modelling = ModelFit.modelling(result.scope().snapshot());
            NoiseModel model = ranges.map(given -> modelling.fit(given, options, terminal, result.warnings()))
                    .orElseGet(() -> modelling.fit(types(result), options, terminal, result.warnings()));
            ModelFile.write(out, model);
            terminal.out().print(TextColumns.align(SynthCommand.describe(model), ""));
        });
    }

    private ModelOptions options() {
        Method chosen = UsageException.reading(
                "--method",
                () -> Method.parse(Objects.requireNonNullElse(method, noise == null ? "icova" : "spectral")));
        return flags.options(chosen);
    }

    private List<NoiseType> types(Waveforms.Result result) {
        NoiseTypes known = NamedTypes.known(result, terminal);
        List<NoiseType> chosen = names.isEmpty()
                ? known.list()
                : names.stream()
                        .map(name -> NamedTypes.named(known, name))
                        .distinct()
                        .toList();
        Double patch = flags.patchSeconds();
        return patch == null
                ? chosen
                : chosen.stream()
                        .map(type -> UsageException.reading("--patch", () -> type.withPatch(patch)))
                        .toList();
    }
}
