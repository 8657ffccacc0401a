package org.quell.app.feature.eventsnr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;

class SnrKindTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... options) throws IOException {
        Random random = new Random(2);
        Path noise = Files.writeString(
                folder.resolve("noise.csv"),
                IntStream.range(0, 8000)
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%.3f,%.5f,%.5f",
                                i / 200.0,
                                random.nextGaussian(),
                                10 * random.nextGaussian()))
                        .collect(Collectors.joining("\n", "time,A,B\n", "\n")));
        Path stations = Files.writeString(folder.resolve("places.csv"), "station,x,y,z\nA,-50,0,0\nB,50,0,0\n");
        return Cli.run(
                Stream.concat(
                                Stream.of("analyse", "snr", noise.toString(), "--stations", stations.toString()),
                                Stream.of(options))
                        .toList(),
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void givesTheArrayAndEachStationInEachNoise() throws IOException {
        assertThat(run("--step", "inject x=0 y=0 z=-500 time=20 snr=10 window=1", "--definition", "db"))
                .isZero();
        List<String[]> rows =
                out.toString().lines().map(line -> line.split(",", -1)).toList();
        assertThat(rows.get(0)).containsExactly("station", "x", "y", "z", "definition", "recorded", "icova", "wgn");
        assertThat(rows).extracting(row -> row[0] + " " + row[4]).endsWith("array db", "A db", "B db");
        assertThat(Double.parseDouble(rows.get(1)[6])).isCloseTo(20, within(1e-4));
        assertThat(Double.parseDouble(rows.get(2)[5]) - Double.parseDouble(rows.get(3)[5]))
                .isCloseTo(20, within(1.5));
    }

    @Test
    void givesEachModelsErrorOverManyEvents() throws IOException {
        String step = "inject x=0 y=0 z=-500 time=20 snr=10 window=1";
        assertThat(run("--step", step, "--models", "all", "--events", "20", "--errors"))
                .isZero();
        List<String[]> rows =
                out.toString().lines().skip(1).map(line -> line.split(",", -1)).toList();
        assertThat(rows)
                .extracting(row -> row[0] + " " + row[1])
                .containsExactly("icova 20", "cova 20", "conv 20", "wgn 20");
        // White noise has the level √50.5 at stations whose levels are 1 and 10.
        assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray())
                .containsExactly(new double[] {0, 0, 0, 12.2}, within(0.6));
        assertThat(run("--step", step, "--events", "99")).isNotZero();
        assertThat(err.toString()).contains("There is room for 28 events, not 99");
    }

    @Test
    void neverWritesOverTheWaveletsFile() throws IOException {
        String text = "time,P\n0,0\n0.01,1\n0.02,3\n0.03,1\n0.04,0\n";
        Path wavelet = Files.writeString(folder.resolve("wavelet.csv"), text);
        String step = "inject x=0 y=0 z=-500 time=20 snr=1 wavelet=recorded file='" + wavelet + "'";
        assertThat(run("--step", step, "-o", wavelet.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("-o: ");
        assertThat(wavelet).hasContent(text);
    }

    @Test
    void refusalsNameTheirCause() throws IOException {
        assertThat(run()).isEqualTo(2);
        assertThat(run("--definition", "loud")).isEqualTo(2);
        for (String option : List.of("--models=pink", "--events=0", "--held-out", "--window=1..9")) {
            assertThat(run(option)).as(option).isEqualTo(2);
            assertThat(err.toString()).contains(option.replaceFirst("=.*", "") + ":");
        }
        assertThat(err.toString()).contains("There is no event to measure", "must be rms, peak or db");
    }
}
