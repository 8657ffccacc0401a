package org.quell.app.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.Subsurface;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.DataException;
import org.quell.recording.Marker;
import org.quell.recording.Source;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** The samples in version-1 are never to be edited: every later Quell must open them whole. */
class ProjectFileTest {
    private static final Path SAMPLES = Path.of("src/test/resources/org/quell/app/project/version-1");
    private static final StepCatalog CATALOG = StepCatalog.installed();

    @TempDir
    Path folder;

    private static void assertHolds(JsonNode saved, JsonNode sample) {
        if (sample.isObject()) {
            sample.properties().forEach(field -> assertHolds(saved.path(field.getKey()), field.getValue()));
        } else if (sample.isArray()) {
            assertThat(saved.size()).isEqualTo(sample.size());
            IntStream.range(0, sample.size()).forEach(index -> assertHolds(saved.get(index), sample.get(index)));
        } else {
            assertThat(saved).isEqualTo(sample);
        }
    }

    @Test
    void versionOneOpensWholeAndSavesAllThatItHeld() throws IOException {
        for (String name : List.of("synthetic.mseed", "files.quell", "demo.quell")) {
            Files.copy(SAMPLES.resolve(name), folder.resolve(name));
        }
        for (String name : List.of("files.quell", "demo.quell")) {
            ProjectFile.write(folder.resolve("again.quell"), ProjectFile.read(folder.resolve(name), CATALOG));
            assertHolds(
                    new ObjectMapper().readTree(folder.resolve("again.quell").toFile()),
                    ((ObjectNode) new ObjectMapper()
                                    .readTree(folder.resolve(name).toFile()))
                            .put("version", ProjectJson.VERSION));
        }
        Pipeline pipeline = new Pipeline(Cache.withBudget(1 << 26));
        Warnings warnings = new Warnings();
        Project project = Opening.of(List.of(folder.resolve("files.quell")))
                .open(pipeline, Progress.NONE, warnings)
                .project();
        assertThat(warnings.list()).isEmpty();
        assertThat(project.markers()).extracting(Marker::label).containsExactly("Shot 1", "Грузовик", "P");
        assertThat(pipeline.resolve(project, Progress.NONE)
                        .get(4)
                        .recording()
                        .layout()
                        .channels())
                .extracting(channel -> channel.id().station() + " " + channel.unit())
                .containsExactly("A m/s", "B m/s");
        Source demo = Opening.of(List.of(folder.resolve("demo.quell")))
                .open(pipeline, Progress.NONE, warnings)
                .project()
                .source();
        assertThat(demo).isEqualTo(DemoSite.standard(7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"history\" | \"histroy\" | history is missing",
                "\"low\": 5 | \"low\": -5 | history[2]: bandpass: low: must be above 0",
                "\"enabled\": false | \"enabled\": 0 | history[1].enabled must be true or false",
                "\"low\": 5 | \"low\" 5 | line 2",
                "\"low\": 5 | \"high\": 5 | Duplicate field 'high'",
                "sha256: | md5: | source.files[0]",
                "quell-project | other | is not a Quell project"
            })
    void aDamagedProjectIsRefusedWithThePlace(String old, String changed, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.quell"),
                Files.readString(SAMPLES.resolve("files.quell")).replace(old, changed));
        assertThatThrownBy(() -> ProjectFile.read(file, CATALOG))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "8", tries = 1500)
    void aMutatedProjectGivesAResultOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>(Files.readAllLines(SAMPLES.resolve("files.quell")));
        List<String> values = List.of(
                "null",
                "[]",
                "{}",
                "\"\"",
                "\"\\u0000\"",
                "-1",
                "1e999",
                "99999999999999999999",
                "true",
                "\"9999-12-31\"");
        for (int change = random.nextInt(3); change >= 0; change--) {
            int line = random.nextInt(lines.size());
            String value = Matcher.quoteReplacement(values.get(random.nextInt(values.size())));
            lines.set(
                    line,
                    random.nextInt(5) == 0
                            ? ""
                            : lines.get(line).replaceFirst(": [^\\[{]*?(,?)$", ": " + value + "$1"));
        }
        Path file = Files.write(Files.createTempFile("mutated", ".quell"), lines);
        try {
            assertThat(ProjectFile.read(file, CATALOG).history().size()).isEqualTo(4);
        } catch (DataException refusal) {
            assertThat(refusal).hasMessageContaining(file.toString());
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void anArchivesFingerprintSamplesItsEndsAndItsSize() throws IOException {
        Path file = folder.resolve("day.mseed");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(3L << 30);
            StoredFile stored =
                    StoredFile.of(Collections.nCopies(512, file), Progress.NONE).get(0);
            assertThat(stored.fingerprint()).startsWith("sha256/32:");
            assertThat(stored.matches(file)).isTrue();
            sparse.seek((3L << 30) - 1);
            sparse.write(1);
            assertThat(stored.matches(file)).isFalse();
        }
    }

    @Test
    void theVelocitiesAndTheGridComeBack() throws IOException {
        Subsurface ground = new Subsurface(
                Optional.of(new VelocityModel(List.of(
                        new VelocityModel.Layer(200.5, 3320, OptionalDouble.of(1870)),
                        new VelocityModel.Layer(-800, 4200.25, OptionalDouble.of(2360))))),
                Optional.of(Grid.parse("-400:400:12.5,0:0:1,-2000:-1200:50")));
        ObjectNode json = (ObjectNode)
                new ObjectMapper().readTree(SAMPLES.resolve("demo.quell").toFile());
        json.set("subsurface", SubsurfaceJson.write(ground));
        Path file = Files.writeString(folder.resolve("ground.quell"), json.toString());
        ProjectFile.write(folder.resolve("again.quell"), ProjectFile.read(file, CATALOG));
        assertThat(Opening.of(List.of(folder.resolve("again.quell")))
                        .open(new Pipeline(Cache.withBudget(1 << 26)), Progress.NONE, new Warnings())
                        .project()
                        .subsurface())
                .isEqualTo(ground);
    }
}
