package org.quell.cancellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.cancellation.internal.Cancelled;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;

class CancelTest {
    private static final int RATE = 100;
    private static final String WIRED = " references=*.S002.*.*,*.S003.*.* ";

    /** Two channels of unit noise under filtered copies of two references, which follow them. */
    private static float[][] scene(long seed, int samples) {
        float[][] rows = Fixtures.whiteNoise(seed, 4, samples);
        for (int i = 3; i < samples - 3; i++) {
            rows[0][i] += 20 * rows[2][i - 3] - 9 * rows[3][i + 2];
            rows[1][i] += 7 * rows[2][i] + 15 * rows[3][i - 1];
        }
        return rows;
    }

    private static float[][] process(float[][] rows, String... lines) {
        return Fixtures.process(Fixtures.recording(RATE, rows), lines);
    }

    /** Equations 1 and 3, a sample at a time from {@code from}. A {@code fixedSum} of 0 normalises. */
    private static double[] plain(float[][] rows, int from, int half, double mu, double fixedSum) {
        double[][] weights = new double[2][2 * half + 1];
        double[] residual = new double[rows[0].length];
        for (int i = from; i < residual.length; i++) {
            double[][] taps = new double[2][2 * half + 1];
            double sum = 0;
            residual[i] = rows[0][i];
            for (int r = 0; r < 2; r++) {
                for (int k = 0; k <= 2 * half; k++) {
                    int at = i + k - half;
                    taps[r][k] = at < 0 || at >= residual.length ? 0 : rows[2 + r][at];
                    residual[i] -= weights[r][k] * taps[r][k];
                    sum += taps[r][k] * taps[r][k];
                }
            }
            for (int r = 0; r < 2; r++) {
                for (int k = 0; k <= 2 * half; k++) {
                    weights[r][k] += mu * residual[i] * taps[r][k] / (fixedSum > 0 ? fixedSum : sum);
                }
            }
        }
        return residual;
    }

    private static double rms(int from, int to, IntToDoubleFunction value) {
        return Math.sqrt(IntStream.range(from, to)
                .mapToDouble(value)
                .map(x -> x * x)
                .average()
                .orElseThrow());
    }

    @Property(seed = "1", tries = 8)
    void theBlockFormIsThePlainLoop(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int half, @ForAll boolean normalised) {
        float[][] rows = scene(seed, 9001);
        double sum = (2 * half + 1)
                * (Math.pow(rms(0, 9001, i -> rows[2][i]), 2) + Math.pow(rms(0, 9001, i -> rows[3][i]), 2));
        double[] wanted = plain(rows, 0, half, 0.2, normalised ? 0 : sum);
        float[][] got =
                process(rows, "cancel mu=0.2 half-length=" + half + WIRED + "method=" + (normalised ? "nlms" : "lms"));
        assertThat(rms(0, 9001, i -> got[0][i] - wanted[i])).isLessThan(1e-3);
        assertThat(got[2]).isEqualTo(rows[2]);
    }

    @Test
    void aFilterRestartsOnItsGridAfterItsWarmUp() {
        float[][] rows = scene(1, 9000);
        float[] got = process(rows, "cancel half-length=5 mu=0.01 restart=30 warm-up=7" + WIRED)[0];
        double[] second = plain(rows, 2300, 5, 0.01, 0);
        assertThat(rms(3000, 6000, i -> got[i] - second[i])).isLessThan(1e-3);
        assertThat(rms(6000, 6100, i -> got[i] - second[i])).isGreaterThan(1);
    }

    @Property(seed = "2", tries = 12)
    void anyWindowAloneIsThatOfAFullRunWhateverWasEvicted(
            @ForAll @IntRange(max = 2) int method, @ForAll @IntRange(max = 29_000) int from, @ForAll boolean roomy) {
        String line = List.of(
                                "cancel half-length=4" + WIRED,
                                "cancel method=rls segment=0.4" + WIRED,
                                "cancel method=mains frequency=16 ")
                        .get(method)
                + "restart=211.37 warm-up=20";
        Recording input = Fixtures.recording(RATE, scene(1, 30_000));
        Project project = Project.of(Fixtures.source(input)).withHistory(Recipe.parse(line, StepCatalog.installed()));
        Recording alone = new Pipeline(Cache.withBudget(roomy ? 1 << 26 : 0))
                .resolve(project, Progress.NONE)
                .get(1)
                .recording();
        assertThat(alone.read(1, Span.ofLength(from, 1000)))
                .isEqualTo(Arrays.copyOfRange(Fixtures.process(input, line)[1], from, from + 1000));
    }

