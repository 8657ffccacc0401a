package org.quell.app.feature.score;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TestFlags;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.scoring.internal.Recommendation;
import org.quell.scoring.internal.TestPlan;
import org.quell.step.NoiseRanges;
import org.quell.step.StepType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell recommend}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Try the methods on test events, and rank them by their gain.",
        footerHeading = "%n--window says where the events may go.%n%nExample:%n",
        footer = "  quell recommend survey/ --stations stations.csv --band 10..60 -o best.recipe")
final class RecommendCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--correlation",
            paramLabel = "R",
            description = "The least waveform correlation, or 0 for no limit. Default: 0.9.")
    private double correlation = Recommendation.Aim.USUAL_CORRELATION;

    @Option(
            names = "--rank-by",
            paramLabel = "GAIN",
            description = "stack (the default), which is what imaging gains, or array, the traces' SNR.")
    private String measure = "stack";

    @Option(
            names = "--noise",
            paramLabel = "A..B",
            description = "Pure noise to learn from. Default: the project's, the steps', or the first 210 s, screened.")
    private @Nullable String noise;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "RECIPE",
            description = "Save the winner's recipe.")
    private @Nullable Path out;

    @Mixin
    private TestFlags test;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private Waveforms waveforms;

    @Mixin
    HelpOption help;

    RecommendCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        TestPlan plan = test.plan(waveforms.window());
        Recommendation.Aim aim = new Recommendation.Aim(
                correlation,
                UsageException.choice("--rank-by", measure, List.of(Recommendation.Measure.values())),
                Optional.ofNullable(noise)
                        .map(text -> UsageException.reading("--noise", () -> NoiseRanges.parse(text))));
        Optional<Path> file = Optional.ofNullable(out);
        file.ifPresent(path -> UsageException.requireFree(path, waveforms.paths()));
        waveforms.run(terminal, (layout, span) -> {}, result -> {
            Recommendation found = Recommendation.of(
                    ScoreMeasurement.scoring(test.scope(result).snapshot(), plan),
                    aim,
                    StepCatalog.installed(),
                    terminal);
            found.warnings().forEach(result.warnings()::add);
            History best = found.history(found.winner());
            file.ifPresent(path -> Recipe.write(path, best));
            terminal.out()
                    .print(
                            json
                                    ? json(found).toPrettyString() + "\n"
                                    : ranking(found) + "\n" + Recipe.format(best)
                                            + "\nOn other noise than it was chosen on:\n"
                                            + ScoreReport.text(found.report()));
        });
    }

    private static String ranking(Recommendation found) {
        return TextColumns.align(
                Stream.concat(
                                Stream.of(RecommendationColumns.ALL.titles()),
                                found.ranked().stream().map(RecommendationColumns.ALL::texts))
                        .toList(),
                "");
    }

    private static ObjectNode json(Recommendation found) {
        ObjectNode json =
                new ObjectMapper().createObjectNode().put("recipe", Recipe.format(found.history(found.winner())));
        found.ranked()
                .forEach(row -> ScoreReport.put(
                        json.withArray("ranked")
                                .addObject()
                                .putPOJO(
                                        "steps",
                                        row.steps().stream()
                                                .map(step -> StepType.of(step).line(step))
                                                .toList())
                                .put("allowed", row.allowed()),
                        row.gain()));
        json.set("report", ScoreReport.json(found.report()));
        return json;
    }
}
