package org.quell.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quell.format.FileSource;
import org.quell.recording.Recording;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class ChannelFlagTest {
    private static Survey survey(Recording recording) {
        return Survey.of(recording, recording.layout().span(), Progress.NONE);
    }

    private static List<String> flags(Recording recording) {
        return ChannelFlag.find(survey(recording)).stream()
                .map(flag -> flag.channel().station() + " " + flag.kind().word())
                .distinct()
                .toList();
    }

    private static Recording open(Source source) {
        return source.open(Cache.withBudget(1 << 28), Progress.NONE, new Warnings())
                .recording();
    }

    @Test
    void findsEachFaultButNoEarthquakeNorQuietRounding() {
        float[][] rows = Fixtures.whiteNoise(4, 8, 60_000);
        for (int i = 0; i < 60_000; i++) {
            rows[0][i] = 7;
            rows[1][i] = (float) Math.max(-800, Math.min(800, Math.rint(1000 * Math.sin(i / 5.0) + 30 * rows[1][i])));
            rows[3][i] = (float) Math.rint(3 * Math.sin(i / 50.0));
            rows[4][i] *= 1e-6f;
        }
        rows[2][40_000] = 100;
        Arrays.fill(rows[7], 25_000, 25_100, 2000);
        for (int channel : new int[] {2, 5, 6, 7}) {
            for (int i = 0; i < 20; i++) {
                rows[channel][10_000 + 30 * channel + i] += (float) (9000 * Math.sin(i) * Math.exp(-i / 4.0));
            }
        }
        Recording recording = Fixtures.recording(100, rows);
        assertThat(flags(recording))
                .containsExactly("S000 dead", "S001 clipped", "S002 glitch", "S004 dead", "S007 glitch");
        assertThat(ChannelFlag.find(Survey.of(recording, new Span(30_000, 50_000), Progress.NONE))
                        .get(2)
                        .atSeconds()
                        .orElseThrow())
                .isEqualTo(400);
    }

    @Test
    void driftIsMeasuredAgainstTheLevelWithinWindows() {
        float[][] rows = Fixtures.whiteNoise(5, 1, 64_000);
        assertThat(survey(Fixtures.recording(100, rows[0].clone())).driftDb()).isCloseTo(-18, within(1.0));
        IntStream.range(0, 64_000).forEach(i -> rows[0][i] += i / 640f);
        // The middle 68 % of a ramp of 100 spans 68.
        assertThat(survey(Fixtures.recording(100, rows)).driftDb()).isCloseTo(20 * Math.log10(34), within(0.5));
    }

    @Test
    void theDemosCarsAndEventsAreNoFaults() {
        assertThat(flags(open(DemoSite.standard(5)))).isEmpty();
    }

    @Test
    void rutfordsLoneZerosAreGlitchesAndItsIcequakesAreNot() {
        Recording recording =
                open(FileSource.of(List.of(Fixtures.fieldData("arrays/rutford/rutford_3c_first60s.mseed"))));
        assertThat(ChannelFlag.find(survey(recording))).isNotEmpty().allSatisfy(flag -> {
            Span sample =
                    Span.ofLength(recording.sampling().samples(flag.atSeconds().orElseThrow()), 1);
            assertThat(recording.read(recording.layout().indexOf(flag.channel()), sample))
                    .containsExactly(0);
        });
    }

    @Test
    void wellingtonsGlitchIsFlagged() {
        assertThat(flags(open(FileSource.of(List.of(Fixtures.fieldData("arrays/wellington"))))))
                .containsExactly("STN14 glitch");
    }
}
