package org.quell.scoring.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quell.history.History;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.RecordingSource;
import org.quell.history.internal.Stage;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Quantiles;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** Runs histories on some noise, with the trials' events in it and without. What they have in common is run once. */
final class TrialRunner {
    /** A step that is not linear may treat strong events kindly, so it is tried on ones that the plain stack just misses. */
    private static final double TEST_STACK_DB = 6;

    private final Scene scene;
    private final List<Trial> trials;
    private final Cache cache;
    private final Recording noise;
    private final RecordingSource quiet;
    private final RecordingSource loud;
    private final List<EventResponse> baseline;
    private final double[] unitAmplitudes;
    private final double[] testSnrsDb;

    /** {@code plain} is the history to compare with, which must be linear and learn nothing. */
    TrialRunner(Scene scene, Recording noise, List<Trial> trials, History plain, Cache cache) {
        this.scene = scene;
        this.trials = trials;
        this.cache = cache;
        this.noise = noise;
        quiet = bed(noise);
        Recording filtered = last(run(quiet, plain, Progress.NONE));
        List<EventResponse> ones = trials.stream()
                .map(trial -> EventResponse.ofAlone(
                        scene,
                        trial,
                        filtered,
                        last(run(
                                bed(new Relabelled(trial.waves().recording(), noise.layout())), plain, Progress.NONE))))
                .toList();
        double power = Quantiles.of(ones.stream().mapToDouble(one -> one.noisePower(channel -> true)))
                .median();
        unitAmplitudes = ones.stream()
                .mapToDouble(one -> Math.sqrt(power) / one.signalRms(channel -> true))
                .toArray();
        if (!Arrays.stream(unitAmplitudes).allMatch(amplitude -> amplitude > 0 && Double.isFinite(amplitude))) {
            throw new DataException(
                    "The noise or the test event is silent after the band-pass, so there is no ratio of the two.");
        }
        baseline = IntStream.range(0, ones.size())
                .mapToObj(k -> ones.get(k).times(unitAmplitudes[k]))
                .toList();
        testSnrsDb = new double[trials.size()];
        Arrays.fill(
                testSnrsDb,
                TEST_STACK_DB
                        - Quantiles.of(baseline.stream().mapToDouble(EventResponse::stackSnrDb))
                                .median());
        loud = buried(testSnrsDb);
    }

    Scene scene() {
        return scene;
    }

    /** The trials after the plain history. Here and below, events are scaled to an SNR of 0 dB there. */
    List<EventResponse> baseline() {
        return baseline;
    }

    /** A history's stages, fitted both without the events and with them. */
    Fitted fit(History history, Progress progress) {
        return new Fitted(
                history, run(quiet, history, progress.part(0, 0.5)), run(loud, history, progress.part(0.5, 1)));
    }

    /** A history on this bench. */
    final class Fitted {
        private final History history;
        private final List<Stage> without;
        private final List<Stage> with;

        private Fitted(History history, List<Stage> without, List<Stage> with) {
            this.history = history;
            this.without = without;
            this.with = with;
        }

        /** The trials after some of the steps. */
        List<EventResponse> after(int steps) {
            return responses(without.get(steps).recording(), with.get(steps).recording(), testSnrsDb);
        }

        /** The trials after all the steps, as they respond to events at some SNRs. Only a linear step ignores those. */
        List<EventResponse> respondingAt(double[] snrsDb, Progress progress) {
            return responses(last(without), last(run(buried(snrsDb), history, progress)), snrsDb);
        }

        List<String> warnings() {
            return without.stream().flatMap(stage -> stage.warnings().stream()).toList();
        }
    }

    private List<EventResponse> responses(Recording without, Recording with, double[] snrsDb) {
        return Parallel.map(
                trials.size(),
                k -> EventResponse.ofBuried(
                                scene,
                                trials.get(k),
                                without,
                                with,
                                unitAmplitudes[k] * EventResponse.amplitude(snrsDb[k]))
                        .times(unitAmplitudes[k]));
    }

    private RecordingSource buried(double[] snrsDb) {
        Recording sum = noise;
        for (int k = 0; k < trials.size(); k++) {
            sum = trials.get(k)
                    .waves()
                    .withAmplitude(unitAmplitudes[k] * EventResponse.amplitude(snrsDb[k]))
                    .addedTo(sum);
        }
        return bed(new Relabelled(sum, noise.layout()));
    }

    private List<Stage> run(RecordingSource bed, History history, Progress progress) {
        return new Pipeline(cache)
                .resolve(Project.of(bed).withStations(scene.stations()).withHistory(history), progress);
    }

    private static Recording last(List<Stage> stages) {
        return stages.get(stages.size() - 1).recording();
    }

    private static RecordingSource bed(Recording recording) {
        return new RecordingSource(recording, "Test events", true);
    }
}
