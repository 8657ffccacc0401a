package org.quell.app.feature.verdict;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.verdict.JudgedBand;
import org.quell.statistics.internal.verdict.Verdict;
import org.quell.step.ParameterException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse verdict}. */
@Command(
        description =
                "Whether each channel's noise is stationary, white and Gaussian, with the numbers behind each answer.")
public final class VerdictKind extends SummaryKind implements AnalyseKind.Table {
    @Option(
            names = "--false-alarm-rate",
            paramLabel = "SHARE",
            description = "The share of good channels that each test may reject. Default: 0.01.")
    private double rate = Verdict.USUAL_FALSE_ALARM_RATE;

    @Option(
            names = "--band",
            paramLabel = "LOW..HIGH",
            description = "The frequencies, in Hz, judged for stationarity and whiteness. Default: what the steps'"
                    + " filters pass, up to 0.8 of Nyquist.")
    private @Nullable String band;

    public VerdictKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        if (!(rate > 0 && rate <= 0.5)) {
            throw new UsageException("--false-alarm-rate: must be above 0 and at most 0.5; 1 % is 0.01");
        }
        try {
            Optional.ofNullable(band).ifPresent(text -> JudgedBand.parse(text, layout.sampling()));
        } catch (ParameterException mistake) {
            throw new UsageException("--band: " + mistake.problem(), mistake);
        }
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Judged judged = new VerdictMeasurement()
                .measure(result.scope(), Objects.requireNonNullElse(band, ""), result.work(terminal));
        return VerdictColumns.of(() -> rate, row -> row.verdict().id().toString())
                .csv(judged.rows());
    }
}
