package org.quell.scoring.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseTypes;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.step.Band;
import org.quell.step.Noise;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.work.Progress;

/**
 * The methods in order of their gain, those that keep the waveform well enough first.
 *
 * @param kept the steps of the history that every candidate follows, with a band-pass
 * @param ranked as measured on one stretch of noise
 * @param report the winner's scorecard on another
 * @param skipped candidates that do not suit the data, with the reasons
 */
public record Recommendation(Aim aim, History kept, List<Row> ranked, Scorecard report, List<String> skipped) {
    private static final double USUAL_NOISE_SECONDS = 210;
    private static final double NOISE_SHARE = 0.4;
    private static final int CHOOSING_TRIALS = 12;

    /** A step must earn this much to be worth having. */
    private static final double LEAST_GAIN_DB = 0.3;

    /** Which gain counts. */
    public enum Measure {
        STACK,
        ARRAY;

        public Quartiles of(Gain gain) {
            return this == STACK ? gain.stackDb() : gain.arrayDb();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What is wanted.
     *
     * @param noise what the methods learn from; without it, the project's noise, the history's, or the recording's start
     */
    public record Aim(double leastCorrelation, Measure measure, Optional<Noise> noise) {
        public static final double USUAL_CORRELATION = 0.9;

        public Aim {
            if (!(leastCorrelation >= 0 && leastCorrelation <= 1)) {
                throw new ParameterException("correlation", "must be from 0 to 1");
            }
        }
    }

    /** Steps to follow the kept ones, and whether they keep the waveform well enough. */
    public record Row(List<Step> steps, Gain gain, boolean allowed) {}

    public Row winner() {
        return ranked.get(0);
    }

    /** Whatever qualifies the result. */
    public List<String> warnings() {
        return Stream.of(
                        winner().allowed
                                ? List.<String>of()
                                : List.of("No method, nor the band-pass alone, keeps a correlation of "
                                        + Numbers.format(aim.leastCorrelation) + ". The nearest is first."),
                        skipped,
                        report.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The history that was advised on, with a row's steps added and those that they stand in for switched off. */
    public History appliedTo(History advised, Row row) {
        Stream<Step> filter = advised.passBand().equals(kept.passBand())
                ? Stream.empty()
                : Stream.of(kept.entries().get(kept.size() - 1).step());
        return new History(Stream.concat(
                        advised.entries().stream()
                                .map(entry -> new History.Entry(
                                        entry.step(), entry.enabled() && !Candidates.replace(entry.step()))),
                        Stream.concat(filter, row.steps.stream()).map(step -> new History.Entry(step, true)))
                .toList());
    }

    /** The whole history that a row stands for. */
    public History history(Row row) {
        return followed(kept, row.steps);
    }

    /** Tries the candidates. The first third of the free noise chooses, and the rest reports. */
    public static Recommendation of(Scoring scoring, Aim aim, StepCatalog catalog, Progress progress) {
        Scene scene = scoring.scene();
        Band band = scene.bandPass().passBand().orElseThrow();
        History rest = new History(scoring.history().entries().stream()
                .filter(entry -> entry.enabled() && !Candidates.replace(entry.step()))
                .toList());
        History kept = rest.passBand().equals(Optional.of(band)) ? rest : rest.append(scene.bandPass());
        Layout layout = Pipeline.plan(scoring.read().layout(), kept, NoiseTypes.NONE);
        List<Step> methods =
                Candidates.learning(aim.noise.orElseGet(() -> usualNoise(scoring)), band, scene.peakHz(), catalog);
        new NoiseRanges(Scoring.learnt(History.of(methods))).resolve(layout);
        List<Span> slots = scoring.slots(Scoring.learnt(kept.append(methods.get(0))), 2 * TestPlan.FEWEST_TRIALS);
        int third = Math.max(TestPlan.FEWEST_TRIALS, slots.size() / 3);
        Contest contest =
                new Contest(scoring.bench(scoring.read(), slots.subList(0, third), CHOOSING_TRIALS), kept, aim);
        List<List<Step>> openers = Stream.concat(
                        Stream.of(List.<Step>of()),
                        Candidates.first(layout, band, kept, catalog).stream().map(List::of))
                .toList();
        contest.run(openers, progress.part(0, 0.2));
        List<Step> opener = contest.ranked().get(0).steps;
        contest.run(
                methods.stream()
                        .map(step ->
                                Stream.concat(opener.stream(), Stream.of(step)).toList())
                        .toList(),
                progress.part(0.2, 0.65));
        if (!opener.isEmpty()) {
            // A method may do all that the opener did.
            contest.run(
                    contest.ranked().stream()
                            .map(Row::steps)
                            .filter(steps -> steps.size() > 1)
                            .limit(3)
                            .map(steps -> steps.subList(1, 2))
                            .toList(),
                    progress.part(0.65, 0.75));
        }
        List<Row> ranked = contest.ranked();
        Scorecard report = scoring.score(
                followed(kept, ranked.get(0).steps),
                NoiseKind.RECORDED,
                scoring.bench(
                        scoring.read(),
                        slots.subList(third, slots.size()),
                        scoring.plan().trials()),
                progress.part(0.75, 1));
        return new Recommendation(aim, kept, ranked, report, List.copyOf(contest.skipped));
    }

    private static History followed(History kept, List<Step> steps) {
        return History.of(
                Stream.concat(kept.activeSteps().stream(), steps.stream()).toList());
    }

    private static Noise usualNoise(Scoring scoring) {
        List<TimeRange> known = scoring.project().noise().isEmpty()
                ? Scoring.learnt(scoring.history()).stream().distinct().toList()
                : scoring.project().noise();
        double seconds = Math.min(
                USUAL_NOISE_SECONDS,
                Math.ceil(NOISE_SHARE * scoring.read().layout().durationSeconds()));
        // Nobody has said that the start is pure noise, so it is screened.
        return known.isEmpty()
                ? new Noise.Screened(new NoiseRanges(List.of(TimeRange.ofSeconds(0, seconds))))
                : new NoiseRanges(known);
    }

    private static final class Contest {
        private final TrialRunner bench;
        private final History kept;
        private final Aim aim;
        private final List<Row> rows = new ArrayList<>();
        private final List<String> skipped = new ArrayList<>();

        Contest(TrialRunner bench, History kept, Aim aim) {
            this.bench = bench;
            this.kept = kept;
            this.aim = aim;
        }

        void run(List<List<Step>> candidates, Progress progress) {
            for (int index = 0; index < candidates.size(); index++) {
                progress.report("Trying methods", (double) index / candidates.size());
                List<Step> steps = candidates.get(index);
                History history = followed(kept, steps);
                try {
                    Gain gain = Gain.of(
                            bench.baseline(), bench.fit(history, Progress.NONE).after(history.size()));
                    rows.add(new Row(steps, gain, gain.correlation() >= aim.leastCorrelation));
                } catch (ParameterException | DataException refusal) {
                    if (steps.isEmpty()) {
                        throw refusal;
                    }
                    skipped.add(StepType.of(steps.get(steps.size() - 1)).heading() + " was not tried: "
                            + (refusal instanceof ParameterException fault ? fault.problem() : refusal.getMessage()));
                }
            }
        }

        /** If none keeps the waveform well enough, the one that comes nearest is first. */
        List<Row> ranked() {
            boolean any = rows.stream().anyMatch(Row::allowed);
            ToDoubleFunction<Row> merit = row ->
                    any ? aim.measure.of(row.gain).median() - LEAST_GAIN_DB * row.steps.size() : row.gain.correlation();
            return rows.stream()
                    .sorted(Comparator.comparing((Row row) -> !row.allowed)
                            .thenComparingDouble(row -> -merit.applyAsDouble(row)))
                    .toList();
        }
    }
}
