package org.quell.app.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.History;
import org.quell.scoring.internal.NoiseKind;
import org.quell.scoring.internal.Recommendation;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.Scoring;
import org.quell.scoring.internal.TestPlan;
import org.quell.viewer.internal.plot.ScoreView;

/** The scorecard of the selected row, and the recommendation for the history. Each is made when it is asked for. */
public final class Scores {
    /** What test events can be buried in: each kind of noise, or all of them. */
    public static final List<List<NoiseKind>> NOISES = Stream.concat(
                    Arrays.stream(NoiseKind.values()).map(List::of), Stream.of(List.of(NoiseKind.values())))
            .toList();

    private final Desk desk;
    private final ObjectProperty<TestPlan> plan = new SimpleObjectProperty<>(TestPlan.USUAL);
    private final ObjectProperty<List<NoiseKind>> noises = new SimpleObjectProperty<>(List.of(NoiseKind.RECORDED));
    private final ObjectProperty<Optional<ScoreView>> view = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Double> leastCorrelation =
            new SimpleObjectProperty<>(Recommendation.Aim.USUAL_CORRELATION);
    private final ObjectProperty<Recommendation.Measure> measure =
            new SimpleObjectProperty<>(Recommendation.Measure.STACK);
    private final Computed<List<Scorecard>> cards;
    private final Computed<Recommendation> recommendation;

    /** The history that the recommendation was asked for. */
    private History advised = History.EMPTY;

    Scores(Desk desk) {
        this.desk = desk;
        cards = new Computed<>(desk.tasks(), Tasks.Priority.REQUESTED, "Scoring");
        recommendation = new Computed<>(desk.tasks(), Tasks.Priority.REQUESTED, "Trying methods");
        ObservableValue<Optional<Snapshot>> applied = desk.workspace().applied();
        ObservableValue<?> site = applied.map(now -> now.map(Snapshot::project)
                .map(project -> List.of(project.source(), project.stations(), project.velocity())));
        // A result for other samples or settings would pass for one of these.
        Watch.changes(
                cards::clear,
                plan,
                noises,
                site,
                applied.map(now -> now.map(snapshot -> snapshot.after().key())));
        Watch.changes(recommendation::clear, plan, leastCorrelation, measure, site);
        Watch.changes(this::dropIfOvertaken, applied.map(now -> now.map(Snapshot::history)));
        desk.remembered().choice("recommendBy", List.of(Recommendation.Measure.values()), measure::get, measure::set);
        // A plan's band, place and times belong to one recording.
        desk.workspace().whenOpened(snapshot -> plan.set(TestPlan.USUAL));
        TestField.remember(desk.remembered(), plan);
        List<String> names = NOISES.stream()
                .map(kinds -> kinds.size() > 1 ? "all" : kinds.get(0).name())
                .toList();
        desk.remembered()
                .choice(
                        "scoreNoise",
                        names,
                        () -> names.get(Math.max(0, NOISES.indexOf(noises.get()))),
                        name -> noises.set(NOISES.get(names.indexOf(name))));
    }

    public ObjectProperty<TestPlan> plan() {
        return plan;
    }

    public ObjectProperty<List<NoiseKind>> noises() {
        return noises;
    }

    /** The figure on show, or none for the summary. */
    public ObjectProperty<Optional<ScoreView>> view() {
        return view;
    }

    public ObjectProperty<Double> leastCorrelation() {
        return leastCorrelation;
    }

    public ObjectProperty<Recommendation.Measure> measure() {
        return measure;
    }

    /** A card for each of {@link #noises}. */
    public Computed<List<Scorecard>> cards() {
        return cards;
    }

    public Computed<Recommendation> recommendation() {
        return recommendation;
    }

    public void score() {
        desk.workspace().applied().get().ifPresent(snapshot -> {
            TestPlan chosen = plan.get();
            List<NoiseKind> kinds = noises.get();
            cards.clear();
            cards.request(
                    kinds,
                    progress -> IntStream.range(0, kinds.size())
                            .mapToObj(k -> new Scoring(snapshot.project(), snapshot.stages(), snapshot.row(), chosen)
                                    .score(
                                            kinds.get(k),
                                            progress.part((double) k / kinds.size(), (k + 1.0) / kinds.size())))
                            .toList());
        });
    }

    public void recommend() {
        desk.workspace().applied().get().ifPresent(snapshot -> {
            TestPlan chosen = plan.get();
            Recommendation.Aim aim = new Recommendation.Aim(leastCorrelation.get(), measure.get(), Optional.empty());
            advised = snapshot.history();
            recommendation.clear();
            recommendation.request(
                    aim,
                    progress -> Recommendation.of(
                            new Scoring(
                                    snapshot.project(),
                                    snapshot.stages(),
                                    snapshot.history().size(),
                                    chosen),
                            aim,
                            desk.catalog(),
                            progress));
        });
    }

    /** Puts a row's steps in the history, in place of any that were taken from the same recommendation. */
    public void apply(Recommendation.Row row) {
        recommendation
                .get()
                .map(found -> found.appliedTo(advised, row))
                .ifPresent(history ->
                        desk.workspace().editHistory("Apply the recommendation", old -> history, history.size()));
    }

    private void dropIfOvertaken() {
        History now = desk.workspace().applied().get().map(Snapshot::history).orElse(History.EMPTY);
        if (!now.equals(advised)
                && recommendation
                        .get()
                        .filter(found -> found.ranked().stream()
                                .anyMatch(row -> found.appliedTo(advised, row).equals(now)))
                        .isEmpty()) {
            recommendation.clear();
        }
    }
}
