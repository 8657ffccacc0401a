package org.quell.app.feature.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.cli.Cli;
import org.quell.app.cli.options.Terminal;
import org.quell.modelling.ModelFile;

class ModelCommandsTest {
    @TempDir
    Path folder;

    /** Runs a line, in which @ stands for the folder, and gives its exit code and all that it printed. */
    private String quell(String line) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        List<String> words = Arrays.stream(line.split(" ", -1))
                .map(word -> word.replace("@", folder + File.separator))
                .toList();
        return Cli.run(words, new Terminal(writer, writer, false), null) + " " + text;
    }

    private double energy(String line) {
        return Double.parseDouble(
                quell("analyse energy " + line).split("Array,", -1)[1].split(",", -1)[0]);
    }

    @Test
    void aModelIsFittedComposedAndUsedLikeARecording() throws IOException {
        TestFiles.survey(folder.resolve("data"), 0, 60);
        assertThat(quell("model @data --method cova --noise 0..60 -o @a.qnm"))
                .startsWith("0 ")
                .contains("60 realisations, and 200 are wanted");
        assertThat(quell("model @data -o @b.qnm")).startsWith("0 ").contains("background", "always");
        assertThat(energy("@a.qnm") / energy("@data")).isBetween(0.9, 1.1);
        assertThat(quell("synth @a.qnm @b.qnm --gain noise=6.02 --on noise=0..30 --on background=never -o @c.qnm"))
                .startsWith("0 ");
        assertThat(quell("synth @c.qnm --seconds 90 --seed 2 -o @c.npy")).startsWith("0 ");
        assertThat(energy("@c.npy --window 1..29") / energy("@data")).isBetween(3.5, 4.5);
        assertThat(energy("@c.npy --window 30..90")).isZero();
        assertThat(quell("project @c.qnm --step demean -o @c.quell")).startsWith("0 ");
        assertThat(energy("@c.quell")).isEqualTo(energy("@c.qnm"));
    }

    @Test
    void theLibraryListsOriginsAndFaults() throws IOException {
        TestFiles.survey(folder.resolve("data"), 0, 60);
        assertThat(quell("models @")).startsWith("0 0 models in");
        quell("model @data --method wgn --noise 0..50 -o @a.qnm");
        quell("synth @a.qnm --gain noise=-6dB --seconds 90 -o @b.qnm");
        Files.write(folder.resolve("cut.qnm"), Arrays.copyOf(Files.readAllBytes(folder.resolve("a.qnm")), 200));
        assertThat(quell("models @"))
                .startsWith("0 3 models in")
                .containsPattern("a.qnm +wgn +\\d+ +100 +\\d{4}-.* data\n")
                .containsPattern("b.qnm +composed")
                .containsPattern("cut.qnm +unreadable .* The file is damaged");
        assertThat(ModelFile.summary(folder.resolve("b.qnm")).origin().seconds())
                .isEqualTo(90);
        assertThat(quell("models @a.qnm")).startsWith("1 ").contains("is not a folder");
    }

    @Test
    void mistakesAreNamed() throws IOException {
        TestFiles.survey(folder.resolve("data"), 0, 60);
        assertThat(quell("model @data --noise 0..99 -o @a.qnm"))
                .startsWith("2 ")
                .contains("noise: 0..99 reaches outside");
        assertThat(quell("model @data --noise 0..5 -o @a.qnm")).startsWith("2 ").contains("too short");
        assertThat(quell("model @data --method icova --noise 0..50 -o @a.qnm"))
                .startsWith("2 ")
                .contains("noise types");
        assertThat(quell("model @data --type pump -o @a.qnm")).startsWith("2 ").contains("the types are background");
        assertThat(folder.resolve("a.qnm")).doesNotExist();
        quell("model @data --method wgn --noise 0..50 -o @a.qnm");
        quell("model @data --method wgn --noise 0..50 --rate 50 -o @slow.qnm");
        assertThat(quell("synth @a.qnm @slow.qnm")).startsWith("1 ").contains("50 Hz", "100 Hz");
        assertThat(quell("synth @a.qnm -o @a.qnm")).startsWith("2 ").contains("one of the inputs");
        assertThat(quell("synth @a.qnm --seconds -1 -o @a.npy"))
                .startsWith("2 ")
                .contains("seconds");
    }
}
