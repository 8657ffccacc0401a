package org.quell.app.feature.score;

import org.quell.app.measurement.TableColumns;
import org.quell.scoring.internal.Recommendation;
import org.quell.viewer.internal.plot.ScoreText;

/** The columns of the ranked methods, in the pane and in the terminal. */
final class RecommendationColumns {
    static final TableColumns<Recommendation.Row> ALL = TableColumns.of(
            TableColumns.text(
                    "",
                    "After the band-pass",
                    "The best first, of those that keep the waveform well enough",
                    row -> ScoreText.brief(row.steps())),
            TableColumns.text(
                    "",
                    "Stack",
                    "The gain in the SNR of the sum along the moveout, which is what imaging gains",
                    row -> ScoreText.decibels(row.gain().stackDb().median())),
            TableColumns.text(
                    "",
                    "Array",
                    "The gain in the traces' SNR, rms over rms",
                    row -> ScoreText.decibels(row.gain().arrayDb().median())),
            TableColumns.text(
                    "",
                    "Correlation",
                    "Of the waveforms with the true ones",
                    row -> ScoreText.plain(row.gain().correlation(), 3) + (row.allowed() ? "" : " (too low)")));

    private RecommendationColumns() {}
}
