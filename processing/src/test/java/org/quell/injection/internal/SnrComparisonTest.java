package org.quell.injection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.synthetic.internal.Snr;
import org.quell.synthetic.internal.StationSnr;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class SnrComparisonTest {
    /** Four stations at one place, whose noise doubles from each to the next. */
    private record Uneven(int samples) implements Source {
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
                rows[i % 4][i / 4] = (float) ((1 << (i % 4)) * random.nextGaussian());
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
        Cache cache = Cache.withBudget(1 << 26);
        Pipeline pipeline = new Pipeline(cache);
        Project project = pipeline.open(new Uneven(samples), Progress.NONE)
                .withHistory(History.EMPTY.append(
                        StepCatalog.installed().parse("inject x=0 y=0 z=-900 time=1 snr=2 window=2")));
        return SnrComparison.ofLast(project, pipeline.resolve(project, Progress.NONE), 1, 1)
                .orElseThrow()
                .measure(cache, Progress.NONE, warnings);
    }

    @Test
    void icovaFollowsTheStationsAndWhiteNoiseDoesNot() {
        StationSnr result = measure(24_000);
        assertThat(result.noises()).extracting(StationSnr.Noise::name).containsExactly("Recorded", "ICOVA", "WGN");
        assertThat(result.noises())
                .allSatisfy(noise -> assertThat(Snr.RMS.of(noise.levels())).isCloseTo(2, within(1e-5)));
        for (int station = 0; station < 4; station++) {
            double wanted = 20 * Math.log10(2 * Math.sqrt(85 / 4.0) / (1 << station));
            StationSnr.Site site = result.sites().get(station);
            assertThat(result.noises().stream()
                            .mapToDouble(noise -> noise.at(site, Snr.DB))
                            .toArray())
                    .containsExactly(new double[] {wanted, wanted, 6.02}, within(1.5));
        }
        assertThat(result.misfitDecibels(result.noises().get(2))).isCloseTo(8, within(1.0));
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
