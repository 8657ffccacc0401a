package org.quell.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quell.recording.DataException;

class ModelFileTest {
    /** Never to be made again: every later Quell must open it, and draw the same noise from it. */
    private static final Path SAMPLE = Path.of("src/test/resources/org/quell/modelling/version-1.qnm");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Method.class)
    void aSavedModelGivesTheSameNoise(Method method) {
        NoiseModel model = ModellingTest.fit(ModellingTest.site(60), ModelOptions.of(method));
        ModelFile.write(folder.resolve("a.qnm"), model);
        NoiseModel again = ModelFile.read(folder.resolve("a.qnm"));
        assertThat(again.origin())
                .isEqualTo(model.origin())
                .isEqualTo(ModelFile.summary(folder.resolve("a.qnm")).origin());
        assertThat(ModellingTest.draw(again, 90, 3)).isDeepEqualTo(ModellingTest.draw(model, 90, 3));
    }

    @Test
    void theVersionOneSampleOpensWithEveryKindOfPart() {
        NoiseModel model = ModelFile.read(SAMPLE);
        assertThat(model.parts().stream().map(part -> part.process().kind()).distinct())
                .hasSize(4);
        float[][] drawn = ModellingTest.draw(model, 20, 1);
        assertThat(new float[] {drawn[0][1500], drawn[1][1500]})
                .containsExactly(new float[] {-151.05162f, -21.816961f}, within(1e-3f));
    }

    @Test
    void theVersionTwoSampleOpensWithItsStatesItsSlowNoiseAndItsSchedules() {
        NoiseModel model = ModelFile.read(SAMPLE.resolveSibling("version-2.qnm"));
        assertThat(model.parts().stream()
                        .map(part -> ((States) part.process()).slow().isPresent()))
                .containsExactly(true, false);
        assertThat(model.parts().get(1).schedule().repetition()).isEqualTo(Schedule.Repetition.AFRESH);
        assertThat(model.parts().get(1).recordedSchedule().text()).isEqualTo("40..70");
        float[][] drawn = ModellingTest.draw(model, 400, 1);
        assertThat(new float[] {drawn[0][1500], drawn[1][7000]})
                .containsExactly(new float[] {23.96548f, 0.91805f}, within(1e-3f));
    }

    @Test
    void aNewerModelIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.qnm")))) {
            zip.putNextEntry(new ZipEntry("model.json"));
            zip.write("{\"format\": \"quell-noise-model\", \"version\": 3}".getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> ModelFile.read(folder.resolve("a.qnm"))).hasMessageContaining("newer Quell");
    }

    @Property(seed = "13", tries = 400)
    void aDamagedModelGivesTheSameNoiseOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = Files.readAllBytes(SAMPLE);
        bytes[random.nextInt(random.nextBoolean() ? 2500 : bytes.length)] ^= (byte) (1 << random.nextInt(8));
        Path file = Files.write(
                Files.createTempFile("damaged", ".qnm"),
                Arrays.copyOf(bytes, seed % 9 == 0 ? random.nextInt(bytes.length) : bytes.length));
        try {
            assertThat(ModellingTest.draw(ModelFile.read(file), 20, 1))
                    .isDeepEqualTo(ModellingTest.draw(ModelFile.read(SAMPLE), 20, 1));
        } catch (DataException refusal) {
            assertThat(refusal).hasMessageContaining(file.toString());
        } finally {
            Files.delete(file);
        }
    }
}
