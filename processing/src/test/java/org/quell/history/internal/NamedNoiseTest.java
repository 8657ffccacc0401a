package org.quell.history.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.modelling.Method;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.Modelling;
import org.quell.modelling.NoiseModel;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.recording.Recording;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.step.Band;
import org.quell.step.Noise;
import org.quell.step.NoiseRanges;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class NamedNoiseTest {
    private static final StepCatalog CATALOG = StepCatalog.installed();
    private static final int RATE = 100;

    private final Pipeline pipeline = new Pipeline(Cache.withBudget(1 << 28));

    @TempDir
    Path folder;

    /** Four channels that share a noise 20 times their own. */
    private static float[][] shared(long seed, int seconds) {
        float[][] rows = Fixtures.whiteNoise(seed, 5, seconds * RATE);
        for (int channel = 0; channel < 4; channel++) {
            for (int i = 0; i < rows[0].length; i++) {
                rows[channel][i] += 20 * rows[4][i];
            }
        }
        return Arrays.copyOf(rows, 4);
    }

    private static Project project(Recording recording, String... lines) {
        TimeRange picked = new TimeRange(Fixtures.START_NANOS, Fixtures.START_NANOS + 60_000_000_000L, true);
        NoiseType type = new NoiseType(
                "60 Hz hum",
                0,
                NoiseType.Behaviour.STATIONARY,
                List.of(recording.layout().id(0)),
                new Band(1, 40),
                List.of(picked));
        return Project.of(Fixtures.source(recording))
                .withTypes(new NoiseTypes(List.of(type)))
                .withHistory(Recipe.parse(String.join("\n", lines), CATALOG));
    }

    private static Recording withBurst() {
        float[][] rows = shared(1, 80);
        for (int i = 3010; i < 3090; i++) {
            rows[2][i] += (float) (3000 * Math.sin(i));
        }
        return Fixtures.recording(RATE, rows);
    }

    private String learnt(Project project) {
        Step step = Pipeline.replayable(project.history(), pipeline.resolve(project, Progress.NONE))
                .activeSteps()
                .get(0);
        return StepType.of(step).noise(step).orElseThrow().toString();
    }

    private Path model(Recording recording, String recipe) {
        NoiseModel model = new Modelling(recording, Stations.NONE, Fixtures.source(recording), recipe)
                .fit(NoiseRanges.parse("0..200"), ModelOptions.of(Method.SPECTRAL), Progress.NONE, new Warnings());
        Path file = folder.resolve("site one.qnm");
        ModelFile.write(file, model);
        return file;
    }

    private static double rms(float[] row) {
        return Math.sqrt(IntStream.range(200, row.length - 200)
                .mapToDouble(i -> row[i] * row[i])
                .average()
                .orElseThrow());
    }

    @Test
    void onlyATypeIsScreenedByDefault() {
        Recording recording = withBurst();
        assertThat(learnt(project(recording, "whiten noise=\"60 hz hum\""))).isEqualTo("0..30,31..60");
        assertThat(learnt(project(recording, "whiten noise=\"60 Hz hum:unscreened\"")))
                .isEqualTo("0..60");
        assertThat(learnt(project(recording, "whiten noise=0..60:screened"))).isEqualTo("0..30,31..60");
        assertThat(learnt(project(recording, "whiten noise=0..60"))).isEqualTo("0..60");
        assertThat(Fixtures.stage(recording, "whiten noise=0..60").warnings())
                .anyMatch(warning -> warning.contains("a glitch or a burst on XX.S002"));
    }

    @Test
    void theRecipeGivesTheSameSamplesWithNoProject() {
        Recording recording = withBurst();
        Project project = project(recording, "highpass frequency=2", "whiten method=rolling noise=\"60 Hz hum\"");
        List<Stage> stages = pipeline.resolve(project, Progress.NONE);
        assertThat(Fixtures.process(recording, Recipe.format(Pipeline.replayable(project.history(), stages))))
                .isDeepEqualTo(Fixtures.samples(stages.get(2).recording()));
    }

    @Test
    void changedPicksRefitAndARenamedTypeIsFollowed() {
        Project project = project(withBurst(), "whiten noise=\"60 Hz hum:unscreened\"");
        TimeRange first = new TimeRange(Fixtures.START_NANOS, Fixtures.START_NANOS + 5_000_000_000L, true);
        assertThat(learnt(project.withType("60 Hz hum", type -> type.withRejected(List.of(first)))))
                .isEqualTo("5..60");
        assertThat(pipeline.resolve(project.withType("60 Hz hum", type -> type.withName("mains")), Progress.NONE))
                .isEqualTo(pipeline.resolve(project, Progress.NONE));
        assertThatThrownBy(() -> learnt(project(withBurst(), "whiten noise=trafic")))
                .hasMessageContaining("step 1, whiten: noise: 'trafic' is not")
                .hasMessageContaining("the types are 60 Hz hum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "50", "1..2", "x.qnm", "type:x", "it's", "a=b", "a,", "# é 噪声"})
    void anyNameOfATypeSurvivesARecipe(String name) {
        Step step = CATALOG.parse("whiten noise=0..1");
        History history = History.of(List.of(StepType.of(step).withNoise(step, new Noise.Type(name, false))));
        Step read = Recipe.parse(Recipe.format(history), CATALOG).activeSteps().get(0);
        assertThat(StepType.of(read).noise(read)).contains(new Noise.Type(name, false));
    }

    @Test
    void aModelWhitensAShortRecordingAfterTheStepsThatItLacks() {
        Recording site = Fixtures.recording(RATE, shared(2, 200));
        Recording brief = Fixtures.recording(RATE, shared(3, 10));
        String band = "bandpass low=5 high=30";
        String whiten = "whiten noise=\"" + model(site, "") + "\"";
        double alone = rms(Fixtures.process(Fixtures.recording(RATE, Fixtures.whiteNoise(4, 1, 1000)), band)[0]);
        Stage stage = Fixtures.stage(brief, "select channels=*.S000.*.*,*.S001.*.*,*.S003.*.*", band, whiten);
        assertThat(rms(Fixtures.samples(stage.recording())[0])).isLessThan(1.5 * alone);
        assertThat(stage.warnings()).isEmpty();

        model(site, "# quell recipe 1\ndemean\n");
        assertThat(Fixtures.stage(brief, band, whiten).warnings()).anyMatch(text -> text.contains("after other steps"));
        assertThatThrownBy(() -> Fixtures.stage(Fixtures.recording(50, shared(3, 10)), whiten))
                .hasMessageContaining("noise: The recording is at 50 Hz, and the model at 100 Hz");
        assertThatThrownBy(() -> Fixtures.stage(brief, "whiten noise=" + folder.resolve("none.qnm")))
                .hasMessageContaining("none.qnm: no such file");
    }
}
