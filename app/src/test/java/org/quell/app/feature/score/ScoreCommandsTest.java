package org.quell.app.feature.score;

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
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;

/** {@code quell score} and {@code quell recommend}. */
class ScoreCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Two minutes at 100 Hz of five stations that share a loud noise. */
    @BeforeEach
    void writeSite() throws IOException {
        Random random = new Random(5);
        Files.writeString(
                folder.resolve("site.csv"),
                IntStream.range(0, 12_000)
                        .mapToObj(i -> {
                            double shared = 8 * random.nextGaussian();
                            return i / 100.0
                                    + random.doubles(5)
                                            .mapToObj(own ->
                                                    String.format(Locale.ROOT, ",%.3f", shared + 3 * (own - 0.5)))
                                            .collect(Collectors.joining());
                        })
                        .collect(Collectors.joining(
                                "\n", "time,XX.A..DPZ,XX.B..DPZ,XX.C..DPZ,XX.D..DPZ,XX.E..DPZ\n", "\n")));
        Files.writeString(
                folder.resolve("places.txt"),
                "station,x,y,z\nA,0,0,0\nB,900,0,0\nC,0,1400,0\nD,-1900,0,0\nE,0,-2400,0\n");
    }

    private int run(String command, String... options) {
        out.getBuffer().setLength(0);
        Stream<String> inputs = Stream.of(
                folder.resolve("site.csv").toString(),
                "--stations",
                folder.resolve("places.txt").toString());
        return Cli.run(
                Stream.of(Arrays.stream(command.split(" ")), inputs, Arrays.stream(options))
                        .flatMap(words -> words)
                        .toList(),
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                new CliTest.FakeDesktop());
    }

    @Test
    void theRecommendedRecipeScoresAsItWasReported() throws IOException {
        String recipe = folder.resolve("best.recipe").toString();
        assertThat(run("recommend", "--band", "4..30", "--correlation", "0.8", "--trials", "6", "-o", recipe, "--json"))
                .as(err.toString())
                .isZero();
        JsonNode advice = new ObjectMapper().readTree(out.toString());
        assertThat(Path.of(recipe)).hasContent(advice.get("recipe").asText());
        double reported = advice.at("/report/arrayGainDb/median").asDouble();
        assertThat(reported).isGreaterThan(12);

        assertThat(run("score", "--recipe", recipe, "--trials", "6", "--window", "80..120", "--json"))
                .isZero();
        JsonNode card = new ObjectMapper().readTree(out.toString());
        assertThat(card.at("/arrayGainDb/median").asDouble()).isCloseTo(reported, within(1.0));
        assertThat(card.get("trialSeconds")).hasSize(6).allMatch(seconds -> seconds.asDouble() > 78);
    }

    @Test
    void aStepThatDoesNothingIsSaidNotToHelp() {
        assertThat(run("score", "--step", "bandpass low=4 high=30", "--step", "demean", "--trials", "4"))
                .isZero();
        assertThat(out.toString()).contains("do not help to locate", "Step 2, demean, does not help");
    }

    @Test
    void theImagesGoToAFileAndTheirErrorsToTheReport() throws IOException {
        Path figure = folder.resolve("images.svg");
        assertThat(run("score", "--trials", "3", "--images", figure.toString(), "--snrs", "20,0.01", "--json"))
                .as(err.toString())
                .isZero();
        JsonNode errors = new ObjectMapper().readTree(out.toString()).at("/images/errorMetres/recorded");
        assertThat(errors.get(0).asDouble()).isLessThan(100);
        assertThat(errors.get(1).asDouble()).isGreaterThan(300);
        assertThat(figure)
                .content()
                .contains("White Gaussian noise", "ICOVA noise", "SNR 0.01, error", "Elevation (km)");
    }

    @Test
    void aBadOptionIsNamed() {
        for (String option : List.of(
                "--trials=1",
                "--frequency=NaN",
                "--false-alarms=5",
                "--band=9",
                "--place=1,2",
                "--stack=matched",
                "--buried-in=pink",
                "--vp=3",
                "--snrs=0",
                "--snrs=2",
                "--images=grid.doc")) {
            assertThat(run("score", option)).as(option).isEqualTo(2);
            assertThat(err.toString()).contains(option.replaceFirst("=.*", ":"));
        }
    }
}
