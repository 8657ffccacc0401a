package org.quell.app.feature.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.history.internal.Project;
import org.quell.internal.files.Csv;
import org.quell.modelling.Method;
import org.quell.modelling.ModelFile;
import org.quell.modelling.Modelling;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.internal.Likeness;
import org.quell.modelling.internal.Profile;
import org.quell.modelling.internal.Ranking;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.step.Band;
import org.quell.work.Cache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell analyse models}. */
@Command(
        description =
                "Rank the modelling methods: each is fitted to the window's first half, and measured against its second.")
public final class ModelsKind extends AnalyseKind implements AnalyseKind.Table {
    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "Instead, measure this .qnm against all of the window.")
    private @Nullable Path saved;

    @Mixin
    private ModelFlags flags;

    public ModelsKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        flags.options(Method.COVA);
    }

    @Override
    public Csv table(Waveforms.Result whole) {
        Waveforms.Result result = whole.recorded();
        Project project = result.project();
        Optional<Band> band = Likeness.band(project.history().activeSteps());
        List<Ranking.Row> rows = saved != null
                ? List.of(compare(ModelFile.read(saved), result, band))
                : new Ranking(
                                new Modelling(result.last(), project.stations(), project.source(), result.recipe()),
                                result.span(),
                                band)
                        .rank(project.types().list(), flags.options(Method.COVA), terminal, result.warnings());
        Csv table = new Csv()
                .row(List.of(
                        "rank",
                        "method",
                        "spectrum_db",
                        "level_db",
                        "coherence",
                        "spread_db",
                        "timing_db",
                        "p_75_100_percent",
                        "p_50_75_percent",
                        "p_25_50_percent",
                        "p_0_25_percent"));
        for (Ranking.Row row : rows) {
            Likeness errors = row.likeness();
            List<Object> cells = new ArrayList<>(List.of(
                    row.rank().isPresent() ? row.rank().getAsInt() : "",
                    row.name(),
                    errors.spectrumDb(),
                    errors.levelDb(),
                    errors.coherence(),
                    errors.spreadDb(),
                    errors.timingDb()));
            cells.addAll(errors.binsPercent());
            table.row(cells);
        }
        return table;
    }

    private Ranking.Row compare(NoiseModel model, Waveforms.Result result, Optional<Band> band) {
        Layout layout = result.last().layout();
        model.requireFits(layout);
        Profile.Plan plan = new Profile.Plan(
                layout.channels().stream().map(Channel::id).toList(),
                result.project().stations(),
                result.window());
        Recording drawn = model.generate(
                layout.durationSeconds(),
                Ranking.SEED,
                Cache.withBudget(Runtime.getRuntime().maxMemory() / 8));
        return new Ranking.Row(
                OptionalInt.empty(),
                model.origin().method(),
                Likeness.of(
                        Profile.measure(result.last(), plan, terminal.part(0, 0.5)),
                        Profile.measure(drawn, plan, terminal.part(0.5, 1)),
                        band));
    }
}
