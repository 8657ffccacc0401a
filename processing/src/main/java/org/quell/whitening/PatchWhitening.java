package org.quell.whitening;

import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Noise;
import org.quell.step.Param;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/**
 * Independent patch whitening (IPW) of Birnie et al. (2017), doi:10.1016/j.pepi.2016.11.006.
 *
 * <p>Each patch x becomes y = √λ L⁻¹x, where L L' = C + λI and C is the covariance of the noise's patches. What the
 * noise does not span passes with unit gain.
 */
@StepInfo(
        name = "whiten",
        method = "patch",
        title = "Whiten",
        help = "Removes the noise's covariance one patch at a time, which leaves a step at each joint."
                + WhiteningHelp.CAUSAL)
public record PatchWhitening(
        @Param(name = "noise", help = WhiteningHelp.NOISE) Noise noise,

        @Param(name = "patch", unit = "s", byDefault = "1", above = 0, help = WhiteningHelp.PATCH)
        double patchSeconds,

        @Param(
                name = "regularisation",
                byDefault = "0.1",
                atLeast = PatchSettings.LEAST_REGULARISATION,
                help = WhiteningHelp.RIDGE)
        double regularisation)
        implements Step {

    @Override
    public Layout plan(Layout input) {
        return withoutOverlap().plan(input);
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        return withoutOverlap().apply(input, context);
    }

    private RollingWhitening withoutOverlap() {
        return new RollingWhitening(noise, patchSeconds, 0, regularisation);
    }
}
