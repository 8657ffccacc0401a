package org.quell.injection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.modelling.Method;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.synthetic.internal.Snr;
import org.quell.synthetic.internal.SnrWindows;
import org.quell.synthetic.internal.StationSnr;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class SnrComparisonTest {
    /** Four stations at one place, whose noise doubles from each to the next, and has a gain in its second half. */
    private record Uneven(int samples, double laterGain) implements Source {
        @Override
        public String title() {
            return "Uneven";
        }

        @Override
        public boolean synthetic() {
            return true;
        }

        @Override
        public Opened open(Cache cache, Progress progress, Warnings warnings) {
            Random random = new Random(5);
            float[][] rows = new float[4][samples];
            for (int i = 0; i < 4 * samples; i++) {
                rows[i % 4][i / 4] =
                        (float) ((1 << (i % 4)) * (i < 2 * samples ? 1 : laterGain) * random.nextGaussian());
            }
            List<String> codes = List.of("A", "B", "C", "D");
            return new Opened(
                    Recordings.of(
                            codes.stream()
                                    .map(code -> Channel.inCounts(new ChannelId("XX", code, "", "DPZ")))
                                    .toList(),
                            new Sampling(0, 200),
                            rows),
                    new Stations(codes.stream()
                            .map(code -> new Station(code, 0, 0, 0))
                            .toList()),
                    List.of());
        }
    }

    private final Warnings warnings = new Warnings();

    private StationSnr measure(int samples) {
        return measure(samples, 1, new SnrPlan(List.of(Method.ICOVA, Method.WGN), 1, false, Optional.empty(), 1));
    }

    private StationSnr measure(int samples, double laterGain, SnrPlan plan) {
        Cache cache = Cache.withBudget(1 << 26);
        Pipeline pipeline = new Pipeline(cache);
        Project project = pipeline.open(new Uneven(samples, laterGain), Progress.NONE)
                .withHistory(History.EMPTY.append(
                        StepCatalog.installed().parse("inject x=0 y=0 z=-900 time=1 snr=2 window=2")));
        return SnrComparison.ofLast(project, pipeline.resolve(project, Progress.NONE), 1, plan)
                .orElseThrow()
                .measure(cache, Progress.NONE, warnings);
    }

    @Test
    void icovaFollowsTheStationsAndWhiteNoiseDoesNot() {
        StationSnr result = measure(24_000);
        assertThat(result.noises()).extracting(StationSnr.Noise::name).containsExactly("Recorded", "ICOVA", "WGN");
        assertThat(result.noises())
                .allSatisfy(noise -> assertThat(noise.ofArray(Snr.RMS)).isCloseTo(2, within(1e-5)));
        for (int station = 0; station < 4; station++) {
            double wanted = 20 * Math.log10(2 * Math.sqrt(85 / 4.0) / (1 << station));
            StationSnr.Site site = result.sites().get(station);
            assertThat(result.noises().stream()
                            .mapToDouble(noise -> noise.at(site, Snr.DB))
                            .toArray())
                    .containsExactly(new double[] {wanted, wanted, 6.02}, within(1.5));
        }
        assertThat(result.errors(result.noises().get(2)).medianDb()).isCloseTo(8, within(1.0));
    }

    @Test
    void heldOutModelsKnowNothingOfALouderSecondHalf() {
        SnrPlan plan = new SnrPlan(SnrPlan.ALL_MODELS, 20, true, Optional.empty(), 1);
        StationSnr steady = measure(48_000, 1, plan);
        assertThat(steady.noises())
                .extracting(StationSnr.Noise::amplitude)
                .containsOnly(steady.noises().get(0).amplitude());
        assertThat(steady.noises().get(0).ofArray(Snr.RMS)).isCloseTo(2, within(0.01));
        // White noise has the level √(85/4) at stations whose levels are 1, 2, 4 and 8.
        assertThat(steady.models().stream()
                        .mapToDouble(model -> steady.errors(model).medianDb())
                        .toArray())
                .containsExactly(new double[] {0, 0, 0, 7.96}, within(0.4));

        StationSnr louder = measure(48_000, 10, plan);
        assertThat(louder.models().subList(0, 3)).allSatisfy(model -> {
            StationSnr.Errors errors = louder.errors(model);
            assertThat(new double[] {errors.medianDb(), errors.distributionDb(), errors.eventDb()})
                    .containsExactly(new double[] {20, 20, 20}, within(0.4));
        });
    }

    @Test
    void theRightLevelsAtTheWrongTimesErrOnlyEventByEvent() {
        List<List<SnrWindows.Level>> events = Stream.of(1.0, 100.0)
                .map(power -> List.of(new SnrWindows.Level(0, 1, 1, power, 1)))
                .toList();
        StationSnr.Noise swapped = new StationSnr.Noise("", 1, List.of(events.get(1), events.get(0)));
        StationSnr result = new StationSnr(
                List.of(new StationSnr.Site("A", new Station("A", 0, 0, 0), List.of(0))),
                List.of(new StationSnr.Noise("", 1, events), swapped));
        assertThat(result.errors(swapped)).isEqualTo(new StationSnr.Errors(0, 0, 20));
    }

    @Test
    void aModelThatCannotBeFittedIsLeftOutWithTheReason() {
        assertThat(measure(800).noises()).extracting(StationSnr.Noise::name).containsExactly("Recorded", "WGN");
        assertThat(warnings.list())
                .singleElement()
                .asString()
                .startsWith("ICOVA is left out: Finding noise types needs");
    }
}
