package org.quell.app.feature.references;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TableColumns;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.cancellation.internal.suggest.Suggester;
import org.quell.cancellation.internal.suggest.Suggestion;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.ReductionFigure;

/** References for some channels, and the steps that would use them. */
final class ReferencesMeasurement implements Measurement<ReferencesMeasurement.Asked, ReferencesMeasurement.Proposal> {
    /** The channels to clean, and the segment in seconds if the user gave one. */
    record Asked(List<ChannelId> targets, OptionalDouble segmentSeconds) {}

    /** A suggestion for the "after" row of a snapshot. */
    record Proposal(Snapshot snapshot, Suggestion suggestion, Figure figure, String caption) implements Picture {}

    /** The ranking's columns, with each channel's place in a chain and its name for people. */
    static TableColumns<Suggestion.Candidate> columns(
            Function<ChannelId, OptionalInt> place, Function<ChannelId, String> name) {
        Function<Suggestion.Candidate, String> step = row -> place.apply(row.id()).stream()
                .mapToObj(String::valueOf)
                .findFirst()
                .orElse("");
        return TableColumns.of(
                TableColumns.text(
                                "channel",
                                "Channel",
                                "The chain's channels, then the others by their coherence",
                                Suggestion.Candidate::id)
                        .shownAs(row -> name.apply(row.id())),
                TableColumns.number(
                        "coherence",
                        "Coherence",
                        "Weighted by the selection's power: the share of it that this channel alone predicts",
                        Suggestion.Candidate::coherence,
                        3),
                TableColumns.detail("reduction_db", Suggestion.Candidate::removedDb),
                TableColumns.number(
                        "peak_hz", "Peak (Hz)", "Where it predicts the most", Suggestion.Candidate::peakHz, 1),
                TableColumns.text("step", "Step", "Its place in the chain", step::apply)
                        .shownAs(step.andThen(text -> text.isEmpty() ? "–" : text)),
                TableColumns.text(
                        "caution",
                        "Caution",
                        "A reference that records an event takes it out of the cleaned channels",
                        row -> row.risk().label()));
    }

    @Override
    public String activity() {
        return "Suggesting references";
    }

    @Override
    public Scope scope(ViewState view) {
        return view.scope().overlaid();
    }

    @Override
    public Asked settings(ViewState view, Scope scope) {
        return new Asked(scope.ids(), OptionalDouble.empty());
    }

    @Override
    public Proposal measure(Scope scope, Asked asked, Work work) {
        Recording recording = scope.after().recording();
        // A view is often a few seconds long, which would part no lines. Only a selection is taken as it is.
        double whole = recording.layout().durationSeconds();
        double ample =
                Math.min(whole, Suggester.AMPLE_SAMPLES / recording.sampling().rateHz());
        boolean widened = !scope.selected() && scope.span().seconds() < ample;
        double from = Math.max(0, Math.min(whole - ample, scope.span().middleSeconds() - ample / 2));
        Interval span = widened ? new Interval(from, from + ample) : scope.span();
        Suggestion suggestion = new Suggester(recording, span.fromSeconds(), span.toSeconds(), asked.segmentSeconds)
                .suggest(asked.targets, scope.snapshot().project().markers(), work.progress());
        suggestion.warnings().forEach(work.warnings()::add);
        int count = asked.targets.size();
        int measured = suggestion.measured().size();
        String targets = count == 1
                ? ChannelLists.naming(scope.snapshot()).apply(asked.targets.get(0))
                : (measured < count ? measured + " of " : "") + count + " channels";
        return new Proposal(
                scope.snapshot(),
                suggestion,
                Figure.of(ReductionFigure.of(suggestion)),
                "For " + targets + ", over "
                        + (widened ? Labels.duration(ample) + " round the view" : scope.describe(suggestion.excerpts()))
                        + ", in segments of " + Numbers.format(suggestion.segmentSeconds(), 3) + " s");
    }

    @Override
    public Picture picture(Proposal proposal, SettingValues choices) {
        return proposal;
    }

    static Picture ranking(Proposal proposal) {
        return columns(proposal.suggestion::place, ChannelLists.naming(proposal.snapshot))
                .picture("References, by their coherence", proposal.caption, proposal.suggestion.ranking());
    }
}
