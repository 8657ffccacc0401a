package org.quell.app.session.results;

import java.util.List;
import java.util.Optional;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.Workspace;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Stage;
import org.quell.internal.cache.DiskCache;
import org.quell.statistics.internal.ChannelFlag;
import org.quell.statistics.internal.Glitches;
import org.quell.statistics.internal.Overviews;
import org.quell.statistics.internal.Survey;
import org.quell.viewer.internal.plot.OverviewFigure;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** What takes a pass over the whole recording: the channels' flags, and the overview strip. */
public final class Surveys {
    private final Workspace workspace;
    private final Overviews overviews;
    private final Computed<List<ChannelFlag>> flags;
    private final Computed<Strip> strip;
    private final Computed<Found> glitches;
    private final Cache cache;

    /** The glitches of the data as read, with that stage's key. */
    public record Found(Object key, Glitches glitches) {}

    /** A stage's overview, and how far its slow drift stands above the rest in windows of some length. */
    public record Strip(Stage stage, OverviewFigure overview, double driftDb, double windowSeconds) {}

    private Surveys(Session session) {
        cache = session.cache();
        workspace = session.workspace();
        overviews = new Overviews(cache, DiskCache.shared());
        Tasks tasks = session.tasks();
        flags = new Computed<>(tasks, Tasks.Priority.BACKGROUND, "Surveying the recording");
        strip = new Computed<>(tasks, Tasks.Priority.BACKGROUND, "Surveying the recording");
        glitches = new Computed<>(tasks, Tasks.Priority.BACKGROUND, "Surveying the recording");
        Watch.changes(this::update, workspace.applied());
    }

    public static Surveys of(Session session) {
        return session.shared(Surveys.class, Surveys::new);
    }

    /** The overviews that the surveys leave, from which long spans of traces are drawn. */
    public Overviews overviews() {
        return overviews;
    }

    /** The faults of the data as read. */
    public Computed<List<ChannelFlag>> flags() {
        return flags;
    }

    public Computed<Found> glitches() {
        return glitches;
    }

    /** The selected row's overview. A preview has none: it covers only the visible window. */
    public Computed<Strip> strip() {
        return strip;
    }

    private void update() {
        Optional<Snapshot> snapshot = workspace.applied().get();
        if (snapshot.isEmpty()) {
            flags.clear();
            glitches.clear();
            strip.clear();
            return;
        }
        Stage raw = snapshot.get().stages().get(0);
        Stage after = snapshot.get().after();
        flags.request(raw.key(), progress -> ChannelFlag.find(snapshot.get().survey(0, overviews, progress)));
        glitches.request(raw.key(), progress -> new Found(raw.key(), findGlitches(raw, progress)));
        strip.request(after.key(), progress -> {
            Survey survey = snapshot.get().survey(snapshot.get().row(), overviews, progress);
            return new Strip(after, OverviewFigure.of(survey), survey.driftDb(), survey.windowSeconds());
        });
    }

    /** Runs off the JavaFX thread. */
    Glitches findGlitches(Stage raw, Progress progress) {
        Survey survey = overviews.survey(raw.recording(), raw.key(), raw::warnings, progress);
        return Glitches.find(raw.recording(), survey, cache, progress);
    }
}
