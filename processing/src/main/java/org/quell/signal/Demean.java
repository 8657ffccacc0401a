package org.quell.signal;

import java.util.Optional;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Fits;
import org.quell.step.NoiseRanges;
import org.quell.step.Param;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/** Subtracts each channel's mean. */
@StepInfo(name = "demean", title = "Remove mean", help = "Subtracts each channel's mean.")
public record Demean(
        @Param(name = "noise", unit = "s", help = StretchMoments.NOISE_HELP)
        Optional<NoiseRanges> noise) implements Step {
    @Override
    public Layout plan(Layout input) {
        StretchMoments.check(noise, input, 1);
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        return Trends.remove(
                input, noise, Fits.Validity.CHANNELS, context, moments -> new Correction(moments.mean(), 0, 0, 1));
    }
}
