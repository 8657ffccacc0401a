package org.quell.batch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.history.internal.Stage;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class SavedFitsTest {
    static final String RECIPE = """
            detrend
            balance noise=0..60
            whiten method=channel noise=0..60:screened segment=0.2
            whiten noise=0..60 segment=0.16
            whiten method=patch noise=0..60 patch=0.04
            whiten method=rolling noise=0..5 patch=0.5 overlap=0.1
            wiener noise=0..60
            cancel references=*.D.*.* half-length=2 restart=30 warm-up=5
            """;
    private static final Span WINDOW = new Span(70_000, 71_000);

    private final Midnight source = new Midnight(1);
    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @Test
    void savedFitsGiveTheSameBitsWithoutReadingTheNoise() {
        Recording recalled = recall(source, RECIPE, save(RECIPE));
        // Only the few samples that identify the recording.
        assertThat(source.samplesRead).hasValueLessThan(1000);
        assertThat(warnings.list()).anyMatch(warning -> warning.startsWith("Screening left out"));
        assertThat(Arrays.deepEquals(
                        recalled.read(WINDOW).rows(),
                        fresh(source, RECIPE).read(WINDOW).rows()))
                .isTrue();
    }

    @Test
    void aFileOfVersion1StillServes() throws IOException {
        Path file = folder.resolve("old.qfit");
        try (InputStream sample = SavedFitsTest.class.getResourceAsStream("fits-1.qfit")) {
            Files.copy(sample, file);
        }
        Recording recalled = recall(source, RECIPE, file);
        assertThat(source.samplesRead).hasValueLessThan(1000);
        assertThat(recalled.read(0, WINDOW))
                .containsExactly(fresh(source, RECIPE).read(0, WINDOW), within(1e-3f));
    }

    @Test
    void anotherRecordingGetsTheLearntNoiseButItsOwnTrend() {
        Midnight other = new Midnight(2);
        String recipe = "balance noise=0..60";
        // The first recording's gain for a channel, applied to the second's samples.
        float gain =
                fresh(source, recipe).read(0, WINDOW)[0] / fresh(source, "").read(0, WINDOW)[0];
        assertThat(recall(other, recipe, save(recipe)).read(0, WINDOW)[0])
                .isCloseTo(gain * fresh(other, "").read(0, WINDOW)[0], within(1e-5f));

        assertThat(recall(other, "detrend", save("detrend")).read(0, WINDOW))
                .isEqualTo(fresh(other, "detrend").read(0, WINDOW));
        assertThat(warnings.list()).anyMatch(warning -> warning.contains("measured again"));
    }

    @Test
    void otherStepsAndDamageAreRefused() throws IOException {
        Path file = save("balance noise=0..60");
        assertThatThrownBy(() -> recall(source, "balance noise=0..61", file))
                .hasMessageContaining("made for other steps");
        byte[] bytes = Files.readAllBytes(file);
        for (int at = 0; at < bytes.length; at += 37) {
            byte[] damaged = bytes.clone();
            damaged[at] ^= 0x40;
            for (byte[] content : List.of(damaged, Arrays.copyOf(bytes, at))) {
                Files.write(file, content);
                assertThatThrownBy(() -> SavedFits.read(file)).isInstanceOf(DataException.class);
            }
        }
    }

    private Path save(String recipe) {
        Path file = folder.resolve("site.qfit");
        SavedFits.learn(Midnight.pipeline(), new Midnight(1).project(recipe), Progress.NONE, new Warnings())
                .write(file);
        return file;
    }

    private Recording recall(Midnight input, String recipe, Path file) {
        return last(SavedFits.read(file).resolve(Midnight.pipeline(), input.project(recipe), Progress.NONE, warnings));
    }

    private static Recording fresh(Midnight input, String recipe) {
        return last(Midnight.pipeline().resolve(input.project(recipe), Progress.NONE));
    }

    private static Recording last(List<Stage> stages) {
        return stages.get(stages.size() - 1).recording();
    }
}
