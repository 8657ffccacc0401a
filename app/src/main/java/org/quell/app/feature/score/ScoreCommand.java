package org.quell.app.feature.score;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TestFlags;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.export.FigureFile;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.scoring.internal.ImageGrid;
import org.quell.scoring.internal.NoiseKind;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.TestPlan;
import org.quell.viewer.internal.print.FigureFormat;
import org.quell.viewer.internal.print.Page;
import org.quell.viewer.internal.print.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell score}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Bury test events, and tell what the steps gain over a band-pass alone.",
        footerHeading = "%n--window says where the events may go.%n%nExample:%n",
        footer = {
            "  quell score survey/ --stations stations.csv \\",
            "      --step 'bandpass low=10 high=60' --step 'whiten noise=0..210'"
        })
final class ScoreCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--buried-in", paramLabel = "NOISE", description = "recorded (the default), icova or white.")
    private String noise = "recorded";

    @Mixin
    private TestFlags test;

    @Option(
            names = "--images",
            paramLabel = "OUT",
            description =
                    "Also image one event against SNR, in white, ICOVA and recorded noise, into a .pdf, .png or .svg, and give the location errors.")
    private @Nullable Path images;

    @Option(
            names = "--snrs",
            paramLabel = "LIST",
            description = "The array's SNRs for --images, such as 1.5,1,0.25. Default: three, from clear to lost.")
    private String snrs = "";

    @Option(names = "--json", description = "Print JSON, with every trial and the wavelet's spectra.")
    private boolean json;

    @Mixin
    private Waveforms waveforms;

    @Mixin
    HelpOption help;

    ScoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        TestPlan plan = test.plan(waveforms.window());
        NoiseKind kind = UsageException.choice("--buried-in", noise, List.of(NoiseKind.values()));
        List<Double> rows = UsageException.reading("--snrs", () -> ImageGrid.parseSnrs(snrs));
        Optional<Path> file = Optional.ofNullable(images);
        if (file.isEmpty() && !rows.isEmpty()) {
            throw new UsageException("--snrs: needs --images");
        }
        file.ifPresent(path -> {
            if (FigureFormat.ofName(path.toString().toLowerCase(Locale.ROOT)).isEmpty()) {
                throw new UsageException("--images: needs a name that ends in .pdf, .png or .svg");
            }
            UsageException.requireFree(path, waveforms.paths());
        });
        waveforms.run(terminal, (layout, span) -> {}, result -> {
            Scope scope = test.scope(result);
            Scorecard card = ScoreMeasurement.card(scope, plan, kind, result.work(terminal));
            card.warnings().forEach(result.warnings()::add);
            Optional<ImageGrid> grid = file.map(path -> draw(scope, plan, path, result));
            if (json) {
                ObjectNode numbers = ScoreReport.json(card);
                grid.ifPresent(present -> numbers.set("images", ScoreReport.json(present)));
                terminal.out().print(numbers.toPrettyString() + "\n");
            } else {
                terminal.out()
                        .print(ScoreReport.text(card)
                                + grid.map(ScoreReport::text).orElse(""));
            }
        });
    }

    private ImageGrid draw(Scope scope, TestPlan plan, Path file, Waveforms.Result result) {
        ImageGridMeasurement measurement = new ImageGridMeasurement();
        ImageGrid grid = measurement.measure(scope, new ImageGridMeasurement.Rows(plan, snrs), result.work(terminal));
        Picture picture = measurement.picture(grid, SettingValues.DEFAULTS);
        FigureFile.write(
                file,
                Sheet.of(List.of(picture.figure()), Page.Preset.DOUBLE.page()),
                FigureFile.provenance(result.project().source(), result.contents(), result.recipe(), picture.caption()),
                result.warnings());
        return grid;
    }
}
