package org.quell.app.feature.models;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.modelling.Method;
import org.quell.modelling.ModelFile;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.internal.Likeness;
import org.quell.modelling.internal.Profile;
import org.quell.modelling.internal.Ranking;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.work.Cache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell analyse models}. */
@Command(
        description =
                "Rank the modelling methods: each is fitted to the window's first half, and measured against its second.")
final class ModelsKind extends AnalyseKind implements AnalyseKind.Table {
    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "Instead, measure this .qnm against all of the window.")
    private @Nullable Path saved;

    @Mixin
    private ModelFlags flags;

    ModelsKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        flags.options(Method.COVA);
    }

    @Override
    public Csv table(Waveforms.Result whole) {
        Waveforms.Result result = whole.recorded();
        return RankingMeasurement.COLUMNS.csv(
                saved != null
                        ? List.of(compare(ModelFile.read(saved), result))
                        : new RankingMeasurement()
                                .measure(result.scope(), flags.options(Method.COVA), result.work(terminal))
                                .rows());
    }

    private Ranking.Row compare(NoiseModel model, Waveforms.Result result) {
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
                        Likeness.band(result.project().history().activeSteps())));
    }
}
