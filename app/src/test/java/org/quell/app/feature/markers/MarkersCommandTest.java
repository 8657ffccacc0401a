package org.quell.app.feature.markers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;

class MarkersCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int markers(Object... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Cli.run(
                Stream.concat(Stream.of("markers"), Arrays.stream(arguments).map(String::valueOf))
                        .toList(),
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void listsAndConverts() throws IOException {
        Path table = Files.writeString(folder.resolve("in.csv"), "seconds,label\n1.5,shot\n");
        Path snuffler = folder.resolve("out.markers");
        assertThat(markers(table)).isEqualTo(1);
        assertThat(err.toString()).contains("--start");
        assertThat(markers(table, "--start", "2020-01-01", "-o", snuffler)).isZero();
        assertThat(err.toString()).contains("warning: Snuffler has no place");
        assertThat(markers(snuffler)).isZero();
        assertThat(out.toString()).containsPattern("2020-01-01 00:00:01.500 +time +all +shot");
        assertThat(markers(snuffler, "--json")).isZero();
        assertThat(new ObjectMapper()
                        .readTree(out.toString())
                        .at("/markers/0/time")
                        .asText())
                .isEqualTo("2020-01-01T00:00:01.500Z");
    }

    @Test
    void badUsageTouchesNothing() throws IOException {
        Path table = Files.writeString(folder.resolve("in.csv"), "time\n2020-01-01\n");
        assertThat(markers(table, "-o", table)).isEqualTo(2);
        assertThat(markers(table, "-o", folder.resolve("out.xlsx"))).isEqualTo(2);
        assertThat(markers(table, "--start", "noon")).isEqualTo(2);
        assertThat(markers(folder.resolve("missing.csv"))).isEqualTo(2);
        assertThat(table).hasContent("time\n2020-01-01\n");
        assertThat(folder.resolve("out.xlsx")).doesNotExist();
    }
}
