package org.quell.app.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.batch.internal.Batch;
import org.quell.batch.internal.SavedFits;
import org.quell.batch.internal.Shard;
import org.quell.format.Export;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Output;
import org.quell.format.internal.io.InputFile;
import org.quell.history.internal.Stage;
import org.quell.recording.DataException;
import org.quell.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell process}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Apply steps to waveforms and write the result.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell process survey/ -o all.npy",
            "  quell process *.mseed --step 'bandpass low=10 high=60' \\",
            "      --step 'whiten noise=0..210' -o white.mseed",
            "  quell process survey/ --recipe steps.txt --window 210..240 -o event.npy",
            "  quell process archive/ --recipe steps.txt --fits site.qfit --fit-only",
            "  quell process archive/ --recipe steps.txt --fits site.qfit --shard 3/8 -o clean/"
        })
final class ProcessCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "The file to write: .mseed, .mseed3, .sac, .sgy, .segy, or .npy with a .json beside it. Or a folder, such as clean/, for an SDS tree that resumes if it is interrupted.")
    private @Nullable String out;

    @Option(names = "--sds", description = "OUT is a folder, even with no slash at its end.")
    private boolean sds;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Write only the I-th of N equal shares of the time, from 1. It needs a folder.")
    private @Nullable String shard;

    @Option(
            names = "--fits",
            paramLabel = "FILE",
            description = "What the steps have learnt, so that they need not read the noise again.")
    private @Nullable Path fits;

    @Option(
            names = "--fit-only",
            description = "Fit the steps, save the file that --fits names, and write no waveforms.")
    private boolean fitOnly;

    @Mixin
    private Waveforms waveforms;

    @Mixin
    HelpOption help;

    ProcessCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        waveforms.readOnce();
        if (fitOnly) {
            saveFits();
            return;
        }
        if (out == null || out.isBlank()) {
            throw new UsageException("Give -o OUT (--output): the file or the folder to write");
        }
        Path path = path(out);
        if (sds || out.endsWith("/") || out.endsWith(File.separator) || Files.isDirectory(path)) {
            writeTree(path);
        } else if (shard != null) {
            throw new UsageException("--shard: shards write into a folder. End -o with a slash, as in -o clean/");
        } else {
            writeFile(output(path));
        }
    }

    private void saveFits() {
        Path file = fits;
        if (file == null) {
            throw new UsageException("--fit-only: give --fits FILE, to save the fits in");
        }
        if (out != null || shard != null || sds) {
            throw new UsageException("--fit-only writes no waveforms, so it takes no -o, --sds or --shard");
        }
        Output.requireFree(file, List.of());
        if (Files.exists(file) && !SavedFits.recognises(file)) {
            throw new UsageException("--fits: " + file + " exists and holds no fits. Choose another name");
        }
        waveforms.plan(terminal, planned -> {
            SavedFits learnt = SavedFits.learn(planned.pipeline(), planned.project(), progress(), planned.warnings());
            if (learnt.isEmpty()) {
                planned.warnings().add("None of these steps has a fit to save, so " + file + " only names them.");
            }
            learnt.write(file);
        });
    }

    private void writeTree(Path folder) {
        Shard share = share();
        waveforms.plan(terminal, planned -> {
            Progress bar = progress();
            // A poor fit is worth knowing of before the hours of writing.
            Progress warning = (activity, fraction) -> {
                terminal.warn(planned.warnings().list());
                bar.report(activity, fraction);
            };
            Batch.Outcome outcome = new Batch(
                            planned.project(),
                            waveforms.paths(),
                            Optional.of(planned.span()),
                            folder,
                            share,
                            savedFits())
                    .run(planned.pipeline(), warning, planned.warnings());
            terminal.out().println(outcome.describe(folder));
        });
    }

    private void writeFile(Output output) {
        waveforms.plan(terminal, planned -> {
            output.check(planned.layout(), planned.span());
            List<Stage> stages = savedFits()
                    .map(saved -> saved.resolve(planned.pipeline(), planned.project(), terminal, planned.warnings()))
                    .orElseGet(() -> planned.pipeline().resolve(planned.project(), terminal));
            Waveforms.use(
                    terminal,
                    planned,
                    stages,
                    result -> Export.write(
                            result.last(),
                            result.span(),
                            output.path(),
                            new Export.About(
                                    result.project().outputSource(),
                                    result.project().stations(),
                                    result.recipe()),
                            terminal,
                            result.warnings()));
        });
    }

    private Progress progress() {
        return new LongProgress(terminal, System::nanoTime);
    }

    private Optional<SavedFits> savedFits() {
        if (fits != null && !Files.exists(fits)) {
            throw new UsageException("--fits: there is no " + fits + ". Make it first, with --fit-only");
        }
        return Optional.ofNullable(fits).map(SavedFits::read);
    }

    private Shard share() {
        try {
            return shard == null ? Shard.WHOLE : Shard.parse(shard);
        } catch (IllegalArgumentException refusal) {
            throw new UsageException("--shard: " + refusal.getMessage(), refusal);
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException refusal) {
            throw new UsageException("-o: " + refusal.getMessage(), refusal);
        }
    }

    private Output output(Path file) {
        List<InputFile> inputs = InputFiles.list(waveforms.paths());
        try {
            return Output.of(file, inputs);
        } catch (DataException refusal) {
            throw new UsageException("-o: " + refusal.getMessage(), refusal);
        }
    }
}
