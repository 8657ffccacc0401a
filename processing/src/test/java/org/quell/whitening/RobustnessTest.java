package org.quell.whitening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quell.whitening.Samples.add;
import static org.quell.whitening.Samples.dot;
import static org.quell.whitening.Samples.rms;
import static org.quell.whitening.Samples.slice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.synthetic.internal.site.Component;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.synthetic.internal.site.Truth;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * The four scenarios of Birnie et al. (2017), section 5.3, at the paper's size, on the synthetic demo site. Each learns
 * from 210 s and is judged on the 20 s after, band-passed to 10-60 Hz.
 */
class RobustnessTest {
    private static final int RATE_HZ = 500;
    private static final int LEARNT = 210 * RATE_HZ;
    private static final int JUDGED = 20 * RATE_HZ;
    private static final DemoSite SITE = DemoSite.standard(4);
    private static final Truth.Car CAR = SITE.truth().cars().get(0);
    private static final Map<String, Outcome> PLAIN = new HashMap<>();

    private final float[][] noise = part(0, LEARNT + JUDGED, Component.BACKGROUND, Component.MACHINERY, Component.HUM);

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

    @ParameterizedTest
    @CsvSource({"rolling, 3", "spectral, 20"})
    void theMachinesStopInTheData(String method, double leastDb) {
        int pause = (int) (SITE.truth().pause().fromNanos() / 1_000_000_000) * RATE_HZ;
        float[][] changing = part(pause - JUDGED / 2, JUDGED, Component.BACKGROUND, Component.MACHINERY, Component.HUM);
        float[][] x = slice(noise, 0, LEARNT + JUDGED);
        IntStream.range(0, x.length).forEach(row -> System.arraycopy(changing[row], 0, x[row], LEARNT, JUDGED));
        Outcome outcome = whiten(method, x);
        assertThat(outcome.removedDb(channel -> true, RATE_HZ, JUDGED / 4)).isGreaterThan(leastDb);
        // Noise that was learnt and is now absent must not be printed on the data.
        for (int from = 0; from < JUDGED; from += RATE_HZ) {
            assertThat(outcome.removedDb(channel -> true, from, from + RATE_HZ)).isGreaterThan(-0.5);
        }
    }

    /** The spectral fit sees a swarm that stands above the floor, and turns events from the same place down. */
    @ParameterizedTest
    @CsvSource({"rolling, 0.5", "spectral, 9"})
    void aSwarmOfEventsIsInTheTrainingNoise(String method, double mostLostDb) {
        float[][] x = slice(noise, 0, LEARNT + JUDGED);
        float[][] event = event();
        Random random = new Random(1);
        for (int k = 0; k < 20; k++) {
            insert(event, x, 5000 * k + random.nextInt(2500));
        }
        Outcome outcome = whiten(method, x);
        assertThat(outcome.snrGainDb()).isGreaterThan(Math.max(3, plain(method).snrGainDb() - mostLostDb));
        assertThat(outcome.likeness()).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @CsvSource({"rolling", "spectral"})
    void aCarIsInTheTrainingNoise(String method) {
        float[][] x = slice(noise, 0, LEARNT + JUDGED);
        insert(car(60 * RATE_HZ), x, 100 * RATE_HZ);
        Outcome outcome = whiten(method, x);
        assertThat(outcome.snrGainDb()).isGreaterThan(Math.max(2, plain(method).snrGainDb() - 2));
        assertThat(outcome.likeness()).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @CsvSource({"rolling", "spectral"})
    void aCarIsInTheData(String method) {
        float[][] x = slice(noise, 0, LEARNT + JUDGED);
        float[][] car = car(JUDGED);
        insert(car, x, LEARNT);
        Outcome outcome = whiten(method, x);
        double loudest = Arrays.stream(car).mapToDouble(Samples::rms).max().orElseThrow();
        IntPredicate roadside = channel -> rms(car[channel]) == loudest;
        IntPredicate far = channel -> rms(car[channel]) < 0.01 * loudest;
        // A noise that was never learnt stays, and the learnt noise still goes from the other stations.
        assertThat(outcome.removedDb(roadside)).isBetween(-0.5, 6.0);
        assertThat(outcome.removedDb(far))
                .isGreaterThan(Math.max(3, plain(method).removedDb(far) / 2));
    }

    private Outcome plain(String method) {
        return PLAIN.computeIfAbsent(method, key -> whiten(method, noise));
    }

    /** The methods are linear once fitted, so an event with no noise, laid after the judged data, shows its fate. */
    private static Outcome whiten(String method, float[][] x) {
        float[][] event = event();
        int eventAt = LEARNT + JUDGED + 4 * RATE_HZ;
        float[][] longer = slice(x, 0, eventAt + event[0].length);
        insert(event, longer, eventAt);
        Recording before = Fixtures.stage(Fixtures.recording(RATE_HZ, longer), "bandpass low=10 high=60")
                .recording();
        Recording after =
                Fixtures.stage(before, "whiten noise=0..210 method=" + method).recording();
        Span judged = Span.ofLength(LEARNT, JUDGED);
        Span arrival = Span.ofLength(eventAt, event[0].length);
        float[][] sent = before.read(arrival).rows();
        float[][] passed = after.read(arrival).rows();
        double match = dot(sent, passed);
        return new Outcome(
                before.read(judged),
                after.read(judged),
                match / dot(sent, sent),
                match / Math.sqrt(dot(sent, sent) * dot(passed, passed)));
    }

    /** Three seconds around the site's first event, which the noise hides. */
    private static float[][] event() {
        long origin = Math.round(SITE.truth().events().get(0).originSeconds() * RATE_HZ);
        return part(origin - RATE_HZ, 3 * RATE_HZ, Component.EVENTS);
    }

    /** The middle of a car's pass. */
    private static float[][] car(int samples) {
        long middle = (CAR.span().fromNanos() + CAR.span().toNanos()) / 2_000_000_000 * RATE_HZ;
        return part(middle - samples / 2, samples, Component.TRAFFIC);
    }

    private static float[][] part(long from, int samples, Component... components) {
        return SITE.only(Set.of(components))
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
