package org.quell.app.feature.score;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.History;
import org.quell.recording.DataException;
import org.quell.scoring.internal.ImageGrid;
import org.quell.scoring.internal.NoiseKind;
import org.quell.scoring.internal.Recommendation;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.Scoring;
import org.quell.scoring.internal.TestImaging;
import org.quell.scoring.internal.TestPlan;

/** The scorecard of the selected row, and the recommendation for the history. Each is made when it is asked for. */
public final class Scores {
    /** What test events can be buried in: each kind of noise, or all of them. */
    public static final List<List<NoiseKind>> NOISES = Stream.concat(
                    Arrays.stream(NoiseKind.values()).map(List::of), Stream.of(List.of(NoiseKind.values())))
            .toList();

    private final Session session;
    private final ObjectProperty<TestPlan> plan = new SimpleObjectProperty<>(TestPlan.USUAL);
    private final ObjectProperty<List<NoiseKind>> noises = new SimpleObjectProperty<>(List.of(NoiseKind.RECORDED));
    private final ObjectProperty<ScorePage> page = new SimpleObjectProperty<>(ScorePage.SUMMARY);
    private final StringProperty snrs = new SimpleStringProperty("");
    private final ObjectProperty<Double> leastCorrelation =
            new SimpleObjectProperty<>(Recommendation.Aim.USUAL_CORRELATION);
    private final ObjectProperty<Recommendation.Measure> measure =
            new SimpleObjectProperty<>(Recommendation.Measure.STACK);
    private final Computed<List<Scorecard>> cards;
    private final Computed<ImageGrid> images;
    private final Computed<Recommendation> recommendation;

    /** The history that the recommendation was asked for. */
    private History advised = History.EMPTY;

    private Scores(Session session) {
        this.session = session;
        cards = new Computed<>(session.tasks(), Tasks.Priority.REQUESTED, "Scoring");
        images = new Computed<>(session.tasks(), Tasks.Priority.REQUESTED, "Imaging a test event");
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
        session.remembered()
                .choice("recommendBy", List.of(Recommendation.Measure.values()), measure::get, measure::set);
        // A plan's band, place and times belong to one recording.
        session.workspace().whenOpened(snapshot -> {
            plan.set(TestPlan.USUAL);
            snrs.set("");
        });
        session.remembered().text("scoreSnrs", snrs::get, text -> {
            ImageGrid.parseSnrs(text);
            snrs.set(text);
        });
        TestField.remember(session.remembered(), plan);
        List<String> names = NOISES.stream()
                .map(kinds -> kinds.size() > 1 ? "all" : kinds.get(0).name())
                .toList();
        session.remembered()
                .choice(
                        "scoreNoise",
                        names,
                        () -> names.get(Math.max(0, NOISES.indexOf(noises.get()))),
                        name -> noises.set(NOISES.get(names.indexOf(name))));
    }

    public static Scores of(Session session) {
        return session.shared(Scores.class, Scores::new);
    }

    public ObjectProperty<TestPlan> plan() {
        return plan;
    }

    public ObjectProperty<List<NoiseKind>> noises() {
        return noises;
    }

    public ObjectProperty<ScorePage> page() {
        return page;
    }

    /** The SNRs of {@link #images} as they were typed; blank for those that suit the recording. */
    public StringProperty snrs() {
        return snrs;
    }

    public Computed<ImageGrid> images() {
        return images;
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

    /** Makes what the page on show needs. */
    public void score() {
        if (page.get() == ScorePage.IMAGES) {
            image();
        } else {
            makeCards();
        }
    }

    public void image() {
        session.workspace().applied().get().ifPresent(snapshot -> {
            TestPlan chosen = plan.get();
            String typed = snrs.get();
            images.clear();
            images.request(
                    typed,
                    progress -> new TestImaging(
                                    new Scoring(snapshot.project(), snapshot.stages(), snapshot.row(), chosen))
                            .images(parsed(typed), progress));
        });
    }

    private static List<Double> parsed(String snrs) {
        try {
            return ImageGrid.parseSnrs(snrs);
        } catch (IllegalArgumentException refusal) {
            throw new DataException("SNRs: " + refusal.getMessage() + ".", refusal);
        }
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
        session.workspace().applied().get().ifPresent(snapshot -> {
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
                            session.catalog(),
                            progress));
        });
    }

    /** Puts a row's steps in the history, in place of any that were taken from the same recommendation. */
    public void apply(Recommendation.Row row) {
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
