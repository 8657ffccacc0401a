package org.quell.whitening;

import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Noise;
import org.quell.step.Param;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/**
 * Rolling noise whitening (RNW) of Birnie et al. (2017), doi:10.1016/j.pepi.2016.11.006: y = √λ L⁻¹x on overlapping
 * patches, where L L' = C + λI and C is the covariance of the noise's patches.
 */
@StepInfo(
        name = "whiten",
        method = "rolling",
        title = "Whiten",
        help = "Removes the noise's covariance from overlapping patches, and keeps waveforms well."
                + WhiteningHelp.CAUSAL)
public record RollingWhitening(
        @Param(name = "noise", help = WhiteningHelp.NOISE) Noise noise,

        @Param(name = "patch", unit = "s", byDefault = "1.2", above = 0, help = WhiteningHelp.PATCH)
        double patchSeconds,

        @Param(name = "overlap", unit = "s", byDefault = "0.2", atLeast = 0, help = WhiteningHelp.OVERLAP)
        double overlapSeconds,

        @Param(
                name = "regularisation",
                byDefault = "0.1",
                atLeast = PatchSettings.LEAST_REGULARISATION,
                help = WhiteningHelp.RIDGE)
        double regularisation)
        implements Step {

    @Override
    public Layout plan(Layout input) {
        patches(input).check("noise", noise.resolve(input), input);
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        return patches(input.layout()).whiten(input, noise, context);
    }

    private PatchSettings patches(Layout layout) {
        return PatchSettings.of(patchSeconds, overlapSeconds, regularisation, layout);
    }
}
