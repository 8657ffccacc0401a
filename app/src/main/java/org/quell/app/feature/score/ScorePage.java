package org.quell.app.feature.score;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.viewer.internal.plot.ScoreView;

/** What the Scorecard pane can show. */
enum ScorePage {
    SUMMARY("Summary", null),
    DETECTION(ScoreView.DETECTION),
    STATIONS(ScoreView.STATIONS),
    WAVELET(ScoreView.WAVELET),
    TIME(ScoreView.TIME),
    IMAGES("Images against SNR", null);

    private final String title;
    private final @Nullable ScoreView figure;

    ScorePage(ScoreView figure) {
        this(figure.title(), figure);
    }

    ScorePage(String title, @Nullable ScoreView figure) {
        this.title = title;
        this.figure = figure;
    }

    String title() {
        return title;
    }

    /** The figure of the scorecards that it shows, if it is one. */
    Optional<ScoreView> figure() {
        return Optional.ofNullable(figure);
    }
}
