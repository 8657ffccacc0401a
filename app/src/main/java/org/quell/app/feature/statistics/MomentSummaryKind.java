package org.quell.app.feature.statistics;

import java.util.List;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.MapKind;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Measure;
import org.quell.statistics.internal.higher.MomentSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code quell analyse moment-summary}. */
@Command(description = "The array's skewness and excess kurtosis against Gaussian noise: Birnie et al.'s Table 1.")
public final class MomentSummaryKind extends SummaryKind implements AnalyseKind.Table {
    @Mixin
    private MomentsKind.Length length = new MomentsKind.Length();

    public MomentSummaryKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        length.measure(layout.sampling(), span);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Csv table = new Csv()
                .row(List.of(
                        "statistic",
                        "data",
                        "windows",
                        "mean",
                        "maximum",
                        "minimum",
                        "percent_above_0",
                        "percent_below_0",
                        "percent_above_1",
                        "percent_below_minus_1"));
        Measure measure = length.measure(result.last().sampling(), result.span());
        for (MomentSummary row : MomentSummary.table(MapKind.map(result, measure, terminal))) {
            table.row(List.of(
                    row.statistic().word(),
                    row.surrogate() ? "surrogate" : "recorded",
                    row.windows(),
                    row.mean(),
                    row.maximum(),
                    row.minimum(),
                    row.percentAboveZero(),
                    row.percentBelowZero(),
                    row.percentAboveOne(),
                    row.percentBelowMinusOne()));
        }
        return table;
    }
}
