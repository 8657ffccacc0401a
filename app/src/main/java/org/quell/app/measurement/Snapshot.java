package org.quell.app.measurement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.internal.Generate;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.modelling.ModelSource;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.Overviews;
import org.quell.statistics.internal.Survey;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.step.Noise;
import org.quell.step.NoiseRanges;
import org.quell.step.StepType;
import org.quell.viewer.internal.plot.ModelFigure;
import org.quell.work.Progress;

/**
 * A project with its stages, and the rows of its history that are being compared. Row 0 is the data as read.
 *
 * @param pinnedRow the row that is "before", if it is not the one above {@code row}
 * @param preview whether the project holds an edit that has not been applied
 */
public record Snapshot(Project project, List<Stage> stages, int row, OptionalInt pinnedRow, boolean preview) {
    public History history() {
        return project.history();
    }

    /** The recipe that gives a row on the command line, with no project. */
    public String recipe(int ofRow) {
        return Recipe.format(replayable(ofRow));
    }

    public History replayable(int ofRow) {
        return Pipeline.replayable(history().first(ofRow), stages);
    }

    /** The layout of the data as read. */
    public Layout source() {
        return stages.get(0).recording().layout();
    }

    public Stage after() {
        return stages.get(row);
    }

    public int beforeRow() {
        return pinnedRow.orElse(Math.max(0, row - 1));
    }

    public Stage before() {
        return stages.get(beforeRow());
    }

    /** The frequencies that the steps up to a row keep. */
    public KeptBand keptBand(int ofRow) {
        return KeptBand.after(
                history().first(ofRow).activeSteps(), source().sampling().rateHz());
    }

    /** Whether before and after are different rows. */
    public boolean compares() {
        return beforeRow() != row;
    }

    public String name(int ofRow) {
        if (ofRow == 0) {
            return isGenerated(0) ? ModelFigure.GENERATED : "Raw";
        }
        History.Entry entry = history().entries().get(ofRow - 1);
        return (entry.step() instanceof Generate ? ModelFigure.GENERATED : StepNames.title(entry.step()))
                + (entry.enabled() ? "" : " (off)");
    }

    /** Whether a row's samples come from a noise model. */
    public boolean isGenerated(int ofRow) {
        return ofRow > project.lastRecordedRow() || project.source() instanceof ModelSource;
    }

    /** This snapshot with the project's noise types or, if it has none, with those that are found in the recorded row. */
    public Snapshot withSomeTypes(Work work) {
        if (!project.types().list().isEmpty()) {
            return this;
        }
        Snapshot recorded = recorded();
        Recording recording = recorded.after().recording();
        NoiseTypes found = NoiseFinder.find(
                recording,
                history().first(recorded.row).activeSteps(),
                recording.layout().span(),
                NoiseTypes.NONE,
                work.progress(),
                work.warnings());
        return new Snapshot(project.withTypes(found), stages, row, pinnedRow, preview);
    }

    /** This snapshot at the recorded row that generated noise is compared with, if the selected row is generated. */
    public Snapshot recorded() {
        int last = project.lastRecordedRow();
        return row <= last ? this : withRow(Math.min(beforeRow(), last)).withPin(OptionalInt.empty());
    }

    /** What panes call "before". Beside generated noise, that is the recording. */
    public String beforeTitle() {
        return comparesWithGenerated()
                ? ModelFigure.RECORDED + (beforeRow() == 0 ? "" : ": " + name(beforeRow()))
                : "Before: " + qualifiedName(beforeRow());
    }

    /** What panes call "after". */
    String afterTitle() {
        return (preview ? "Preview: " : compares() && !comparesWithGenerated() ? "After: " : "") + qualifiedName(row);
    }

    public boolean comparesWithGenerated() {
        return isGenerated(row) && !isGenerated(beforeRow());
    }

    /** The name of a later step does not say that it works on generated noise. */
    private String qualifiedName(int ofRow) {
        boolean later = ofRow > 0
                && isGenerated(ofRow)
                && !(history().entries().get(ofRow - 1).step() instanceof Generate);
        return (later ? ModelFigure.GENERATED + ", " : "") + name(ofRow);
    }

    /** Whether most of a span lies in the noise that the selected row learnt from, where its gain is at its best. */
    public boolean learntFrom(Interval span) {
        Layout layout = after().recording().layout();
        Span samples = new Span(
                layout.sampling().samples(span.fromSeconds()), layout.sampling().samples(span.toSeconds()));
        Optional<Noise> noise = replayable(row).entries().stream()
                .skip(Math.max(0, row - 1))
                .findFirst()
                .map(History.Entry::step)
                .flatMap(step -> StepType.of(step).noise(step));
        return noise.orElse(null) instanceof NoiseRanges learnt
                && 2
                                * Span.union(learnt.ranges().stream()
                                                .map(range -> range.resolve(layout.sampling()))
                                                .toList())
                                        .stream()
                                        .mapToLong(
                                                part -> part.intersect(samples).length())
                                        .sum()
                        > samples.length();
    }

    /** A row's survey, which takes a pass over the whole recording unless it has been kept. */
    public Survey survey(int ofRow, Overviews overviews, Progress progress) {
        Stage stage = stages.get(ofRow);
        return overviews.survey(
                stage.recording(),
                stage.key(),
                () -> stages.subList(0, ofRow + 1).stream()
                        .flatMap(each -> each.warnings().stream())
                        .toList(),
                progress);
    }

    public Snapshot withRow(int changed) {
        return new Snapshot(project, stages, changed, pinnedRow, preview);
    }

    public Snapshot withPin(OptionalInt changed) {
        return new Snapshot(project, stages, row, changed, preview);
    }

    public Snapshot asPreview() {
        return new Snapshot(project, stages, row, pinnedRow, true);
    }

    /** Another project's snapshot, which keeps the pin if its row still holds the same step. */
    public Snapshot replace(Project next, List<Stage> nextStages, int nextRow) {
        int pin = pinnedRow.orElse(-1);
        boolean kept = pin == 0
                || (pin > 0
                        && pin <= next.history().size()
                        && next.history()
                                .entries()
                                .get(pin - 1)
                                .step()
                                .equals(history().entries().get(pin - 1).step()));
        return new Snapshot(
                next,
                nextStages,
                Math.min(nextRow, next.history().size()),
                kept ? pinnedRow : OptionalInt.empty(),
                false);
    }
}
