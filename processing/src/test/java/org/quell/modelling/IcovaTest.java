package org.quell.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.modelling.internal.Ranking;
import org.quell.noise.NoiseType;
import org.quell.noise.Presence;
import org.quell.recording.Channel;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.step.Band;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** ICOVA on synthetic sites whose levels are known, and on recorded ones. */
class IcovaTest {
    private static final int RATE_HZ = 100;

    private static NoiseType picked(String name, Recording site, int... fromAndToSeconds) {
        long start = site.sampling().startNanos();
        return new NoiseType(
                name,
                0,
                NoiseType.Behaviour.NON_STATIONARY,
                site.layout().channels().stream().map(Channel::id).toList(),
                new Band(site.sampling().nyquistHz() / 250, site.sampling().nyquistHz()),
                IntStream.range(0, fromAndToSeconds.length / 2)
                        .mapToObj(pair -> new TimeRange(
                                start + 1_000_000_000L * fromAndToSeconds[2 * pair],
                                start + 1_000_000_000L * fromAndToSeconds[2 * pair + 1],
                                true))
                        .toList());
    }

    private static NoiseModel fit(Recording site, Warnings warnings, NoiseType... types) {
        return new Modelling(site, Stations.NONE, Fixtures.source(site), "")
                .fit(List.of(types), ModelOptions.of(Method.ICOVA), Progress.NONE, warnings);
    }

    private static NoiseModel fit(Recording site, NoiseType... types) {
        return fit(site, new Warnings(), types);
    }

    /** White noise whose rms in each second is given. */
    private static Recording site(long seed, int seconds, IntToDoubleFunction rms) {
        float[][] rows = Fixtures.whiteNoise(seed, 3, seconds * RATE_HZ);
        for (float[] row : rows) {
            IntStream.range(0, row.length).forEach(i -> row[i] *= (float) rms.applyAsDouble(i / RATE_HZ));
        }
        return Fixtures.recording(RATE_HZ, rows);
    }

    private static double[] levelsDb(float[] row, int length) {
        return IntStream.range(0, row.length / length)
                .mapToDouble(part -> 10
                        * Math.log10(IntStream.range(part * length, (part + 1) * length)
                                .mapToDouble(i -> (double) row[i] * row[i])
                                .average()
                                .orElseThrow()))
                .toArray();
    }

    private static Quantiles levels(float[] row, int fromSeconds, int toSeconds) {
        return Quantiles.of(Arrays.stream(levelsDb(row, RATE_HZ), fromSeconds, toSeconds));
    }

    private static NoiseModel afresh(NoiseModel model) {
        return model.withParts(model.parts().stream()
                .map(part -> part.withSchedule(part.schedule().withRepetition(Schedule.Repetition.AFRESH)))
                .toList());
    }

    @Test
    void threePicksOfALoneTypeGiveContinuousNoise() {
        Recording site = site(1, 300, second -> 1);
        NoiseModel model = fit(site, picked("quiet", site, 20, 30, 100, 112, 250, 258));
        assertThat(model.silence(3600, 1)).isEmpty();
        assertThat(Arrays.stream(levelsDb(ModellingTest.draw(model, 900, 1)[0], RATE_HZ)))
                .allMatch(db -> Math.abs(db) < 3.5);
    }

    @Test
    void theQuietestTypeIsTheOneThatIsAlwaysOnHoweverLittleOfItWasPicked() {
        Recording site = site(2, 300, second -> second >= 100 && second < 200 ? 4 : 1);
        NoiseModel model = fit(site, picked("traffic", site, 100, 200), picked("quiet", site, 10, 30));
        assertThat(model.parts()).extracting(Part::name).containsExactly("quiet", "traffic");
        float[] drawn = ModellingTest.draw(model, 300, 1)[1];
        assertThat(levels(drawn, 100, 200).median()).isCloseTo(20 * Math.log10(4), within(0.3));
        assertThat(levels(drawn, 200, 300).median()).isCloseTo(0, within(0.4));
    }

    @Test
    void aTypeIsOnWhenTheAnalystSaysAndSilenceIsAnnounced() {
        Recording site = site(3, 200, second -> 1);
        NoiseType quiet = picked("quiet", site, 10, 60);
        Warnings warnings = new Warnings();
        assertThat(fit(site, warnings, quiet.withPresence(Presence.IN_SPANS))
                        .parts()
                        .get(0)
                        .schedule()
                        .text())
                .isEqualTo("10..60");
        assertThat(warnings.list()).anyMatch(warning -> warning.startsWith("Every channel will be silent for 75 %"));
        Presence given = new Presence(
                Presence.Rule.GIVEN_TIMES, picked("times", site, 120, 180).spans());
        float[] drawn = ModellingTest.draw(fit(site, quiet.withPresence(given)), 200, 1)[0];
        assertThat(Arrays.copyOf(drawn, 120 * RATE_HZ)).containsOnly(0);
        assertThat(levels(drawn, 121, 179).median()).isCloseTo(0, within(0.4));
    }

    @Property(seed = "4", tries = 4)
    void oneEarthquakeIsLoudAtItsTimeAndNowhereElse(@ForAll long seed) {
        Recording site = site(seed, 200, second -> second >= 80 && second < 84 ? 300 : 1);
        float[] drawn = ModellingTest.draw(fit(site, picked("all", site, 0, 200)), 200, seed)[2];
        assertThat(levels(drawn, 81, 83).median()).isCloseTo(20 * Math.log10(300), within(2.5));
        assertThat(levels(drawn, 0, 77).median()).isCloseTo(0, within(0.4));
        assertThat(levels(drawn, 87, 200).at(1)).isLessThan(3.5);
    }

