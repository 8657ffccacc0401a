package org.quell.app.measurement;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.history.internal.Stage;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Excerpts;
import org.quell.work.Progress;

/**
 * The energies of a snapshot's rows.
 *
 * @param extent what was measured, such as "the selection, 210 s"
 * @param plain whether that is the selected or visible span, with no glitch left out
 */
public record LevelTable(Snapshot snapshot, String extent, boolean plain, Map<Integer, Energies> rows) {
    /** Every channel of a view, over the selected types, the selection or the visible window. */
    public static Scope scope(ViewState view) {
        return new Scope(
                        view.snapshot(),
                        Comparison.AFTER,
                        ChannelLists.ids(view.snapshot().after().recording().layout()),
                        view.selection().orElse(view.window()),
                        view.selection().isPresent())
                .summarising(view.summary());
    }

    /** Measures some rows of the history. */
    public static LevelTable measure(Scope scope, IntStream wanted, Progress progress) {
        Snapshot snapshot = scope.snapshot();
        Excerpts excerpts = scope.excerpts(0);
        int[] measured = wanted.distinct().toArray();
        Map<Integer, Energies> rows = new HashMap<>();
        for (int row : measured) {
            Progress part =
                    progress.part(rows.size() / (double) measured.length, (rows.size() + 1.0) / measured.length);
            Recording recording = snapshot.stages()
                    .get(row)
                    .without(scope.summary().glitches(), snapshot.after())
                    .recording();
            rows.put(row, Energies.measure(recording, excerpts, part));
        }
        String notes = scope.notes(excerpts, 0);
        return new LevelTable(
                snapshot,
                scope.describe(excerpts) + notes,
                scope.types().isEmpty() && notes.isEmpty(),
                Map.copyOf(rows));
    }

    private Energies row(int row) {
        return Objects.requireNonNull(rows.get(row));
    }

    public Energies after() {
        return row(snapshot.row());
    }

    /** The changes from before to after. */
    public List<EnergyChange> changes(Predicate<ChannelId> wanted) {
        return EnergyChange.byChannel(row(snapshot.beforeRow()), after(), wanted);
    }

    /** What the step that made a stage did to the array's energy; NaN if that is not known. */
    public double changeDb(Stage stage) {
        int row = snapshot.stages().stream().map(Stage::key).toList().indexOf(stage.key());
        Layout layout = stage.recording().layout();
        Set<ChannelId> ground =
                Arrays.stream(layout.groundChannels()).mapToObj(layout::id).collect(Collectors.toSet());
        return row < 1
                ? Double.NaN
                : EnergyChange.total(EnergyChange.byChannel(row(row - 1), row(row), ground::contains))
                        .decibels();
    }
}
