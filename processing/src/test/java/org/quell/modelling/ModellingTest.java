package org.quell.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quell.noise.NoiseType;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class ModellingTest {
    private static final int RATE_HZ = 100;

    /** Coloured noise, an offset, and on the second channel the first one's noise three samples later. */
    static Recording site(int seconds) {
        float[][] white = Fixtures.whiteNoise(3, 2, seconds * RATE_HZ);
        float[][] rows = new float[2][seconds * RATE_HZ];
        double state = 0;
        for (int i = 3; i < rows[0].length; i++) {
            state = 0.7 * state + white[0][i];
            rows[0][i] = (float) state;
            rows[1][i] = 50 + 2 * rows[0][i - 3] + white[1][i];
        }
        Arrays.fill(rows[1], 0, 3, 50);
        return Fixtures.recording(RATE_HZ, rows);
    }

    static NoiseModel fit(Recording recording, ModelOptions options) {
        return fit(recording, options, new Warnings());
    }

    private static NoiseModel fit(Recording recording, ModelOptions options, Warnings warnings) {
        Modelling modelling = new Modelling(recording, Stations.NONE, Fixtures.source(recording), "");
        List<ChannelId> ids =
                recording.layout().channels().stream().map(Channel::id).toList();
        long start = Fixtures.START_NANOS;
        TimeRange all = new TimeRange(
                start, recording.sampling().timeNanos(recording.layout().length()), true);
        List<NoiseType> types = List.of(
                new NoiseType("all", 0, NoiseType.Behaviour.STATIONARY, ids, new Band(0.1, 50), List.of(all)),
                new NoiseType(
                        "burst",
                        1,
                        NoiseType.Behaviour.NON_STATIONARY,
                        ids.subList(0, 1),
                        new Band(5, 30),
                        List.of(new TimeRange(start + 10_000_000_000L, start + 20_000_000_000L, true))));
        return modelling.fit(types, options, Progress.NONE, warnings);
    }

    static float[][] draw(NoiseModel model, double seconds, long seed) {
        return Fixtures.samples(model.generate(seconds, seed, Cache.withBudget(1 << 26)));
    }

    private static double mean(float[] row) {
        return IntStream.range(0, row.length).mapToDouble(i -> row[i]).average().orElseThrow();
    }

    private static double covariance(float[] early, float[] late, int lag) {
        double first = mean(early);
        double second = mean(late);
        return IntStream.range(lag, late.length)
                .mapToDouble(i -> (early[i - lag] - first) * (late[i] - second))
                .average()
                .orElseThrow();
    }

    @Test
    void icovaSaysOnceThatTypesAreScarceAndNamesOneWhoseConstantLevelALoudMomentRules() {
        float[][] rows = Fixtures.samples(site(60));
        for (int i = 10 * RATE_HZ; i < 20 * RATE_HZ; i++) {
            rows[0][i] *= 5;
        }
        Warnings even = new Warnings();
        fit(Fixtures.recording(RATE_HZ, rows), ModelOptions.of(Method.ICOVA), even);
        assertThat(even.list()).singleElement().asString().contains("'burst' has 10 realisations", "2 types");

        for (int i = 15 * RATE_HZ; i < 16 * RATE_HZ; i++) {
            rows[0][i] *= 50;
        }
        Warnings uneven = new Warnings();
        fit(Fixtures.recording(RATE_HZ, rows), new ModelOptions(Method.ICOVA, 1, 0.2, false, 4, true), uneven);
        assertThat(uneven.list()).anyMatch(warning -> warning.contains("level for all of 'burst'"));
    }

    @Test
    void drawnPatchesConvergeToTheCovarianceAndTheMean() {
        Recording site = site(3);
        float[][] recorded = Fixtures.samples(site);
        NoiseModel model = new Modelling(site, Stations.NONE, Fixtures.source(site), "")
                .fit(
                        NoiseRanges.parse("0..3"),
                        new ModelOptions(Method.COVA, 0.05, 0, true, 4),
                        Progress.NONE,
                        new Warnings());
        double[][] wanted = moments(recorded);
        double few = distance(moments(draw(model, 20, 1)), wanted);
        double many = distance(moments(draw(model, 8000, 1)), wanted);
        // Four hundred times the draws give a twentieth of the error.
        assertThat(many).isLessThan(0.01).isLessThan(few / 6);
    }

    /** C of patches of five samples, with μ as a last row. */
    private static double[][] moments(float[][] rows) {
        int count = rows[0].length / 5;
        double[][] result = new double[11][10];
        for (int i = 0; i < 10; i++) {
            for (int k = 0; k < count; k++) {
                result[10][i] += rows[i / 5][5 * k + i % 5] / (double) count;
            }
        }
        for (int i = 0; i < 10; i++) {
            for (int j = 0; j < 10; j++) {
                for (int k = 0; k < count; k++) {
                    result[i][j] += (rows[i / 5][5 * k + i % 5] - result[10][i])
                            * (rows[j / 5][5 * k + j % 5] - result[10][j])
                            / count;
                }
            }
        }
        IntStream.range(5, 10).forEach(i -> result[10][i] -= 50);
        return result;
    }

    private static double distance(double[][] got, double[][] wanted) {
        double error = IntStream.range(0, 110)
                .mapToDouble(i -> Math.pow(got[i / 10][i % 10] - wanted[i / 10][i % 10], 2))
                .sum();
        return Math.sqrt(error
                / Arrays.stream(wanted)
                        .flatMapToDouble(Arrays::stream)
                        .map(value -> value * value)
                        .sum());
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void eachMethodKeepsWhatItClaimsTo(Method method) {
        float[][] drawn = draw(fit(site(400), ModelOptions.of(method)), 2000, 5);
        double first = 1 / (1 - 0.49);
        double second = 4 * first + 1;
        boolean white = method == Method.WGN;
        double slack = 0.06;
        assertThat(covariance(drawn[0], drawn[0], 0) / (white ? (first + second) / 2 : first))
                .isCloseTo(1, within(slack));
        assertThat(covariance(drawn[1], drawn[1], 0) / (white ? (first + second) / 2 : second))
                .isCloseTo(1, within(slack));
        assertThat(covariance(drawn[0], drawn[0], 1) / covariance(drawn[0], drawn[0], 0))
                .isCloseTo(white ? 0 : 0.7, within(0.05));
        assertThat(covariance(drawn[0], drawn[1], 3) / first)
                .isCloseTo(white || method == Method.CONV ? 0 : 2, within(2 * slack));
        assertThat(mean(drawn[1])).isCloseTo(method.needsTypes() ? 0 : 50, within(0.3));
    }

    @Property(seed = "12", tries = 30)
    void aSeedGivesTheSameSamplesWhateverTheLengthAndTheCut(
            @ForAll Method method,
            @ForAll @IntRange(max = 39_000) int from,
            @ForAll @IntRange(min = 1, max = 1000) int length) {
        NoiseModel model = fit(site(60), ModelOptions.of(method));
        Span span = Span.ofLength(from, length);
        float[] part =
                model.generate((from + length) / 100.0, 7, Cache.withBudget(0)).read(0, span);
        assertThat(part).containsExactly(Arrays.copyOfRange(draw(model, 400, 7)[0], from, from + length));
        assertThat(Arrays.equals(
                        part, model.generate(400, 8, Cache.withBudget(0)).read(0, span)))
                .isFalse();
    }

    @Test
    void fadedJointsLeaveNoStepWhereButtedOnesDo() {
        Recording smooth = Fixtures.stage(site(400), "lowpass frequency=4").recording();
        for (boolean butt : new boolean[] {true, false}) {
            float[] row = draw(fit(smooth, new ModelOptions(Method.COVA, 1, 0.2, butt, 4)), 2000, 1)[0];
            Quantiles steps = Quantiles.of(
                    400,
                    phase -> IntStream.range(1, 499)
                            .mapToDouble(k -> Math.pow(row[400 * k + phase] - row[400 * k + phase - 1], 2))
                            .sum());
            // A ramp of 20 samples has a slope of its own, which adds about 40 % to such smooth noise's steps.
            assertThat(steps.at(1) / steps.median()).isBetween(butt ? 10.0 : 1, butt ? 1000 : 2.0);
        }
    }

    @Test
    void anAutoregressionRecoversItsFilter() {
        float[] coefficients = Bursts.autoregression(Fixtures.samples(site(2000))[0]);
        assertThat(coefficients[0]).isCloseTo(0.7f, within(0.01f));
        assertThat(IntStream.range(1, coefficients.length)).allMatch(k -> Math.abs(coefficients[k]) < 0.012);
    }

    @Test
    void partsFollowTheirGainsAndSchedules() {
        NoiseModel model = fit(site(60), new ModelOptions(Method.ICOVA, 1, 0.2, false, 4, true));
        NoiseModel alone = model.withParts(model.parts().subList(0, 1));
        NoiseModel tailored =
                model.withParts(List.of(model.parts().get(0).withGain(2).withSchedule(Schedule.parse("5..8", 20))));
        float[] plain = draw(alone, 50, 1)[0];
        float[] gated = draw(tailored, 50, 1)[0];
        assertThat(IntStream.range(0, 5000)).allMatch(i -> {
            int phase = i % 2000;
            return phase < 500 || phase >= 800
                    ? gated[i] == 0
                    : phase < 550 || phase >= 750 || gated[i] == 2 * plain[i];
        });
        assertThat(alone.plus(alone).parts()).extracting(Part::name).containsExactly("all", "all (2)");
    }

    @Test
    void aModelThatDoesNotFitIsRefusedWithTheDifference() {
        NoiseModel model = fit(site(60), ModelOptions.of(Method.WGN));
        assertThatThrownBy(() -> model.requireFits(
                        Fixtures.recording(250, new float[2][9]).layout()))
                .hasMessageContaining("250 Hz, and the model at 100 Hz");
        assertThatThrownBy(() -> model.requireFits(
                        Fixtures.recording(100, new float[3][9]).layout()))
                .hasMessageContaining("XX.S002..DPZ");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void gapsAndDeadChannelsGiveFiniteNoise(Method method) {
        float[][] rows = Fixtures.whiteNoise(1, 4, 12_000);
        Arrays.fill(rows[0], 3000, 3400, Float.NaN);
        Arrays.fill(rows[1], 7);
        Arrays.fill(rows[2], 2000, 12_000, Float.NaN);
        float[][] drawn = draw(fit(Fixtures.recording(RATE_HZ, rows), ModelOptions.of(method)), 200, 1);
        assertThat(Arrays.stream(drawn).mapToDouble(ModellingTest::mean)).allMatch(Double::isFinite);
        assertThat(drawn[2]).containsOnly(0);
        assertThat(covariance(drawn[3], drawn[3], 0)).isBetween(0.6, 1.15);
    }
}
