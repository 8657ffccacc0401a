package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.app.cli.options.Terminal;

class FigureCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Path noise;

    @BeforeEach
    void writeInput() throws IOException {
        Random random = new Random(2);
        noise = Files.writeString(
                folder.resolve("noise.csv"),
                IntStream.range(0, 7000)
                        .mapToObj(i -> {
                            double shared = 3 * random.nextGaussian();
                            return String.format(
                                    Locale.ROOT,
                                    "%.2f,%.4f,%.4f",
                                    i / 100.0,
                                    shared + random.nextGaussian(),
                                    shared + random.nextGaussian());
                        })
                        .collect(Collectors.joining("\n", "time,A,B\n", "\n")));
    }

    private int run(String command, String kind, String name, String... options) {
        return Cli.run(
                Stream.concat(
                                Stream.of(
                                        command,
                                        kind,
                                        noise.toString(),
                                        "-o",
                                        folder.resolve(name).toString()),
                                Stream.of(options))
                        .toList(),
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void limitsLabelsAndColoursAreChosenByName() {
        assertThat(run(
                        "figure",
                        "spectrum,traces",
                        "f.svg",
                        "--step",
                        "bandpass low=5 high=20",
                        "--linear",
                        "frequency",
                        "--limits",
                        "frequency=7.1..7.9",
                        "--limits",
                        "time=00:00:12..14",
                        "--hide",
                        "before",
                        "--rename",
                        "After=a=<b>",
                        "--colour",
                        "after=#123456",
                        "--panel-title",
                        "4=Mine"))
                .as(err::toString)
                .isZero();
        assertThat(folder.resolve("f.svg"))
                .content(StandardCharsets.UTF_8)
                .contains(">7.6<", ">00:00:13.0<", "a=&#60;b&#62;", "#123456", "(d) Mine")
                .doesNotContain(">Before<", ">00:00:20", "#0b4f9e");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--limits|depth=1..2|which has 'Frequency', 'PSD'",
                "--limits|frequency=9..2|less than the upper",
                "--limits|frequency=low..2|'low' is not a number",
                "--limits|frequency=-1..2|above zero",
                "--limits|frequency|NAME=VALUE",
                "--log|psd|cannot be logarithmic",
                "--hide|After|which has 'Raw'",
                "--colour|raw=red|six hexadecimal digits",
                "--panel-title|2=x|from 1 to 1"
            })
    void aChoiceThatFitsNothingIsRefusedByName(String option, String value, String cause) {
        assertThat(run("figure", "spectrum", "f.svg", "--log", "frequency", option, value))
                .isEqualTo(2);
        assertThat(err.toString()).contains(option, cause);
        assertThat(folder.resolve("f.svg")).doesNotExist();
    }

    @Test
    void severalKindsAreLetteredAndKeepTheirTextAndRecipe() {
        assertThat(run(
                        "figure",
                        "traces,spectrogram",
                        "f.svg",
                        "--step",
                        "bandpass low=5 high=20",
                        "--compare",
                        "side-by-side",
                        "--title",
                        "<b>& =1+1",
                        "--window",
                        "10..20"))
                .isZero();
        assertThat(folder.resolve("f.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("(a) Before", "(d) After", "&#60;b&#62;&#38; =1+1", "bandpass low=5", "noise.csv")
                .doesNotContain("<b>", "selected");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void theNumbersOfSharedAxesKeepTheirLabels() throws IOException {
        assertThat(run("figure", "coherence,ppsd", "f.csv", "--set", "spectrumSegmentSeconds=2"))
                .isZero();
        assertThat(out.toString()).contains("2 s segments");
        assertThat(Files.readAllLines(folder.resolve("f.csv")).stream().skip(1))
                .isNotEmpty()
                .allMatch(line -> line.contains("Frequency (Hz)"));
    }

    @Test
    void aModelIsFittedWithTheOptionsThatAreSet() {
        assertThat(run(
                        "figure",
                        "model-spectra",
                        "f.csv",
                        "--set",
                        "modelMethod=cova",
                        "--set",
                        "modelNoise=whole",
                        "--set",
                        "modelPatchSeconds=7"))
                .isZero();
        assertThat(err.toString()).contains("has 10 realisations");
        assertThat(run("figure", "model-spectra", "g.csv", "--set", "modelOverlapShare=0.9"))
                .isEqualTo(2);
    }

    @Test
    void refusesWhatItDoesNotKnowAndSparesItsInput() throws IOException {
        String before = Files.readString(noise);
        assertThat(run("figure", "spectrum", "noise.csv")).isEqualTo(2);
        assertThat(run("figure", "spectre", "f.pdf")).isEqualTo(2);
        for (String setting : List.of(
                "colour=red", "statistic=mode", "image=maybe", "spectrumSegmentSeconds=1e9", "origins=soon", "gain")) {
            assertThat(run("figure", "spectrum", "f.pdf", "--set", setting))
                    .as(setting)
                    .isEqualTo(2);
        }
        assertThat(run("figure", "map", "f.pdf")).isEqualTo(1);
        assertThat(err.toString()).contains("no setting 'colour'", "excess-kurtosis", "true, false", "Give --stations");
        assertThat(noise).hasContent(before);
        assertThat(folder.resolve("f.pdf")).doesNotExist();
    }

    @Test
    void analyseDrawsWithItsOwnOptionsOrGivesItsTable() {
        assertThat(run("analyse", "tricoherence", "a.svg", "--segment", "0.5", "--f3", "12", "--preset", "single"))
                .isZero();
        assertThat(folder.resolve("a.svg")).content(StandardCharsets.UTF_8).contains("f3 = 12 Hz");
        assertThat(run("analyse", "verdict", "b.svg", "--false-alarm-rate", "0.037", "--preset", "single"))
                .isZero();
        assertThat(folder.resolve("b.svg")).content(StandardCharsets.UTF_8).contains(">0.037<", "kurtosis");
        assertThat(err.toString()).isEmpty();
    }
}
