package org.quell.app.feature.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;

class VerdictKindTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... options) throws IOException {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder("time,A,B,C\n");
        for (int i = 0; i < 4000; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%.2f,%.5f,%.5f,7%n",
                    i / 100.0,
                    random.nextGaussian(),
                    random.nextGaussian() * (i < 3000 ? 1 : 4)));
        }
        String file = Files.writeString(folder.resolve("noise.csv"), text).toString();
        return Cli.run(
                Stream.concat(Stream.of("analyse", "verdict", file), Stream.of(options))
                        .toList(),
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void givesEachChannelItsAnswersOrTheReasonForNone() throws IOException {
        assertThat(run("--band", "0..50")).isZero();
        List<String[]> rows =
                out.toString().lines().map(line -> line.split(",", -1)).toList();
        assertThat(rows)
                .extracting(row -> row[1] + " " + row[14])
                .containsExactly("stationary gaussian", "yes yes", "no no", " ");
        assertThat(Double.parseDouble(rows.get(2)[3])).isBetween(12.0, 14.0);
        assertThat(rows.get(3)[19]).startsWith("Dead");
    }

    @Test
    void refusalsNameTheirCause() throws IOException {
        assertThat(run("--false-alarm-rate", "5")).isEqualTo(2);
        assertThat(run("--band", "10..60")).isEqualTo(2);
        assertThat(run("--window", "0..2")).isEqualTo(1);
        assertThat(err.toString()).contains("1 % is 0.01", "--band: must end at or below", "needs at least 5.12 s");
    }
}
