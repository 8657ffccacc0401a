package org.quell.cancellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.cancellation.internal.Neighbours;
import org.quell.cancellation.internal.WienerFiltered;
import org.quell.history.internal.Stage;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.step.Noise;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class WienerTest {
    private static final String STEP = "wiener noise=0..20 group=8 condition=0.1";

    @ParameterizedTest
    @CsvSource({"40,5,0.3", "21,4,0.001"})
    void matchesTheDefinition(int length, int hop, double condition) {
        float[][] rows = NaiveFrames.tubeWaves(1, 5, 1300);
        int[][] references = {{1, 2, 3}, {0, 2, 3}, {1, 3, 0}, {2, 4, 1}, {3, 2, 1}};
        NaiveFrames frames = new NaiveFrames(length, hop);
        List<double[][]> noise = IntStream.iterate(0, start -> start + length <= 1100, start -> start + hop)
                .mapToObj(start -> frames.spectra(rows, start))
                .toList();
        Map<List<Integer>, DMatrixRMaj> weights = new HashMap<>();
        float[][] wanted = frames.filter(rows, spectra -> {
            double[][] rest = Arrays.stream(spectra).map(double[]::clone).toArray(double[][]::new);
            for (int channel = 0; channel < rows.length; channel++) {
                for (int bin = 0; bin <= length / 2; bin++) {
                    DMatrixRMaj w = weights.computeIfAbsent(
                            List.of(channel, bin),
                            key -> solve(noise, key.get(0), references[key.get(0)], key.get(1), condition));
                    DMatrixRMaj predicted = CommonOps_DDRM.mult(w, real(spectra, references[channel], bin), null);
                    rest[channel][2 * bin] -= predicted.get(0, 0);
                    rest[channel][2 * bin + 1] -= predicted.get(1, 0);
                }
            }
            return rest;
        });
        float[][] got = NaiveFrames.process(
                rows,
                "wiener noise=0..5.5 group=3 condition=" + condition + " window=" + length / 200.0 + " step="
                        + hop / 200.0);
        assertThat(NaiveFrames.misfit(got, wanted, length)).isLessThan(5e-4);
    }

    /** Some channels' values at a bin, each complex number as the real 2 by 2 matrix that multiplies as it does. */
    private static DMatrixRMaj real(double[][] spectra, int[] channels, int bin) {
        return new DMatrixRMaj(Arrays.stream(channels)
                .mapToObj(channel -> spectra[channel])
                .flatMap(x -> Stream.of(
                        new double[] {x[2 * bin], -x[2 * bin + 1]}, new double[] {x[2 * bin + 1], x[2 * bin]}))
                .toArray(double[][]::new));
    }

    private static DMatrixRMaj solve(List<double[][]> noise, int channel, int[] references, int bin, double condition) {
        DMatrixRMaj among = new DMatrixRMaj(2 * references.length, 2 * references.length);
        DMatrixRMaj cross = new DMatrixRMaj(2, 2 * references.length);
        for (double[][] spectra : noise) {
            DMatrixRMaj x = real(spectra, references, bin);
            CommonOps_DDRM.multAddTransB(x, x, among);
            CommonOps_DDRM.multAddTransB(real(spectra, new int[] {channel}, bin), x, cross);
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, false);
        svd.decompose(among);
        double[] values = Arrays.copyOf(svd.getSingularValues(), among.numRows);
        double least = condition * Arrays.stream(values).max().orElseThrow();
        DMatrixRMaj inverse = CommonOps_DDRM.diag(Arrays.stream(values)
                .map(value -> value < least ? 0 : 1 / value)
                .toArray());
        return Stream.of(svd.getV(null, false), inverse, svd.getU(null, true))
                .reduce(cross, (a, b) -> CommonOps_DDRM.mult(a, b, null));
    }

    @Test
    void keepsMixedPolaritiesAndCurvedMoveout() {
        int channels = 30;
        float[][] rows = NaiveFrames.tubeWaves(2, channels, 5000);
        Random random = new Random(2);
        int[] arrivals = IntStream.range(0, channels)
                .map(k -> 4400 + (int) Math.round(Math.hypot(30, 4 * (k - 11))))
                .toArray();
        int[] signs = IntStream.range(0, channels)
                .map(k -> random.nextBoolean() ? 1 : -1)
                .toArray();
        for (int channel = 0; channel < channels; channel++) {
            for (int i = -10; i <= 10; i++) {
                double square = Math.pow(Math.PI * 30 * i / NaiveFrames.RATE_HZ, 2);
                rows[channel][arrivals[channel] + i] +=
                        (float) (30 * signs[channel] * (1 - 2 * square) * Math.exp(-square));
            }
        }
        float[][] got = NaiveFrames.process(rows, "wiener noise=0..20 window=0.5");
        for (int channel = 0; channel < channels; channel++) {
            float[] row = got[channel];
            int peak = IntStream.range(4000, 4900)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(row[i])))
                    .orElseThrow();
            assertThat(peak).isEqualTo(arrivals[channel]);
            assertThat(row[peak] * signs[channel]).isBetween(20f, 40f);
            assertThat(NaiveFrames.rms(row, 4000, 4350)).isLessThan(0.3 * NaiveFrames.rms(rows[channel], 4000, 4350));
        }
    }

    @Test
    void whereAChannelDropsOutTheOthersUseTheFitWithoutIt() {
        float[][] rows = NaiveFrames.tubeWaves(3, 6, 6000);
        Arrays.fill(rows[5], 4500, 6000, Float.NaN);
        float[][] got = NaiveFrames.process(rows, STEP);
        float[][] without = NaiveFrames.process(Arrays.copyOf(rows, 5), STEP);
        for (int channel = 0; channel < 5; channel++) {
            assertThat(Arrays.copyOfRange(got[channel], 4540, 6000))
                    .containsExactly(Arrays.copyOfRange(without[channel], 4540, 6000), within(1e-3f));
        }
    }

    @Test
    void aDeadChannelPassesAndIsNoReference() {
        float[][] rows = NaiveFrames.tubeWaves(4, 6, 5000);
        Arrays.fill(rows[2], 0, 4200, 3);
        Stage stage = Fixtures.stage(Fixtures.recording(NaiveFrames.RATE_HZ, rows), STEP);
        assertThat(Fixtures.samples(stage.recording())[2]).isEqualTo(rows[2]);
        assertThat(((WienerFiltered) stage.recording()).neighbours().of(1)).containsExactly(0, 3, 4, 5);
        assertThat(stage.warnings())
                .satisfiesExactly(
                        dead -> assertThat(dead).contains("S002", "dead"),
                        order -> assertThat(order).contains("channel order"));
    }

    private static Neighbours neighbours(Stations stations, String... ids) {
        Recording input = Recordings.of(
                Arrays.stream(ids).map(ChannelId::parse).map(Channel::inCounts).toList(),
                new Sampling(0, NaiveFrames.RATE_HZ),
                Fixtures.whiteNoise(5, ids.length, 400));
        StepContext context = new StepContext(Cache.withBudget(0), stations, Progress.NONE, new Warnings());
        return ((WienerFiltered) new Wiener(Noise.parse("0..2"), 0.2, 0.025, 3, 0.3).apply(input, context))
                .neighbours();
    }

    @Test
    void referencesAreTheNearestInDepthAndNeverOfTheSameStation() {
        String[] ids = {"XX.A..E", "XX.A..Z", "XX.B..E", "XX.B..Z", "XX.C..E", "XX.C..Z"};
        Station a = new Station("A", 0, 0, -100);
        Station c = new Station("C", 0, 0, -130);
        assertThat(neighbours(new Stations(List.of(a, new Station("B", 0, 0, -200), c)), ids)
                        .of(0))
                .containsExactly(4, 5, 2);
        assertThat(neighbours(Stations.NONE, ids).of(3)).containsExactly(0, 1, 4);
        Neighbours partly = neighbours(new Stations(List.of(a, c)), ids);
        assertThat(partly.of(1)).containsExactly(4, 5, 2);
        assertThat(partly.of(2)).containsExactly(0, 1, 4);
    }

    @Test
    void locationCodesAreLevelsUnlessTheyShareAPlace() {
        String[] ids = {"XX.W.01.E", "XX.W.01.Z", "XX.W.02.Z"};
        assertThat(neighbours(Stations.NONE, ids).of(0)).containsExactly(2);
        assertThatThrownBy(() -> neighbours(new Stations(List.of(new Station("W", 0, 0, 0))), ids))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining("one station");
    }

    @Test
    void warnsOfTooLittleNoise() {
        assertThat(NaiveFrames.warnings(NaiveFrames.tubeWaves(6, 9, 400), "wiener noise=0..1"))
                .anyMatch(text -> text.contains("too short for 8 references"));
    }
}
