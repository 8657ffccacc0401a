package org.quell.modelling;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.Moments;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.synthetic.internal.site.Truth;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Figure 10 of Birnie et al. (2016), on the synthetic demo site with the types that the finder gives. */
class DemoModelsTest {
    private static final TimeRange ALL = TimeRange.ofSeconds(0, 900);
    private static final int SEEDS = 3;

    /** The types are found on the whole array. Each seed models another third of its channels, and the two that are probed. */
    @ParameterizedTest
    @ValueSource(longs = {21, 22, 23})
    void onlyTheIsolatedModelsKeepThePauseAndConfineTheCars(long seed) {
        DemoSite site = DemoSite.standard(seed);
        Recording whole = site.open(Cache.withBudget(200 << 20), Progress.NONE, new Warnings())
                .recording();
        Truth.Car car = site.truth().cars().get(0);
        ChannelId centre = ChannelId.parse("XX.S13..DPZ");
        ChannelId roadside = ChannelId.parse("XX." + car.station() + "..DPZ");
        Set<ChannelId> modelled = IntStream.range(0, whole.layout().channelCount())
                .filter(channel -> channel % SEEDS == seed % SEEDS)
                .mapToObj(whole.layout()::id)
                .collect(Collectors.toCollection(() -> new HashSet<>(List.of(centre, roadside))));
        List<NoiseType> types =
                NoiseFinder.find(whole, whole.layout().span(), Progress.NONE, new Warnings()).list().stream()
                        .filter(type -> !Collections.disjoint(type.channels(), modelled))
                        .toList();
        Recording recorded = held(whole, modelled);
        TimeRange pause = site.truth().pause();
        Map<TimeRange, ChannelId> probes = Map.of(
                new TimeRange(pause.fromNanos() + 3_000_000_000L, pause.toNanos() - 3_000_000_000L, false),
                centre,
                car.span(),
                roadside,
                TimeRange.ofSeconds(0, 200),
                roadside);

        SoftAssertions softly = new SoftAssertions();
        for (Method method : List.of(Method.COVA, Method.ICOVA, Method.ICOVA_LPF)) {
            Recording drawn = held(
                    new Modelling(recorded, Stations.NONE, site, "")
                            .fit(types, ModelOptions.of(method), Progress.NONE, new Warnings())
                            .generate(900, 1, Cache.withBudget(200 << 20)),
                    modelled);
            probes.forEach((range, id) -> softly.assertThat(errorDb(drawn, recorded, id, range))
                    .as("seed %d, %s, %s in %s", seed, method, id, range)
                    .isBetween(method == Method.COVA ? 3.0 : 0, method == Method.COVA ? 60 : 1.5));
            modelled.forEach(id -> softly.assertThat(errorDb(drawn, recorded, id, ALL))
                    .as("seed %d, %s, all of %s", seed, method, id)
                    .isLessThan(1));
        }
        softly.assertAll();
    }

    /** Some channels, computed once. */
    private static Recording held(Recording recording, Set<ChannelId> ids) {
        Layout layout = recording.layout();
        int[] channels = ids.stream().mapToInt(layout::indexOf).sorted().toArray();
        return Recordings.of(
                Arrays.stream(channels).mapToObj(layout.channels()::get).toList(),
                layout.sampling(),
                recording.read(channels, layout.span()).rows());
    }

    private static double errorDb(Recording drawn, Recording recorded, ChannelId id, TimeRange range) {
        return Math.abs(levelDb(drawn, id, range) - levelDb(recorded, id, range));
    }

    private static double levelDb(Recording recording, ChannelId id, TimeRange range) {
        float[] samples = recording.read(recording.layout().indexOf(id), range.resolve(recording.sampling()));
        Moments moments = new Moments();
        moments.add(samples, 0, samples.length);
        return 10 * Math.log10(moments.variance());
    }
}
