package org.quell.app.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quell.cancellation.MarkReferences;
import org.quell.history.History;
import org.quell.history.internal.Stage;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.viewer.internal.figure.Ink;

/**
 * What an analysis is of: the one selection and the one comparison.
 *
 * @param ids the selected channels, or all that are shown; never empty, and both before and after have them
 * @param span the selected span, or the visible one
 * @param selected whether the span is a selection
 */
public record Scope(Snapshot snapshot, Comparison comparison, List<ChannelId> ids, Interval span, boolean selected) {
    /** One side of the comparison. */
    public record Side(String title, Ink ink, Stage stage) {
        public Recording recording() {
            return stage.recording();
        }

        /** The indices of some channels in this side's recording. */
        public int[] indices(List<ChannelId> ids) {
            return Channels.indices(stage, ids);
        }

        /** This side's samples in a span of time. */
        public Span samples(Interval span) {
            return Excerpts.whole(span.fromSeconds(), span.toSeconds())
                    .spans(recording().layout())
                    .get(0);
        }
    }

    /** This scope for a pane that draws both sides at once, and so need not follow the comparison's buttons. */
    public Scope overlaid() {
        return new Scope(snapshot, Comparison.SIDE_BY_SIDE, ids, span, selected);
    }

    /** Whether before and after have each channel in one unit, so that they can share a scale. */
    public boolean sharesUnits() {
        return units(before()).equals(units(after()));
    }

    /** The span, or parts of it of at least {@code leastEachSeconds} if it is too long to keep up with the traces. */
    public Excerpts excerpts(double leastEachSeconds) {
        return Levels.excerpts(snapshot, span, leastEachSeconds);
    }

    /** Says what was measured, such as "the selection, 210 s". */
    public String describe(Excerpts excerpts) {
        return Levels.describe(excerpts, selected);
    }

    public Side before() {
        return new Side(snapshot.beforeTitle(), Ink.BEFORE, snapshot.before());
    }

    public Side after() {
        return new Side(snapshot.afterTitle(), Ink.AFTER, snapshot.after());
    }

    /** Every row up to After that changes samples and has these channels in After's units, in order. */
    public List<Side> stages() {
        return IntStream.rangeClosed(0, snapshot.row())
                .filter(row ->
                        row == 0 || changesSamples(snapshot.history().entries().get(row - 1)))
                .mapToObj(row -> new Side(
                        snapshot.name(row), Ink.AFTER, snapshot.stages().get(row)))
                .filter(side -> Arrays.stream(side.indices(ids)).allMatch(index -> index >= 0)
                        && units(side).equals(units(after())))
                .toList();
    }

    private static boolean changesSamples(History.Entry entry) {
        return entry.enabled() && !(entry.step() instanceof MarkReferences);
    }

    private List<String> units(Side side) {
        return Arrays.stream(side.indices(ids))
                .mapToObj(
                        index -> side.recording().layout().channels().get(index).unit())
                .toList();
    }

    /** * The one or two sides to show.
     *
     * @throws org.quell.recording.DataException if what was removed is wanted, and the sides cannot be subtracted
     */
    public List<Side> sides() {
        return switch (snapshot.compares() ? comparison : Comparison.AFTER) {
            case BEFORE -> List.of(before());
            case AFTER -> List.of(after());
            case SIDE_BY_SIDE -> List.of(before(), after());
            case REMOVED ->
                List.of(new Side(
                        "Removed: before minus after",
                        Ink.REMOVED,
                        snapshot.before().minus(snapshot.after())));
        };
    }
}
