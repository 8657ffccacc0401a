package org.quell.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Stage;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.testing.Fixtures;

class FiltersTest {
    private static final double RATE_HZ = 500;
    private static final Sampling SAMPLING = new Sampling(0, RATE_HZ);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7, 12})
    void butterworthGainsFollowTheClosedForm(int order) {
        for (double hz : new double[] {2, 10, 25, 60, 110, 240}) {
            double band = (warp(hz) * warp(hz) - warp(10) * warp(60)) / (warp(hz) * (warp(60) - warp(10)));
            checkGain("bandpass low=10 high=60 order=" + order, hz, 1 / (1 + Math.pow(band, 2 * order)));
            double ratio = Math.pow(warp(hz) / warp(25), 2 * order);
            checkGain("lowpass frequency=25 order=" + order, hz, 1 / (1 + ratio));
            checkGain("highpass frequency=25 order=" + order, hz, ratio / (1 + ratio));
        }
    }

    @Test
    void notchFollowsTheClosedForm() {
        for (double hz : new double[] {5, 59, 60, 61, 90, 120, 121, 180}) {
            double power = 1;
            for (double lineHz : new double[] {60, 120}) {
                double away = Math.cos(2 * Math.PI * hz / RATE_HZ) - Math.cos(2 * Math.PI * lineHz / RATE_HZ);
                double width = warp(2) * Math.sin(2 * Math.PI * hz / RATE_HZ);
                power *= away * away / (away * away + width * width);
            }
            checkGain("notch frequency=60 width=2 harmonics=2", hz, power);
        }
    }

    @Test
    void harmonicsFromNyquistUpAreLeftOutWithAWarning() {
        Recording input = Fixtures.recording(RATE_HZ, Fixtures.whiteNoise(1, 1, 2000));
        Stage stage = Fixtures.stage(input, "notch frequency=50 harmonics=9");
        assertThat(stage.warnings()).singleElement().asString().contains("250 Hz");
        assertThat(Fixtures.samples(stage.recording()))
                .isDeepEqualTo(Fixtures.process(input, "notch frequency=50 harmonics=4"));
    }

    @ParameterizedTest
    @CsvSource({"10,60,4", "0.3,2,4", "1,249,8", "59,61,12", "100,150,1"})
    void tilesAgreeWithOnePassUnderStrongDrift(double lowHz, double highHz, int order) {
        float[] row = Fixtures.whiteNoise(2, 1, 300_000)[0];
        for (int i = 0; i < row.length; i++) {
            row[i] += (float) (1e5 + 1e4 * Math.sin(i * 1e-4));
        }
        Arrays.fill(row, 8190, 8200, Float.NaN);
        for (Phase phase : Phase.values()) {
            float[] whole = row.clone();
            for (Span stretch : Block.stretches(row, 0)) {
                Filters.bandPass(SAMPLING, lowHz, highHz, order)
                        .filter(whole, (int) stretch.from(), stretch.size(), phase);
            }
            float[] tiled =
                    filter(row, "bandpass low=" + lowHz + " high=" + highHz + " order=" + order + " phase=" + phase);
            assertThat(Block.stretches(tiled, 0)).isEqualTo(Block.stretches(row, 0));
            assertThat(IntStream.range(8200, row.length)
                            .mapToDouble(i -> Math.abs(tiled[i] - whole[i]))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(Phase.class)
    void offsetsLeaveNoTransientInStretchesOfAnyLength(Phase phase) {
        float[] row = Block.gap(400);
        float[] silent = Block.gap(400);
        for (Span stretch : List.of(new Span(0, 1), new Span(2, 4), new Span(9, 20), new Span(21, 400))) {
            Arrays.fill(row, (int) stretch.from(), (int) stretch.to(), 1e6f * stretch.to());
            Arrays.fill(silent, (int) stretch.from(), (int) stretch.to(), 0);
        }
        assertThat(filter(row, "bandpass low=1 high=60 phase=" + phase)).isEqualTo(silent);
        assertThat(filter(row, "highpass frequency=0.01 phase=" + phase)).isEqualTo(silent);
        assertThat(filter(row, "lowpass frequency=5 phase=" + phase)).isEqualTo(row);
        assertThat(filter(row, "notch frequency=50 phase=" + phase)).isEqualTo(row);
    }

    @Test
    void aCausalFilterPutsNothingBeforeAnOnset() {
        float[] row = new float[100];
        row[3] = 1;
        float[] output = filter(row, "bandpass low=10 high=60 phase=causal");
        assertThat(output).startsWith(0, 0, 0);
        assertThat(output[3]).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "bandpass low=10 high=250, high, Nyquist",
        "bandpass low=300 high=400, low, Nyquist",
        "bandpass low=60 high=60, low, below high",
        "bandpass low=0.0001 high=60, low, at least",
        "bandpass low=60 high=60.0001, high, narrow",
        "bandpass low=60 high=60.00000000000001, high, narrow",
        "highpass frequency=1e-300, frequency, at least",
        "lowpass frequency=1e-300, frequency, at least",
        "lowpass frequency=249.99999999999, frequency, at most",
        "notch frequency=250, frequency, Nyquist",
        "notch frequency=50 width=50, width, below",
        "notch frequency=50 width=0.00001, width, at least",
        "notch frequency=49.9999999 harmonics=5, harmonics, use 4"
    })
    void badParametersAreRefusedByName(String line, String parameter, String advice) {
        Step step = StepCatalog.installed().parse(line);
        Layout layout = new Layout(List.of(), SAMPLING, 1000);
        assertThatThrownBy(() -> step.plan(layout))
                .isInstanceOfSatisfying(
                        ParameterException.class,
                        refusal -> assertThat(refusal.parameter()).isEqualTo(parameter))
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bandpass high=60 low=", "lowpass order=12 frequency=", "notch frequency=50 width="})
    void theAdvisedValueIsAccepted(String start) {
        Layout layout = new Layout(List.of(), SAMPLING, 1000);
        assertThatThrownBy(() -> StepCatalog.installed().parse(start + "1e-5").plan(layout))
                .satisfies(refusal -> {
                    String advised = String.valueOf(refusal.getMessage()).replaceAll(".*at least (\\S+) Hz.*", "$1");
                    assertThat(StepCatalog.installed().parse(start + advised).plan(layout))
                            .isEqualTo(layout);
                });
    }

    /** Zero phase scales a tone by the power response and leaves it in place; causal scales its power by that. */
    private static void checkGain(String line, double hz, double power) {
        float[] tone = new float[10_000];
        for (int i = 0; i < tone.length; i++) {
            tone[i] = (float) Math.cos(2 * Math.PI * hz * i / RATE_HZ);
        }
        float[] zero = filter(tone, line);
        float[] causal = filter(tone, line + " phase=causal");
        double misfit = 0;
        double energy = 0;
        for (int i = 4500; i < 5500; i++) {
            misfit = Math.max(misfit, Math.abs(zero[i] - power * tone[i]));
            energy += causal[i] * causal[i];
        }
        assertThat(misfit).as("%s at %s Hz", line, hz).isLessThan(1e-6);
        assertThat(energy / 500).as("causal %s at %s Hz", line, hz).isCloseTo(power, within(1e-6));
    }

    private static double warp(double hz) {
        return Math.tan(Math.PI * hz / RATE_HZ);
    }

    private static float[] filter(float[] row, String line) {
        return Fixtures.process(Fixtures.recording(RATE_HZ, row), line)[0];
    }
}
