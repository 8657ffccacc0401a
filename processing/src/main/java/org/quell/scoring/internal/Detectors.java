package org.quell.scoring.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.StaLta;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.Stacker;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * The weakest event that each trial shows, to STA/LTA and to the diffraction stack. Each detector's threshold is set on
 * the trials' own noise, so that every history raises the same share of false alarms.
 */
final class Detectors {
    static final int STATIONS = 5;

    private static final double LOWEST_DB = -50;
    private static final double HIGHEST_DB = 30;
    private static final int HALVINGS = 8;

    /** A slot's noise gives this many windows on each side of the event's own. */
    private static final int WINDOWS_A_SIDE = 2;

    private static final double LONG_WINDOW_PERIODS = 10;

    /** An event is located if the arrivals that its image predicts are this near the true ones, rms. */
    private static final double TOLERANCE_PERIODS = 0.25;

    private final Scene scene;
    private final double falseAlarms;
    private final Stacker stacker;
    private final int window;
    private final double period;

    Detectors(Scene scene, TestPlan plan, double rateHz) {
        this.scene = scene;
        falseAlarms = plan.falseAlarms();
        period = rateHz / scene.peakHz();
        window = (int) (windowSeconds(scene) * rateHz);
        stacker = new Stacker(scene.spread(), scene.grid(), stack(scene, plan.stack()), new Sampling(0, rateHz));
    }

    /** A stack whose windows suit the scene's wavelet. */
    static Stack stack(Scene scene, Stack.Kind kind) {
        return new Stack(kind, 0.5 / scene.peakHz(), LONG_WINDOW_PERIODS / 2 / scene.peakHz());
    }

    /** The time that a detector searches for one event. */
    static double windowSeconds(Scene scene) {
        return scene.marginSeconds() / 4.5;
    }

    /** For each trial, the least SNR in dB that enough stations trigger at; infinite if none does. */
    double[] triggered(List<EventResponse> responses) {
        double threshold = threshold(responses, (response, shift) -> coincidence(response, 0, shift));
        return least(responses, (response, factor) -> coincidence(response, factor, 0) > threshold);
    }

    /** The same for an image whose maximum both stands out and is in the right place. */
    double[] located(List<EventResponse> responses) {
        double threshold = threshold(
                responses, (response, shift) -> image(response, 0, shift).peak());
        return least(responses, (response, factor) -> {
            Image image = image(response, factor, 0);
            return image.peak() > threshold && misfitPeriods(response, image) < TOLERANCE_PERIODS;
        });
    }

    private double threshold(List<EventResponse> responses, ToDoubleBiFunction<EventResponse, Integer> statistic) {
        int each = 2 * WINDOWS_A_SIDE + 1;
        return Quantiles.of(Parallel.map(
                                each * responses.size(),
                                k -> statistic.applyAsDouble(
                                        responses.get(k / each), (k % each - WINDOWS_A_SIDE) * window))
                        .stream()
                        .mapToDouble(Double::doubleValue))
                .at(1 - falseAlarms);
    }

    private static double[] least(List<EventResponse> responses, BiPredicate<EventResponse, Double> found) {
        return Parallel.map(responses.size(), k -> {
                    double low = LOWEST_DB;
                    double high = HIGHEST_DB;
                    for (int halving = 0; halving < HALVINGS; halving++) {
                        double middle = (low + high) / 2;
                        if (found.test(responses.get(k), EventResponse.amplitude(middle))) {
                            high = middle;
                        } else {
                            low = middle;
                        }
                    }
                    return high == HIGHEST_DB ? Double.POSITIVE_INFINITY : (low + high) / 2;
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private Image image(EventResponse response, double factor, int shift) {
        Layout layout = response.layout();
        return stacker.image(
                Recordings.of(layout.channels(), layout.sampling(), response.mixed(factor)),
                Span.ofLength(Math.round(response.origin()) + shift - window / 2, window),
                Progress.NONE);
    }

    /** The spread of the misfit is the place's fault. Its mean is the origin time's, which a filter's delay shifts too. */
    private double misfitPeriods(EventResponse response, Image image) {
        double rateHz = response.layout().sampling().rateHz();
        double[] misfits = scene.spread().taps().stream()
                .mapToDouble(tap -> (image.peakSample()
                                + rateHz * scene.spread().travelSeconds(image.peakPlace(), tap)
                                - response.arrival(response.layout().indexOf(tap.id())))
                        / period)
                .toArray();
        double mean = Arrays.stream(misfits).average().orElseThrow();
        return Math.abs(mean) > 1.5
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(Arrays.stream(misfits)
                        .map(misfit -> (misfit - mean) * (misfit - mean))
                        .average()
                        .orElseThrow());
    }

    /** The STA/LTA that enough stations reach within a window of their arrivals. */
    private double coincidence(EventResponse response, double factor, int shift) {
        float[][] rows = response.mixed(factor);
        int brief = (int) Math.round(period);
        int lasting = (int) Math.round(LONG_WINDOW_PERIODS * period);
        Map<String, Double> stations = new HashMap<>();
        for (int row = 0; row < rows.length; row++) {
            int first = (int) Math.round(response.arrival(row)) + shift - window / 2;
            int from = Math.max(0, first - lasting);
            double most = 0;
            for (float ratio : StaLta.ratio(
                    Arrays.copyOfRange(rows[row], from, Math.max(from, first + window + brief)), brief, lasting)) {
                most = ratio > most ? ratio : most;
            }
            ChannelId id = response.layout().id(row);
            stations.merge(id.station() + "." + id.location(), most, Math::max);
        }
        double[] sorted = stations.values().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return sorted[Math.max(0, sorted.length - STATIONS)];
    }
}
