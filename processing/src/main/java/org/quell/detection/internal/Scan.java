package org.quell.detection.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.Spread;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.Stacker;
import org.quell.imaging.internal.ground.Grid;
import org.quell.recording.Block;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** Detection in the image domain: the peaks of a diffraction stack's maximum against origin time. */
public record Scan(double threshold, double backgroundSeconds, double separationSeconds, int coarseness) {

    private static final double LEAST_BACKGROUND_SECONDS = 10;
    private static final double SEPARATIONS_IN_BACKGROUND = 5;
    private static final int USUAL_NODES = 20_000;
    private static final int TILE = 4096;
    private static final int FEWEST_STATIONS = 3;

    /** An arrival this near a gap may be a filter's ringing. */
    private static final int GUARD_SAMPLES = 250;

    /** Depth trades off against origin time, so the best node may lie this many of the scan's steps from its own. */
    private static final int REFINED_STEPS = 8;

    /** The default threshold. Noise gives a logarithmic or a bounded stack shorter tails than the others. */
    public static double usualThreshold(Stack.Kind kind) {
        return kind == Stack.Kind.ONSET || kind == Stack.Kind.SEMBLANCE ? 6 : 10;
    }

    /** The settings that are given, with defaults for the rest. */
    public static Scan of(Map<DetectorSetting, Double> given, Search.Prepared search) {
        DoubleSummaryStatistics travel = search.spread().travelBoundsSeconds(search.grid());
        // One arrival shows at every origin time that some node could explain it with.
        double separation =
                given.getOrDefault(DetectorSetting.SEPARATION, Trigger.rounded(travel.getMax() - travel.getMin()));
        int coarseness = 1;
        while (search.grid().coarser(coarseness).nodes() > USUAL_NODES) {
            coarseness++;
        }
        return new Scan(
                given.getOrDefault(
                        DetectorSetting.THRESHOLD, usualThreshold(search.stack().kind())),
                given.getOrDefault(
                        DetectorSetting.BACKGROUND,
                        Trigger.rounded(Math.max(LEAST_BACKGROUND_SECONDS, SEPARATIONS_IN_BACKGROUND * separation))),
                separation,
                given.getOrDefault(DetectorSetting.COARSENESS, (double) coarseness)
                        .intValue());
    }

    /**
     * The detections whose origin times lie in a span.
     *
     * @param cache a scope of the search's own. It keeps the stack, so that another threshold costs little
     */
    public Catalogue run(
            Search.Prepared search, Optional<GeographicFrame> frame, Span span, Cache cache, Progress progress) {
        Sampling sampling = search.input().sampling();
        long separation = Math.max(1, sampling.samples(separationSeconds));
        List<CurvePeaks.Peak> peaks = new CurvePeaks(threshold, sampling.samples(backgroundSeconds), separation)
                .find(curve(search, cache), span, progress.part(0, 0.9));

        double stepMetres = search.grid().axes().stream()
                        .mapToDouble(Grid.Range::stepMetres)
                        .max()
                        .orElseThrow()
                * coarseness;
        long reach = Math.min(
                separation / 2,
                sampling.samples(REFINED_STEPS
                        * stepMetres
                        / search.spread().velocity().layers().get(0).pMetresPerSecond()));
        Stacker fine = search.stacker(1);
        List<Detection> found = new ArrayList<>();
        for (int index = 0; index < peaks.size(); index++) {
            progress.report("Locating", 0.9 + 0.1 * index / peaks.size());
            CurvePeaks.Peak peak = peaks.get(index);
            Span origins = Span.ofLength(peak.sample(), 1).widen(reach, reach);
            Location location = cache.get(
                    List.of(origins, frame),
                    () -> Location.of(fine.image(search.input(), origins, Progress.NONE), frame),
                    held -> 1000);
            detection(search, location, peak.deviations()).ifPresent(found::add);
        }
        return new Catalogue(
                Detector.IMAGE,
                Map.of(
                        DetectorSetting.THRESHOLD,
                        threshold,
                        DetectorSetting.BACKGROUND,
                        backgroundSeconds,
                        DetectorSetting.SEPARATION,
                        separationSeconds,
                        DetectorSetting.COARSENESS,
                        (double) coarseness),
                sampling,
                span,
                found);
    }

    /** The stack's maximum over the coarse grid as a recording of one channel, with gaps where no channel has samples. */
    private Recording curve(Search.Prepared search, Cache cache) {
        Recording input = search.input();
        Layout layout = input.layout();
        long longest = layout.sampling()
                .samples(search.spread().travelBoundsSeconds(search.grid()).getMax());
        List<Span> covered = Span.union(search.spread().taps().stream()
                .flatMap(tap -> input.coverage(layout.indexOf(tap.id())).stream())
                .map(part -> part.widen(longest, 0).intersect(layout.span()))
                .toList());
        Stacker stacker = search.stacker(coarseness);
        return Recordings.byChannel(
                new Layout(layout.channels().subList(0, 1), layout.sampling(), layout.length()),
                channel -> covered,
                cache.scope(coarseness),
                TILE,
                (channel, tile) -> {
                    // The search's own image costs more to set up, but warns of data that need a filter.
                    Image image = covered.get(0).from() / TILE == tile.from() / TILE
                            ? search.image(coarseness, tile, Progress.NONE)
                            : stacker.image(input, tile, Progress.NONE);
                    float[] values = new float[tile.size()];
                    for (int i = 0; i < values.length; i++) {
                        double value = image.curve(i);
                        values[i] = value == 0 || Double.isInfinite(value) ? Float.NaN : (float) value;
                    }
                    return values;
                });
    }

    /** The event with its arrivals, unless too few of them were recorded. */
    private static Optional<Detection> detection(Search.Prepared search, Location location, double deviations) {
        Recording input = search.input();
        Map<List<Object>, Detection.Pick> picks = new HashMap<>();
        Set<Place> places = new HashSet<>();
        for (Spread.Tap tap : search.spread().taps()) {
            long time = location.originNanos()
                    + 1000 * Math.round(1e6 * search.spread().travelSeconds(location.place(), tap));
            Span around =
                    Span.ofLength(input.sampling().indexAtOrAfter(time), 1).widen(GUARD_SAMPLES, GUARD_SAMPLES);
            if (Block.stretches(input.read(input.layout().indexOf(tap.id()), around), around.from())
                    .contains(around)) {
                picks.putIfAbsent(
                        List.of(tap.place(), tap.wave()),
                        new Detection.Pick(tap.id(), time, tap.wave().name()));
                places.add(tap.place());
            }
        }
        return places.size() < FEWEST_STATIONS
                ? Optional.empty()
                : Optional.of(new Detection(
                        location.originNanos(),
                        picks.values().stream()
                                .mapToLong(Detection.Pick::timeNanos)
                                .max()
                                .orElseThrow(),
                        deviations,
                        places.size(),
                        List.copyOf(picks.values()),
                        Optional.of(location)));
    }
}
