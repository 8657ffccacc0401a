package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.options.Terminal;

class StationsCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(Object... arguments) {
        return Cli.run(
                Stream.concat(Stream.of("stations"), Stream.of(arguments).map(String::valueOf))
                        .toList(),
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                new NoDesktop());
    }

    @Test
    void anAmbiguousTableNamesTheOptionThatSettlesIt() throws IOException {
        Path table =
                Files.writeString(folder.resolve("list.txt"), "name,lat,lon,elev\nA,0,9.99,0.414\nB,0,10.01,0.32\n");
        assertThat(run(table)).isEqualTo(1);
        assertThat(err.toString()).contains("list.txt", "--station-units km");
        assertThat(run(table, "--station-units", "km")).isZero();
        assertThat(out.toString())
                .contains("Origin: latitude 0, longitude 10")
                .containsPattern("A +-1113.19 +0.00 +414.00 +0.000000 +9.990000");
    }

    @Test
    void convertsButNeverReplacesItsInput() throws IOException {
        Path table = Files.writeString(folder.resolve("list.csv"), "A;2;1;3,5\nB;5;4;6\n");
        Path converted = folder.resolve("out.csv");
        assertThat(run(table, "--station-columns", "station,y,x,depth", "-o", converted, "--json"))
                .isZero();
        assertThat(converted).hasContent("station,x,y,z\nA,1,2,-3.5\nB,4,5,-6\n");
        assertThat(out.toString()).contains("\"upMetres\" : -3.5");
        assertThat(run(table, "-o", table)).isEqualTo(2);
        assertThat(run(table, "--station-columns", "station,x")).isEqualTo(2);
        assertThat(err.toString()).contains("never replaced", "--station-columns: two columns must be");
    }
}
