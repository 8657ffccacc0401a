package org.quell.app.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Stage;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Excerpts;
import org.quell.viewer.internal.plot.Labels;
import org.quell.work.Progress;

/** Every stage's energy by channel, over the selection or the visible window. */
public final class Levels {
    private final Workspace workspace;
    private final Viewport viewport;
    private final Computed<Table> table;

    /** The energies of a snapshot's rows. */
    public record Table(Snapshot snapshot, Excerpts excerpts, List<Energies> rows) {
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

    Levels(Tasks tasks, Workspace workspace, Viewport viewport) {
        this.workspace = workspace;
        this.viewport = viewport;
        table = new Computed<Table>(tasks, Tasks.Priority.FOLLOWING, "Measuring levels").remembering();
        Watch.changes(this::update, workspace.shown(), viewport.window(), viewport.selection());
    }

    public Computed<Table> table() {
        return table;
    }

    /** The parts of a span that are measured, each of at least {@code leastEachSeconds}. */
    static Excerpts excerpts(Snapshot snapshot, Interval span, double leastEachSeconds) {
        return Excerpts.whole(span.fromSeconds(), span.toSeconds()).bounded(snapshot.source(), leastEachSeconds);
    }

    /** Says what was measured, such as "the selection, 210 s". */
    public String describe(Excerpts excerpts) {
        return describe(excerpts, viewport.selection().get().isPresent());
    }

    static String describe(Excerpts excerpts, boolean selected) {
        String span = (selected ? "the selection, " : "the visible ")
                + Labels.duration(excerpts.toSeconds() - excerpts.fromSeconds());
        return excerpts.isWhole()
                ? span
                : excerpts.count() + " excerpts of " + Labels.duration(excerpts.eachSeconds()) + " from " + span;
    }

    private void update() {
        workspace
                .shown()
                .get()
                .ifPresentOrElse(
                        snapshot -> {
                            Excerpts excerpts = excerpts(snapshot, viewport.measured(), 0);
                            table.request(
                                    List.of(snapshot, excerpts), progress -> measure(snapshot, excerpts, progress));
                        },
                        table::clear);
    }

    private static Table measure(Snapshot snapshot, Excerpts excerpts, Progress progress) {
        double count = snapshot.stages().size();
        List<Energies> rows = new ArrayList<>();
        for (Stage stage : snapshot.stages()) {
            Progress part = progress.part(rows.size() / count, (rows.size() + 1) / count);
            rows.add(Energies.measure(stage.recording(), excerpts, part));
        }
        return new Table(snapshot, excerpts, List.copyOf(rows));
    }
}
