package org.quell.app.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.model.TypeSpans;
import org.quell.internal.files.Csv;
import org.quell.noise.internal.TypeVerdict;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.verdict.JudgedBand;
import org.quell.statistics.internal.verdict.Verdict;
import org.quell.statistics.internal.verdict.Verdicts;
import org.quell.step.ParameterException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse verdict}. */
@Command(
        description =
                "Whether each channel's noise is stationary, white and Gaussian, with the numbers behind each answer.")
final class VerdictKind extends SummaryKind implements AnalyseKind.Table {
    private static final String COLUMNS = "channel,stationary,stationary_p,swing_db,change_low_hz,change_high_hz,"
            + "change_db,white,white_p,flatness,peak_db,peak_hz,low_hz,high_hz,gaussian,gaussian_p,skewness,"
            + "excess_kurtosis,false_alarm_rate,remark";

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

    VerdictKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    void check(Layout layout, Span span) {
        if (!(rate > 0 && rate <= 0.5)) {
            throw new UsageException("--false-alarm-rate: must be above 0 and at most 0.5; 1 % is 0.01");
        }
        chosen(layout.sampling());
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Recording recording = result.last();
        Sampling sampling = recording.sampling();
        JudgedBand judged = chosen(sampling)
                .orElseGet(() -> TypeVerdict.band(
                        JudgedBand.after(result.project().history().activeSteps(), sampling),
                        result.types().map(TypeSpans::types).orElse(List.of())));
        Verdicts.tooShort(result.measured(), judged, recording.layout()).ifPresent(why -> {
            throw new DataException(why);
        });
        Csv table = new Csv().row(List.of(COLUMNS.split(",", -1)));
        Verdicts.judge(recording, recording.layout().allChannels(), result.measured(), judged, terminal)
                .forEach(verdict -> table.row(row(verdict)));
        return table;
    }

    private Optional<JudgedBand> chosen(Sampling sampling) {
        try {
            return Optional.ofNullable(band).map(text -> JudgedBand.parse(text, sampling));
        } catch (ParameterException mistake) {
            throw new UsageException("--band: " + mistake.problem(), mistake);
        }
    }

    private List<?> row(Verdict verdict) {
        Verdict.Stationary stationary = verdict.stationary();
        Verdict.White white = verdict.white();
        Verdict.Gaussian gaussian = verdict.gaussian();
        return List.of(
                verdict.id(),
                answer(stationary.p()),
                stationary.p(),
                stationary.swingDb(),
                stationary.worstLowHz(),
                stationary.worstHighHz(),
                stationary.worstSwingDb(),
                answer(white.p()),
                white.p(),
                white.flatness(),
                white.peakDb(),
                white.peakHz(),
                white.lowHz(),
                white.highHz(),
                answer(gaussian.p()),
                gaussian.p(),
                gaussian.skewness(),
                gaussian.excessKurtosis(),
                rate,
                verdict.remark());
    }

    private String answer(double p) {
        return Verdict.Answer.of(p, rate).word();
    }
}
