package org.quell.app.feature.picks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;

class PicksKindTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... options) throws IOException {
        String file = TestFiles.noiseWithABurst(folder).toString();
        out.getBuffer().setLength(0);
        return Cli.run(
                Stream.concat(Stream.of("analyse", "picks", file), Stream.of(options))
                        .toList(),
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void marksTheLoudPatchAndCountsAgainstThoseWanted() throws IOException {
        assertThat(run("--noise", "0..30")).isZero();

        assertThat(out.toString().lines())
                .hasSize(31)
                .filteredOn(line -> line.contains("louder"))
                .singleElement()
                .asString()
                .startsWith("12,13,yes");
        assertThat(err.toString()).contains("Only 30 of the 200");
    }

    @Test
    void givesEachTable() throws IOException {
        assertThat(run("--noise", "0..40", "--patch", "2", "--show", "convergence"))
                .isZero();
        assertThat(out.toString().lines())
                .hasSize(20)
                .last()
                .asString()
                .startsWith("20,")
                .endsWith(",1,1,1");
        assertThat(run("--noise", "0..40", "--show", "shape")).isZero();
        assertThat(out.toString().lines()).hasSize(201);
        assertThat(run("--noise", "0..40", "--show", "eigenvalues")).isZero();
        assertThat(out.toString()
                        .lines()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                        .sum())
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void refusalsNameTheirCause() throws IOException {
        assertThat(run()).isEqualTo(2);
        assertThat(run("--noise", "0..30", "--patch", "0.01")).isEqualTo(2);
        assertThat(run("--type", "cars")).isEqualTo(2);
        assertThat(run("--noise", "0..3", "--patch", "5")).isEqualTo(1);
        assertThat(err.toString())
                .contains("either --type", "must be from 0.04", "there is no 'cars'", "a whole patch of 5 s");
    }
}
