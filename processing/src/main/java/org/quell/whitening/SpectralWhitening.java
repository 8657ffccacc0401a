package org.quell.whitening;

import java.util.Optional;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Band;
import org.quell.step.Noise;
import org.quell.step.Param;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/**
 * Whitening by the noise's cross-spectral matrix S = V e V* at each frequency. Taking the noise as stationary uses every
 * lag, where K patches can remove only K directions.
 *
 * <p>The filter is H = V g V*. To preserve waveforms, g = min(1, √(floor / e)), where the floor is the median
 * eigenvalue, lowered to its running median over frequency. At full strength, g is proportional to 1 / √e within the
 * band. H has zero phase.
 */
@StepInfo(
        name = "whiten",
        method = "spectral",
        title = "Whiten",
        help = "Turns down noise that channels share, frequency by frequency. It is zero-phase, so it can put a"
                + " precursor before a sharp onset; patch and the rolling methods cannot.")
public record SpectralWhitening(
        @Param(name = "noise", help = WhiteningHelp.NOISE) Noise noise,

        @Param(name = "segment", unit = "s", byDefault = "1", above = 0, help = WhiteningHelp.SEGMENT)
        double segmentSeconds,

        @Param(name = "regularisation", byDefault = "0.001", above = 0, atMost = 1, help = WhiteningHelp.LIKENESS)
        double regularisation,

        @Param(
                name = "strength",
                byDefault = "preserve",
                help = "preserve keeps waveforms; full flattens the spectrum, which is best for detection.")
        Strength strength,

        @Param(name = "band", unit = "Hz", onlyWith = "strength=full", help = WhiteningHelp.BAND)
        Optional<Band> band)
        implements Step {

    /** How far the noise is flattened. */
    public enum Strength {
        /** Only turns down what stands above the noise floor. */
        PRESERVE,
        /** Brings every direction and frequency to one level, at a cost in waveform. */
        FULL
    }

    @Override
    public Layout plan(Layout input) {
        return fit().plan(input);
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        return fit().apply(input, context, (eigenvalues, binHz, enough) -> {
            if (strength == Strength.PRESERVE) {
                return SpectralGains.preserve(eigenvalues);
            }
            double[][] gains = SpectralGains.full(
                    eigenvalues, band, binHz, input.sampling().rateHz(), enough);
            SpectralGains.warnOfStopBand(gains, band, context);
            return gains;
        });
    }

    private SpectralFit fit() {
        return new SpectralFit(noise, segmentSeconds, regularisation, band);
    }
}
