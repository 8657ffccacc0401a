package org.quell.statistics.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.instrument.Response;
import org.quell.instrument.ResponseStage;
import org.quell.instrument.Sensitivity;
import org.quell.instrument.Transfer;
import org.quell.recording.Recording;
import org.quell.recording.Sensor;
import org.quell.recording.Stations;
import org.quell.statistics.internal.Excerpts;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;

class PpsdTest {
    private static final double COUNTS_PER_UNIT = 4e8;

    /** Unit white noise at 100 Hz has 0.02 per hertz. */
    private static final double WHITE_DB = 10 * Math.log10(0.02);

    private static Ppsd estimate(float[] samples, double octaves, Response response, String... steps) {
        Recording raw = Fixtures.recording(100, samples);
        Sensor sensor = new Sensor(
                raw.layout().id(0),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                response);
        Project project = Project.of(Fixtures.source(raw))
                .withStations(new Stations(List.of(), Optional.empty(), List.of(sensor)))
                .withHistory(Recipe.parse(String.join("\n", steps), StepCatalog.installed()));
        List<Stage> stages = new Pipeline(Cache.withBudget(1 << 26)).resolve(project, Progress.NONE);
        return Ppsd.estimate(
                stages.get(steps.length).recording(),
                new int[] {0},
                Excerpts.whole(0, samples.length / 100.0),
                new Ppsd.Settings(1, octaves),
                GroundMotion.after(
                        project.stations(),
                        project.history().first(steps.length).activeSteps(),
                        raw.layout()),
                Progress.NONE);
    }

    private static Response flat(String input, double gain, String output) {
        return new Response(
                Optional.of(new Sensitivity(COUNTS_PER_UNIT, 1, input, "counts")),
                List.of(new ResponseStage(new Transfer.Flat(), gain, OptionalDouble.of(1), input, output, 0, 0)));
    }

    private static float[] noise(int samples) {
        return Fixtures.whiteNoise(3, 1, samples)[0];
    }

    private static LevelCounts at16Hz(Ppsd ppsd) {
        return ppsd.pooled(IntStream.range(0, ppsd.bands())
                .filter(band -> ppsd.frequencyHz(band) == 16)
                .findFirst()
                .orElseThrow());
    }

    @Test
    void whiteNoiseHasThePercentilesOfChiSquared() {
        // Seven segments that overlap by half have 13.36 degrees of freedom; these are χ²/ν at 10, 50 and 90 %.
        LevelCounts levels = at16Hz(estimate(noise(2_000_000), 0, Response.NONE));
        assertThat(levels.quantileDb(0.1) - WHITE_DB).isCloseTo(10 * Math.log10(0.547), within(0.15));
        assertThat(levels.quantileDb(0.5) - WHITE_DB).isCloseTo(10 * Math.log10(0.951), within(0.1));
        assertThat(levels.quantileDb(0.9) - WHITE_DB).isCloseTo(10 * Math.log10(1.517), within(0.1));
        assertThat(IntStream.range(-60, 0).mapToDouble(levels::share).sum()).isCloseTo(1, within(1e-9));
    }

    @Test
    void windowsThatTouchAGapOrAreFlatAreSkippedAndCounted() {
        float[] samples = noise(6000);
        samples[1050] = Float.NaN;
        Arrays.fill(samples, 4000, 4800, 7);
        assertThat(estimate(samples, 1, Response.NONE).tally()).isEqualTo(new Ppsd.Tally(24, 2, 3));
        assertThatThrownBy(() -> estimate(noise(399), 1, Response.NONE))
                .hasMessageContaining("no usable window of 4 s");
    }

    @Test
    void aResponseGivesTheSameAccelerationBeforeAndAfterCalibration() {
        float[] samples = noise(20_000);
        double recorded =
                at16Hz(estimate(samples, 0, Response.NONE)).quantileDb(0.5) - 20 * Math.log10(COUNTS_PER_UNIT);
        double omegaDb = 20 * Math.log10(2 * Math.PI * 16);
        Map.of("M/S**2", 0.0, "m/s", omegaDb, "nm/s", omegaDb - 180, "M", 2 * omegaDb)
                .forEach((unit, decibels) -> {
                    Response whole = flat(unit, COUNTS_PER_UNIT, "COUNTS");
                    for (Ppsd ppsd : List.of(
                            estimate(samples, 0, whole),
                            estimate(samples, 0, whole, "calibrate"),
                            estimate(samples, 0, flat(unit, 800, "V")))) {
                        assertThat(ppsd.lack()).isEmpty();
                        assertThat(at16Hz(ppsd).quantileDb(0.5)).as(unit).isCloseTo(recorded + decibels, within(0.25));
                    }
                });
    }

    @Test
    void withoutTrueGroundMotionItSaysWhatIsNeeded() {
        float[] samples = noise(2000);
        Response whole = flat("m/s", COUNTS_PER_UNIT, "counts");
        assertThat(estimate(samples, 0, whole, "balance").lack().orElseThrow()).contains("balancing");
        assertThat(estimate(samples, 0, whole, "calibrate", "balance").lack().orElseThrow())
                .contains("balancing");
        assertThat(estimate(samples, 0, flat("Pa", 5, "counts")).lack().orElseThrow())
                .contains("measures Pa");
        assertThat(estimate(samples, 0, new Response(whole.sensitivity(), List.of()))
                        .lack()
                        .orElseThrow())
                .contains("full response of XX.S000..DPZ");
    }

    @Test
    void petersonsModelsHaveTheirPublishedLevelsAndNoSteps() {
        assertThat(Peterson.NLNM.decibels(10)).isCloseTo(-168.0, within(0.05));
        assertThat(Peterson.NLNM.decibels(1 / 4.5)).isCloseTo(-141.1, within(0.05));
        assertThat(Peterson.NLNM.decibels(1 / 50.0)).isCloseTo(-187.5, within(0.05));
        assertThat(Peterson.NHNM.decibels(10)).isCloseTo(-91.5, within(0.05));
        assertThat(Peterson.NHNM.decibels(1 / 4.6)).isCloseTo(-96.5, within(0.05));
        assertThat(Peterson.NHNM.decibels(1 / 20.0)).isCloseTo(-138.5, within(0.05));
        assertThat(Peterson.NLNM.decibels(10.1)).isNaN();
        for (Peterson model : Peterson.values()) {
            for (double hertz = 10; hertz > 2e-5; hertz /= 1.01) {
                assertThat(model.decibels(hertz / 1.01)).isCloseTo(model.decibels(hertz), within(0.75));
            }
        }
    }
}
