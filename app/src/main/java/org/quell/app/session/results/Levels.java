package org.quell.app.session.results;

import java.util.List;
import java.util.stream.IntStream;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.LevelTable;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.statistics.internal.Excerpts;

/** Every stage's energy by channel, over the selected types, the selection or the visible window. */
public final class Levels {
    private final Session session;
    private final Computed<LevelTable> table;

    private Levels(Session session) {
        this.session = session;
        table = new Computed<LevelTable>(session.tasks(), Tasks.Priority.FOLLOWING, "Measuring levels").remembering();
        CurrentView.watch(session, List.of(), this::update);
    }

    public static Levels of(Session session) {
        return session.shared(Levels.class, Levels::new);
    }

    public Computed<LevelTable> table() {
        return table;
    }

    private void update() {
        CurrentView.of(session, List.of())
                .map(LevelTable::scope)
                .ifPresentOrElse(
                        scope -> table.request(
                                scope,
                                progress -> LevelTable.measure(
                                        scope,
                                        IntStream.range(
                                                0, scope.snapshot().stages().size()),
                                        progress)),
                        table::clear);
    }

    /** The parts of a span that are measured, each of at least {@code leastEachSeconds}. */
    public static Excerpts excerpts(Snapshot snapshot, Interval span, double leastEachSeconds) {
        return Excerpts.whole(span.fromSeconds(), span.toSeconds()).bounded(snapshot.source(), leastEachSeconds);
    }
}
