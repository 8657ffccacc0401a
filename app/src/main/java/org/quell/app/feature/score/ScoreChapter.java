package org.quell.app.feature.score;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.quell.app.report.Chapter;
import org.quell.app.report.Item;
import org.quell.app.report.Subject;
import org.quell.history.History;
import org.quell.recording.DataException;
import org.quell.scoring.internal.NoiseKind;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.Side;
import org.quell.step.Step;
import org.quell.viewer.internal.plot.ScoreText;
import org.quell.viewer.internal.plot.ScoreView;
import org.quell.work.Progress;

/** What the steps gain on buried test events. */
final class ScoreChapter {
    private ScoreChapter() {}

    static void write(Subject subject, Chapter.Notes notes, Progress progress) {
        if (!subject.hasSteps()) {
            throw new DataException("No step is switched on, so there is nothing to score.");
        }
        History history = subject.project().history();
        Scorecard card =
                ScoreMeasurement.card(subject.scope(), subject.plan(), NoiseKind.RECORDED, subject.work(progress));
        List<Step> steps = history.activeSteps();
        if (steps.size() == 1
                && history.passBand().equals(Optional.of(card.setting().band()))) {
            double threshold = Side.threshold(card.after().locatedDb());
            notes.finding("With the band-pass alone, "
                    + (Double.isFinite(threshold)
                            ? "half of the synthetic test events are located at an SNR of "
                                    + ScoreText.decibels(threshold) + "."
                            : "the synthetic test events cannot be located."));
            notes.say("The scorecard compares steps with a band-pass, so it shows no gain here.");
        } else {
            List<String> findings = ScoreText.findings(card);
            notes.finding(card.trialSeconds().size() + " synthetic test events were buried in the noise. "
                    + String.join(" ", findings.subList(0, 2)));
            findings.stream().skip(2).forEach(notes::say);
        }
        DoubleSummaryStatistics times =
                card.trialSeconds().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        notes.add(new Item.Remark(ScoreText.method(card) + " The events lie in " + (long) times.getMin() + "–"
                + (long) Math.ceil(times.getMax()) + " s."));
        card.warnings().forEach(warning -> notes.add(new Item.Remark("Warning: " + warning)));
        notes.table(
                ScoreText.Row.HEADINGS.cells(), ScoreText.rows(card).stream().map(ScoreText.Row::cells));
        notes.add(new Item.Plate(
                ScoreView.DETECTION.of(List.of(card)),
                62,
                "How many of the test events are found, against their SNR."));
        notes.add(new Item.Plate(
                ScoreView.WAVELET.of(List.of(card)), 58, "What the steps do to a test event's wavelet."));
    }
}
