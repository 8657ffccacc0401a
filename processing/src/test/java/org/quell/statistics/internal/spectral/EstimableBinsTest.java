package org.quell.statistics.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class EstimableBinsTest {
    private static final double SEGMENT_SAMPLES = 2000;

    private static Spectra spectra(Recording recording, double fromSeconds, double toSeconds) {
        return Spectra.estimate(
                recording,
                recording.layout().allChannels(),
                Excerpts.whole(fromSeconds, toSeconds),
                SEGMENT_SAMPLES / recording.sampling().rateHz(),
                Progress.NONE);
    }

    /** The gain in power of a fourth-order Butterworth band-pass, run forwards and backwards. */
    private static double responseDb(double hertz, double lowHz, double highHz, double rateHz) {
        double at = Math.tan(Math.PI * hertz / rateHz);
        double low = Math.tan(Math.PI * lowHz / rateHz);
        double high = Math.tan(Math.PI * highHz / rateHz);
        return -20 * Math.log10(1 + Math.pow((at * at - low * high) / (at * (high - low)), 8));
    }

    /** The mean of a response under the Hann window's main lobe, which a steep slope raises by a decibel or two. */
    private static double inMainLobeDb(int bin, DoubleUnaryOperator responseDb) {
        double sum = 0;
        double weights = 0;
        for (double d = -1.95; d < 2; d += 0.1) {
            double weight = Math.pow(Math.sin(Math.PI * d) / (d * (1 - d * d)), 2);
            sum += weight * Math.pow(10, responseDb.applyAsDouble(bin + d) / 10);
            weights += weight;
        }
        return 10 * Math.log10(sum / weights);
    }

    private static double ratioDb(Spectra before, Spectra after, int bin) {
        return Quantiles.of(
                        before.channels().size(),
                        row -> 10 * Math.log10(after.density(row, bin) / before.density(row, bin)))
                .median();
    }

    private static void assertRatioIsTheResponse(Recording raw, double lowHz, double highHz, double withinDb) {
        double rateHz = raw.sampling().rateHz();
        Spectra before = spectra(raw, 5, 55);
        Spectra after = spectra(
                Fixtures.stage(raw, "bandpass low=" + lowHz + " high=" + highHz).recording(), 5, 55);
        IntToDoubleFunction response =
                bin -> inMainLobeDb(bin, at -> responseDb(at * after.frequencyHz(1), lowHz, highHz, rateHz));
        EstimableBins bins = EstimableBins.ofMedian(after);

        assertThat(ratioDb(before, after, 1) - ratioDb(before, after, 2))
                .as("the climb that demeaning causes")
                .isGreaterThan(30);
        assertThat(ratioDb(before, after, 2) - response.applyAsDouble(2))
                .as("the side lobes")
                .isGreaterThan(60);
        for (int bin = bins.first();
                bin <= Math.min(bins.last(), EstimableBins.ofMedian(before).last());
                bin++) {
            assertThat(ratioDb(before, after, bin))
                    .as("bin %d", bin)
                    .isCloseTo(response.applyAsDouble(bin), within(withinDb));
        }
        assertThat(response.applyAsDouble(bins.first()))
                .as("the depth that is kept")
                .isLessThan(-60);
        assertThat(response.applyAsDouble(bins.last()))
                .as("the depth that is kept")
                .isLessThan(-60);
    }

    @Test
    void afterABandPassTheRatioInEveryEstimableBinIsTheFiltersResponse() {
        assertRatioIsTheResponse(Fixtures.recording(1000, Fixtures.whiteNoise(1, 9, 60_000)), 20, 120, 1);
    }

    @ParameterizedTest
    @CsvSource({"wellington, 100, 3, 25", "hengill, 200, 4, 20", "rutford/rutford_3c_first60s.mseed, 1000, 20, 120"})
    void soItIsOnRecordedArrays(String array, String rateHz, double lowHz, double highHz) {
        Recording raw = FileSource.of(List.of(Fixtures.fieldData("arrays/" + array)))
                .withOptions(ImportOptions.parse(Map.of("rate", rateHz)))
                .open(Cache.withBudget(1 << 28), Progress.NONE, new Warnings())
                .recording();
        assertRatioIsTheResponse(raw, lowHz, highHz, 2);
    }

    @Property(tries = 30, seed = "1")
    void aSpectrumNoSteeperThanTheSideLobesKeepsAllButTheLowestTwoBins(
            @ForAll @DoubleRange(min = -4, max = 2) double slope, @ForAll @IntRange(min = 4, max = 1000) int bins) {
        assertThat(EstimableBins.of(bins, bin -> Math.pow(Math.max(1, bin), slope)))
                .isEqualTo(new EstimableBins(2, bins - 1));
    }

    @Test
    void aDeadChannelKeepsItsAxis() {
        assertThat(EstimableBins.of(51, bin -> 0)).isEqualTo(new EstimableBins(2, 50));
        assertThat(EstimableBins.of(3, bin -> Double.NaN)).isEqualTo(new EstimableBins(2, 2));
    }
}
