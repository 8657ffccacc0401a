package org.quell;

import org.quell.internal.Numbers;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.Spectra;
import org.quell.step.ParameterException;

/** The options of {@link Processed#spectra}. They are immutable. */
public final class SpectrumOptions {
    private final double segmentSeconds;

    private SpectrumOptions(double segmentSeconds) {
        this.segmentSeconds = segmentSeconds;
    }

    /** Those of {@code quell analyse psd}: segments of one second. */
    public static SpectrumOptions defaults() {
        return new SpectrumOptions(1);
    }

    /** The same with another length of segment, as {@code --segment}. Longer ones resolve more, and average fewer. */
    public SpectrumOptions withSegmentSeconds(double seconds) {
        return new SpectrumOptions(seconds);
    }

    double segmentSeconds(Sampling sampling) {
        if (!Double.isFinite(segmentSeconds)
                || sampling.samples(segmentSeconds) < Spectra.SHORTEST_SAMPLES
                || sampling.samples(segmentSeconds) > Spectra.LONGEST_SAMPLES) {
            throw new ParameterException(
                    "segment",
                    "must be from " + Numbers.format(sampling.seconds(Spectra.SHORTEST_SAMPLES), 6) + " to "
                            + Numbers.format(sampling.seconds(Spectra.LONGEST_SAMPLES), 6) + " s at this rate");
        }
        return segmentSeconds;
    }
}
