package org.quell.cancellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.format.Export;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.step.ParameterException;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class AttachTest {
    private static final int RATE = 100;
    private static final int SAMPLES = 60_000;
    private static final ChannelId PUMP = ChannelId.parse("XX.PUMP..DYX");

    @TempDir
    Path folder;

    /** Tones too close together to tell from noise, so that any clock can sample them exactly. */
    private static float[] source(int tones, int samples, double firstSeconds, double stepSeconds) {
        Random random = new Random(5);
        float[] row = new float[samples];
        for (int tone = 0; tone < tones; tone++) {
            double radians = 2 * Math.PI * (2 + 33 * random.nextDouble());
            double phase = radians * firstSeconds + 7 * random.nextDouble();
            double twice = 2 * Math.cos(radians * stepSeconds);
            double last = Math.sin(phase - radians * stepSeconds);
            double now = Math.sin(phase);
            for (int i = 0; i < samples; i++) {
                row[i] += (float) (now * 40 / Math.sqrt(tones));
                double next = twice * now - last;
                last = now;
                now = next;
            }
        }
        return row;
    }

    private static Recording ground(int tones) {
        float[] row = source(tones, SAMPLES, -0.02, 1.0 / RATE);
        float[] noise = Fixtures.whiteNoise(1, 1, SAMPLES)[0];
        for (int i = 0; i < SAMPLES; i++) {
            row[i] += noise[i];
        }
        return Fixtures.recording(RATE, row);
    }

    private Path write(ChannelId id, double startSeconds, double rateHz, float[] row) {
        Recording other = Recordings.of(
                List.of(Channel.inCounts(id)),
                new Sampling(Fixtures.START_NANOS + Math.round(startSeconds * 1e9), rateHz),
                new float[][] {row});
        Path file = folder.resolve("other.mseed");
        Export.write(
                other,
                other.layout().span(),
                file,
                new Export.About(Fixtures.source(other), Stations.NONE, ""),
                Progress.NONE,
                new Warnings());
        return file;
    }

    /** The step for a recorder whose stamps begin 20 s before the recording's. */
    private String attach(int tones, double rateHz, double offsetSeconds, double driftPpm) {
        double pace = 1 + driftPpm * 1e-6;
        return "attach file="
                + write(
                        PUMP,
                        -20,
                        rateHz,
                        source(tones, (int) (640 * rateHz), (-20 - offsetSeconds) / pace, 1 / rateHz / pace));
    }

    private static double removedDb(Recording ground, String attach) {
        float[] before = Fixtures.samples(ground)[0];
        float[] after = Fixtures.process(ground, attach, "cancel method=rls")[1];
        ToDoubleFunction<float[]> energy = row -> IntStream.range(12_000, SAMPLES - 500)
                .mapToDouble(i -> row[i] * row[i])
                .sum();
        return 10 * Math.log10(energy.applyAsDouble(before) / energy.applyAsDouble(after));
    }

    private static double reported(Stage stage, String name) {
        return Double.parseDouble(String.join(" ", stage.warnings()).replaceFirst(".*" + name + "=(\\S+) .*", "$1"));
    }

    @ParameterizedTest
    @CsvSource({"256, 3.217, 40", "90, -7.5, -65"})
    void aWrongClockAtAnotherRateCancelsAsMuchAsAPerfectOne(double rateHz, double offset, double ppm) {
        Recording ground = ground(600);
        double perfect = removedDb(ground, attach(600, RATE, 0, 0));
        String attach = attach(600, rateHz, offset, ppm);
        double given = removedDb(ground, attach + " offset=" + offset + " drift=" + ppm);
        double estimated = removedDb(ground, attach + " clock=estimate");
        double driftIgnored = removedDb(ground, attach + " offset=" + offset);
        Stage stage = Fixtures.stage(ground, attach + " clock=estimate");

        assertThat(perfect).isGreaterThan(28);
        assertThat(given).isCloseTo(perfect, within(0.2));
        assertThat(estimated).isCloseTo(perfect, within(0.2));
        assertThat(driftIgnored).isLessThan(perfect - 10);
        assertThat(reported(stage, "drift")).isCloseTo(ppm, within(0.1));
        // The interference takes 0.02 s to reach the ground.
        assertThat(reported(stage, "offset")).isCloseTo(offset - 0.02, within(0.01));
    }

    @Test
    void aToneGivesTheDriftAlone() {
        Stage stage = Fixtures.stage(ground(1), attach(1, 128, 1, 30) + " clock=estimate");
        assertThat(reported(stage, "drift")).isCloseTo(30, within(0.5));
        assertThat(stage.warnings().get(0)).contains("Only the drift");
    }

    @Test
    void theChannelsAreReferencesInOrderWithAGapWhereTheFileEnds() {
        float[][] rows = Fixtures.whiteNoise(2, 2, 1000);
        Stage stage = Fixtures.stage(Fixtures.recording(RATE, rows[0]), "attach file=" + write(PUMP, 4, RATE, rows[1]));
        assertThat(stage.recording().layout().groundChannels()).containsExactly(1);
        float[][] got = Fixtures.samples(stage.recording());
        assertThat(got[1]).isEqualTo(rows[0]);
        assertThat(got[0][399]).isNaN();
        assertThat(Arrays.copyOfRange(got[0], 400, 1000)).containsExactly(Arrays.copyOf(rows[1], 600), within(1e-5f));
        float[][] removed = Fixtures.samples(
                Fixtures.stage(Fixtures.recording(RATE, rows[0])).minus(stage).recording());
        assertThat(removed[0][500]).isNaN();
        assertThat(removed[1]).containsOnly(0);
        assertThat(stage.warnings()).singleElement().asString().contains("covers 6 s");
    }

    @Test
    void whatCannotBeAttachedSaysWhy() {
        float[][] rows = Fixtures.whiteNoise(3, 2, 20_000);
        Recording input = Fixtures.recording(RATE, rows[0]);
        BiConsumer<String, String> refused =
                (line, words) -> assertThatThrownBy(() -> Fixtures.stage(input, "attach file=" + line))
                        .isInstanceOf(ParameterException.class)
                        .hasMessageContaining(words);
        refused.accept(folder.resolve("absent.mseed").toString(), "file: Cannot read");
        refused.accept(write(PUMP, 3600, RATE, rows[1]).toString(), "give offset=3600");
        refused.accept(write(PUMP, 0, RATE, rows[1]) + " channels=*.COIL.*.*", "channels: No channel matches *.COIL");
        refused.accept(write(PUMP, 0, RATE, rows[1]) + " clock=estimate", "shares nothing");
        Path twin = write(input.layout().id(0), 0, RATE, rows[1]);
        refused.accept(twin.toString(), "two channels would be called XX.S000..DPZ");
        assertThat(Fixtures.stage(input, "attach location=9 file=" + twin)
                        .recording()
                        .layout()
                        .id(1))
                .hasToString("XX.S000.09.DPZ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"attach", "inject x=0 y=0 z=-30 time=0.2 amplitude=9 wavelet=recorded"})
    void anEditedFileIsReadAgain(String step) throws IOException {
        float[][] rows = {source(1, 200, 0, 0.002), source(2, 200, 0, 0.002), source(3, 200, 0, 0.002)};
        Path file = write(PUMP, 0, RATE, rows[1]);
        Project project = Project.of(Fixtures.source(Fixtures.recording(RATE, rows[0])))
                .withStations(new Stations(List.of(new Station("S000", 0, 0, 0))))
                .withHistory(Recipe.parse(step + " file=" + file, StepCatalog.installed()));
        Pipeline pipeline = new Pipeline(Cache.withBudget(1 << 26));
        Stage first = pipeline.resolve(project, Progress.NONE).get(1);
        float[] old = Fixtures.samples(first.recording())[0];
        assertThat(pipeline.resolve(project, Progress.NONE).get(1)).isSameAs(first);

        Files.setLastModifiedTime(write(PUMP, 0, RATE, rows[2]), FileTime.fromMillis(1_000_000));
        assertThat(
                        Fixtures.samples(
                                pipeline.resolve(project, Progress.NONE).get(1).recording())[0])
                .isNotEqualTo(old);
    }
}
