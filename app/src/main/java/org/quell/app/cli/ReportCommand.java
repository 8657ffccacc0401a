package org.quell.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.GlitchOption;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TestFlags;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.feature.Features;
import org.quell.app.report.ReportFile;
import org.quell.app.report.Subject;
import org.quell.scoring.internal.TestPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell report}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Write a report on the noise, and on what the steps do to it.",
        footerHeading = "%nThe options from --frequency to --seed are for the scorecard's test events.%n%nExamples:%n",
        footer = {
            "  quell report survey.quell -o survey.html",
            "  quell report survey/ --stations stations.csv --recipe steps.recipe -o qc.pdf"
        })
final class ReportCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .html or .pdf.")
    private @Nullable Path out;

    @Mixin
    private TestFlags test;

    @Mixin
    private Waveforms waveforms;

    @Mixin
    private GlitchOption glitches = new GlitchOption();

    @Mixin
    HelpOption help;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        TestPlan plan = test.plan(waveforms.window());
        glitches.omits();
        List<Path> inputs = waveforms.paths();
        Path file = UsageException.reading("-o", () -> {
            ReportFile.check(Objects.requireNonNull(out), inputs);
            return out;
        });
        waveforms.run(
                terminal,
                (layout, span) -> {},
                result -> ReportFile.write(
                        file,
                        new Subject(
                                test.project(result),
                                result.stages(),
                                result.contents(),
                                result.window(),
                                plan,
                                glitches.omitted(result, terminal)),
                        Features.chapters(),
                        terminal,
                        result.warnings()));
    }
}
