package org.quell.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.history.internal.Stage;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Cancellation;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class CorrectionsTest {
    private static final List<Span> STRETCHES =
            List.of(new Span(0, 70_000), new Span(70_001, 70_002), new Span(80_000, 100_000));

    @ParameterizedTest
    @ValueSource(strings = {"demean", "detrend"})
    void eachStretchLosesItsOwnFit(String step) {
        float[] row = drifting();
        float[] expected = row.clone();
        for (Span stretch : STRETCHES) {
            int[] indices =
                    IntStream.range((int) stretch.from(), (int) stretch.to()).toArray();
            IntToDoubleFunction fit = naiveFit(row, indices, step.equals("detrend"));
            Arrays.stream(indices).forEach(i -> expected[i] = (float) (row[i] - fit.applyAsDouble(i)));
        }
        assertThat(Fixtures.process(Fixtures.recording(100, row), step)[0]).containsExactly(expected, within(1e-4f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demean", "detrend"})
    void aFitToTheNoiseIsTakenFromTheWholeChannel(String step) {
        float[] row = drifting();
        int[] indices = IntStream.concat(IntStream.range(1000, 40_000), IntStream.range(80_000, 90_000))
                .toArray();
        IntToDoubleFunction fit = naiveFit(row, indices, step.equals("detrend"));
        float[] expected = row.clone();
        IntStream.range(0, row.length).forEach(i -> expected[i] = (float) (row[i] - fit.applyAsDouble(i)));
        float[] absent = Block.gap(row.length);
        absent[5] = 9;
        Stage stage = Fixtures.stage(Fixtures.recording(100, row, absent), step + " noise=10..400,750..900");
        assertThat(Fixtures.samples(stage.recording())[0]).containsExactly(expected, within(1e-3f));
        assertThat(Fixtures.samples(stage.recording())[1]).isEqualTo(absent);
        assertThat(stage.warnings()).singleElement().asString().contains("XX.S001..DPZ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demean noise=900..1001", "balance noise=710..790", "detrend noise=0..0.01"})
    void noiseOutsideTheDataOrInAGapOrTooShortIsRefused(String line) {
        assertThatThrownBy(() -> Fixtures.stage(Fixtures.recording(100, drifting()), line))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining("noise: ");
    }

    @Test
    void thePassSkipsALongGapReportsProgressAndCanBeCancelled() {
        long far = 1L << 40;
        Layout layout =
                new Layout(List.of(Channel.inCounts(ChannelId.parse("XX.A..Z"))), new Sampling(0, 500), far + 4);
        List<Span> coverage = List.of(new Span(0, 4), Span.ofLength(far, 4));
        Recording input = Recordings.byChannel(
                layout, channel -> coverage, Cache.withBudget(0), 4, (channel, tile) -> new float[] {1, 4, 5, 10});
        List<Double> fractions = new ArrayList<>();
        Recording output =
                new Detrend(Optional.empty()).apply(input, context((activity, fraction) -> fractions.add(fraction)));
        assertThat(output.read(0, coverage.get(1)))
                .containsExactly(new float[] {0.2f, 0.4f, -1.4f, 0.8f}, within(1e-6f));
        assertThat(fractions).containsExactly(0.5, 1.0);

        Cancellation cancellation = new Cancellation();
        StepContext cancelling = context((activity, fraction) -> cancellation.cancel());
        assertThatThrownBy(() -> cancellation.run(() -> new Demean(Optional.empty()).apply(input, cancelling)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void balanceGivesLiveChannelsTheMedianLevel() {
        Recording input = Fixtures.recording(
                1, new float[] {1, -1, 5}, new float[] {14, 6, 5}, new float[] {100, -100, 5}, new float[] {3, 3, 5});
        Stage stage = Fixtures.stage(input, "balance noise=0..2");
        assertThat(Fixtures.samples(stage.recording()))
                .isDeepEqualTo(new float[][] {{4, -4, 20}, {14, 6, 5}, {4, -4, 0.2f}, {3, 3, 5}});
        assertThat(stage.warnings()).singleElement().asString().contains("XX.S003..DPZ");
    }

    @Test
    void balanceWithoutNoiseLevelsEachStretch() {
        Recording input = Fixtures.recording(1, new float[] {1, -1, Float.NaN, 7, -7});
        assertThat(Fixtures.process(input, "balance")[0]).containsExactly(5, -5, Float.NaN, 5, -5);
    }

    @Test
    void calibrateAppliesEachGainOnceAndBalanceKeepsUnitsApart() {
        List<Channel> channels = List.of(
                new Channel(ChannelId.parse("XX.A..Z"), Channel.COUNTS, -0.25, "m/s"),
                Channel.inCounts(ChannelId.parse("XX.B..Z")));
        Recording input = Recordings.of(channels, new Sampling(0, 1), new float[][] {{4, -4}, {8, -8}});
        float[][] calibrated = {{-1, 1}, {8, -8}};
        Stage stage = Fixtures.stage(input, "calibrate");
        assertThat(Fixtures.samples(stage.recording())).isDeepEqualTo(calibrated);
        assertThat(stage.recording().layout().channels())
                .extracting(Channel::unit)
                .containsExactly("m/s", Channel.COUNTS);
        assertThat(stage.warnings())
                .singleElement()
                .asString()
                .contains("XX.B..Z")
                .doesNotContain("XX.A..Z");
        assertThat(Fixtures.process(input, "calibrate", "calibrate", "balance")).isDeepEqualTo(calibrated);
        assertThat(Fixtures.process(input, "balance", "calibrate")).isDeepEqualTo(new float[][] {{6, -6}, {6, -6}});
    }

    @Test
    void selectKeepsMatchingChannelsInOrder() {
        Recording input = Fixtures.recording(1, new float[] {1, 1}, new float[] {2, 2}, new float[] {Float.NaN, 3});
        Stage stage = Fixtures.stage(input, "select channels=*.S002.*,xx.s000..dp?,*.S9.*");
        assertThat(Fixtures.samples(stage.recording())).isEqualTo(new float[][] {{1, 1}, {Float.NaN, 3}});
        assertThat(stage.recording().coverage(1)).containsExactly(new Span(1, 2));
        assertThat(stage.warnings()).containsExactly("*.S9.* matches no channel.");
        assertThatThrownBy(() -> Fixtures.stage(input, "select channels=S000"))
                .isInstanceOf(ParameterException.class)
                .hasMessageContainingAll("channels: ", "XX.S000..DPZ");
    }

    private static StepContext context(Progress progress) {
        return new StepContext(Cache.withBudget(1 << 20), Stations.NONE, progress, new Warnings());
    }

    private static float[] drifting() {
        float[] noise = Fixtures.whiteNoise(3, 1, 100_000)[0];
        float[] row = Block.gap(noise.length);
        for (Span stretch : STRETCHES) {
            for (int i = (int) stretch.from(); i < stretch.to(); i++) {
                row[i] = (float) (1e6 + 0.01 * (i + stretch.to()) + noise[i]);
            }
        }
        return row;
    }

    private static IntToDoubleFunction naiveFit(float[] row, int[] indices, boolean sloping) {
        double middle = Arrays.stream(indices).average().orElseThrow();
        double mean = Arrays.stream(indices).mapToDouble(i -> row[i]).average().orElseThrow();
        double slope = sloping && indices.length > 1
                ? Arrays.stream(indices)
                                .mapToDouble(i -> (i - middle) * (row[i] - mean))
                                .sum()
                        / Arrays.stream(indices)
                                .mapToDouble(i -> (i - middle) * (i - middle))
                                .sum()
                : 0;
        return i -> mean + slope * (i - middle);
    }
}
