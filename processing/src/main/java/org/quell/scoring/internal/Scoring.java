package org.quell.scoring.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.quell.format.internal.io.Phrases;
import org.quell.history.History;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.internal.Numbers;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.Modelling;
import org.quell.modelling.NoiseModel;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.signal.Calibrate;
import org.quell.signal.HighPass;
import org.quell.signal.Phase;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.Noise;
import org.quell.step.NoiseRanges;
import org.quell.step.Parameter;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepType;
import org.quell.synthetic.internal.Receivers;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Scores a project's history. */
public final class Scoring {
    private static final int ENOUGH_TRIALS = 20;

    /** A history counts as linear if its response changes by less than this with the event's size. */
    static final double LINEAR = 0.02;

    private final Project project;
    private final Recording read;
    private final TestPlan plan;
    private final History history;
    private final Scene scene;
    private final Receivers receivers;
    private final Warnings warnings = new Warnings();

    /** Its own, so that the many fits of a test do not push the window's out. */
    private final Cache cache =
            Cache.withBudget(Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 5));

    /** For the first {@code rows} entries of a project's history, whose stages are given. Injected events are left out. */
    public Scoring(Project project, List<Stage> stages, int rows, TestPlan plan) {
        this.plan = plan;
        read = stages.get(0).recording();
        history = new History(Pipeline.replayable(project.history().first(rows), stages).entries().stream()
                .map(entry -> new History.Entry(
                        entry.step(), entry.enabled() && !entry.step().addsSignal()))
                .toList());
        this.project = project.withHistory(history);
        scene = Scene.of(
                this.project, read.layout(), stages.get(rows).recording().layout(), plan, warnings);
        receivers = scene.receivers(warnings);
    }

    /** The scorecard in one kind of noise. The steps are fitted afresh to a modelled one. */
    public Scorecard score(NoiseKind kind, Progress progress) {
        List<TimeRange> learnt = learnt(history);
        List<Span> slots = slots(learnt, TestPlan.FEWEST_TRIALS);
        return score(
                history,
                kind,
                bench(noise(kind, learnt, progress.part(0, 0.2)), slots, plan.trials()),
                progress.part(0.2, 1));
    }

    History history() {
        return history;
    }

    Project project() {
        return project;
    }

    Scene scene() {
        return scene;
    }

    Recording read() {
        return read;
    }

    Receivers receivers() {
        return receivers;
    }

    List<String> warnings() {
        return warnings.list();
    }

    TestPlan plan() {
        return plan;
    }

    /** The times that a history's steps learn from. */
    static List<TimeRange> learnt(History steps) {
        return steps.activeSteps().stream()
                .flatMap(step -> {
                    StepType type = StepType.of(step);
                    return type.parameters().stream()
                            .filter(parameter -> parameter.kind() == Parameter.Kind.NOISE
                                    || parameter.kind() == Parameter.Kind.RANGES)
                            .flatMap(parameter ->
                                    Stream.ofNullable(type.texts(step).get(parameter.name())));
                })
                .map(Noise::parse)
                .flatMap(noise -> (noise instanceof Noise.Screened screened ? screened.ranges() : noise)
                                instanceof NoiseRanges plain
                        ? plain.ranges().stream()
                        : Stream.empty())
                .toList();
    }

    List<Span> slots(List<TimeRange> learnt, int fewest) {
        Layout layout = read.layout();
        List<Span> allowed = plan.times()
                .map(times -> times.ranges().stream()
                        .map(range -> range.resolve(layout.sampling()).intersect(layout.span()))
                        .toList())
                .orElse(List.of(Trial.reach(layout, learnt)));
        List<Span> slots = Trial.slots(scene, read, allowed, learnt, project.markers());
        if (slots.size() < fewest) {
            throw new DataException("There is room for " + Phrases.count(slots.size(), "test event") + ", and " + fewest
                    + " are needed. Each takes over " + Numbers.format(2 * scene.marginSeconds(), 2)
                    + " s that no step learns from and that holds no marker. Learn from less of the recording.");
        }
        return slots;
    }

    TrialRunner bench(Recording noise, List<Span> slots, int trials) {
        return bench(noise, Trial.draw(scene, receivers, slots, trials, plan.seed()));
    }

    TrialRunner bench(Recording noise, List<Trial> trials) {
        History plain = History.of(Stream.<Step>concat(
                        history.activeSteps().stream().filter(Calibrate.class::isInstance), Stream.of(scene.bandPass()))
                .toList());
        return new TrialRunner(scene, new Relabelled(noise, read.layout()), trials, plain, cache);
    }

    Scorecard.Setting setting(NoiseKind kind) {
        return new Scorecard.Setting(
                kind,
                project.source().synthetic(),
                read.sampling().startNanos(),
                scene.bandPass().passBand().orElseThrow(),
                scene.peakHz(),
                scene.centre(),
                scene.vp(),
                plan.stack(),
                plan.falseAlarms(),
                Detectors.windowSeconds(scene));
    }

    Scorecard score(History steps, NoiseKind kind, TrialRunner bench, Progress progress) {
        TrialRunner.Fitted fitted = bench.fit(steps, progress.part(0, 0.3));
        List<EventResponse> before = bench.baseline();
        List<Scorecard.StepGain> gains = new ArrayList<>();
        List<EventResponse> after = fitted.after(0);
        for (int index = 0; index < steps.size(); index++) {
            progress.report("Measuring the test events", 0.3 + 0.2 * index / steps.size());
            if (steps.entries().get(index).enabled()) {
                List<EventResponse> input = after;
                after = fitted.after(index + 1);
                gains.add(new Scorecard.StepGain(
                        index + 1, steps.entries().get(index).step(), Gain.of(input, after)));
            }
        }
        progress.report("Looking for the test events", 0.5);
        Detectors plain = detectors(before);
        Side baseline = Side.of(before, scene.peakHz(), plain.triggered(before), plain.located(before));
        progress.report("Looking for the test events", 0.7);
        Detectors detectors = detectors(after);
        Side own = Side.of(
                after,
                scene.peakHz(),
                detectors.triggered(after),
                located(detectors, fitted, after, progress.part(0.85, 0.95)));
        List<String> notes = new ArrayList<>(warnings.list());
        notes.addAll(fitted.warnings());
        if (before.size() < Math.min(ENOUGH_TRIALS, plan.trials())) {
            notes.add("There is room for only " + before.size() + " test events, so the thresholds are rough.");
        }
        return new Scorecard(
                setting(kind),
                before.stream()
                        .map(response -> response.trial().originSeconds())
                        .toList(),
                baseline,
                own,
                Gain.of(before, after),
                stations(before, after),
                List.copyOf(gains),
                notes.stream().distinct().toList());
    }

    /** Scaling a response is exact only for linear steps, so the events are buried again at the sizes found. */
    private static double[] located(
            Detectors detectors, TrialRunner.Fitted fitted, List<EventResponse> responses, Progress progress) {
        double[] first = detectors.located(responses);
        List<EventResponse> near = fitted.respondingAt(
                Arrays.stream(first).map(snr -> Double.isFinite(snr) ? snr : 0).toArray(), progress);
        return Quantiles.of(near.size(), k -> responses.get(k).departure(near.get(k)))
                                .median()
                        < LINEAR
                ? first
                : detectors.located(near);
    }

    private Detectors detectors(List<EventResponse> responses) {
        return new Detectors(scene, plan, responses.get(0).layout().sampling().rateHz());
    }

    private List<Scorecard.StationGain> stations(List<EventResponse> before, List<EventResponse> after) {
        List<String> names = scene.ids().stream()
                .map(id -> scene.stations().find(id).orElseThrow())
                .map(station -> station.location().isEmpty() ? station.code() : station.name())
                .toList();
        return names.stream()
                .distinct()
                .map(name -> {
                    IntPredicate own = row -> names.get(row).equals(name);
                    return new Scorecard.StationGain(
                            name,
                            Quartiles.of(
                                    after.size(),
                                    k -> after.get(k).snrDb(own) - before.get(k).snrDb(own)));
                })
                .toList();
    }

    Recording noise(NoiseKind kind, List<TimeRange> learnt, Progress progress) {
        if (kind == NoiseKind.RECORDED) {
            return read;
        }
        Layout layout = read.layout();
        Span reach = Trial.reach(layout, learnt);
        // Drift would set a white noise's level, and leak into a patch model's band.
        Recording steady = new HighPass(
                        scene.bandPass().passBand().orElseThrow().lowHz() / 2, 4, Phase.ZERO)
                .apply(read, new StepContext(cache.scope(kind), Stations.NONE, progress, warnings));
        Modelling modelling = new Modelling(steady, project.stations(), project.source(), "");
        Warnings ofModel = new Warnings();
        NoiseModel model = kind == NoiseKind.WHITE
                ? modelling.fit(
                        new NoiseRanges(List.of(TimeRange.ofSeconds(
                                layout.sampling().seconds(reach.from()),
                                layout.sampling().seconds(reach.to())))),
                        ModelOptions.of(Method.WGN),
                        progress,
                        ofModel)
                : modelling.fit(
                        (project.types().list().isEmpty()
                                        ? NoiseFinder.find(steady, reach, progress.part(0, 0.5), ofModel)
                                        : project.types())
                                .list(),
                        ModelOptions.of(Method.ICOVA),
                        progress.part(0.5, 1),
                        ofModel);
        model.requireFits(layout);
        return model.generate(layout.durationSeconds(), plan.seed(), cache.scope(List.of(kind, "drawn")));
    }
}
