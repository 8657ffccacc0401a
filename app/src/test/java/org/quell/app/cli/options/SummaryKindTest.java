package org.quell.app.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.Processing;
import org.quell.app.TestFiles;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.project.ProjectFile;
import org.quell.app.project.StoredProject;
import org.quell.app.project.StoredSource;
import org.quell.format.FileSource;
import org.quell.history.internal.Pipeline;
import org.quell.noise.internal.TypeVerdict;
import org.quell.recording.Recording;
import org.quell.work.Cache;
import org.quell.work.Progress;

class SummaryKindTest {
    private static final String LOUD = "<b>loud_1</b>";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Path project;
    private Recording recording;

    @BeforeEach
    void writeProject() throws IOException {
        Path data = TestFiles.noiseWithASpike(folder);
        project = folder.resolve("site.quell");
        recording = Processing.of(data).run().output();
        Pipeline pipeline = new Pipeline(Cache.withBudget(1 << 24));
        FileSource source = FileSource.of(List.of(data));
        ProjectFile.write(
                project,
                StoredProject.of(
                        pipeline.open(source, Progress.NONE).withTypes(TestFiles.loudAndQuiet(recording.layout())),
                        StoredSource.of(source, pipeline.contents(source, Progress.NONE), Progress.NONE),
                        recording.sampling(),
                        JsonNodeFactory.instance.objectNode()));
    }

    private int run(String command, String... options) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Cli.run(
                Stream.of(Stream.of(command.split(" ", -1)), Stream.of(project.toString()), Stream.of(options))
                        .flatMap(words -> words)
                        .toList(),
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
                new CliTest.FakeDesktop());
    }

    private double mean(int column) {
        return out.toString()
                .lines()
                .skip(3)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .average()
                .orElseThrow();
    }

    @Test
    void aTypeIsMeasuredOnItsOwnSpansAndChannels() {
        assertThat(run("analyse psd", "--type", LOUD)).isZero();
        assertThat(out.toString().lines().findFirst().orElseThrow().split(",", -1))
                .hasSize(3);
        // White noise spreads its variance over 50 Hz.
        assertThat(mean(1)).isCloseTo(100 / 50.0, within(0.2));

        assertThat(run("analyse psd", "--type", LOUD, "--type", "quiet")).isZero();
        assertThat(out.toString()).startsWith("frequency_hz," + LOUD + ",quiet");
        assertThat(mean(1) / mean(2)).isCloseTo(100, within(10.0));

        assertThat(run("analyse verdict", "--type", "quiet")).isZero();
        TypeVerdict verdict = TypeVerdict.of(
                recording,
                List.of(),
                TestFiles.loudAndQuiet(recording.layout()).list().get(1),
                Progress.NONE);
        assertThat(verdict.stationaryChannels()).isEqualTo(3).isEqualTo(verdict.judgedChannels());
        assertThat(out.toString().lines().skip(1).map(line -> Double.parseDouble(line.split(",", -1)[2])))
                .containsExactlyElementsOf(verdict.verdicts().stream()
                        .map(each -> each.stationary().p())
                        .toList());

        assertThat(run("analyse moment-summary", "--type", LOUD)).isZero();
        assertThat(out.toString()).contains("skewness,recorded,12,");
    }

    @Test
    void everySummaryTakesTypesAndLeavesOutGlitches() {
        String file = folder.resolve("out.svg").toString();
        for (String kind : List.of(
                "ppsd", "lines", "coherence", "energy", "histogram", "bicoherence", "tricoherence", "moments")) {
            assertThat(run("analyse " + kind, "--type", "quiet", "--glitches", "omit", "-o", file))
                    .as(kind + err)
                    .isZero();
        }
        assertThat(run(
                        "figure ppsd,channel-spectra,coherence,moment-summary,bicoherence,verdicts",
                        "--type",
                        "quiet",
                        "-o",
                        file))
                .as("%s", err)
                .isZero();
        assertThat(out.toString().lines()).hasSize(6).allMatch(line -> line.contains("'quiet', 44 s in 3 spans"));
    }

    @Test
    void anOverlayKeepsNamesAsTextAndPicksAloneSelectNoType() throws IOException {
        Path file = folder.resolve("out.svg");
        assertThat(run("figure spectrum", "--type", LOUD, "--type", "quiet", "-o", file.toString()))
                .isZero();
        assertThat(Files.readString(file)).contains("&#60;b&#62;loud_1").doesNotContain("<b>");
        assertThat(run("figure picks,spectrum", "-o", file.toString())).isZero();
        assertThat(out.toString()).contains("spectrum: Over the visible").doesNotContain("glitch");
    }

    @Test
    void glitchesAreKeptUnlessTheOptionSaysOtherwise() throws IOException {
        assertThat(run("analyse psd", "--window", "70..110")).isZero();
        assertThat(mean(2)).isGreaterThan(50);
        double other = mean(1);
        assertThat(run("analyse psd", "--window", "70..110", "--glitches", "omit"))
                .isZero();
        assertThat(mean(2)).isCloseTo(1 / 50.0, within(0.002));
        assertThat(mean(1)).isEqualTo(other);
        assertThat(err.toString()).contains("a glitch on B is left out");

        Path report = folder.resolve("report.html");
        assertThat(run("report", "--glitches", "omit", "-o", report.toString())).isZero();
        assertThat(Files.readString(report)).contains("a glitch on B is left out");
    }

    @Test
    void refusalsNameTheirCause() {
        String file = folder.resolve("out.svg").toString();
        assertThat(run("analyse psd", "--type", LOUD, "--segment", "15")).isNotZero();
        assertThat(err.toString()).contains("lasts 10 s, which is too short for a segment of 15 s");
        assertThat(run("analyse psd", "--type", "quiet", "--segment", "15")).isZero();
        assertThat(err.toString()).contains("1 span under 15 s is too short to use");
        assertThat(run("analyse mean-bicoherence", "--type", "quiet")).isNotZero();
        assertThat(err.toString()).contains("No window of 60 s lies wholly within a span of 'quiet'");
        assertThat(run("figure spectrum", "--type", LOUD, "--window", "70..110", "-o", file))
                .isNotZero();
        assertThat(err.toString()).contains("no accepted span in this window");
        assertThat(run(
                        "figure spectrum",
                        "--window",
                        "89.9..90.1",
                        "--select",
                        "*.B.*.*",
                        "--glitches",
                        "omit",
                        "-o",
                        file))
                .isNotZero();
        assertThat(err.toString()).contains("a glitch on B is left out");
        assertThat(run("analyse psd", "--glitches", "maybe")).isEqualTo(2);
        assertThat(err.toString()).contains("--glitches", "keep", "omit");
    }
}
