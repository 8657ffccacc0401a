package org.quell.synthetic.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quell.recording.Recording;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class SitesTest {
    private static final BoreholeSite BOREHOLE = (BoreholeSite) Demo.BOREHOLE.site(7);
    private static final InjectionSite INJECTION = (InjectionSite) Demo.INJECTION.site(7);

    @ParameterizedTest
    @EnumSource(names = {"BOREHOLE", "INJECTION"})
    void aSiteIsTheSumOfItsComponentsAndFollowsItsSeed(Demo demo) {
        SyntheticSite site = demo.site(7);
        Source.Opened opened = open(site);
        Span span = Span.ofLength(63_700, 600);
        float[] whole = opened.recording().read(2, span);
        List<float[]> parts = Arrays.stream(Component.values())
                .map(part -> only(site, part).read(2, span))
                .toList();
        for (int i = 0; i < whole.length; i++) {
            int sample = i;
            assertThat(parts.stream().mapToDouble(part -> part[sample]).sum()).isCloseTo(whole[i], within(0.01));
        }
        assertThat(open(demo.site(7)).recording().read(2, span)).isEqualTo(whole);
        assertThat(open(demo.site(8)).recording().read(2, span)).isNotEqualTo(whole);
        assertThat(demo.site(7)).isEqualTo(site).isNotEqualTo(demo.site(8));
        assertThat(site.title()).contains("synthetic");
        assertThat(opened.markers()).hasSameSizeAs(site.events());
        assertThat(opened.recording().layout().channels())
                .allMatch(channel -> opened.stations().find(channel.id()).isPresent());
    }

    @Test
    void theBoreholesEventsArriveWhenTheTruthSaysWithBothPolarities() {
        Recording events = only(BOREHOLE, Component.EVENTS);
        Truth.Event event = BOREHOLE.events().get(0);
        List<Station> levels = open(BOREHOLE).stations().list();
        float[][] rows = events.read(Span.ofLength(Math.round(1000 * event.originSeconds()), 300))
                .rows();
        Set<Boolean> signs = new HashSet<>();
        for (int level = 0; level < 40; level++) {
            float[] east = rows[3 * level];
            int peak = IntStream.range(0, east.length)
                    .boxed()
                    .max(Comparator.comparing(i -> Math.abs(east[i])))
                    .orElseThrow();
            assertThat((double) peak)
                    .isCloseTo(
                            1000 * event.distanceMetres(levels.get(level)) / BOREHOLE.velocityMetresPerSecond(),
                            within(0.51));
            signs.add(east[peak] > 0);
        }
        assertThat(signs).hasSize(2);
    }

    @Test
    void tubeWavesRunBothWaysAndTwelveChannelsRing() {
        Span span = new Span(1000, 9000);
        float[][] tube = only(BOREHOLE, Component.MACHINERY).read(span).rows();
        // Levels 1 and 30 are 435 m apart, which is 300 ms at 1,450 m/s.
        assertThat(correlation(tube[2], tube[89], 300)).isGreaterThan(0.5);
        assertThat(correlation(tube[89], tube[2], 300)).isGreaterThan(0.2);
        assertThat(Math.abs(correlation(tube[2], tube[89], 0))).isLessThan(0.1);
        Recording ringing = only(BOREHOLE, Component.HUM);
        float[][] rows = ringing.read(span).rows();
        assertThat(IntStream.range(0, 120)
                        .filter(k -> rms(rows[k]) > 0)
                        .mapToObj(k -> ringing.layout().channels().get(k).id()))
                .hasSize(12)
                .containsExactlyElementsOf(BOREHOLE.ringingHz().keySet());
    }

    @Test
    void theInjectionSitesEventRepeatsFiveDecibelsWeakerAndMissesTheReferences() {
        Recording events = only(INJECTION, Component.EVENTS);
        assertThat(events.layout().groundChannels()).hasSize(8);
        double first = rms(seconds(events, 0, 255, 1));
        for (int k = 0; k < 8; k++) {
            assertThat(20 * Math.log10(rms(seconds(events, 0, 255 + 30 * k, 1)) / first))
                    .isCloseTo(-5.0 * k, within(0.01));
        }
        assertThat(IntStream.range(8, 13)).allMatch(channel -> rms(seconds(events, channel, 255, 1)) == 0);
    }

    @Test
    void thePumpStopsAndTheLaptopBurstsEachMinute() {
        Recording pump = only(INJECTION, Component.MACHINERY);
        assertThat(rms(seconds(pump, 0, INJECTION.pumpStopSeconds() - 20, 5))).isGreaterThan(100);
        assertThat(rms(seconds(pump, 0, INJECTION.pumpStopSeconds() + 1, 5))).isLessThan(0.001);
        Recording hum = only(INJECTION, Component.HUM);
        assertThat(rms(seconds(hum, 9, 120, 2))).isGreaterThan(1.04 * rms(seconds(hum, 9, 130, 2)));
        // Five samples are one period of the mains.
        float[] mains = seconds(hum, 8, 120, 2);
        assertThat(correlation(mains, mains, 5)).isGreaterThan(0.98);
    }

    private static double correlation(float[] a, float[] b, int lag) {
        return IntStream.range(0, a.length - lag)
                        .mapToDouble(i -> (double) a[i] * b[i + lag])
                        .average()
                        .orElseThrow()
                / (rms(a) * rms(b));
    }

    private static double rms(float[] samples) {
        return Math.sqrt(IntStream.range(0, samples.length)
                .mapToDouble(i -> (double) samples[i] * samples[i])
                .average()
                .orElseThrow());
    }

    private static float[] seconds(Recording recording, int channel, double from, double length) {
        return recording.read(
                channel,
                Span.ofLength(
                        recording.sampling().samples(from), recording.sampling().samples(length)));
    }

    private static Recording only(SyntheticSite site, Component component) {
        return open(site.only(EnumSet.of(component))).recording();
    }

    private static Source.Opened open(SyntheticSite site) {
        return site.open(Cache.withBudget(16L << 20), Progress.NONE, new Warnings());
    }
}
