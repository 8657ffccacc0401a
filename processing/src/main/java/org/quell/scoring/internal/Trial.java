package org.quell.scoring.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quell.imaging.internal.Place;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Layout;
import org.quell.recording.Marker;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.synthetic.internal.EventWaves;
import org.quell.synthetic.internal.Receivers;

/**
 * One test event, and the stretch of noise that it has to itself.
 *
 * @param waves with an amplitude of one
 */
record Trial(TimeRange slot, Place place, double originSeconds, EventWaves waves) {
    /** Keeps clear of what a step learns from, of marked events, and of the recording's ends. */
    private static final double GUARD_SECONDS = 2;

    /** Events are spread over this much at most, so that an archive is not processed whole. */
    private static final double REACH_SECONDS = 3600;

    private static final double MOST_SAMPLES = 1e7;
    private static final int LEAST_CAP = 8;

    /** The hour from the first of some noise on, or as much of one as the recording has. */
    static Span reach(Layout layout, List<TimeRange> learnt) {
        long length = Math.min(layout.length(), layout.sampling().samples(REACH_SECONDS));
        long from = learnt.stream()
                .mapToLong(range -> range.resolve(layout.sampling()).from())
                .min()
                .orElse(0);
        return Span.ofLength(Math.max(0, Math.min(from, layout.length() - length)), length);
    }

    /** Every slot that no step learns from, that holds no marker, and in which most channels have samples. */
    static List<Span> slots(
            Scene scene, Recording read, List<Span> allowed, List<TimeRange> learnt, List<Marker> markers) {
        Sampling sampling = read.sampling();
        long guard = sampling.samples(GUARD_SECONDS);
        DoubleSummaryStatistics travel = scene.travelSeconds(scene.centre());
        long length = sampling.samples(2 * scene.marginSeconds() + travel.getMax() - travel.getMin());
        List<Span> taken = Stream.of(
                        learnt.stream().map(range -> range.resolve(sampling).widen(guard, guard)),
                        markers.stream()
                                .map(marker -> new Span(
                                                sampling.indexAtOrAfter(marker.timeNanos()),
                                                sampling.indexAtOrAfter(marker.endNanos()))
                                        .widen(guard, guard + sampling.samples(travel.getMax()))),
                        Stream.of(
                                new Span(0, guard), Span.ofLength(read.layout().length() - guard, guard)))
                .flatMap(spans -> spans)
                .toList();
        int[] channels = scene.ground().groundChannels();
        return Span.without(allowed, taken).stream()
                .flatMap(free -> LongStream.range(0, free.length() / length)
                        .mapToObj(k -> Span.ofLength(free.from() + k * length, length)))
                .filter(slot -> 2
                                * Arrays.stream(channels)
                                        .filter(channel ->
                                                read.coverage(channel).stream().anyMatch(part -> part.contains(slot)))
                                        .count()
                        > channels.length)
                .toList();
    }

    /** Trials in evenly spread slots: as many as are wanted, or as there is room and memory for. */
    static List<Trial> draw(Scene scene, Receivers receivers, List<Span> slots, int wanted, long seed) {
        int cap = (int) Math.max(
                LEAST_CAP, MOST_SAMPLES / slots.get(0).length() / scene.ids().size());
        int count = Math.min(Math.min(wanted, cap), slots.size());
        Random random = new WhiteNoise(seed, "trials").random();
        List<Trial> trials = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Span slot = slots.get((int) ((k + 0.5) * slots.size() / count));
            trials.add(at(scene, receivers, slot, scene.draw(random), random.nextDouble()));
        }
        return List.copyOf(trials);
    }

    /** The trial whose arrivals are a fraction of a sample after the middle of a slot. */
    static Trial at(Scene scene, Receivers receivers, Span slot, Place place, double lateSamples) {
        Sampling sampling = scene.ground().sampling();
        DoubleSummaryStatistics travel = scene.travelSeconds(place);
        double origin = sampling.seconds(slot.from() + slot.to()) / 2
                - (travel.getMin() + travel.getMax()) / 2
                + sampling.seconds(1) * lateSamples;
        return new Trial(
                TimeRange.ofSeconds(sampling.seconds(slot.from()), sampling.seconds(slot.to())),
                place,
                origin,
                EventWaves.of(receivers, scene.event(place, origin)));
    }
}
