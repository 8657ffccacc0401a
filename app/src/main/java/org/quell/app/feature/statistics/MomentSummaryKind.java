package org.quell.app.feature.statistics;

import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.MapKind;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Measure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code quell analyse moment-summary}. */
@Command(description = "The array's skewness and excess kurtosis against Gaussian noise: Birnie et al.'s Table 1.")
final class MomentSummaryKind extends SummaryKind implements AnalyseKind.Table {
    @Mixin
    private MomentsKind.Length length = new MomentsKind.Length();

    MomentSummaryKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        length.measure(layout.sampling(), span);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Measure measure = length.measure(result.last().sampling(), result.span());
        return MomentColumns.FULL.csv(MomentColumns.rows(result.side(), MapKind.map(result, measure, terminal)));
    }
}
