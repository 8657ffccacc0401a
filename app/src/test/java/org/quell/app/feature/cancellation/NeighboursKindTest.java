package org.quell.app.feature.cancellation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;

class NeighboursKindTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String step) throws IOException {
        Random random = new Random(1);
        Path noise = Files.writeString(
                folder.resolve("three.csv"),
                IntStream.range(0, 1000)
                        .mapToObj(i -> i / 100.0 + "," + random.nextInt(99) + "," + random.nextInt(99) + ","
                                + random.nextInt(99))
                        .collect(Collectors.joining("\n", "time,A,B,C\n", "\n")));
        Path places =
                Files.writeString(folder.resolve("depths.csv"), "station,x,y,z\nA,0,0,-100\nB,0,0,-200\nC,0,0,-130\n");
        return Cli.run(
                List.of("analyse", "neighbours", noise.toString(), "--stations", places.toString(), "--step", step),
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void listsEachChannelsReferencesWithTheirDistance() throws IOException {
        assertThat(run("wiener noise=0..10 group=1")).isZero();
        assertThat(out.toString().lines().map(line -> line.replaceAll("\\w*\\.(\\w)\\.\\w*\\.\\w*", "$1")))
                .containsExactly("channel,reference,distance_m", "A,C,30", "B,C,70", "C,A,30");
    }

    @Test
    void needsAWienerStep() throws IOException {
        assertThat(run("winsorise")).isNotZero();
        assertThat(err.toString()).contains("needs a wiener step");
    }
}
