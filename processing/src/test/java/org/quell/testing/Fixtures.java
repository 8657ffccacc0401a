package org.quell.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Stations;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Small recordings, and shortcuts for running steps on them. */
public final class Fixtures {
    /** 2020-01-01T00:00:00Z. */
    public static final long START_NANOS = 1_577_836_800_000_000_000L;

    private Fixtures() {}

    /** Channels XX.S000..DPZ and so on, with NaN for gaps. */
    public static Recording recording(double rateHz, float[]... rows) {
        List<Channel> channels = IntStream.range(0, rows.length)
                .mapToObj(k -> Channel.inCounts(new ChannelId("XX", String.format(Locale.ROOT, "S%03d", k), "", "DPZ")))
                .toList();
        return Recordings.of(channels, new Sampling(START_NANOS, rateHz), rows);
    }

    /** Independent Gaussian samples of unit variance. */
    public static float[][] whiteNoise(long seed, int channels, int samples) {
        Random random = new Random(seed);
        float[][] rows = new float[channels][samples];
        for (float[] row : rows) {
            for (int i = 0; i < samples; i++) {
                row[i] = (float) random.nextGaussian();
            }
        }
        return rows;
    }

    /** A source that stands for a recording in memory. */
    public static Source source(Recording recording) {
        return new Held(recording);
    }

    /** The last stage of some recipe lines, through a fresh pipeline. */
    public static Stage stage(Recording input, String... lines) {
        History history = Recipe.parse(String.join("\n", lines), StepCatalog.installed());
        List<Stage> stages = new Pipeline(Cache.withBudget(512L << 20))
                .resolve(Project.of(source(input)).withHistory(history), Progress.NONE);
        return stages.get(stages.size() - 1);
    }

    /** All the samples after some recipe lines. */
    public static float[][] process(Recording input, String... lines) {
        return samples(stage(input, lines).recording());
    }

    /** All of a recording's samples. */
    public static float[][] samples(Recording recording) {
        return recording.read(recording.layout().span()).rows();
    }

    /** A path below QUELL_FIELD_DATA. The calling test is skipped if that is not set. */
    public static Path fieldData(String relative) {
        String folder = System.getenv("QUELL_FIELD_DATA");
        org.junit.jupiter.api.Assumptions.assumeTrue(folder != null, "QUELL_FIELD_DATA is not set");
        return Path.of(folder, relative);
    }

    private record Held(Recording recording) implements Source {
        @Override
        public String title() {
            return "Test";
        }

        @Override
        public boolean synthetic() {
            return true;
        }

        @Override
        public Opened open(Cache cache, Progress progress, Warnings warnings) {
            return new Opened(recording, Stations.NONE, List.of());
        }
    }
}
