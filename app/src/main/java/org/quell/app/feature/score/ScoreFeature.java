package org.quell.app.feature.score;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.report.ChapterKind;
import org.quell.app.session.Session;
import org.quell.scoring.internal.Recommendation;
import org.quell.viewer.internal.plot.ScoreView;

/** What the steps gain on test events, and which gain most. */
public final class ScoreFeature implements Feature {
    static final Setting<Recommendation.Measure> RECOMMEND_BY = Setting.choice(
                    "recommendBy", List.of(Recommendation.Measure.values()), Recommendation.Measure.STACK)
            .storedOnly();

    @Override
    public String title() {
        return ScorecardPane.TITLE;
    }

    @Override
    public Topic topic() {
        return new Topic("scorecard");
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(new ImageGridMeasurement().choices(), ScoreMeasurement.TABLE.choices(), List.of(RECOMMEND_BY))
                .<Setting<?>>flatMap(List::stream)
                .distinct()
                .toList();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                FigureKind.of(
                        "scorecard",
                        "Table: what the steps gain over a band-pass, on buried test events",
                        ScoreMeasurement.TABLE),
                kind("score-detection", "The share of test events that are detected", ScoreView.DETECTION),
                kind("score-stations", "The gain at each station", ScoreView.STATIONS),
                kind("score-wavelet", "What the steps do to the wavelet", ScoreView.WAVELET),
                kind("score-time", "The SNR through time", ScoreView.TIME),
                FigureKind.of(
                        "score-images",
                        "A test event's image against SNR, in white, ICOVA and recorded noise",
                        new ImageGridMeasurement()));
    }

    private static FigureKind kind(String name, String help, ScoreView view) {
        return FigureKind.of(name, help, new ScoreMeasurement(Optional.of(view)));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(
                PaneKind.of(
                        this,
                        PaneKind.Place.CLEAN,
                        "What the steps gain on test events",
                        (window, onScreen) -> new ScorecardPane(
                                        window.session(), window.theme(), window.files(), window.dialogs())
                                .node()),
                new PaneKind(
                        PaneKind.Place.CLEAN,
                        RecommendPane.TITLE,
                        "Which steps gain most here",
                        new Topic("scorecard#recommend"),
                        false,
                        (window, onScreen) -> RecommendPane.of(window.session(), window.files(), window.dialogs())));
    }

    @Override
    public Map<String, Runnable> commands(Terminal terminal) {
        return Map.of("score", new ScoreCommand(terminal), "recommend", new RecommendCommand(terminal));
    }

    @Override
    public List<ChapterKind> chapters() {
        return List.of(new ChapterKind(60, "Scorecard", 7, ScoreChapter::write));
    }

    @Override
    public void start(Session session) {
        Scores.of(session);
    }

    @Override
    public void install(WindowContext window) {
        window.addToMenu(MenuName.PROCESS, RecommendPane.actions(window.session(), window));
    }
}