    @ParameterizedTest
    @CsvSource({"nlms half-length=5, 1", "lms half-length=5, 1e-12", "rls, 1", "rls, 1e-12", "nlms half-length=5, 1e12"
    })
    void theGroundIsLeftAndThePathIsLearntAtAnyScale(String method, float scale) {
        float[][] rows = scene(3, 20_000);
        float[] ground = Fixtures.whiteNoise(3, 1, 20_000)[0];
        for (int i = 0; i < ground.length; i++) {
            rows[2][i] *= scale;
            rows[3][i] *= scale;
        }
        Recording output = Fixtures.stage(Fixtures.recording(RATE, rows), "cancel method=" + method + WIRED)
                .recording();
        float[] got = Fixtures.samples(output)[0];
        assertThat(rms(10_000, 19_000, i -> got[i] - ground[i])).isLessThan(0.35);
        assertThat(((Cancelled) output).responses(0, 10_000).get(0).gains())
                .allSatisfy(gain -> assertThat(gain * scale).isCloseTo(20, within(1.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nlms half-length=5", "lms half-length=5", "rls"})
    void gapsAndSilenceNeverSpread(String method) {
        float[][] rows = scene(4, 20_000);
        Arrays.fill(rows[0], 5005, 5300, Float.NaN);
        Arrays.fill(rows[2], 9000, 9500, Float.NaN);
        Stage stage = Fixtures.stage(Fixtures.recording(RATE, rows), "cancel method=" + method + WIRED);
        float[][] got = Fixtures.samples(stage.recording());
        assertThat(Block.stretches(got[0], 0)).isEqualTo(Block.stretches(rows[0], 0));
        assertThat(rms(5300, 8000, i -> got[0][i])).isLessThan(1.3);
        assertThat(rms(8500, 10_000, i -> got[1][i])).isLessThan(7);
        assertThat(rms(11_000, 19_000, i -> got[1][i])).isLessThan(1.3);
        assertThat(stage.warnings())
                .containsExactly("The reference XX.S002..DPZ has a gap. What it would have cancelled there stays.");

        Arrays.fill(rows[2], 7);
        Arrays.fill(rows[3], Float.NaN);
        Stage silent = Fixtures.stage(Fixtures.recording(RATE, rows), "cancel method=" + method + WIRED);
        assertThat(Fixtures.samples(silent.recording())[1]).isEqualTo(rows[1]);
        assertThat(silent.warnings()).hasSize(2).allMatch(warning -> warning.contains("is silent"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nlms half-length=5", "rls memory=20"})
    void aSourceThatRestartsAfterALongRestMakesNoBurst(String method) {
        float[][] rows = Fixtures.whiteNoise(5, 4, 40_000);
        for (int i = 0; i < 40_000; i++) {
            float level = i > 5000 && i < 35_000 ? 1e-4f : 1;
            rows[2][i] *= level;
            rows[3][i] *= level;
            rows[0][i] += 20 * rows[2][i];
        }
        float[] got = process(rows, "cancel method=" + method + WIRED)[0];
        assertThat(rms(34_900, 35_300, i -> got[i])).isLessThan(rms(34_900, 35_300, i -> rows[0][i]));
    }

    @Test
    void whatCannotWorkIsRefusedByName() {
        float[][] rows = scene(1, 3000);
        Map.of(
                        "cancel",
                        "references: name the channels",
                        "cancel references=Q*",
                        "references: Q* matches no channel",
                        "cancel references=*",
                        "references: no channel is left",
                        "cancel channels=Q*" + WIRED,
                        "channels: Q* matches no channel",
                        "cancel mu=2" + WIRED,
                        "mu: the filter diverges",
                        "cancel method=lms half-length=2 mu=3" + WIRED,
                        "mu: the filter of XX.S000..DPZ diverges",
                        "cancel method=rls memory=1" + WIRED,
                        "memory: holds fewer frames",
                        "cancel method=rls segment=20" + WIRED,
                        "segment: must be from",
                        "cancel method=mains",
                        "frequency: must be under the Nyquist")
                .forEach((line, message) -> assertThatThrownBy(() -> process(rows, line))
                        .isInstanceOf(ParameterException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aWanderingHumIsTrackedThroughAGapWithNoReference() {
        float[][] ground = Fixtures.whiteNoise(6, 3, 60_000);
        float[][] rows = Fixtures.whiteNoise(6, 3, 60_000);
        double phase = 0;
        for (int i = 0; i < 60_000; i++) {
            phase += 2 * Math.PI * (60.05 + 0.08 * Math.sin(i / 4000.0)) / 500;
            for (int row = 0; row < 2; row++) {
                rows[row][i] += (float) (1e4 + 30 * Math.cos(phase + 3 * row) + 10 * Math.cos(3 * phase - row));
            }
        }
        Arrays.fill(rows[0], 20_000, 30_000, Float.NaN);
        Stage stage = Fixtures.stage(Fixtures.recording(500, rows), "cancel method=mains frequency=60", "demean");
        float[][] got = Fixtures.samples(stage.recording());
        assertThat(rms(10_000, 59_000, i -> got[1][i] - ground[1][i])).isLessThan(0.3);
        assertThat(rms(10_000, 59_000, i -> got[2][i] - ground[2][i])).isLessThan(0.1);
        assertThat(Fixtures.stage(Fixtures.recording(500, rows), "cancel method=mains")
                        .warnings())
                .containsExactly("No line stands out at 50 Hz. Is that the mains' frequency here?");
    }

    @Test
    void aPreviewRestartsSoonerOnlyWhereThatSparesWork() {
        Step step = StepCatalog.installed().parse("cancel" + WIRED);
        Layout brief = Fixtures.recording(RATE, scene(1, 10)).layout();
        assertThat(step.preview(brief)).isEmpty();
        assertThat(step.preview(new Layout(brief.channels(), brief.sampling(), 1_000_000))
                        .map(Step.Preview::step))
                .contains(StepCatalog.installed().parse("cancel restart=120" + WIRED));
    }
}
