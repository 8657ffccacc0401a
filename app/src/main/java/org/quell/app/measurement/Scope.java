package org.quell.app.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.cancellation.MarkReferences;
import org.quell.history.History;
import org.quell.history.internal.Stage;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.higher.Measure;
import org.quell.statistics.internal.higher.StatisticMap;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.Titled;
import org.quell.work.Progress;

/**
 * What an analysis is of: the one selection and the one comparison.
 *
 * @param ids the selected channels, or all that are shown; never empty, and both before and after have them
 * @param span the selected span, or the visible one
 * @param selected whether the span is a selection
 * @param summary the noise types that stand in for the span, and the glitches that the sides leave out
 * @param mostSamples over all channels, beyond which excerpts are measured in place of all of the time
 */
public record Scope(
        Snapshot snapshot,
        Comparison comparison,
        List<ChannelId> ids,
        Interval span,
        boolean selected,
        Summary summary,
        double mostSamples) {
    /** A scope of one span, with every sample. */
    public Scope(Snapshot snapshot, Comparison comparison, List<ChannelId> ids, Interval span, boolean selected) {
        this(snapshot, comparison, ids, span, selected, Summary.PLAIN, Excerpts.MOST_SAMPLES);
    }

    /** Every channel of a snapshot's row, over all of its time. */
    public static Scope ofRow(Snapshot snapshot) {
        Layout layout = snapshot.after().recording().layout();
        return new Scope(
                snapshot, Comparison.AFTER, ChannelLists.ids(layout), new Interval(0, layout.durationSeconds()), false);
    }

    /** One side of the comparison. */
    public record Side(String title, Ink ink, Stage stage) {
        /** The title without the name of the row, such as "Before". */
        public String label() {
            return title.split(":", 2)[0];
        }

        public Recording recording() {
            return stage.recording();
        }

        /** The indices of some channels in this side's recording. */
        public int[] indices(List<ChannelId> ids) {
            return ChannelLists.indices(stage, ids);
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
        return new Scope(snapshot, Comparison.SIDE_BY_SIDE, ids, span, selected, summary, mostSamples);
    }

    /** This scope with another row of the history as "after". */
    public Scope atRow(int row) {
        return new Scope(snapshot.withRow(row), comparison, ids, span, selected, summary, mostSamples);
    }

    /** This scope for a pane that summarises. With types it does not depend on the window, so panning computes nothing. */
    public Scope summarising(Summary choice) {
        Interval times = choice.types()
                .map(TypeSpans::excerpts)
                .map(all -> new Interval(all.fromSeconds(), all.toSeconds()))
                .orElse(span);
        return new Scope(
                snapshot, comparison, ids, times, selected && choice.types().isEmpty(), choice, mostSamples);
    }

    /** This scope on the types' channels: the selected ones or, with none of those, the shown ones. */
    public Scope onTypes(List<ChannelId> shown) {
        return types().map(types -> types.channelsAmong(ids))
                .map(own -> own.isEmpty() ? on(shown) : withIds(own))
                .orElse(this);
    }

    /** This scope on those shown channels that the types are on. Without types, or any such, it takes all that are shown. */
    public Scope on(List<ChannelId> shown) {
        List<ChannelId> all = ChannelLists.inBoth(snapshot, shown);
        List<ChannelId> own = types().map(types -> types.channelsAmong(all)).orElse(all);
        return withIds(!own.isEmpty() ? own : all.isEmpty() ? ids : all);
    }

    private Scope withIds(List<ChannelId> changed) {
        return new Scope(snapshot, comparison, changed, span, selected, summary, mostSamples);
    }

    public Optional<TypeSpans> types() {
        return summary.types();
    }

    /** All the times that are asked for. */
    public Excerpts wanted() {
        return types().map(TypeSpans::excerpts).orElseGet(() -> Excerpts.whole(span.fromSeconds(), span.toSeconds()));
    }

    /** What a caption adds about glitches and spans that are too short, each after a semicolon. It may read samples. */
    public String notes(Excerpts excerpts, double leastSpanSeconds) {
        Sampling sampling = snapshot.after().recording().sampling();
        return Stream.of(
                        glitchNote(excerpts),
                        types().map(types -> types.unused(leastSpanSeconds, sampling))
                                .orElse(""))
                .filter(note -> !note.isEmpty())
                .map(note -> "; " + note)
                .collect(Collectors.joining());
    }

    /** Measures on segments or windows, as {@code what} says. A refusal names short spans or a glitch as its cause. */
    public <T> T measuring(double seconds, String what, Supplier<T> measure) {
        types().ifPresent(types ->
                types.requireSpanOf(seconds, what, snapshot.after().recording().sampling()));
        try {
            return measure.get();
        } catch (DataException refusal) {
            String note = glitchNote(excerpts(seconds));
            throw note.isEmpty()
                    ? refusal
                    : new DataException(refusal.getMessage() + " Note that " + note + ".", refusal);
        }
    }

    /** Measures each of the {@link #sides} in turn. */
    public <T> List<Titled<T>> measureSides(Progress progress, BiFunction<Side, Progress, T> measure) {
        List<Side> sides = sides();
        List<Titled<T>> results = new ArrayList<>();
        for (Side side : sides) {
            double done = results.size();
            Progress part = progress.part(done / sides.size(), (done + 1) / sides.size());
            results.add(new Titled<>(side.title(), side.ink(), measure.apply(side, part)));
        }
        return List.copyOf(results);
    }

    /** Measures one window in every {@code stride} of a side. With types, the windows outside their spans are blank. */
    public StatisticMap map(Side side, Measure measure, long stride, Work work) {
        Stage stage = types().map(types -> types.alone(side.stage())).orElse(side.stage());
        StatisticMap map = new StatisticMap(
                stage.recording(),
                side.indices(ids),
                side.samples(span),
                measure,
                stride,
                work.cache().scope(stage.key()),
                work.progress());
        types().ifPresent(types -> types.requireWindow(map));
        return map;
    }

    private String glitchNote(Excerpts excerpts) {
        Stage stage = snapshot.after();
        return summary.glitches().describe(stage.recording(), stage.key(), ids, excerpts);
    }

    /**
     * The frequencies that a plot shows at first. Before and After share them, so that switching between the two moves no
     * axis. What a filter removed lies outside its band.
     */
    public KeptBand keptBand() {
        int earlier = Math.min(snapshot.row(), snapshot.beforeRow());
        int later = Math.max(snapshot.row(), snapshot.beforeRow());
        return snapshot.keptBand(comparison == Comparison.REMOVED ? earlier : later);
    }

    /** Whether before and after have each channel in one unit, so that they can share a scale. */
    public boolean sharesUnits() {
        return units(before()).equals(units(after()));
    }

    /** The span, or parts of it of at least {@code leastEachSeconds} if it is too long to keep up with the traces. */
    public Excerpts excerpts(double leastEachSeconds) {
        Layout layout = snapshot.source();
        return wanted().atMost(
                        mostSamples / layout.channelCount() / layout.sampling().rateHz(), leastEachSeconds);
    }

    /** Says what was measured, such as "the selection, 210 s". */
    public String describe(Excerpts excerpts) {
        if (types().isPresent()) {
            return types().get().describe(excerpts);
        }
        String whole = (selected ? "the selection, " : "the visible ") + Labels.duration(excerpts.wantedSeconds());
        return excerpts.isWhole()
                ? whole
                : excerpts.count() + " excerpts of " + Labels.duration(excerpts.eachSeconds()) + " from " + whole;
    }

    public Side before() {
        return new Side(
                snapshot.beforeTitle(), Ink.BEFORE, snapshot.before().without(summary.glitches(), snapshot.after()));
    }

    public Side after() {
        return new Side(snapshot.afterTitle(), Ink.AFTER, snapshot.after().without(summary.glitches()));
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
                        before().stage().minus(after().stage())));
        };
    }
}
