package org.quell.synthetic.internal.site;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.synthetic.internal.Direction;
import org.quell.synthetic.internal.Ricker;

/** A site's P waves: straight rays at one velocity, recorded as Ricker wavelets. */
record Arrivals(List<Truth.Event> events, double metresPerSecond, List<Station> stations, Sampling sampling) {
    /** A marker where each event's peak first arrives. */
    List<Marker> markers() {
        return IntStream.range(0, events.size())
                .mapToObj(index -> {
                    Truth.Event event = events.get(index);
                    double seconds = event.originSeconds() + nearestMetres(event) / metresPerSecond;
                    return new Marker(
                            sampling.timeNanos(sampling.samples(seconds)), "Event " + (index + 1) + " (synthetic)");
                })
                .toList();
    }

    /**
     * Adds every event to a tile of one station.
     *
     * @param share how much of a wave along a unit ray the channel records
     */
    void add(Station station, ToDoubleFunction<Direction> share, Span tile, double[] sum) {
        for (Truth.Event event : events) {
            double metres = event.distanceMetres(station);
            Direction ray = new Direction(
                            station.eastMetres() - event.eastMetres(),
                            station.northMetres() - event.northMetres(),
                            station.upMetres() - event.upMetres())
                    .times(1 / metres);
            add(
                    event,
                    station,
                    event.amplitudeCounts() * share.applyAsDouble(ray) * nearestMetres(event) / metres,
                    tile,
                    sum);
        }
    }

    /** Adds one event's wavelet, with a peak of some height. */
    void add(Truth.Event event, Station station, double peak, Span tile, double[] sum) {
        double rateHz = sampling.rateHz();
        double arrivalSeconds = event.originSeconds() + event.distanceMetres(station) / metresPerSecond;
        Ricker wavelet = new Ricker(event.peakHz());
        long reach = (long) Math.ceil(wavelet.reachSeconds() * rateHz);
        Span span = Span.ofLength(Math.round(arrivalSeconds * rateHz), 1)
                .widen(reach, reach)
                .intersect(tile);
        for (long sample = span.from(); sample < span.to(); sample++) {
            sum[(int) (sample - tile.from())] += wavelet.scaled(peak, sample / rateHz - arrivalSeconds);
        }
    }

    private double nearestMetres(Truth.Event event) {
        return stations.stream().mapToDouble(event::distanceMetres).min().orElseThrow();
    }
}
