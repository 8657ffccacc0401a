package org.quell.batch.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Half an hour of four channels at 100 Hz around midnight, with shared noise and gaps. It counts its reads. */
final class Midnight implements Source {
    static final int SAMPLES = 180_000;
    static final String RECIPE = """
            bandpass low=2 high=30
            cancel references=*.D.*.* half-length=2 restart=250 warm-up=20
            whiten noise=0..60 segment=0.5
            """;

    final AtomicLong samplesRead = new AtomicLong();
    private final Recording samples;
    private final LongConsumer onRead;

    Midnight(long seed) {
        this(seed, end -> {});
    }

    Midnight(long seed, LongConsumer onRead) {
        this.onRead = onRead;
        Random random = new Random(seed);
        float[][] rows = new float[4][SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            double shared = 20 * random.nextGaussian();
            for (float[] row : rows) {
                row[i] = (float) (shared + random.nextGaussian());
            }
        }
        // A burst in the noise, for screening to find.
        IntStream.range(2000, 2100).forEach(i -> rows[0][i] *= 50);
        Arrays.fill(rows[0], 77_000, 79_000, Float.NaN);
        Arrays.fill(rows[1], 100_000, SAMPLES, Float.NaN);
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, 130_000, 140_000, Float.NaN));
        samples = Recordings.of(
                Stream.of("A", "B", "C", "D")
                        .map(code -> Channel.inCounts(new ChannelId("XX", code, "", "DPZ")))
                        .toList(),
                new Sampling(Times.parse("2020-12-31T23:47:00.003"), 100),
                rows);
    }

    static Pipeline pipeline() {
        return new Pipeline(Cache.withBudget(1 << 26));
    }

    /** The process that a test kills. It runs until it is about to read the recording's end, and says so. */
    public static void main(String[] arguments) {
        Midnight source = new Midnight(1, end -> {
            if (end > SAMPLES - 10_000 && Files.exists(Path.of(arguments[0], "2020"))) {
                System.out.println("stalled");
                while (true) {
                    LockSupport.park();
                }
            }
        });
        source.run(RECIPE, Path.of(arguments[0]), Shard.WHOLE, Progress.NONE);
    }

    Project project(String recipe) {
        return Project.of(this).withHistory(Recipe.parse(recipe, StepCatalog.installed()));
    }

    Batch.Outcome run(String recipe, Path out, Shard shard, Progress progress) {
        return new Batch(project(recipe), List.of(), Optional.empty(), out, shard, Optional.empty())
                .run(pipeline(), progress, new Warnings());
    }

    @Override
    public String title() {
        return "Midnight";
    }

    @Override
    public boolean synthetic() {
        return true;
    }

    @Override
    public Opened open(Cache cache, Progress progress, Warnings warnings) {
        return new Opened(
                new Recording() {
                    @Override
                    public Layout layout() {
                        return samples.layout();
                    }

                    @Override
                    public List<Span> coverage(int channel) {
                        return samples.coverage(channel);
                    }

                    @Override
                    public Block read(int[] channels, Span span) {
                        onRead.accept(span.to());
                        samplesRead.addAndGet(channels.length * span.length());
                        return samples.read(channels, span);
                    }
                },
                Stations.NONE,
                List.of());
    }
}
