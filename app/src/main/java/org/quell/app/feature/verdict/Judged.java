package org.quell.app.feature.verdict;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quell.app.measurement.Scope;
import org.quell.format.internal.io.Phrases;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.verdict.Verdict;

/**
 * A verdict for each channel and side.
 *
 * @param bands the frequencies that each side was judged at
 * @param notes what a caption adds about glitches and short spans
 */
record Judged(Scope scope, List<Scope.Side> sides, List<Row> rows, Excerpts excerpts, String bands, String notes) {
    /** The p-values of the tests of stationarity, whiteness and Gaussianity. */
    static final List<ToDoubleFunction<Verdict>> TESTS = List.of(
            verdict -> verdict.stationary().p(),
            verdict -> verdict.white().p(),
            verdict -> verdict.gaussian().p());

    record Row(Scope.Side side, Verdict verdict) {}

    List<Verdict> on(Scope.Side side) {
        return rows.stream()
                .filter(row -> row.side.equals(side))
                .map(Row::verdict)
                .toList();
    }

    String caption() {
        return sides.stream().map(Scope.Side::title).collect(Collectors.joining(" → ")) + ". Over "
                + scope.describe(excerpts) + "; spectra at " + bands + notes;
    }

    /** Such as "Of 51 channels: 3 stationary, 0 white, 40 Gaussian", with "3 → 9" for before and after. */
    String summary(double rate) {
        return "Of " + Phrases.count(rows.size() / sides.size(), "channel") + ": " + passed(TESTS.get(0), rate)
                + " stationary, " + passed(TESTS.get(1), rate) + " white, " + passed(TESTS.get(2), rate) + " Gaussian";
    }

    private String passed(ToDoubleFunction<Verdict> p, double rate) {
        return sides.stream()
                .map(side -> {
                    List<Verdict.Answer> answers = on(side).stream()
                            .map(verdict -> Verdict.Answer.of(p.applyAsDouble(verdict), rate))
                            .toList();
                    int judged = answers.size() - Collections.frequency(answers, Verdict.Answer.NONE);
                    return Collections.frequency(answers, Verdict.Answer.YES)
                            + (judged == answers.size() ? "" : " of " + judged);
                })
                .collect(Collectors.joining(" → "));
    }
}
