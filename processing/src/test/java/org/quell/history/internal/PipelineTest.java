package org.quell.history.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.TimeRange;
import org.quell.step.Step;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;

class PipelineTest {
    private static final StepCatalog CATALOG = StepCatalog.installed();
    private static final List<Step> STEPS = Stream.of(
                    "bandpass low=5 high=20",
                    "detrend",
                    "whiten noise=0..15 segment=0.4",
                    "whiten method=rolling noise=0..15 patch=0.4 overlap=0.1")
            .map(CATALOG::parse)
            .toList();

    private final Recording noise = Fixtures.recording(100, Fixtures.whiteNoise(1, 3, 2000));

    private static float[][] samples(Pipeline pipeline, Project project) {
        return Fixtures.samples(pipeline.resolve(project, Progress.NONE)
                .get(project.history().size())
                .recording());
    }

    private static History edit(History history, Random random) {
        Step step = STEPS.get(random.nextInt(STEPS.size()));
        if (history.size() == 0) {
            return history.append(step);
        }
        int index = random.nextInt(history.size());
        return switch (random.nextInt(6)) {
            case 0 -> history.remove(index);
            case 1 -> history.withEnabled(index, !history.entries().get(index).enabled());
            case 2 -> history.move(index, random.nextInt(history.size()));
            case 3 -> history.replace(index, step);
            default -> history.append(step);
        };
    }

    @Property(seed = "2", tries = 12)
    void undoAndRedoRestoreTheSamplesExactlyWhateverWasEvicted(@ForAll long seed, @ForAll boolean roomy) {
        Random random = new Random(seed);
        Pipeline pipeline = new Pipeline(Cache.withBudget(roomy ? 1 << 28 : 1 << 17));
        UndoStack<Project> stack = UndoStack.of(Project.of(Fixtures.source(noise)));
        List<float[][]> seen = new ArrayList<>();
        seen.add(Fixtures.samples(noise));
        while (seen.size() < 7) {
            History next = edit(stack.current().history(), random);
            if (!next.equals(stack.current().history())) {
                stack = stack.push("Edit", stack.current().withHistory(next));
                seen.add(samples(new Pipeline(Cache.withBudget(1 << 28)), stack.current()));
                assertThat(samples(pipeline, stack.current())).isDeepEqualTo(seen.get(seen.size() - 1));
            }
        }
        for (int index = seen.size() - 2; index >= 0; index--) {
            stack = stack.undo();
            assertThat(samples(pipeline, stack.current())).isDeepEqualTo(seen.get(index));
        }
        assertThat(stack.undoLabel()).isEmpty();
        for (int index = 1; index < seen.size(); index++) {
            stack = stack.redo();
            assertThat(samples(pipeline, stack.current())).isDeepEqualTo(seen.get(index));
        }
        assertThat(stack.undo()
                        .push("Other", stack.current().withHistory(History.of(STEPS)))
                        .redoLabel())
                .isEmpty();
    }

    @Test
    void returningToAHistoryFitsNothingAgain() {
        Pipeline pipeline = new Pipeline(Cache.withBudget(1 << 28));
        Project project = Project.of(Fixtures.source(noise)).withHistory(History.of(STEPS));
        List<Stage> first = pipeline.resolve(project, Progress.NONE);
        pipeline.resolve(project.withHistory(project.history().remove(1)), Progress.NONE);
        assertThat(pipeline.resolve(project.withNoise(List.of(TimeRange.ofSeconds(0, 1))), Progress.NONE))
                .isEqualTo(first);
    }

    @Test
    void aBadLastStepIsRefusedBeforeTheFirstReadsAnything() {
        AtomicInteger reads = new AtomicInteger();
        Recording counted =
                Recordings.byChannel(noise.layout(), noise::coverage, Cache.withBudget(0), 100, (channel, tile) -> {
                    reads.incrementAndGet();
                    return noise.read(channel, tile);
                });
        assertThatThrownBy(
                        () -> Fixtures.stage(counted, "whiten noise=0..15", "resample rate=50", "lowpass frequency=30"))
                .hasMessageStartingWith("step 3, lowpass: frequency: ");
        assertThat(reads).hasValue(0);
    }

    @Test
    void whatWasRemovedIsBeforeMinusAfterChannelByChannel() {
        Stage before = Fixtures.stage(noise);
        Stage after = Fixtures.stage(noise, "select channels=*.S002.*.*", "lowpass frequency=10");
        float[] removed = Fixtures.samples(before.minus(after).recording())[0];
        float[] kept = Fixtures.samples(after.recording())[0];
        float[] whole = Fixtures.samples(noise)[2];
        assertThat(IntStream.range(0, whole.length)).allMatch(i -> removed[i] == whole[i] - kept[i]);
        assertThatThrownBy(() -> before.minus(Fixtures.stage(noise, "resample rate=50")))
                .hasMessageContaining("different sampling rates");
    }
}
