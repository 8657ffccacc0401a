package org.quell.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quell.catalog.internal.BuiltInSteps;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.noise.NoiseTypes;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.step.StepType;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;

class ConditioningCutsTest {
    private static final List<String> LINES = List.of(
            "bandpass low=10 high=60",
            "bandpass low=0.5 high=200 order=3 phase=causal",
            "highpass frequency=2",
            "lowpass frequency=30 order=7",
            "notch frequency=60 harmonics=3",
            "demean",
            "demean noise=1..20",
            "detrend",
            "detrend noise=1..9,30..41",
            "resample rate=173.3",
            "resample rate=700",
            "calibrate",
            "balance",
            "balance noise=1..20",
            "select channels=*.S0.*,*.S2.*");

    @Test
    void everyStepIsTried() {
        assertThat(LINES.stream().map(line -> line.split(" ", -1)[0]).distinct())
                .containsExactlyElementsOf(new BuiltInSteps()
                        .steps().stream()
                                .filter(step -> step.getPackage().equals(BandPass.class.getPackage()))
                                .map(step -> StepType.of(step).name())
                                .toList());
    }

    @Property(seed = "2", tries = 6)
    void outputIsIndependentOfHowReadsAreCut(@ForAll long seed) {
        Random random = new Random(seed);
        Recording input = gappy(random);
        for (String line : LINES) {
            Recording whole = Fixtures.stage(input, line).recording();
            float[][] expected = Fixtures.samples(whole);
            History history = Recipe.parse(line, StepCatalog.installed());
            assertThat(whole.layout()).isEqualTo(Pipeline.plan(input.layout(), history, NoiseTypes.NONE));
            Recording fresh = new Pipeline(Cache.withBudget(random.nextInt(100_000)))
                    .resolve(Project.of(Fixtures.source(input)).withHistory(history), Progress.NONE)
                    .get(1)
                    .recording();
            for (int read = 0; read < 8; read++) {
                int[] channels =
                        random.ints(1 + random.nextInt(3), 0, expected.length).toArray();
                Span span = Span.ofLength(random.nextInt(expected[0].length) - 100, 1 + random.nextInt(12_000));
                Block block = fresh.read(channels, span);
                for (int row = 0; row < channels.length; row++) {
                    assertThat(block.row(row))
                            .as("%s over %s", line, span)
                            .isEqualTo(cut(expected[channels[row]], span));
                }
            }
        }
    }

    private static Recording gappy(Random random) {
        float[][] rows = Fixtures.whiteNoise(random.nextLong(), 3, 25_000 + random.nextInt(15_000));
        for (float[] row : rows) {
            for (int gap = 0; gap < 5; gap++) {
                int from = random.nextInt(row.length);
                Arrays.fill(row, from, Math.min(row.length, from + (1 << random.nextInt(12))), Float.NaN);
            }
        }
        List<Channel> channels = IntStream.range(0, rows.length)
                .mapToObj(k -> new Channel(new ChannelId("XX", "S" + k, "", "DPZ"), Channel.COUNTS, 0.3 + k, "m/s"))
                .toList();
        return Recordings.of(channels, new Sampling(0, 500), rows);
    }

    private static float[] cut(float[] row, Span span) {
        float[] part = Block.gap(span.size());
        Span inside = span.intersect(new Span(0, row.length));
        System.arraycopy(
                row,
                (int) inside.from(),
                part,
                Math.min(part.length, (int) (inside.from() - span.from())),
                inside.size());
        return part;
    }
}
