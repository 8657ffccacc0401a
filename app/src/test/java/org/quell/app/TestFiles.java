package org.quell.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.quell.format.Export;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.step.Band;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Small waveform files. */
public final class TestFiles {
    private TestFiles() {}

    /** Writes forty seconds of white noise on A and B, of which 12 to 13 s is ten times louder on B. */
    public static Path noiseWithABurst(Path folder) throws IOException {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder("time,A,B\n");
        for (int i = 0; i < 4000; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%.2f,%.5f,%.5f%n",
                    i / 100.0,
                    random.nextGaussian(),
                    random.nextGaussian() * (i / 100 == 12 ? 10 : 1)));
        }
        return Files.writeString(folder.resolve("noise.csv"), text);
    }

    /** Writes two minutes of white noise on A, B and C. 20 to 30 s and 50 to 60 s are ten times louder, and B has a spike at 90 s. */
    public static Path noiseWithASpike(Path folder) throws IOException {
        Random random = new Random(4);
        StringBuilder text = new StringBuilder("time,A,B,C\n");
        for (int i = 0; i < 12_000; i++) {
            int gain = i / 1000 == 2 || i / 1000 == 5 ? 10 : 1;
            text.append(String.format(
                    Locale.ROOT,
                    "%.2f,%.5f,%.5f,%.5f%n",
                    i / 100.0,
                    gain * random.nextGaussian(),
                    i == 9000 ? 5000 : gain * random.nextGaussian(),
                    gain * random.nextGaussian()));
        }
        return Files.writeString(folder.resolve("spike.csv"), text);
    }

    /** The loud times of {@link #noiseWithASpike} on A and B, and some quiet ones on every channel. */
    public static NoiseTypes loudAndQuiet(Layout layout) {
        List<ChannelId> ids = layout.channels().stream().map(Channel::id).toList();
        return new NoiseTypes(List.of(
                type("<b>loud_1</b>", 1, ids.subList(0, 2), layout, 20, 30, 50, 60),
                type("quiet", 2, ids, layout, 0, 18, 32, 48, 70, 80)));
    }

    private static NoiseType type(String name, int colour, List<ChannelId> ids, Layout layout, int... endsSeconds) {
        long start = layout.sampling().startNanos();
        List<TimeRange> spans = IntStream.range(0, endsSeconds.length / 2)
                .mapToObj(i -> new TimeRange(
                        start + endsSeconds[2 * i] * 1_000_000_000L,
                        start + endsSeconds[2 * i + 1] * 1_000_000_000L,
                        true))
                .toList();
        return new NoiseType(name, colour, NoiseType.Behaviour.NON_STATIONARY, ids, new Band(1, 40), spans);
    }

    /** Writes each of {@link TestSource}'s channels as A.mseed to D.mseed, over some seconds. */
    public static Path survey(Path folder, int fromSeconds, int toSeconds) throws IOException {
        Files.createDirectories(folder);
        TestSource source = new TestSource();
        Recording all =
                source.open(Cache.withBudget(0), Progress.NONE, new Warnings()).recording();
        for (int channel : all.layout().allChannels()) {
            Recording one = Recordings.of(List.of(all.layout().channels().get(channel)), all.sampling(), new float[][] {
                all.read(channel, all.layout().span())
            });
            Export.write(
                    one,
                    new Span(100L * fromSeconds, 100L * toSeconds),
                    folder.resolve(all.layout().id(channel).station() + ".mseed"),
                    new Export.About(source, Stations.NONE, ""),
                    Progress.NONE,
                    new Warnings());
        }
        return folder;
    }
}
