package org.quell.noise.internal.finder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.Presence;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.TimeRange;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.synthetic.internal.site.Truth;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class NoiseFinderTest {
    private static final int TICKS_PER_SECOND = 10;

    private static List<NoiseType> find(Recording recording) {
        return NoiseFinder.find(recording, recording.layout().span(), Progress.NONE, new Warnings())
                .list();
    }

    private static Recording open(Source source) {
        return source.open(Cache.withBudget(1 << 28), Progress.NONE, new Warnings())
                .recording();
    }

    private static BitSet ticks(Stream<TimeRange> ranges, Recording recording) {
        Sampling coarse = new Sampling(recording.sampling().startNanos(), TICKS_PER_SECOND);
        BitSet ticks = new BitSet();
        ranges.map(range -> range.resolve(coarse)).forEach(span -> ticks.set((int) span.from(), (int) span.to()));
        return ticks;
    }

    private static BitSet ticks(List<NoiseType> types, Predicate<NoiseType> wanted, Recording recording) {
        return ticks(types.stream().filter(wanted).flatMap(type -> type.spans().stream()), recording);
    }

    private static BitSet ticks(int... fromAndToSeconds) {
        BitSet ticks = new BitSet();
        for (int index = 0; index < fromAndToSeconds.length; index += 2) {
            ticks.set(TICKS_PER_SECOND * fromAndToSeconds[index], TICKS_PER_SECOND * fromAndToSeconds[index + 1]);
        }
        return ticks;
    }

    private static BitSet otherwise(BitSet ticks) {
        BitSet rest = ticks(0, 900);
        rest.andNot(ticks);
        return rest;
    }

    private static void assertRecovered(String what, BitSet found, BitSet truth) {
        BitSet both = (BitSet) found.clone();
        both.and(truth);
        double precision = both.cardinality() / (double) found.cardinality();
        double recall = both.cardinality() / (double) truth.cardinality();
        assertThat(precision).as("precision of " + what).isGreaterThanOrEqualTo(0.9);
        assertThat(recall).as("recall of " + what).isGreaterThanOrEqualTo(0.9);
    }

    private static Set<String> stations(NoiseType type) {
        return type.channels().stream().map(ChannelId::station).collect(Collectors.toSet());
    }

    /** The finder was made on seeds 1 to 9. */
    @ParameterizedTest
    @ValueSource(longs = {101, 102, 103, 104, 105, 106, 107, 108, 109, 110})
    void theDemosMachineryPauseHumAndCarsAreRecovered(long seed) {
        Truth truth = DemoSite.standard(seed).truth();
        Recording site = open(DemoSite.standard(seed));
        List<NoiseType> types = find(site);
        BitSet pause = ticks(Stream.of(truth.pause()), site);
        BitSet running = ticks(types, type -> type.behaviour() == NoiseType.Behaviour.PSEUDO_NON_STATIONARY, site);
        assertRecovered("machinery", running, otherwise(pause));
        assertRecovered("pause", otherwise(running), pause);
        Predicate<NoiseType> hum = type -> type.presence().equals(Presence.ALWAYS)
                && stations(type).equals(Set.of(truth.hum().station()))
                && type.band().lowHz() > 55
                && type.band().highHz() < 65;
        assertRecovered("hum", ticks(types, hum, site), ticks(0, 900));
        Predicate<NoiseType> local = type -> type.behaviour() == NoiseType.Behaviour.NON_STATIONARY
                && !type.presence().equals(Presence.ALWAYS)
                && type.channels().size() <= 5;
        assertRecovered(
                "cars", ticks(types, local, site), ticks(truth.cars().stream().map(Truth.Car::span), site));
        for (Truth.Car car : truth.cars()) {
            assertThat(ticks(types, local.and(type -> stations(type).contains(car.station())), site)
                            .intersects(ticks(Stream.of(car.span()), site)))
                    .isTrue();
        }
        assertThat(types).hasSizeBetween(5, 7);
    }

    @Property(seed = "10", tries = 12)
    void steadyGaussianNoiseOfAnyColourIsOnlyBackground(@ForAll long seed, @ForAll @IntRange(max = 2) int colour) {
        String step = List.of("demean", "bandpass low=8 high=25", "lowpass frequency=3 order=1")
                .get(colour);
        Recording noise = Fixtures.stage(Fixtures.recording(200, Fixtures.whiteNoise(seed, 12, 120_000)), step)
                .recording();
        assertThat(find(noise))
                .singleElement()
                .satisfies(type -> assertThat(type.seconds()).isEqualTo(600));
    }

    @Test
    void aSourceThatRunsHalfTheTimeIsFoundOnItsChannelsAndAGapIsNoPause() {
        float[][] rows = Fixtures.whiteNoise(1, 8, 120_000);
        float[][] pump = Fixtures.process(
                Fixtures.recording(200, Fixtures.whiteNoise(2, 2, 120_000)), "bandpass low=20 high=40");
        for (int i = 0; i < 120_000; i++) {
            for (int row = 0; row < 2 && i / 20_000 % 2 == 1; row++) {
                rows[3 + row][i] += 12 * pump[row][i];
            }
            rows[0][i] = 5;
            rows[7][i] += (float) (Math.sin(2 * Math.PI * 50 * i / 200) + 0.5 * Math.sin(2 * Math.PI * 75 * i / 200));
        }
        Arrays.fill(rows[6], 30_000, 50_000, Float.NaN);
        Recording recording = Fixtures.recording(200, rows);
        List<NoiseType> types = find(recording);
        assertThat(types).hasSize(3);
        assertThat(stations(types.get(0))).hasSize(7).doesNotContain("S000");
        assertThat(types).anySatisfy(type -> {
            assertThat(type.name()).isEqualTo("50 Hz hum at S007");
            assertThat(type.band().highHz()).isBetween(75.0, 77.0);
        });
        NoiseType source = types.stream()
                .filter(type -> stations(type).equals(Set.of("S003", "S004")))
                .findFirst()
                .orElseThrow();
        assertThat(source.behaviour()).isEqualTo(NoiseType.Behaviour.PSEUDO_NON_STATIONARY);
        assertThat(source.band().lowHz()).isBetween(10.0, 22.0);
        assertThat(source.band().highHz()).isBetween(38.0, 60.0);
        assertRecovered("pump", ticks(source.spans().stream(), recording), ticks(100, 200, 300, 400, 500, 600));
    }

    /** White noise that is 6 dB louder above 20 Hz, on every channel, from 200 to 320 s and from 450 to 520 s. */
    private static Recording withEpisodes(long seed) {
        float[][] rows = Fixtures.whiteNoise(seed, 8, 60_000);
        float[][] added = Fixtures.process(
                Fixtures.recording(100, Fixtures.whiteNoise(seed + 1, 8, 60_000)), "highpass frequency=20");
        BitSet loud = ticks(200, 320, 450, 520);
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < 60_000; i++) {
                rows[row][i] += loud.get(i / 10) ? (float) Math.sqrt(3) * added[row][i] : 0;
            }
        }
        return Fixtures.recording(100, rows);
    }

    @Property(seed = "11", tries = 4)
    void aModestRiseOfTheWholeArrayIsATypeAndTheRestIsStationary(@ForAll long seed) {
        Recording site = withEpisodes(seed);
        List<NoiseType> types = find(site);
        assertRecovered(
                "episodes",
                ticks(types, type -> type.name().matches("moderate episodes at [12]\\d-50 Hz"), site),
                ticks(200, 320, 450, 520));
        assertRecovered("background", ticks(types.get(0).spans().stream(), site), ticks(0, 200, 320, 450, 520, 600));
        assertThat(types.get(0).behaviour()).isEqualTo(NoiseType.Behaviour.STATIONARY);
    }

    @Test
    void aSearchKeepsTheAnalystsTypesAndReplacesItsOwn() {
        Recording site = withEpisodes(1);
        long start = site.sampling().startNanos();
        NoiseType mine = find(site)
                .get(0)
                .withName("mine")
                .withFound(false)
                .withSpans(List.of(new TimeRange(start + 20_000_000_000L, start + 50_000_000_000L, true)));
        UnaryOperator<NoiseTypes> search = earlier ->
                NoiseFinder.find(site, List.of(), site.layout().span(), earlier, Progress.NONE, new Warnings());
        NoiseTypes once = search.apply(new NoiseTypes(List.of(mine)));
        assertThat(once.list().get(0)).isEqualTo(mine);
        assertThat(ticks(once.list(), NoiseType::found, site)).isEqualTo(ticks(0, 20, 50, 600));
        assertThat(search.apply(once)).isEqualTo(once);
        NoiseTypes renamed = once.change("background", type -> type.withName("calm"));
        assertThat(search.apply(renamed).list())
                .extracting(NoiseType::name)
                .contains("mine", "calm")
                .doesNotContain("background");
    }

    @Test
    void tooLittleOrNoSignalIsRefused() {
        assertThatThrownBy(() -> find(Fixtures.recording(500, Fixtures.whiteNoise(1, 2, 5000))))
                .hasMessageContaining("at least 30 s");
        assertThatThrownBy(() -> find(Fixtures.recording(500, new float[2][50_000])))
                .hasMessageContaining("No channel");
    }

    @Test
    void wellingtonsGlitchAndLoudEpisodesAreTypesAndNoBackground() {
        Recording site = open(FileSource.of(List.of(Fixtures.fieldData("arrays/wellington"))));
        List<NoiseType> types = find(site);
        assertThat(ticks(types, type -> type.name().equals("glitches at STN14"), site)
                        .intersects(ticks(48, 50)))
                .isTrue();
        assertThat(ticks(types.get(0).spans().stream(), site).intersects(ticks(47, 51)))
                .isFalse();
        assertThat(types.get(0).seconds()).isGreaterThan(1000);
        // Near 22:45 and 22:52.
        BitSet missed = ticks(1200, 1240, 1590, 1670);
        missed.andNot(ticks(types, type -> type.name().contains("episodes"), site));
        assertThat(missed.isEmpty()).isTrue();
        assertThat(types.get(0).behaviour()).isEqualTo(NoiseType.Behaviour.NON_STATIONARY);
        assertThat(types).hasSizeLessThanOrEqualTo(8);
    }

    @Test
    void hengillsEarthquakeIsKeptOutOfTheBackground() {
        Recording site = open(FileSource.of(List.of(Fixtures.fieldData("arrays/hengill")))
                .withOptions(ImportOptions.parse(Map.of("rate", "200"))));
        NoiseType background = find(site).get(0);
        assertThat(ticks(background.spans().stream(), site).intersects(ticks(38, 70)))
                .isFalse();
        assertThat(background.seconds()).isGreaterThan(100);
    }
}
