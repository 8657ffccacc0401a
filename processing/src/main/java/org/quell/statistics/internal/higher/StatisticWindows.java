package org.quell.statistics.internal.higher;

import org.quell.recording.Sampling;

/**
 * A statistic and its windows, in a form that suits a stage at any rate.
 *
 * @param seconds the length of a window of the moments, or of a segment of the coherences
 */
public record StatisticWindows(Statistic statistic, double seconds, Normalisation normalisation) {
    private static final int FEWEST_SAMPLES = 16;
    private static final int MOST_SAMPLES_IN_SEGMENT = 16_384;

    /** The measure at a rate, with the nearest length that it can take. */
    public Measure measure(Sampling sampling) {
        long samples = Math.max(FEWEST_SAMPLES, sampling.samples(seconds));
        return statistic.isCoherence()
                ? MeanCoherence.onGrid(
                        statistic,
                        (int) Math.min(MOST_SAMPLES_IN_SEGMENT, samples),
                        MeanCoherence.USUAL_SEGMENTS,
                        MeanCoherence.usualFrequencies(statistic),
                        normalisation)
                : new SlidingMoments((int) Math.min(SlidingMoments.LONGEST_SAMPLES, samples));
    }
}
