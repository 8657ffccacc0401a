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

/** Subtracts each channel's least-squares line. A line fitted to noise ranges is continued beyond them. */
@StepInfo(name = "detrend", title = "Remove trend", help = "Subtracts the straight line that best fits each channel.")
public record Detrend(
        @Param(name = "noise", unit = "s", help = StretchMoments.NOISE_HELP)
        Optional<NoiseRanges> noise) implements Step {
    @Override
    public Layout plan(Layout input) {
        StretchMoments.check(noise, input, 2);
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        return Trends.remove(
                input,
                noise,
                Fits.Validity.RECORDING,
                context,
                moments -> new Correction(moments.mean(), moments.meanIndex(), moments.slope(), 1));
    }
}
