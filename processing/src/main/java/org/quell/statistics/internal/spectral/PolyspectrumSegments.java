package org.quell.statistics.internal.spectral;

import java.util.List;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.higher.MeanCoherence;
import org.quell.statistics.internal.higher.Polyspectrum;

/** The round segment lengths for a plane of bicoherence or tricoherence. */
public final class PolyspectrumSegments {
    private static final int MOST_SAMPLES = 2048;

    private PolyspectrumSegments() {}

    /** The lengths in seconds that suit a rate, shortest first. */
    public static List<Double> choices(Sampling sampling) {
        return SegmentRule.choices(sampling).stream()
                .filter(seconds -> sampling.samples(seconds) <= MOST_SAMPLES)
                .toList();
    }

    /** The usual length, or a shorter one that fits into the times often enough and into nearly all of their spans. */
    public static double seconds(Sampling sampling, Excerpts times) {
        double longest = Math.min(
                Polyspectrum.USUAL_SEGMENT_SECONDS,
                1.001 * Math.min(times.shortSpanSeconds(), times.wantedSeconds() / MeanCoherence.USUAL_SEGMENTS));
        return choices(sampling).stream()
                .reduce((shorter, longer) -> longer <= longest ? longer : shorter)
                .orElse(longest);
    }
}
