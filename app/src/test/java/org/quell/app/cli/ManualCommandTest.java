package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.options.Terminal;
import org.quell.app.manual.Browser;
import org.quell.app.manual.ManualViewer;

class ManualCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final List<Path> opened = new ArrayList<>();
    private final CliTest.FakeDesktop desktop = new CliTest.FakeDesktop();

    @TempDir
    Path folder;

    private int quell(String... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Cli.run(List.of(arguments), new Terminal(new PrintWriter(out), new PrintWriter(err), false), desktop);
    }

    @Test
    void itPrintsThePageAndOpensItIfItCan() {
        desktop.manual = new ManualViewer(folder, opened::add);
        assertThat(quell("manual", "Whitening.md")).isZero();
        assertThat(opened).containsExactly(Path.of(out.toString().strip()));
        assertThat(opened.get(0)).content(StandardCharsets.UTF_8).contains("<h1 id=\"whitening\">");

        assertThat(quell("manual", "notch", "--no-browser")).isZero();
        assertThat(out.toString().strip()).endsWith("conditioning.html");
        assertThat(err.toString()).isEmpty();
        assertThat(opened).hasSize(1);

        desktop.manual = new ManualViewer(folder, Browser.NONE);
        assertThat(quell("manual")).isZero();
        assertThat(Path.of(out.toString().strip())).isRegularFile().hasFileName("README.html");
        assertThat(err.toString()).contains("No browser");
    }

    @Test
    void aWrongNameOrFolderIsNamed() throws IOException {
        desktop.manual = new ManualViewer(Files.writeString(folder.resolve("file"), ""), opened::add);
        assertThat(quell("manual", "../whitning")).isEqualTo(2);
        assertThat(err.toString()).contains("'../whitning'", "whitening", "tutorial");
        assertThat(quell("manual", "wiener#x")).isEqualTo(2);
        assertThat(err.toString()).contains("'x'", "winsorise");
        assertThat(quell("manual")).isEqualTo(1);
        assertThat(err.toString()).contains("Cannot write " + folder.resolve("file"));
        assertThat(opened).isEmpty();
    }
}
