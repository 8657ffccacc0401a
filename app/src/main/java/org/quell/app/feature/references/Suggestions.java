package org.quell.app.feature.references;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.cancellation.internal.suggest.Suggester;
import org.quell.cancellation.internal.suggest.Suggestion;
import org.quell.history.History;
import org.quell.internal.Numbers;
import org.quell.recording.Recording;
import org.quell.step.Step;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.ReductionFigure;
import org.quell.work.Progress;

/** References for the selected channels, and the steps that would use them. */
public final class Suggestions {
    private final Session session;
    private final Analysis<Proposal> analysis;

    /** A suggestion for the "after" row of a snapshot. */
    public record Proposal(Snapshot snapshot, Suggestion suggestion, Figure figure, String caption)
            implements Picture {}

    public Suggestions(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        analysis = new Analysis<>(
                session,
                onScreen,
                "Suggesting references",
                scope -> new Asked(
                        scope.overlaid(), session.channels().name(scope.ids().get(0))));
    }

    public Analysis<Proposal> analysis() {
        return analysis;
    }

    /** The proposal, if it has steps and is of the project as it stands. */
    public Optional<Proposal> applicable() {
        return analysis.result()
                .get()
                .filter(proposal -> !analysis.result().pending().get()
                        && !proposal.snapshot.preview()
                        && !proposal.suggestion.chain().isEmpty());
    }

    /** Puts the steps after the selected row, as one edit. */
    public void apply(Suggestion.Form form) {
        applicable().ifPresent(proposal -> {
            List<Step> steps = proposal.suggestion.steps(form);
            int row = proposal.snapshot.row();
            session.workspace()
                    .editHistory(
                            "Apply suggested references",
                            history -> {
                                History longer = history;
                                for (int k = 0; k < steps.size(); k++) {
                                    longer = longer.insert(row + k, steps.get(k));
                                }
                                return longer;
                            },
                            row + steps.size());
        });
    }

    private record Asked(Scope scope, String firstName) implements Analysis.Request<Proposal> {
        @Override
        public Proposal compute(Progress progress) {
            Recording recording = scope.after().recording();
            double from = scope.span().fromSeconds();
            double to = scope.span().toSeconds();
            // A view is often a few seconds long, which would part no lines. Only a selection is taken as it is.
            double whole = recording.layout().durationSeconds();
            double ample = Math.min(
                    whole, Suggester.AMPLE_SAMPLES / recording.sampling().rateHz());
            boolean widened = !scope.selected() && to - from < ample;
            if (widened) {
                from = Math.max(0, Math.min(whole - ample, scope.span().middleSeconds() - ample / 2));
                to = from + ample;
            }
            Suggestion suggestion = new Suggester(recording, from, to, OptionalDouble.empty())
                    .suggest(scope.ids(), scope.snapshot().project().markers(), progress);

            int count = scope.ids().size();
            int measured = suggestion.measured().size();
            String targets = count == 1 ? firstName : (measured < count ? measured + " of " : "") + count + " channels";
            return new Proposal(
                    scope.snapshot(),
                    suggestion,
                    Figure.of(ReductionFigure.of(suggestion)),
                    "For " + targets + ", over "
                            + (widened
                                    ? Labels.duration(ample) + " round the view"
                                    : scope.describe(suggestion.excerpts()))
                            + ", in segments of " + Numbers.format(suggestion.segmentSeconds(), 3) + " s");
        }
    }
}
