package org.quell.whitening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quell.whitening.Samples.add;
import static org.quell.whitening.Samples.dot;
import static org.quell.whitening.Samples.rms;
import static org.quell.whitening.Samples.slice;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.synthetic.internal.site.Component;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * The four scenarios of Birnie et al. (2017), section 5.3, at the paper's size, on three seeds of the synthetic demo site. Each learns
 * from 210 s and is judged on the 20 s after, band-passed to 10-60 Hz.
 */
class RobustnessTest {
    private static final int RATE_HZ = 500;
    private static final int LEARNT = 210 * RATE_HZ;
    private static final int JUDGED = 20 * RATE_HZ;
    private static final int EVENT = 3 * RATE_HZ;
    private static final int MARGIN = 4 * RATE_HZ;
    private static final long[] SEEDS = {4, 5, 6};

    /** Only the outcomes are kept, as a site's samples are large. */
    private static final Map<Long, Map<String, Outcomes>> OUTCOMES = new HashMap<>();

    /** One method on one site. The first three share a fit, since they differ only in what is judged. */
    private record Outcomes(
            Outcome plain,
            Outcome machinesStop,
            Outcome carJudged,
            Outcome swarmLearnt,
            Outcome carLearnt,
            List<Double> carLevels) {}

    /** The judged noise before and after, and what is left of an event in it. */
    private record Outcome(Block before, Block after, double eventGain, double likeness) {
        double removedDb(IntPredicate channels, int from, int to) {
            return 20 * Math.log10(level(before, channels, from, to) / level(after, channels, from, to));
        }

        double removedDb(IntPredicate channels) {
            return removedDb(channels, 0, JUDGED);
        }

        double snrGainDb() {
            return removedDb(channel -> true) + 20 * Math.log10(eventGain);
        }

        private static double level(Block block, IntPredicate channels, int from, int to) {
            float[][] rows = IntStream.range(0, block.rows().length)
                    .filter(channels)
                    .mapToObj(block::row)
                    .toArray(float[][]::new);
            return rms(slice(rows, from, to));
        }
    }

    @AfterAll
    static void forgetTheOutcomes() {
        OUTCOMES.clear();
    }

    static Stream<Arguments> seedsAndMethods() {
        return Arrays.stream(SEEDS)
                .boxed()
                .flatMap(seed -> Stream.of(Arguments.of(seed, "rolling"), Arguments.of(seed, "spectral")));
    }

    @ParameterizedTest
    @MethodSource("seedsAndMethods")
    void theMachinesStopInTheData(long seed, String method) {
        Outcome outcome = outcomes(seed, method).machinesStop();

        assertThat(outcome.removedDb(channel -> true, RATE_HZ, JUDGED / 4))
                .isGreaterThan(method.equals("rolling") ? 3 : 20);
        // Noise that was learnt and is now absent must not be printed on the data.
        for (int from = 0; from < JUDGED; from += RATE_HZ) {
            assertThat(outcome.removedDb(channel -> true, from, from + RATE_HZ)).isGreaterThan(-0.5);
        }
    }

