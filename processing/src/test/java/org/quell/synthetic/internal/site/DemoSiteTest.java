package org.quell.synthetic.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Marker;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.TimeRange;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class DemoSiteTest {
    private static final DemoSite SITE = DemoSite.standard(7);
    private static final Sampling SAMPLING = new Sampling(Fixtures.START_NANOS, 500);

    @Test
    void isALabelledCrossOf51Geophones() {
        Source.Opened opened = open(SITE);
        Layout layout = opened.recording().layout();
        assertThat(SITE.synthetic()).isTrue();
        assertThat(SITE.title()).contains("synthetic");
        assertThat(layout.sampling()).isEqualTo(SAMPLING);
        assertThat(layout.durationSeconds()).isEqualTo(900);
        assertThat(layout.channels().stream().map(Channel::id))
                .hasSize(51)
                .isSorted()
                .startsWith(ChannelId.parse("XX.S01..DPZ"))
                .endsWith(ChannelId.parse("XX.S51..DPZ"))
                .allMatch(id -> opened.stations().find(id).isPresent());
        assertThat(opened.stations().list())
                .allMatch(station -> station.eastMetres() * station.northMetres() == 0 && station.upMetres() == -20)
                .extracting(station -> List.of(station.eastMetres(), station.northMetres()))
                .doesNotHaveDuplicates();
    }

    @Test
    void isAValue() {
        assertThat(SITE)
                .isEqualTo(DemoSite.standard(7).only(EnumSet.allOf(Component.class)))
                .hasSameHashCodeAs(DemoSite.standard(7))
                .isNotEqualTo(DemoSite.standard(8))
                .isNotEqualTo(SITE.only(EnumSet.of(Component.HUM)));
        assertThat(DemoSite.standard(8).truth().events())
                .isNotEqualTo(SITE.truth().events());
        float[] other = open(DemoSite.standard(8)).recording().read(9, seconds(0, 5));
        assertThat(open(SITE).recording().read(9, seconds(0, 5))).isNotEqualTo(other);
    }

    @Property(seed = "11", tries = 200)
    void everySeedKeepsTheTrainingRangePlain(@ForAll long seed) {
        Truth truth = DemoSite.standard(seed).truth();
        assertThat(truth.arrivalSeconds(truth.events().get(0), new Station("", 0, 0, -20)))
                .isBetween(214.8, 215.2);
        assertThat(truth.pause().resolve(SAMPLING).length()).isGreaterThanOrEqualTo(SAMPLING.samples(60));
        List<Span> happenings =
                new ArrayList<>(List.of(seconds(0, 210), truth.pause().resolve(SAMPLING), seconds(899, 900)));
        truth.cars().forEach(car -> happenings.add(car.span().resolve(SAMPLING)));
        truth.events().forEach(event -> happenings.add(seconds(event.originSeconds(), event.originSeconds() + 2)));
        assertThat(Span.union(happenings)).hasSameSizeAs(happenings);
    }

    @Test
    void theComponentsSumToTheWhole() {
        Span car = SITE.truth().cars().get(0).span().resolve(SAMPLING);
        for (Span span : List.of(seconds(213, 217), Span.ofLength(car.from() + car.length() / 2, 2000))) {
            float[][] rest = open(SITE).recording().read(span).rows();
            for (Component component : Component.values()) {
                float[][] part = only(component).read(span).rows();
                Arrays.setAll(rest, channel -> minus(rest[channel], part[channel]));
            }
            assertThat(Arrays.stream(rest).mapToDouble(DemoSiteTest::rms)).allMatch(counts -> counts < 1e-3);
        }
    }

    @Test
    void tilesHaveNoJoints() {
        Generator generator = SITE.generator();
        Recording recording = open(SITE).recording();
        Span car = SITE.truth().cars().get(0).span().resolve(SAMPLING);
        for (long from : new long[] {
            1000,
            car.from() + car.length() / 2,
            SITE.truth().pause().resolve(SAMPLING).to()
        }) {
            Span astride = Span.ofLength(from, Wavefield.TILE_SAMPLES);
            float[][] whole = generator.tile(astride);
            float[][] joined = recording.read(astride).rows();
            for (int channel = 0; channel < whole.length; channel++) {
                assertThat(rms(minus(whole[channel], joined[channel]))).isLessThan(1e-4 * rms(whole[channel]));
            }
        }
    }

    @Test
    void machineryIsLoudestAtTheCentreAndPauses() {
        Recording machinery = only(Component.MACHINERY);
        Span pause = SITE.truth().pause().resolve(SAMPLING);
        double edge = rms(machinery.read(0, seconds(0, 20)));
        assertThat(rms(machinery.read(12, seconds(0, 20)))).isGreaterThan(3 * edge);
        assertThat(edge).isGreaterThan(3 * rms(only(Component.BACKGROUND).read(0, seconds(0, 20))));
        assertThat(rms(machinery.read(12, pause.widen(-500, 0)))).isLessThan(1e-2);
        assertThat(rms(machinery.read(0, Span.ofLength(pause.to() + 2500, 10_000))))
                .isCloseTo(edge, within(0.2 * edge));
    }

    @Test
    void machineryTravelsOutwardsAtTheGroupVelocity() {
        float[][] rows =
                only(Component.MACHINERY).read(new int[] {4, 0}, seconds(0, 60)).rows();
        int best = IntStream.rangeClosed(-200, 200)
                .boxed()
                .max(Comparator.comparingDouble(lag -> IntStream.range(200, 29_800)
                        .mapToDouble(i -> rows[0][i] * rows[1][i + lag])
                        .sum()))
                .orElseThrow();
        assertThat(200 / SAMPLING.seconds(best)).isBetween(720.0, 1000.0);
    }

    @Test
    void carsAndHumAreWhereTheTruthSays() {
        Recording traffic = only(Component.TRAFFIC);
        List<String> codes =
                open(SITE).stations().list().stream().map(Station::code).toList();
        assertThat(SITE.truth().cars().stream().map(Truth.Car::station).distinct())
                .hasSize(2);
        for (Truth.Car car : SITE.truth().cars()) {
            Span span = car.span().resolve(SAMPLING);
            int channel = codes.indexOf(car.station());
            double level = rms(traffic.read(channel, span));
            assertThat(level).isGreaterThan(2 * rms(only(Component.MACHINERY).read(channel, seconds(0, 10))));
            assertThat(rms(traffic.read(channel + 2, span))).isLessThan(0.1 * level);
            assertThat(rms(traffic.read(channel, Span.ofLength(span.to() + 500, 5000))))
                    .isLessThan(1e-4 * level);
        }
        float[][] hum = only(Component.HUM).read(seconds(100, 101)).rows();
        int humming = codes.indexOf(SITE.truth().hum().station());
        assertThat(IntStream.range(0, 51).filter(channel -> rms(hum[channel]) > 0))
                .containsExactly(humming);
        assertThat(hum[humming][2] / rms(hum[humming]))
                .isCloseTo(Math.sqrt(2) * Math.sin(2 * Math.PI * 60 * 2 / 500), within(1e-5));
    }

    @Test
    void eventsArriveAsTheTruthSaysAndAreMarked() {
        Source.Opened opened = open(SITE.only(EnumSet.of(Component.EVENTS)));
        Truth truth = SITE.truth();
        assertThat(opened.markers()).hasSameSizeAs(truth.events());
        for (int index = 0; index < truth.events().size(); index++) {
            Truth.Event event = truth.events().get(index);
            Span span = seconds(event.originSeconds(), event.originSeconds() + 1);
            long first = Long.MAX_VALUE;
            for (int channel = 0; channel < 51; channel++) {
                float[] row = opened.recording().read(channel, span);
                int peak = IntStream.range(0, row.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> row[i]))
                        .orElseThrow();
                double arrival =
                        truth.arrivalSeconds(event, opened.stations().list().get(channel));
                assertThat(span.from() + peak).isEqualTo(SAMPLING.samples(arrival));
                assertThat(row[peak] / event.amplitudeCounts()).isBetween(0.6, 1.0);
                first = Math.min(first, span.from() + peak);
            }
            assertThat(opened.markers().get(index))
                    .isEqualTo(new Marker(SAMPLING.timeNanos(first), "Event " + (index + 1) + " (synthetic)"));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {DemoSite.DEFAULT_SEED, 2, -987_654_321})
    void whiteningRevealsTheFirstEvent(long seed) {
        DemoSite site = DemoSite.standard(seed);
        Recording raw = open(site).recording();
        Recording filtered = Fixtures.stage(raw, "bandpass low=10 high=60").recording();
        Recording whitened =
                Fixtures.stage(filtered, "whiten method=spectral noise=0..210").recording();
        assertThat(firstEventOverNoise(site, raw)).isLessThan(1);
        assertThat(firstEventOverNoise(site, filtered)).isLessThan(1);
        assertThat(firstEventOverNoise(site, whitened)).isGreaterThan(6);
    }

    @Test
    void whiteNoiseIsGaussianAndIndependent() {
        WhiteNoise noise = new WhiteNoise(1, "a");
        WhiteNoise named = new WhiteNoise(1, "b");
        WhiteNoise seeded = new WhiteNoise(2, "a");
        assertThat(mean(i -> Math.pow(noise.at(i), 2))).isCloseTo(1, within(0.005));
        assertThat(mean(i -> Math.pow(noise.at(i), 4))).isCloseTo(3, within(0.035));
        assertThat(mean(i -> Math.abs(noise.at(i)) > 3 ? 1 : 0)).isCloseTo(0.0027, within(0.0002));
        assertThat(mean(i -> noise.at(i) * noise.at(i + 1))).isCloseTo(0, within(0.004));
        assertThat(mean(i -> noise.at(i) * named.at(i))).isCloseTo(0, within(0.004));
        assertThat(mean(i -> noise.at(i) * seeded.at(i))).isCloseTo(0, within(0.004));
    }

    /** The mean over the stations of the sample at the arrival, over the rms that follows. */
    private static double firstEventOverNoise(DemoSite site, Recording recording) {
        Truth truth = site.truth();
        List<Station> stations = open(site).stations().list();
        return IntStream.range(0, stations.size())
                .mapToDouble(channel -> {
                    long arrival =
                            SAMPLING.samples(truth.arrivalSeconds(truth.events().get(0), stations.get(channel)));
                    return recording.read(channel, Span.ofLength(arrival, 1))[0]
                            / rms(recording.read(channel, seconds(217, 222)));
                })
                .average()
                .orElseThrow();
    }

    private static double mean(IntToDoubleFunction value) {
        return IntStream.range(0, 1_000_000).mapToDouble(value).average().orElseThrow();
    }

    private static Source.Opened open(DemoSite site) {
        return site.open(Cache.withBudget(128L << 20), Progress.NONE, new Warnings());
    }

    private static Recording only(Component component) {
        return open(SITE.only(EnumSet.of(component))).recording();
    }

    private static Span seconds(double from, double to) {
        return TimeRange.ofSeconds(from, to).resolve(SAMPLING);
    }

    private static float[] minus(float[] a, float[] b) {
        float[] difference = a.clone();
        for (int i = 0; i < a.length; i++) {
            difference[i] -= b[i];
        }
        return difference;
    }

    private static double rms(float[] row) {
        return Math.sqrt(IntStream.range(0, row.length)
                .mapToDouble(i -> row[i] * row[i])
                .average()
                .orElseThrow());
    }
}
