package org.quell.app.session.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Stage;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Excerpts;
import org.quell.work.Progress;

/** Every stage's energy by channel, over the selected types, the selection or the visible window. */
public final class Levels {
    private final Session session;
    private final Computed<Table> table;

    /**
     * The energies of a snapshot's rows.
     *
     * @param extent what was measured, such as "the selection, 210 s"
     * @param plain whether that is the selected or visible span, with no glitch left out
     */
    public record Table(Snapshot snapshot, String extent, boolean plain, List<Energies> rows) {
        public Energies after() {
            return rows.get(snapshot.row());
        }

        /** The changes from before to after. */
        public List<EnergyChange> changes(Predicate<ChannelId> wanted) {
            return EnergyChange.byChannel(rows.get(snapshot.beforeRow()), after(), wanted);
        }

        /** What the step that made a stage did to the array's energy; NaN if that is not known. */
        public double changeDb(Stage stage) {
            int row = snapshot.stages().stream().map(Stage::key).toList().indexOf(stage.key());
            Layout layout = stage.recording().layout();
            Set<ChannelId> ground =
                    Arrays.stream(layout.groundChannels()).mapToObj(layout::id).collect(Collectors.toSet());
            return row < 1
                    ? Double.NaN
                    : EnergyChange.total(EnergyChange.byChannel(rows.get(row - 1), rows.get(row), ground::contains))
                            .decibels();
        }
    }

    private Levels(Session session) {
        this.session = session;
        table = new Computed<Table>(session.tasks(), Tasks.Priority.FOLLOWING, "Measuring levels").remembering();
        Watch.changes(
                this::update,
                session.workspace().shown(),
                session.viewport().window(),
                session.viewport().selection(),
                SummaryOptions.of(session).choice());
    }

    public static Levels of(Session session) {
        return session.shared(Levels.class, Levels::new);
    }

    public Computed<Table> table() {
        return table;
    }

    /** The parts of a span that are measured, each of at least {@code leastEachSeconds}. */
    public static Excerpts excerpts(Snapshot snapshot, Interval span, double leastEachSeconds) {
        return Excerpts.whole(span.fromSeconds(), span.toSeconds()).bounded(snapshot.source(), leastEachSeconds);
    }

    private void update() {
        session.workspace()
                .shown()
                .get()
                .map(snapshot -> new Scope(
                                snapshot,
                                Comparison.AFTER,
                                ChannelLists.ids(snapshot.after().recording().layout()),
                                session.viewport().measured(),
                                session.viewport().selection().get().isPresent())
                        .summarising(SummaryOptions.of(session).choice().get()))
                .ifPresentOrElse(scope -> table.request(scope, progress -> measure(scope, progress)), table::clear);
    }

    private static Table measure(Scope scope, Progress progress) {
        Snapshot snapshot = scope.snapshot();
        Excerpts excerpts = scope.excerpts(0);
        double count = snapshot.stages().size();
        List<Energies> rows = new ArrayList<>();
        for (Stage stage : snapshot.stages()) {
            Progress part = progress.part(rows.size() / count, (rows.size() + 1) / count);
            rows.add(Energies.measure(
                    stage.without(scope.summary().glitches(), snapshot.after()).recording(), excerpts, part));
        }
        String notes = scope.notes(excerpts, 0);
        return new Table(
                snapshot,
                scope.describe(excerpts) + notes,
                scope.types().isEmpty() && notes.isEmpty(),
                List.copyOf(rows));
    }
}
