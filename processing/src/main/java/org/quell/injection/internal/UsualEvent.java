package org.quell.injection.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.synthetic.internal.SnrWindows;

/** An event that suits an array, for a form to start from. */
public final class UsualEvent {
    private static final double VP = 3000;
    private static final double PEAK_HZ = 30;
    private static final double LEAST_DEPTH_METRES = 100;

    private UsualEvent() {}

    /** The texts of {@link Inject} for an event half an aperture under the array's middle, arriving at about a time. */
    public static Map<String, String> texts(Layout layout, Stations stations, double arrivalSeconds) {
        List<Station> placed = layout.channels().stream()
                .flatMap(channel -> stations.find(channel.id()).stream())
                .toList();
        DoubleSummaryStatistics east = range(placed, Station::eastMetres);
        DoubleSummaryStatistics north = range(placed, Station::northMetres);
        double aperture = Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin());
        double depth = Math.max(LEAST_DEPTH_METRES, aperture / 2);
        double peakHz =
                Numbers.parse(Numbers.format(Math.min(PEAK_HZ, layout.sampling().rateHz() / 10), 2));
        return Map.of(
                "x", Long.toString(Math.round((east.getMin() + east.getMax()) / 2)),
                "y", Long.toString(Math.round((north.getMin() + north.getMax()) / 2)),
                "z",
                        Long.toString(10
                                * Math.round((range(placed, Station::upMetres).getMin() - depth) / 10)),
                "time", Numbers.format(Math.floor(10 * Math.max(0, arrivalSeconds - depth / VP)) / 10),
                "snr", "4",
                "snr-of", "median-station",
                "snr-band", "wavelet",
                "frequency", Numbers.format(peakHz),
                "window", Numbers.format(Math.max(SnrWindows.USUAL_SECONDS, 2 / peakHz), 2));
    }

    private static DoubleSummaryStatistics range(List<Station> placed, ToDoubleFunction<Station> coordinate) {
        return (placed.isEmpty() ? DoubleStream.of(0) : placed.stream().mapToDouble(coordinate)).summaryStatistics();
    }
}
