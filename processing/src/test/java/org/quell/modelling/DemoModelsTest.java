package org.quell.modelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.Excerpts;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.synthetic.internal.site.Truth;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Figure 10 of Birnie et al. (2016), on the synthetic demo site with the types that the finder gives. */
class DemoModelsTest {
    private static final DemoSite SITE = DemoSite.standard(21);
    private static final Recording RECORDED = SITE.open(Cache.withBudget(200 << 20), Progress.NONE, new Warnings())
            .recording();
    private static final List<NoiseType> TYPES = NoiseFinder.find(
                    RECORDED, RECORDED.layout().span(), Progress.NONE, new Warnings())
            .list();

    private static Energies energies(Recording recording, TimeRange range) {
        return Energies.measure(
                recording, Excerpts.whole(range.fromNanos() / 1e9, range.toNanos() / 1e9), Progress.NONE);
    }

    @ParameterizedTest
    @EnumSource(names = {"COVA", "ICOVA", "ICOVA_LPF"})
    void onlyTheIsolatedModelsKeepThePauseAndConfineTheCars(Method method) {
        Recording drawn = new Modelling(RECORDED, Stations.NONE, SITE, "")
                .fit(TYPES, ModelOptions.of(method), Progress.NONE, new Warnings())
                .generate(900, 1, Cache.withBudget(200 << 20));
        TimeRange pause = SITE.truth().pause();
        Truth.Car car = SITE.truth().cars().get(0);
        int centre = RECORDED.layout().indexOf(ChannelId.parse("XX.S13..DPZ"));
        int roadside = RECORDED.layout().indexOf(ChannelId.parse("XX." + car.station() + "..DPZ"));
        TimeRange usual = TimeRange.ofSeconds(0, 200);
        for (Map.Entry<TimeRange, Integer> probe : Map.of(
                        new TimeRange(pause.fromNanos() + 3_000_000_000L, pause.toNanos() - 3_000_000_000L, false),
                        centre,
                        car.span(),
                        roadside,
                        usual,
                        roadside)
                .entrySet()) {
            double errorDb = energies(drawn, probe.getKey()).levelDb(probe.getValue())
                    - energies(RECORDED, probe.getKey()).levelDb(probe.getValue());
            assertThat(Math.abs(errorDb))
                    .as(probe.toString())
                    .isBetween(method == Method.COVA ? 3.0 : 0, method == Method.COVA ? 60 : 1.5);
        }
        Energies modelled = energies(drawn, TimeRange.ofSeconds(0, 900));
        Energies recorded = energies(RECORDED, TimeRange.ofSeconds(0, 900));
        double worstDb = IntStream.range(0, 51)
                .mapToDouble(c -> Math.abs(modelled.levelDb(c) - recorded.levelDb(c)))
                .max()
                .orElseThrow();
        assertThat(worstDb).isLessThan(1);
    }
}
