package org.quell.app.feature.verdict;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.quell.app.measurement.TableColumns;
import org.quell.statistics.internal.verdict.Verdict;

/** The columns of the table of verdicts. */
final class VerdictColumns {
    private VerdictColumns() {}

    /** The columns at a false-alarm rate, with each row named by {@code name} for people and by its id in CSV. */
    static TableColumns<Judged.Row> of(DoubleSupplier rate, Function<Judged.Row, String> name) {
        return TableColumns.of(
                TableColumns.<Judged.Row>text(
                                "channel",
                                "Channel",
                                "Click a row to select its channel",
                                row -> row.verdict().id())
                        .shownAs(name),
                answer(
                        "stationary",
                        "Stationary",
                        "Whether the level in each band stays the same through time",
                        0,
                        rate),
                detail("stationary_p", verdict -> verdict.stationary().p()),
                number(
                        "swing_db",
                        "Swing (dB)",
                        "The loudest block of time over the quietest",
                        verdict -> verdict.stationary().swingDb(),
                        1),
                detail("change_low_hz", verdict -> verdict.stationary().worstLowHz()),
                detail("change_high_hz", verdict -> verdict.stationary().worstHighHz()),
                detail("change_db", verdict -> verdict.stationary().worstSwingDb()),
                answer("white", "White", "Whether the spectrum is flat within the band", 1, rate),
                detail("white_p", verdict -> verdict.white().p()),
                number(
                        "flatness",
                        "Flatness",
                        "The spectrum's geometric mean over its mean: near 1 if white",
                        verdict -> verdict.white().flatness(),
                        3),
                detail("peak_db", verdict -> verdict.white().peakDb()),
                detail("peak_hz", verdict -> verdict.white().peakHz()),
                detail("low_hz", verdict -> verdict.white().lowHz()),
                detail("high_hz", verdict -> verdict.white().highHz()),
                answer("gaussian", "Gaussian", "Whether the samples have a Gaussian's skewness and kurtosis", 2, rate),
                detail("gaussian_p", verdict -> verdict.gaussian().p()),
                number(
                        "skewness",
                        "Skew",
                        "Skewness: 0 if Gaussian",
                        verdict -> verdict.gaussian().skewness(),
                        2),
                number(
                        "excess_kurtosis",
                        "Kurtosis",
                        "Excess kurtosis: 0 if Gaussian, above it for bursts and spikes",
                        verdict -> verdict.gaussian().excessKurtosis(),
                        2),
                detail("false_alarm_rate", verdict -> rate.getAsDouble()),
                detail("remark", Verdict::remark));
    }

    private static TableColumns.Spec<Judged.Row> answer(
            String csvName, String title, String help, int test, DoubleSupplier rate) {
        Function<Judged.Row, Verdict.Answer> answer =
                row -> Verdict.Answer.of(Judged.TESTS.get(test).applyAsDouble(row.verdict()), rate.getAsDouble());
        return TableColumns.<Judged.Row>text(
                        csvName, title, help, row -> answer.apply(row).word())
                .shownAs(row -> switch (answer.apply(row)) {
                    case YES -> "Yes";
                    case NO -> "No";
                    case NONE -> "–";
                });
    }

    private static TableColumns.Spec<Judged.Row> number(
            String csvName, String title, String help, ToDoubleFunction<Verdict> value, int decimals) {
        return TableColumns.number(csvName, title, help, row -> value.applyAsDouble(row.verdict()), decimals);
    }

    private static TableColumns.Spec<Judged.Row> detail(String csvName, Function<Verdict, Object> value) {
        return TableColumns.detail(csvName, row -> value.apply(row.verdict()));
    }
}
