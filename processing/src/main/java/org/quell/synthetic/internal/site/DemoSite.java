package org.quell.synthetic.internal.site;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Layout;
import org.quell.recording.Recordings;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * A synthetic surface array over a noisy well site. Its samples are generated on demand and never stored, and a seed
 * gives the same ones on every machine.
 */
public final class DemoSite implements SyntheticSite {
    /** The seed of the site that Quell opens by default. */
    public static final long DEFAULT_SEED = 1;

    private static final Description STANDARD = Resources.description(Demo.SURFACE_CROSS, Description.class);

    private final Description description;
    private final long seed;
    private final Set<Component> components;

    private DemoSite(Description description, long seed, Set<Component> components) {
        this.description = description;
        this.seed = seed;
        this.components = Set.copyOf(components);
    }

    /**
     * A cross of 51 geophones, at 500 Hz for 15 minutes. Whatever the seed, the first 210 s hold no event, car or pause,
     * and an event that the machinery hides arrives at about 215 s.
     */
    public static DemoSite standard(long seed) {
        return new DemoSite(STANDARD, seed, EnumSet.allOf(Component.class));
    }

    @Override
    public DemoSite only(Set<Component> wanted) {
        return new DemoSite(description, seed, wanted);
    }

    @Override
    public Demo demo() {
        return Demo.SURFACE_CROSS;
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public List<Truth.Event> events() {
        return truth().events();
    }

    @Override
    public double velocityMetresPerSecond() {
        return description.ground().pMetresPerSecond();
    }

    /** The truth of the whole site, whichever components are generated. */
    public Truth truth() {
        Random random = new WhiteNoise(seed, "truth").random();
        Description.Seismicity seismicity = description.seismicity();
        List<Truth.Event> events = new ArrayList<>();
        for (Description.Shock shock : seismicity.events()) {
            events.add(new Truth.Event(
                    Math.round(seismicity.offsetMetres().draw(random)),
                    Math.round(seismicity.offsetMetres().draw(random)),
                    -Math.round(seismicity.depthMetres().draw(random)),
                    shock.originSeconds(),
                    shock.peakHz(),
                    shock.counts()));
        }
        Description.Traffic traffic = description.traffic();
        List<Truth.Car> cars = new ArrayList<>();
        for (Description.Interval start : traffic.startsSeconds()) {
            String station =
                    traffic.stations().get(cars.size() % traffic.stations().size());
            cars.add(new Truth.Car(station, draw(start, traffic.passSeconds(), random)));
        }
        Description.Machinery machinery = description.machinery();
        TimeRange pause = draw(machinery.pauseStartSeconds(), machinery.pauseSeconds(), random);
        List<String> offRoad = description.array().stations().stream()
                .map(Station::code)
                .filter(code -> !traffic.stations().contains(code))
                .toList();
        Truth.Hum hum = new Truth.Hum(
                offRoad.get(random.nextInt(offRoad.size())), description.hum().frequencyHz());
        return new Truth(events, pause, cars, hum, description.ground().pMetresPerSecond());
    }

    @Override
    public String title() {
        return description.title();
    }

    @Override
    public Opened open(Cache cache, Progress progress, Warnings warnings) {
        Layout layout = description.layout();
        Stations stations = new Stations(description.array().stations());
        Generator generator = generator();
        List<Span> coverage = List.of(layout.span());
        return new Opened(
                Recordings.byArray(layout, channel -> coverage, cache, Wavefield.TILE_SAMPLES, generator::tile),
                stations,
                components.contains(Component.EVENTS)
                        ? new Arrivals(events(), velocityMetresPerSecond(), stations.list(), layout.sampling())
                                .markers()
                        : List.of());
    }

    Generator generator() {
        return new Generator(description, seed, truth(), components);
    }

    private static TimeRange draw(Description.Interval start, Description.Interval length, Random random) {
        double from = Math.rint(start.draw(random));
        return TimeRange.ofSeconds(from, from + Math.rint(length.draw(random)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DemoSite site
                && seed == site.seed
                && description.equals(site.description)
                && components.equals(site.components);
    }

    @Override
    public int hashCode() {
        return Objects.hash(title(), seed, components);
    }

    @Override
    public String toString() {
        return title() + ", seed " + seed;
    }
}
