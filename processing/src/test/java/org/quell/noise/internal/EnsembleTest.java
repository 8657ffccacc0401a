package org.quell.noise.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.step.Band;
import org.quell.testing.Fixtures;
import org.quell.work.Progress;

class EnsembleTest {
    private static final int PATCH = 7;
    private static final int COUNT = 30;
    private final float[][] rows = skewed();

    private static float[][] skewed() {
        float[][] rows = Fixtures.whiteNoise(8, 2, PATCH * COUNT);
        for (int t = 0; t < rows[0].length; t++) {
            rows[1][t] = 50 + 3 * rows[0][t] + rows[1][t] * rows[1][t];
        }
        return rows;
    }

    private static Ensemble ensemble(float[]... rows) {
        Recording recording = Fixtures.recording(100, rows);
        return new Ensemble(
                recording,
                recording.layout().allChannels(),
                Screening.tile(List.of(recording.layout().span()), PATCH));
    }

    private double[] across(int channel, int point, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> rows[channel][k * PATCH + point])
                .toArray();
    }

    private double variance(int channel, int count) {
        return IntStream.range(0, PATCH)
                .mapToDouble(t -> StatUtils.variance(across(channel, t, count)))
                .average()
                .orElseThrow();
    }

    private double meanSquare(int channel, int count) {
        double constant = IntStream.range(0, PATCH * COUNT)
                .mapToDouble(t -> rows[channel][t])
                .average()
                .orElseThrow();
        return IntStream.range(0, PATCH)
                .mapToDouble(t -> Math.pow(StatUtils.mean(across(channel, t, count)) - constant, 2))
                .average()
                .orElseThrow();
    }

    @Test
    void convergenceMatchesEstimatesMadeAfreshAtEachCount() {
        List<Ensemble.Estimate> estimates = ensemble(rows).convergence(Progress.NONE);

        assertThat(estimates).hasSize(COUNT - 1).allSatisfy(estimate -> {
            int count = estimate.count();
            double first = variance(0, count) / variance(0, COUNT);
            double second = variance(1, count) / variance(1, COUNT);
            double squares = meanSquare(0, count) / variance(0, COUNT) + meanSquare(1, count) / variance(1, COUNT);
            assertThat(estimate.mean()).isCloseTo(Math.sqrt(squares / 2), within(1e-5));
            assertThat(estimate.variance()).isCloseTo((first + second) / 2, within(1e-5));
            assertThat(estimate.lowestVariance()).isCloseTo(Math.min(first, second), within(1e-5));
            assertThat(estimate.highestVariance()).isCloseTo(Math.max(first, second), within(1e-5));
        });
    }

    @Test
    void shapesMatchTheMomentsAtEachPoint() {
        List<Ensemble.Shapes> shapes = ensemble(rows).shapes(Progress.NONE);

        for (int t = 0; t < PATCH; t++) {
            double[] values = across(1, t, COUNT);
            double mean = StatUtils.mean(values);
            double[] moments = IntStream.range(0, 5)
                    .mapToDouble(power -> Arrays.stream(values)
                                    .map(value -> Math.pow(value - mean, power))
                                    .sum()
                            / COUNT)
                    .toArray();
            assertThat(shapes.get(1).points().get(t).skewness())
                    .isCloseTo(moments[3] / Math.pow(moments[2], 1.5), within(1e-4));
            assertThat(shapes.get(1).points().get(t).excessKurtosis())
                    .isCloseTo(moments[4] / Math.pow(moments[2], 2) - 3, within(1e-4));
        }
    }

    @Test
    void eigenvaluesMatchThoseOfTheWholeCovariance() {
        double[][] patches = IntStream.range(0, COUNT)
                .mapToObj(k -> IntStream.range(0, 2 * PATCH)
                        .mapToDouble(i -> rows[i / PATCH][k * PATCH + i % PATCH])
                        .toArray())
                .toArray(double[][]::new);
        double[] expected =
                new EigenDecomposition(new Covariance(patches, false).getCovarianceMatrix()).getRealEigenvalues();

        assertThat(ensemble(rows).eigenvalues(Progress.NONE).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(expected, within(1e-4));
    }

    @Test
    void aDriftBelowTheBandIsNotMeasured() {
        float[] row = Fixtures.whiteNoise(9, 1, 10_000)[0];
        IntStream.range(0, row.length).forEach(t -> row[t] += (float) (100 * Math.sin(t / 1000.0)));
        Recording recording = Fixtures.recording(100, row);
        NoiseType type = new NoiseType(
                "noise",
                0,
                NoiseType.Behaviour.STATIONARY,
                List.of(recording.layout().id(0)),
                new Band(1, 50),
                List.of());

        List<Double> values = Ensemble.of(
                        recording,
                        new Picks(type, recording.layout()),
                        Screening.tile(List.of(new Span(1000, 9000)), 100))
                .eigenvalues(Progress.NONE);

        // White noise of unit variance has no eigenvalue far above (1 + √(100/80))² = 4.5.
        assertThat(values.get(0)).isBetween(3.0, 5.5);
    }

    @Test
    void leavesOutFlatAndBrokenChannelsAndSaysWhenNoneIsLeft() {
        float[] flat = new float[PATCH * COUNT];
        rows[1][20] = Float.NaN;

        assertThat(ensemble(rows[0], rows[1], flat).shapes(Progress.NONE)).hasSize(1);
        assertThatThrownBy(() -> ensemble(rows[1], flat).convergence(Progress.NONE))
                .hasMessageContaining("flat, or has a gap");
        assertThatThrownBy(() -> ensemble(new float[3 * PATCH])).hasMessageContaining("there are 3");
    }
}
