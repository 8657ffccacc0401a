package org.quell.app.feature.score;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;
import org.quell.app.report.ChapterKind;
import org.quell.app.session.Session;

/** What the steps gain on test events, and which gain most. */
public final class ScoreFeature implements Feature {
    @Override
    public String title() {
        return ScorecardPane.TITLE;
    }

    @Override
    public Topic topic() {
        return new Topic("scorecard");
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