    /** The spectral fit sees a swarm that stands above the floor, and turns events from the same place down. */
    @ParameterizedTest
    @MethodSource("seedsAndMethods")
    void aSwarmOfEventsIsInTheTrainingNoise(long seed, String method) {
        Outcomes all = outcomes(seed, method);
        double mostLostDb = method.equals("rolling") ? 0.5 : 9;

        assertThat(all.swarmLearnt().snrGainDb())
                .isGreaterThan(Math.max(3, all.plain().snrGainDb() - mostLostDb));
        assertThat(all.swarmLearnt().likeness()).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @MethodSource("seedsAndMethods")
    void aCarIsInTheTrainingNoise(long seed, String method) {
        Outcomes all = outcomes(seed, method);

        assertThat(all.carLearnt().snrGainDb())
                .isGreaterThan(Math.max(2, all.plain().snrGainDb() - 2));
        assertThat(all.carLearnt().likeness()).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @MethodSource("seedsAndMethods")
    void aCarIsInTheData(long seed, String method) {
        Outcomes all = outcomes(seed, method);
        double loudest = Collections.max(all.carLevels());
        IntPredicate roadside = channel -> all.carLevels().get(channel) == loudest;
        IntPredicate far = channel -> all.carLevels().get(channel) < 0.01 * loudest;

        // A noise that was never learnt stays, and the learnt noise still goes from the other stations.
        assertThat(all.carJudged().removedDb(roadside)).isBetween(-0.5, 6.0);
        assertThat(all.carJudged().removedDb(far))
                .isGreaterThan(Math.max(3, all.plain().removedDb(far) / 2));
    }

    private static Outcomes outcomes(long seed, String method) {
        return Objects.requireNonNull(
                OUTCOMES.computeIfAbsent(seed, RobustnessTest::measure).get(method));
    }

    private static Map<String, Outcomes> measure(long seed) {
        DemoSite site = DemoSite.standard(seed);
        float[][] noise = part(site, 0, LEARNT + JUDGED, Component.BACKGROUND, Component.MACHINERY, Component.HUM);
        float[][] event = event(site);
        float[][] judged = slice(noise, LEARNT, LEARNT + JUDGED);
        int pause = (int) (site.truth().pause().fromNanos() / 1_000_000_000) * RATE_HZ;
        float[][] stopping =
                part(site, pause - JUDGED / 2, JUDGED, Component.BACKGROUND, Component.MACHINERY, Component.HUM);
        float[][] car = car(site, JUDGED);
        float[][] withSwarm = slice(noise, 0, LEARNT + JUDGED);
        Random random = new Random(1);
        for (int k = 0; k < 20; k++) {
            insert(event, withSwarm, 5000 * k + random.nextInt(2500));
        }
        float[][] withCar = slice(noise, 0, LEARNT + JUDGED);
        insert(car(site, 60 * RATE_HZ), withCar, 100 * RATE_HZ);

        Recording clean = bandPassed(noise, List.of(stopping, add(judged, 1, car)), event);
        Recording swarmLearnt = bandPassed(withSwarm, List.of(), event);
        Recording carLearnt = bandPassed(withCar, List.of(), event);
        return Stream.of("rolling", "spectral").collect(Collectors.toMap(method -> method, method -> {
            List<Outcome> shared = whiten(method, clean, 3);
            return new Outcomes(
                    shared.get(0),
                    shared.get(1),
                    shared.get(2),
                    whiten(method, swarmLearnt, 1).get(0),
                    whiten(method, carLearnt, 1).get(0),
                    Arrays.stream(car).map(Samples::rms).toList());
        }));
    }

    /**
     * The learnt and the judged noise; then each other noise to judge, led in by the end of the learnt noise; and last the event
     * alone. The methods are linear once fitted, so an event with no noise shows its fate.
     */
    private static Recording bandPassed(float[][] x, List<float[][]> others, float[][] event) {
        int eventAt = judgedAt(others.size()) + JUDGED + MARGIN;
        float[][] longer = slice(x, 0, eventAt + EVENT);
        for (int k = 0; k < others.size(); k++) {
            insert(slice(x, LEARNT - MARGIN, LEARNT), longer, judgedAt(k + 1) - MARGIN);
            insert(others.get(k), longer, judgedAt(k + 1));
        }
        insert(event, longer, eventAt);
        return Fixtures.stage(Fixtures.recording(RATE_HZ, longer), "bandpass low=10 high=60")
                .recording();
    }

    private static int judgedAt(int index) {
        return LEARNT + index * (JUDGED + 2 * MARGIN);
    }

    private static List<Outcome> whiten(String method, Recording before, int judgedNoises) {
        Recording after =
                Fixtures.stage(before, "whiten noise=0..210 method=" + method).recording();
        Span arrival = Span.ofLength(before.layout().length() - EVENT, EVENT);
        float[][] sent = before.read(arrival).rows();
        float[][] passed = after.read(arrival).rows();
        double match = dot(sent, passed);
        return IntStream.range(0, judgedNoises)
                .mapToObj(index -> Span.ofLength(judgedAt(index), JUDGED))
                .map(judged -> new Outcome(
                        before.read(judged),
                        after.read(judged),
                        match / dot(sent, sent),
                        match / Math.sqrt(dot(sent, sent) * dot(passed, passed))))
                .toList();
    }

    /** Three seconds around the site's first event, which the noise hides. */
    private static float[][] event(DemoSite site) {
        long origin = Math.round(site.truth().events().get(0).originSeconds() * RATE_HZ);
        return part(site, origin - RATE_HZ, EVENT, Component.EVENTS);
    }

    /** The middle of a car's pass. */
    private static float[][] car(DemoSite site, int samples) {
        TimeRange pass = site.truth().cars().get(0).span();
        long middle = (pass.fromNanos() + pass.toNanos()) / 2_000_000_000 * RATE_HZ;
        return part(site, middle - samples / 2, samples, Component.TRAFFIC);
    }

    private static float[][] part(DemoSite site, long from, int samples, Component... components) {
        return site.only(Set.of(components))
                .open(Cache.withBudget(0), Progress.NONE, new Warnings())
                .recording()
                .read(Span.ofLength(from, samples))
                .rows();
    }

    private static void insert(float[][] extra, float[][] x, int at) {
        float[][] sum = add(slice(x, at, at + extra[0].length), 1, extra);
        IntStream.range(0, x.length).forEach(row -> System.arraycopy(sum[row], 0, x[row], at, sum[row].length));
    }
}
