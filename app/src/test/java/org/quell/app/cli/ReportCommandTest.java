package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.options.Terminal;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ReportCommandTest {
    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    /** White noise at 100 Hz. The last channel is dead, and the first lacks the second fifth. */
    private Path noise(String name, int channels, int samples) throws IOException {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder("time");
        IntStream.range(0, channels).forEach(channel -> text.append(",S").append(100 + channel));
        for (int i = 0; i < samples; i++) {
            text.append("\n").append(i / 100.0);
            for (int channel = 0; channel < channels - 1; channel++) {
                text.append(",")
                        .append(
                                channel == 0 && 5 * i / samples == 1
                                        ? "NaN"
                                        : Math.round(1000 * random.nextGaussian()));
            }
            text.append(",7");
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private int run(Path input, Path out, String... options) {
        return Cli.run(
                Stream.concat(Stream.of("report", input.toString(), "-o", out.toString()), Stream.of(options))
                        .toList(),
                new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err, true), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void theFindingsAreMeasuredAndNamesStayText() throws Exception {
        Path out = folder.resolve("r.html");
        assertThat(run(noise("R&D.csv", 4, 4000), out, "--step", "lowpass frequency=5"))
                .as(err::toString)
                .isZero();
        Document page =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(out.toFile());
        NodeList sections = page.getElementsByTagName("section");
        String findings = sections.item(0).getTextContent();
        assertThat(findings)
                .contains("40 s of 4 channels at 100 Hz, 95 % complete, with gaps in 1 channel", "S103", "(dead)")
                .doesNotContain("synthetic");
        // A tenth of the band is left, less what the filter's shoulder takes.
        assertThat(findings).containsPattern("by −10\\.\\d dB over the array");
        assertThat(sections.item(2).getTextContent()).contains("A map needs the stations' coordinates.");
        assertThat(sections.item(7).getTextContent()).contains("lowpass frequency=5", "R&D.csv");
        // Base 64 can spell anything, so the images are left out of the search.
        assertThat(Files.readString(out).replaceAll("base64,[^\"]*", ""))
                .contains("src=\"data:image/svg+xml")
                .doesNotContain("http", "NaN", folder.toString());
    }

    @Test
    void aLongTableRunsOverNumberedA4Pages() throws IOException {
        Path out = folder.resolve("r.pdf");
        assertThat(run(noise("wide.csv", 90, 700), out)).as(err::toString).isZero();
        try (PDDocument pdf = Loader.loadPDF(out.toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertThat(text)
                    .contains(
                            "Page 2 of " + pdf.getNumberOfPages(),
                            "Frequency (Hz)",
                            "nothing to score",
                            "Finding noise types needs at least");
            assertThat(text.lines().filter(line -> line.startsWith("Channel Stationary")))
                    .hasSizeGreaterThan(1);
            assertThat(text.lines().filter(line -> line.matches("\\S*S1\\d\\d\\S* (Yes|No|–) .*")))
                    .hasSize(90)
                    .doesNotHaveDuplicates();
            assertThat(Math.round(pdf.getPage(0).getMediaBox().getHeight())).isEqualTo(842);
        }
    }

    @Test
    void aFewSamplesStillGiveAReportThatSaysWhatIsMissing() throws IOException {
        Path out = folder.resolve("r.html");
        assertThat(run(noise("short.csv", 2, 500), out, "--window", "0..0.05"))
                .as(err::toString)
                .isZero();
        assertThat(Files.readString(out)).contains("A verdict on", "no whole segment", "short.csv");
    }

    @Test
    void anInputIsNeverReplaced() throws IOException {
        Path input = noise("odd.html", 2, 100);
        String before = Files.readString(input);
        assertThat(run(input, input)).isEqualTo(2);
        assertThat(run(input, folder.resolve("r.docx"))).isEqualTo(2);
        assertThat(err.toString()).contains("one of the inputs", "must end in .html or .pdf");
        assertThat(input).hasContent(before);
    }
}
