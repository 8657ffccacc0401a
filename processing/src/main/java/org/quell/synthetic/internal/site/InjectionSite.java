package org.quell.synthetic.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.synthetic.internal.Direction;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Synthetic ground stations round an injection well, with the interference of Harris et al. (2017,
 * doi:10.1190/geo2016-0452.1): mains and a laptop ({@link Component#HUM}) and a pump ({@link Component#MACHINERY}). Five
 * reference channels record those, and no event. One event comes eight times, each 5 dB weaker than the last.
 */
public record InjectionSite(long seed, Set<Component> components) implements SyntheticSite {
    private static final Plan PLAN = Resources.description(Demo.INJECTION, Plan.class);
    /** The references' own noise, as a share of what they record. */
    private static final double REFERENCE_NOISE = 1e-3;

    record Plan(
            String title,
            String start,
            double rateHz,
            double durationSeconds,
            double pMetresPerSecond,
            int stations,
            List<Double> ringMetres,
            double depthMetres,
            double sensorCounts,
            double referenceCounts,
            Interference.Tones mains,
            Interference.Tones laptop,
            Interference.Transients transients,
            Interference.Tones motor,
            Description.Interval pumpStopSeconds,
            double runDownSeconds,
            Series series) {}

    record Series(
            Description.Interval offsetMetres,
            Description.Interval depthMetres,
            Description.Shock first,
            int count,
            double everySeconds,
            double decrementDb) {}

    public InjectionSite {
        components = Set.copyOf(components);
    }

    @Override
    public Demo demo() {
        return Demo.INJECTION;
    }

    @Override
    public String title() {
        return PLAN.title;
    }

    @Override
    public InjectionSite only(Set<Component> wanted) {
        return new InjectionSite(seed, wanted);
    }

    @Override
    public double velocityMetresPerSecond() {
        return PLAN.pMetresPerSecond;
    }

    @Override
    public List<Truth.Event> events() {
        Random random = new WhiteNoise(seed, "truth").random();
        Series series = PLAN.series;
        long east = Math.round(series.offsetMetres.draw(random));
        long north = Math.round(series.offsetMetres.draw(random));
        long up = -Math.round(series.depthMetres.draw(random));
        return IntStream.range(0, series.count)
                .mapToObj(k -> new Truth.Event(
                        east,
                        north,
                        up,
                        series.first.originSeconds() + k * series.everySeconds,
                        series.first.peakHz(),
                        series.first.counts() * StrictMath.pow(10, -k * series.decrementDb / 20)))
                .toList();
    }

    /** When the pump has run down for good. */
    public double pumpStopSeconds() {
        return Math.rint(PLAN.pumpStopSeconds.draw(new WhiteNoise(seed, "stop").random()));
    }

    @Override
    public Opened open(Cache cache, Progress progress, Warnings warnings) {
        Sampling sampling = new Sampling(Times.parse(PLAN.start), PLAN.rateHz);
        List<Station> ground = ground();
        Layout layout = new Layout(channels(ground), sampling, sampling.samples(PLAN.durationSeconds));
        Arrivals arrivals = new Arrivals(
                components.contains(Component.EVENTS) ? events() : List.of(), PLAN.pMetresPerSecond, ground, sampling);
        Interference interference = new Interference(PLAN, seed, ground);
        List<Emitter> emitters = new ArrayList<>();
        if (components.contains(Component.HUM)) {
            emitters.addAll(List.of(interference.mains(), interference.laptop()));
        }
        if (components.contains(Component.MACHINERY)) {
            emitters.addAll(interference.motors(pumpStopSeconds()));
        }
        Recording recording = Tiles.recording(layout, cache, emitters, (channel, tile, sum) -> {
            boolean onGround = channel < ground.size();
            if (components.contains(Component.BACKGROUND)) {
                double counts = onGround ? PLAN.sensorCounts : REFERENCE_NOISE * PLAN.referenceCounts;
                Tiles.addNoise(new WhiteNoise(seed, "sensor " + channel), counts, tile, sum);
            }
            if (onGround) {
                arrivals.add(ground.get(channel), Direction::up, tile, sum);
            }
        });
        List<Station> stations = new ArrayList<>(ground);
        stations.addAll(List.of(
                new Station("MAINS", -70, 50, 0), new Station("COIL", -70, -50, 0), new Station("PUMP", 0, 0, 0)));
        return new Opened(recording, new Stations(stations), arrivals.markers());
    }

    /** Stations all round the well, on each of the rings in turn. */
    private static List<Station> ground() {
        return IntStream.range(0, PLAN.stations)
                .mapToObj(k -> {
                    double metres = PLAN.ringMetres.get(k % PLAN.ringMetres.size());
                    double turns = (double) k / PLAN.stations;
                    return new Station(
                            "G" + (k + 1),
                            Math.round(metres * Cycle.SINE.at(turns)),
                            Math.round(metres * Cycle.SINE.at(turns + 0.25)),
                            -PLAN.depthMetres);
                })
                .toList();
    }

    /** In the order that {@link Interference} gives its responses. */
    private static List<Channel> channels(List<Station> ground) {
        Stream<Channel> references = Stream.concat(
                Stream.of("MAINS", "COIL").map(code -> Channel.inCounts(new ChannelId("XX", code, "", "DYX"))),
                Stream.of("DPE", "DPN", "DPZ").map(code -> Tiles.geophone("PUMP", code)));
        return Stream.concat(
                        ground.stream().map(station -> Tiles.geophone(station.code(), "DPZ")),
                        references.map(channel -> channel.withReference(true)))
                .toList();
    }
}
