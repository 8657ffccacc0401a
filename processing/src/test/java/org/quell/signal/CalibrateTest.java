package org.quell.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.instrument.Response;
import org.quell.instrument.Sensitivity;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Sensor;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;

class CalibrateTest {
    private static final Instant START = Times.instant(Fixtures.START_NANOS);
    private static final ChannelId A = ChannelId.parse("XX.A..Z");
    private static final Recording INPUT = Recordings.of(
            List.of(
                    new Channel(A, Channel.COUNTS, 1000, "mV"),
                    new Channel(ChannelId.parse("XX.B..Z"), Channel.COUNTS, 3, "mV")),
            new Sampling(Fixtures.START_NANOS, 1),
            new float[][] {{8, -8, 8, -8}, {8, -8, 8, -8}});

    private static Sensor sensor(long fromSeconds, long toSeconds, double countsPerUnit) {
        return new Sensor(
                A,
                Optional.of(START.plusSeconds(fromSeconds)),
                Optional.of(START.plusSeconds(toSeconds)),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                new Response(Optional.of(new Sensitivity(countsPerUnit, 1, "m/s", "counts")), List.of()));
    }

    private static Recording process(String recipe, Sensor... sensors) {
        Project project = Project.of(Fixtures.source(INPUT))
                .withStations(new Stations(List.of(), Optional.empty(), List.of(sensors)))
                .withHistory(Recipe.parse(recipe, StepCatalog.installed()));
        List<Stage> stages = new Pipeline(Cache.withBudget(1 << 20)).resolve(project, Progress.NONE);
        return stages.get(stages.size() - 1).recording();
    }

    @Test
    void eachEpochsSensitivityReplacesTheGainAndAppliesOnce() {
        Recording output = process("calibrate\ncalibrate", sensor(-9, 0, 100), sensor(0, 3, 2), sensor(3, 9, -4));
        assertThat(Fixtures.samples(output)).isDeepEqualTo(new float[][] {{4, -4, 4, 2}, {24, -24, 24, -24}});
        assertThat(output.layout().channels()).extracting(Channel::unit).containsExactly("m/s", "mV");
    }

    @Test
    void anotherEpochsSensitivityIsNotUsed() {
        assertThat(Fixtures.samples(process("calibrate", sensor(-9, 0, 100)))[0])
                .containsExactly(8000, -8000, 8000, -8000);
    }

    @Test
    void balancedSamplesHaveNoSensitivity() {
        assertThat(Fixtures.samples(process("balance\ncalibrate", sensor(0, 9, 2)))[0])
                .containsExactly(8, -8, 8, -8);
    }
}
