package org.quell.whitening;

import java.util.Optional;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.step.Band;
import org.quell.step.Noise;
import org.quell.step.Param;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/** The best linear filter for finding a known wavelet in Gaussian noise: S⁻¹, then correlation with the wavelet. */
@StepInfo(
        name = "whiten",
        method = "matched",
        title = "Whiten",
        help =
                "Weights by the inverse of the noise, then correlates with a Ricker wavelet. It is the best for a squared stack, and does not keep waveforms.")
public record MatchedFilter(
        @Param(name = "noise", help = WhiteningHelp.NOISE) Noise noise,

        @Param(
                name = "frequency",
                unit = "Hz",
                byDefault = "30",
                atLeast = 0.001,
                help = "The wavelet's peak frequency.")
        double peakHz,

        @Param(name = "segment", unit = "s", byDefault = "1", above = 0, help = WhiteningHelp.SEGMENT)
        double segmentSeconds,

        @Param(name = "regularisation", byDefault = "0.001", above = 0, atMost = 1, help = WhiteningHelp.LIKENESS)
        double regularisation,

        @Param(
                name = "band",
                unit = "Hz",
                help = "The band of the last band-pass. Without it, a third to twice the peak frequency.")
        Optional<Band> band)
        implements Step {
    @Override
    public Layout plan(Layout input) {
        Band pass = pass(input.sampling());
        if (peakHz < pass.lowHz() / 2
                || peakHz > Math.min(2 * pass.highHz(), input.sampling().nyquistHz())) {
            throw new ParameterException(
                    "frequency",
                    "a wavelet of " + Numbers.format(peakHz) + " Hz lies outside the band " + pass + " Hz");
        }
        return fit(input.sampling()).plan(input);
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        Sampling sampling = input.sampling();
        return fit(sampling)
                .apply(
                        input,
                        context,
                        (eigenvalues, binHz, enough) -> SpectralGains.matched(
                                eigenvalues, pass(sampling), peakHz, binHz, sampling.rateHz(), enough));
    }

    private Band pass(Sampling sampling) {
        double highHz = Math.min(2 * peakHz, 0.9 * sampling.nyquistHz());
        return band.orElseGet(() -> new Band(highHz / 6, highHz));
    }

    private SpectralFit fit(Sampling sampling) {
        return new SpectralFit(noise, segmentSeconds, regularisation, Optional.of(pass(sampling)));
    }
}