    @Property(seed = "6", tries = 3)
    void levelsThatAreDrawnAfreshHaveTheRecordedDistributionAndDoNotRepeat(@ForAll long seed) {
        // Uniform from 0 to 20 dB, as a triangular wave.
        Recording site = site(seed, 600, second -> Math.pow(10, Math.abs(second % 100 - 49.5) / 50));
        float[] drawn = ModellingTest.draw(afresh(fit(site, picked("all", site, 0, 600))), 18_000, seed)[0];
        for (double share : List.of(0.1, 0.5, 0.9)) {
            assertThat(levels(drawn, 0, 18_000).at(share)).isCloseTo(20 * share, within(1.0));
        }
        double[] levels = levelsDb(drawn, RATE_HZ);
        assertThat(Quantiles.of(17_000, at -> Math.abs(levels[at + 1] - levels[at]))
                        .median())
                .isLessThan(1.5);
        assertThat(Quantiles.of(17_000, at -> Math.abs(levels[at + 600] - levels[at]))
                        .median())
                .isGreaterThan(4);
    }

    @Test
    void steadyGaussianNoiseComesOutNoLessSteady() {
        Recording site = site(7, 600, second -> 1);
        Quantiles recorded = levels(Fixtures.samples(site)[0], 0, 600);
        Quantiles drawn = levels(ModellingTest.draw(fit(site, picked("all", site, 0, 600)), 3000, 1)[0], 0, 3000);
        assertThat((drawn.at(0.9) - drawn.at(0.1)) / (recorded.at(0.9) - recorded.at(0.1)))
                .isBetween(0.85, 1.2);
    }

    @Test
    void aStrongMicroseismIsKeptAndDoesNotLeakIntoHigherFrequencies() {
        float[][] rows = Fixtures.whiteNoise(8, 2, 600 * RATE_HZ);
        float[][] swell = Fixtures.process(
                Fixtures.recording(RATE_HZ, Fixtures.whiteNoise(9, 2, 600 * RATE_HZ)), "bandpass low=0.1 high=0.25");
        for (int row = 0; row < 2; row++) {
            for (int i = 0; i < rows[row].length; i++) {
                rows[row][i] += 2000 * swell[row][i];
            }
        }
        Recording site = Fixtures.recording(RATE_HZ, rows);
        Recording drawn = fit(site, picked("all", site, 30, 570)).generate(600, 1, Cache.withBudget(1 << 26));
        for (String band : List.of("bandpass low=0.05 high=0.4", "bandpass low=2 high=5")) {
            assertThat(levelsDb(Fixtures.process(drawn, band)[0], 200 * RATE_HZ)[1])
                    .as(band)
                    .isCloseTo(levelsDb(Fixtures.process(site, band)[0], 200 * RATE_HZ)[1], within(2.0));
        }
    }

    /** Wellington drifts far above its noise, and Hengill's microseism falls steeply up to 2 Hz. */
    @ParameterizedTest
    @CsvSource({"wellington, 100, 330, 380, 1300", "hengill, 200, 112, 210, 246"})
    void threePicksOfAnUnfilteredRecordingGiveItsSpectrum(
            String array, String rateHz, int first, int second, int third) {
        Recording site = FileSource.of(List.of(Fixtures.fieldData("arrays/" + array)))
                .withOptions(ImportOptions.parse(Map.of("rate", rateHz)))
                .open(Cache.withBudget(1 << 28), Progress.NONE, new Warnings())
                .recording();
        NoiseType type = picked("quiet", site, first, first + 20, second, second + 20, third, third + 20);
        Recording drawn = afresh(fit(site, type)).generate(900, 1, Cache.withBudget(1 << 27));
        int[] all = site.layout().allChannels();
        Spectra recorded = Spectra.estimate(site, all, Excerpts.of(type.spans(), site.layout()), 8, Progress.NONE);
        Spectra modelled = Spectra.estimate(drawn, all, Excerpts.whole(0, 900), 8, Progress.NONE);
        // Octaves from 0.75 to 24 Hz.
        for (int bin = 6; bin < 192; bin *= 2) {
            int from = bin;
            Quantiles errorsDb = Quantiles.of(
                    all.length,
                    row -> 10
                            * Math.log10(IntStream.range(from, 2 * from)
                                            .mapToDouble(at -> modelled.density(row, at))
                                            .sum()
                                    / IntStream.range(from, 2 * from)
                                            .mapToDouble(at -> recorded.density(row, at))
                                            .sum()));
            assertThat(errorsDb.median()).as("bin " + bin).isBetween(-1.5, 1.5);
            assertThat(errorsDb.at(1)).as("the worst channel at bin " + bin).isLessThan(6);
        }
    }

    @Test
    void atWellingtonIcovaRanksAboveCovaConvAndWhiteNoise() {
        FileSource source = FileSource.of(List.of(Fixtures.fieldData("arrays/wellington")));
        Recording site = Fixtures.stage(
                        source.open(Cache.withBudget(1 << 28), Progress.NONE, new Warnings())
                                .recording(),
                        "bandpass low=1 high=25")
                .recording();
        Map<String, Ranking.Row> rows = new Ranking(
                        new Modelling(site, Stations.NONE, source, ""),
                        new Span(30_000, 210_000),
                        Optional.of(new Band(1, 25)))
                .rank(List.of(), ModelOptions.of(Method.ICOVA), Progress.NONE, new Warnings()).stream()
                        .collect(Collectors.toMap(Ranking.Row::name, row -> row));
        assertThat(Stream.of("cova", "conv", "wgn")
                        .map(name -> rows.get(name).rank().orElseThrow()))
                .allMatch(rank -> rank > rows.get("icova").rank().orElseThrow());
        assertThat(rows.get("icova").likeness().spreadDb()).isLessThan(1.6);
    }
}
