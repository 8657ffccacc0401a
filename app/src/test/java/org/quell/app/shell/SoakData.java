package org.quell.app.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.app.TestSource;
import org.quell.app.project.Opening;
import org.quell.app.project.Relinking;
import org.quell.app.project.StationInput;
import org.quell.format.Export;
import org.quell.format.ImportOptions;
import org.quell.history.History;
import org.quell.internal.files.AtomicFile;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Small arrays on the disk, with a shared noise, a hum, a burst, a gap and a station table. */
final class SoakData {
    private SoakData() {}

    static Opening write(Path file, int count, int rateHz, int seconds) {
        Random random = new Random(count);
        float[][] rows = new float[count][rateHz * seconds];
        for (int i = 0; i < rows[0].length; i++) {
            double shared = (i / rateHz == seconds / 2 ? 60 : 10) * random.nextGaussian()
                    + 5 * Math.sin(2 * Math.PI * 17 * i / rateHz);
            for (float[] row : rows) {
                row[i] = (float) (shared + random.nextGaussian());
            }
        }
        Arrays.fill(rows[1], (seconds - 8) * rateHz, (seconds - 6) * rateHz, Float.NaN);
        List<Channel> channels = IntStream.range(0, count)
                .mapToObj(k -> Channel.inCounts(new ChannelId("XX", "S" + k, "", "DPZ")))
                .toList();
        Recording recording = Recordings.of(channels, new Sampling(Times.parse("2020-01-01"), rateHz), rows);
        Export.write(
                recording,
                recording.layout().span(),
                file,
                new Export.About(new TestSource(), Stations.NONE, ""),
                Progress.NONE,
                new Warnings());
        Path table = Path.of(file + ".csv");
        AtomicFile.writeText(
                table,
                IntStream.range(0, count)
                        .mapToObj(k -> "S" + k + "," + 100 * (k % 2) + "," + 100 * (k / 2) + ",0\n")
                        .collect(Collectors.joining("", "station,x,y,z\n", "")));
        return new Opening(
                List.of(file),
                ImportOptions.NONE,
                Optional.of(StationInput.of(table)),
                History.EMPTY,
                Relinking.NONE,
                Optional.empty());
    }
}
