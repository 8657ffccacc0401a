package org.quell.app.feature.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;

class LocateCommandTest {
    private static final int[][] STATIONS = {{-600, -500}, {500, -600}, {700, 400}, {-400, 600}, {0, 0}};
    private static final String GRID = "--grid=-300:300:50,-300:300:50,-900:-300:50";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** A pulse leaves (100, −150, −600) at 1 s, at 2,000 m/s. */
    private int run(String... options) throws IOException {
        Path data = Files.writeString(
                folder.resolve("event.csv"),
                IntStream.range(0, 1500)
                        .mapToObj(i -> i / 500.0
                                + Arrays.stream(STATIONS)
                                        .map(at -> {
                                            double late = i / 500.0
                                                    - 1
                                                    - Math.hypot(Math.hypot(at[0] - 100, at[1] + 150), 600) / 2000;
                                            return String.format(
                                                    Locale.ROOT, ",%.5f", Math.exp(-Math.pow(late / 0.006, 2)));
                                        })
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n", "time,S0,S1,S2,S3,S4\n", "\n")));
        Path stations = Files.writeString(
                folder.resolve("places.csv"),
                IntStream.range(0, STATIONS.length)
                        .mapToObj(k -> "S" + k + "," + STATIONS[k][0] + "," + STATIONS[k][1] + ",0")
                        .collect(Collectors.joining("\n", "station,x,y,z\n", "\n")));
        return Cli.run(
                Stream.concat(
                                Stream.of("locate", data.toString(), "--stations", stations.toString()),
                                Stream.of(options))
                        .toList(),
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void findsThePulseThroughAFilesLayersAndSaysWhatItAssumed() throws IOException {
        Path layers = Files.writeString(folder.resolve("layers.txt"), "0 2.0\n3.0 4.0\n");
        assertThat(run("--velocity", layers.toString(), GRID, "--origin", "0.5..1.5", "--json"))
                .isZero();
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(Stream.of("x", "y", "z", "seconds")
                        .map(name -> json.get(name).asDouble()))
                .containsExactly(100.0, -150.0, -600.0, 1.0);
        assertThat(json.get("time").asText()).startsWith("1970-01-01T00:00:01");
        assertThat(json.get("warnings").toString()).contains("taken as km/s").doesNotContain("edge");
    }

    @Test
    void warnsOfAMaximumOnTheGridsEdge() throws IOException {
        assertThat(run("--vp", "2000", "--grid=-300:100:50,-300:300:50,-900:-300:50"))
                .isZero();
        assertThat(out.toString()).contains("x 100, ");
        assertThat(err.toString()).contains("east edge");
    }

    @Test
    void refusalsNameTheirCause() throws IOException {
        Path layers = Files.writeString(folder.resolve("layers.csv"), "depth,vp\n0,2000\n500,quick\n");
        assertThat(run(GRID)).isEqualTo(2);
        assertThat(run("--vp", "2000", "--velocity", layers.toString())).isEqualTo(2);
        assertThat(run("--vp", "2000", "--grid=0:1000:1,0:1000:1,-1000:0:1")).isEqualTo(2);
        assertThat(run("--velocity", layers.toString())).isEqualTo(1);
        assertThat(err.toString())
                .contains("Give the velocity", "not both", "A spacing of 5 m would do", "layers.csv: line 3");
    }
}
