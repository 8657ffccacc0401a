package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestSource;
import org.quell.app.cli.options.Terminal;
import org.quell.format.Export;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class BatchCommandTest {
    @TempDir
    Path folder;

    private record Result(int code, String out, String err) {}

    @Test
    void aFolderGetsAnSdsTreeFromSavedFits() {
        String input = write("in.mseed", "XX.A..DPZ", "XX.B..DPZ");
        String step = "whiten noise=20..50";
        String fits = path("site.qfit");
        assertThat(quell("process", input, "--step", step, "--fits", fits, "--fit-only")
                        .code())
                .isZero();
        assertFails(2, "holds no fits", "process", input, "--fits", input, "--fit-only");
        assertFails(2, "counts from 1", "process", input, "--shard", "0/2", "-o", path("clean") + "/");
        assertFails(2, "into a folder", "process", input, "--shard", "1/2", "-o", path("clean.mseed"));
        assertFails(1, "inside the input", "process", folder.toString(), "--sds", "-o", path("clean"));
        assertFails(
                1,
                "other channels",
                "process",
                input,
                "--channels",
                "*.A.*.*",
                "--step",
                step,
                "--fits",
                fits,
                "--sds",
                "-o",
                path("clean"));

        Result result = quell("process", input, "--step", step, "--fits", fits, "-o", path("clean") + "/");
        assertThat(result.out()).startsWith("Wrote 2 files of 1 day");
        assertThat(result.err()).contains("####] 100 %");
        assertThat(folder.resolve("clean/2020/XX/A/DPZ.D/XX.A..DPZ.D.2020.001")).isNotEmptyFile();
    }

    @Test
    void idsCannotLeaveTheTree() {
        String odd = write("odd.npy", ".NUL..Z", "XX./a/b..Z");
        assertThat(quell("process", odd, "--sds", "-o", path("clean")).err()).contains("as XX._a_b..Z");
        assertThat(folder.resolve("clean/2020/XX/_a_b/Z.D/XX._a_b..Z.D.2020.001"))
                .isNotEmptyFile();
        assertThat(folder.resolve("clean/2020/XX/NU_/Z.D/XX.NU_..Z.D.2020.001")).isNotEmptyFile();
    }

    @Test
    void aLogGetsALineOfProgressNowAndThen() {
        StringWriter log = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        Progress progress =
                new LongProgress(new Terminal(new PrintWriter(log), new PrintWriter(log), false), nanos::get);
        for (int second = 0; second < 64; second++) {
            nanos.set(second * 1_000_000_000L);
            progress.report("Writing", second / 64.0);
        }
        assertThat(log.toString().lines()).containsExactly("quell: 46 %  Writing", "quell: 93 %  Writing");
    }

    private String write(String name, String... ids) {
        Random random = new Random(1);
        float[][] rows = new float[ids.length][6000];
        Arrays.stream(rows)
                .forEach(row -> IntStream.range(0, row.length).forEach(i -> row[i] = (float) random.nextGaussian()));
        Recording recording = Recordings.of(
                Stream.of(ids).map(id -> Channel.inCounts(ChannelId.parse(id))).toList(),
                new Sampling(Times.parse("2020-01-01"), 100),
                rows);
        Export.write(
                recording,
                recording.layout().span(),
                folder.resolve(name),
                new Export.About(new TestSource(), Stations.NONE, ""),
                Progress.NONE,
                new Warnings());
        return path(name);
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private static Result quell(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Cli.run(
                List.of(arguments),
                new Terminal(new PrintWriter(out), new PrintWriter(err), true),
                new CliTest.FakeDesktop());
        return new Result(code, out.toString(), err.toString());
    }

    private static void assertFails(int code, String message, String... arguments) {
        Result result = quell(arguments);
        assertThat(result.err()).contains(message);
        assertThat(result.code()).isEqualTo(code);
    }
}
