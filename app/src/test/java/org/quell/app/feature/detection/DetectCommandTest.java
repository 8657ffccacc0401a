package org.quell.app.feature.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;

class DetectCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int detect(String... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Cli.run(
                Stream.concat(Stream.of("detect", folder.resolve("in.csv").toString()), Arrays.stream(arguments))
                        .toList(),
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void printsWritesAndRefuses() throws IOException {
        Files.writeString(
                folder.resolve("in.csv"),
                IntStream.range(0, 3000)
                        .mapToObj(i -> i / 100.0 + ("," + (i % 2 * 2 - 1) * (i >= 2000 && i < 2050 ? 40 : 1)).repeat(3))
                        .collect(Collectors.joining("\n", "time,A,B,C\n", "\n")));
        assertThat(detect("--json", "--on", "8")).as(err.toString()).isZero();
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(json.at("/settings/on").asDouble()).isEqualTo(8);
        assertThat(json.at("/detections")).hasSize(1);
        assertThat(json.at("/detections/0/seconds").asDouble()).isCloseTo(20, within(1e-6));
        assertThat(detect("-o", folder.resolve("a.xml").toString())).isZero();
        assertThat(folder.resolve("a.xml")).content().contains("<pick ");

        Map.of(
                        "--threshold=5",
                        "needs --method image",
                        "--stack=onset",
                        "needs --method image",
                        "--off=9",
                        "must not be above",
                        "--min-stations=2.5",
                        "whole number",
                        "--short=NaN",
                        "above 0",
                        "-o=a.pdf",
                        "must end in",
                        "-o=" + folder.resolve("in.csv"),
                        "in.csv")
                .forEach((flag, reason) -> {
                    assertThat(detect(flag)).as(flag).isEqualTo(2);
                    assertThat(err.toString()).contains(reason);
                });
        assertThat(detect("--min-stations=4")).isEqualTo(1);
        assertThat(err.toString()).contains("needs 4 stations");
    }
}
