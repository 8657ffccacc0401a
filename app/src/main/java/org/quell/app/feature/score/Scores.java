package org.quell.app.feature.score;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TestField;
import org.quell.app.measurement.Work;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.History;
import org.quell.scoring.internal.ImageGrid;
import org.quell.scoring.internal.Recommendation;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.TestPlan;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** The scorecard of the selected row, and the recommendation for the history. Each is made when it is asked for. */
final class Scores {
    private final Session session;
    private final ObjectProperty<TestPlan> plan = new SimpleObjectProperty<>(TestPlan.USUAL);
    private final ImageGridMeasurement imaging = new ImageGridMeasurement();
    private final ObjectProperty<BuriedIn> noises;
    private final ObjectProperty<ScorePage> page = new SimpleObjectProperty<>(ScorePage.SUMMARY);
    private final ObjectProperty<String> snrs;
    private final ObjectProperty<Double> leastCorrelation =
            new SimpleObjectProperty<>(Recommendation.Aim.USUAL_CORRELATION);
    private final ObjectProperty<Recommendation.Measure> measure;
    private final Computed<List<Scorecard>> cards;
    private final Computed<ImageGrid> images;
    private final Computed<Recommendation> recommendation;

    /** The history that the recommendation was asked for. */
    private History advised = History.EMPTY;

    private Scores(Session session) {
        this.session = session;
        Remembered remembered = session.remembered();
        measure = remembered.property(ScoreFeature.RECOMMEND_BY);
        snrs = remembered.property(ImageGridMeasurement.SNRS);
        rememberPlan(remembered);
        noises = remembered.property(ScoreMeasurement.NOISE);
        cards = new Computed<>(session.tasks(), Tasks.Priority.REQUESTED, ScoreMeasurement.TABLE.activity());
        images = new Computed<>(session.tasks(), Tasks.Priority.REQUESTED, imaging.activity());
        recommendation = new Computed<>(session.tasks(), Tasks.Priority.REQUESTED, "Trying methods");
        ObservableValue<Optional<Snapshot>> applied = session.workspace().applied();
        ObservableValue<?> site = applied.map(now -> now.map(Snapshot::project)
                .map(project -> List.of(project.source(), project.stations(), project.velocity())));
        // A result for other samples or settings would pass for one of these.
        ObservableValue<?> samples =
                applied.map(now -> now.map(snapshot -> snapshot.after().key()));
        ObservableValue<?> types =
                applied.map(now -> now.map(snapshot -> snapshot.project().types()));
        Watch.changes(cards::clear, plan, noises, site, samples);
        Watch.changes(images::clear, plan, snrs, site, samples, types);
        Watch.changes(this::imageIfShown, page);
        Watch.changes(recommendation::clear, plan, leastCorrelation, measure, site);
        Watch.changes(this::dropIfOvertaken, applied.map(now -> now.map(Snapshot::history)));
    }

    /** Has a project keep the plan, field by field. */
    private void rememberPlan(Remembered remembered) {
        for (TestField field : TestField.values()) {
            remembered.bind(
                    field.setting(),
                    () -> field.text(plan.get()),
                    text -> plan.set(
                            TestField.plan(remembered.values(TestField.SETTINGS).with(field.setting(), text))));
        }
        remembered.bind(
                TestField.STACK,
                () -> plan.get().stack(),
                stack -> plan.set(TestField.plan(field -> field.text(plan.get()), stack)));
    }

    static Scores of(Session session) {
        return session.shared(Scores.class, Scores::new);
    }

    ObjectProperty<TestPlan> plan() {
        return plan;
    }

    ObjectProperty<BuriedIn> noises() {
        return noises;
    }

    ObjectProperty<ScorePage> page() {
        return page;
    }

    /** The SNRs of {@link #images} as they were typed; blank for those that suit the recording. */
    ObjectProperty<String> snrs() {
        return snrs;
    }

    Computed<ImageGrid> images() {
        return images;
    }

    ObjectProperty<Double> leastCorrelation() {
        return leastCorrelation;
    }

    ObjectProperty<Recommendation.Measure> measure() {
        return measure;
    }

    /** A card for each of {@link #noises}. */
    Computed<List<Scorecard>> cards() {
        return cards;
    }

    Computed<Recommendation> recommendation() {
        return recommendation;
    }

    /** Makes what the page on show needs. */
    void score() {
        if (page.get() == ScorePage.IMAGES) {
            image();
        } else {
            makeCards();
        }
    }

    void image() {
        session.workspace().applied().get().ifPresent(snapshot -> {
            ImageGridMeasurement.Rows rows = new ImageGridMeasurement.Rows(plan.get(), snrs.get());
            images.clear();
            images.request(rows, progress -> imaging.measure(Scope.ofRow(snapshot), rows, work(progress)));
        });
    }

    private void imageIfShown() {
        if (page.get() == ScorePage.IMAGES
                && images.get().isEmpty()
                && !images.pending().get()) {
            image();
        }
    }

    private void makeCards() {
        session.workspace().applied().get().ifPresent(snapshot -> {
            ScoreMeasurement.Trials trials = new ScoreMeasurement.Trials(plan.get(), noises.get());
            cards.clear();
            cards.request(
                    trials, progress -> ScoreMeasurement.TABLE.measure(Scope.ofRow(snapshot), trials, work(progress)));
        });
    }

    /** A pane shows the warnings that its result holds. */
    private Work work(Progress progress) {
        return new Work(progress, new Warnings(), session.cache());
    }

    void recommend() {
        session.workspace().applied().get().ifPresent(snapshot -> {
            TestPlan chosen = plan.get();
            Recommendation.Aim aim = new Recommendation.Aim(leastCorrelation.get(), measure.get(), Optional.empty());
            advised = snapshot.history();
            recommendation.clear();
            recommendation.request(
                    aim,
                    progress -> Recommendation.of(
                            ScoreMeasurement.scoring(
                                    snapshot.withRow(snapshot.history().size()), chosen),
                            aim,
                            session.catalog(),
                            progress));
        });
    }

    /** Puts a row's steps in the history, in place of any that were taken from the same recommendation. */
    void apply(Recommendation.Row row) {
        recommendation
                .get()
                .map(found -> found.appliedTo(advised, row))
                .ifPresent(history ->
                        session.workspace().editHistory("Apply the recommendation", old -> history, history.size()));
    }

    private void dropIfOvertaken() {
        History now = session.workspace().applied().get().map(Snapshot::history).orElse(History.EMPTY);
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
