package org.quell.statistics.internal.spectral;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.Excerpts;

/** Chooses a round segment length, by how many segments a measurement needs in its span. */
public enum SegmentRule {
    SPECTRUM(3),
    MAP(8),
    SPECTROGRAM(12),
    COHERENCE(15),
    PROBABILITY(30);

    private static final int FEWEST_SAMPLES = 16;
    private static final int MOST_SAMPLES = 10_000;

    /** Segments longer than this, which part close lines, are taken only where they still give a steady average. */
    private static final int LONG_SAMPLES = 2048;

    private static final int STEADY_SEGMENTS = 20;
    private static final int FEWEST_SLOW_SAMPLES = 256;
    private static final double BURST_SEGMENT_SECONDS = 2;

    private final int segmentsInSpan;

    SegmentRule(int segmentsInSpan) {
        this.segmentsInSpan = segmentsInSpan;
    }

    /** Round segment lengths in seconds that suit a rate, shortest first. */
    public static List<Double> choices(Sampling sampling) {
        return IntStream.rangeClosed(-7, 7)
                .boxed()
                .flatMap(power -> Stream.of(1, 2, 5).map(factor -> Double.parseDouble(factor + "e" + power)))
                .filter(seconds ->
                        sampling.samples(seconds) >= FEWEST_SAMPLES && sampling.samples(seconds) <= MOST_SAMPLES)
                .toList();
    }

    /** The longest choice that fits into the measured time often enough, and into nearly all of its spans. */
    public double seconds(Sampling sampling, Excerpts excerpts) {
        double usual = seconds(sampling, excerpts.measuredSeconds());
        long room = sampling.samples(excerpts.shortSpanSeconds()) / (this == PROBABILITY ? Ppsd.SEGMENTS_LONG : 1);
        return choices(sampling).stream()
                .reduce((shorter, longer) -> sampling.samples(longer) <= room ? longer : shorter)
                .filter(fitting -> fitting < usual && excerpts.wanted().size() > 1)
                .orElse(usual);
    }

    /** The longest choice that fits into a span often enough. */
    public double seconds(Sampling sampling, double spanSeconds) {
        long most = Math.max(LONG_SAMPLES, sampling.samples(spanSeconds / STEADY_SEGMENTS));
        if (this == SPECTROGRAM) {
            // A longer window would dilute a burst of a second.
            most = Math.min(LONG_SAMPLES, Math.max(FEWEST_SLOW_SAMPLES, sampling.samples(BURST_SEGMENT_SECONDS)));
        }
        double longest = Math.min(spanSeconds / segmentsInSpan * 1.001, sampling.seconds(most));
        return choices(sampling).stream()
                .reduce((shorter, longer) -> longer <= longest ? longer : shorter)
                .orElse(sampling.seconds(FEWEST_SAMPLES));
    }
}
