package org.quell.synthetic.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Span;
import org.quell.recording.Station;

/** Sums a site's components over a tile. Only strict arithmetic is used, so that every machine gives the same bits. */
final class Generator {

    private final Description site;
    private final long seed;
    private final Truth truth;
    private final Set<Component> components;
    private final List<Station> stations;
    private final Wavefield wavefield;
    private final Arrivals arrivals;

    Generator(Description site, long seed, Truth truth, Set<Component> components) {
        this.site = site;
        this.seed = seed;
        this.truth = truth;
        this.components = components;
        stations = site.array().stations();
        List<Emitter> emitters = new ArrayList<>();
        if (components.contains(Component.BACKGROUND)) {
            emitters.addAll(Emitters.far(site, seed));
        }
        if (components.contains(Component.MACHINERY)) {
            emitters.addAll(Emitters.machines(site, seed, truth.pause()));
        }
        if (components.contains(Component.TRAFFIC)) {
            emitters.addAll(Emitters.roads(site, seed, truth.cars()));
        }
        wavefield = new Wavefield(emitters);
        arrivals = new Arrivals(
                truth.events(),
                truth.velocityMetresPerSecond(),
                stations,
                site.layout().sampling());
    }

    float[][] tile(Span tile) {
        return Tiles.tile(wavefield, stations.size(), tile, this::addLocal);
    }

    private void addLocal(int channel, Span tile, double[] sum) {
        Station station = stations.get(channel);
        if (components.contains(Component.BACKGROUND)) {
            Tiles.addNoise(
                    new WhiteNoise(seed, "sensor " + station.code()),
                    site.background().sensorCounts(),
                    tile,
                    sum);
        }
        if (components.contains(Component.HUM)
                && station.code().equals(truth.hum().station())) {
            addHum(tile, sum);
        }
        if (components.contains(Component.EVENTS)) {
            truth.events().forEach(event -> addEvent(event, station, tile, sum));
        }
    }

    private void addHum(Span tile, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] +=
                    site.hum().counts() * Cycle.SINE.at(truth.hum().frequencyHz() * (tile.from() + i) / site.rateHz());
        }
    }

    private void addEvent(Truth.Event event, Station station, Span tile, double[] sum) {

        // Once for spherical spreading, and once for the vertical part of the motion.
        double cosine = (station.upMetres() - event.upMetres()) / event.distanceMetres(station);
        arrivals.add(event, station, event.amplitudeCounts() * cosine * cosine, tile, sum);
    }
}
