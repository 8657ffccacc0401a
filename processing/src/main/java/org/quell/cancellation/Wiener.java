package org.quell.cancellation;

import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.NoiseWindows;
import org.quell.array.internal.WindowGrid;
import org.quell.cancellation.internal.Framing;
import org.quell.cancellation.internal.WienerFiltered;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Noise;
import org.quell.step.Param;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/**
 * The multichannel Wiener filter of Blunda and Chambers (2013), GeoConvention, which has no DOI.
 *
 * <p>At each frequency, channel i becomes X_i − w X_r, where r are its nearest channels of other stations and w = S_ir
 * pinv(S_rr), from the noise's cross-spectra. The pseudo-inverse drops eigenvalues under the condition times the
 * largest.
 */
@StepInfo(
        name = "wiener",
        title = "Wiener filter",
        help = "Predicts each channel's noise from the nearest channels of other stations, and subtracts it. It"
                + " assumes nothing about an event's moveout or polarity.")
public record Wiener(
        @Param(name = "noise", help = NoiseWindows.HELP) Noise noise,

        @Param(name = "window", unit = "s", byDefault = "0.2", above = 0, help = Framing.WINDOW)
        double windowSeconds,

        @Param(name = "step", unit = "s", byDefault = "0.025", above = 0, help = Framing.STEP)
        double stepSeconds,

        @Param(
                name = "group",
                byDefault = "18",
                atLeast = 1,
                help = "How many channels of other stations each channel is predicted from.")
        int group,

        @Param(
                name = "condition",
                byDefault = "0.3",
                atLeast = 1e-6,
                atMost = 1,
                help =
                        "Eigenvalues under this share of the largest are dropped. Smaller values remove more noise, and more signal.")
        double condition)
        implements Step {
    @Override
    public Layout plan(Layout input) {
        WindowGrid grid = Framing.plan(windowSeconds, stepSeconds, input);
        MethodChecks.requireWindows("noise", noise.resolve(input), grid, "overlapping windows", input);
        int channels = input.groundChannels().length;
        if (channels < 2) {
            throw new ParameterException(
                    "group", "references come from other stations, and there is no second ground channel");
        }
        // Two references of one channel are near each other, so a channel is in a few times as many pairs as it has
        // references.
        double pairs = channels * Math.min(channels, 4.0 * group);
        MethodChecks.requireMemory(
                "window",
                grid.length(),
                length -> Framing.workBytes(channels, length) + Double.BYTES * pairs * length,
                input);
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        Recording learnt = context.noiseRecording(input);
        WindowGrid grid = Framing.plan(windowSeconds, stepSeconds, input.layout());
        NoiseWindows windows = NoiseWindows.reviewed(
                learnt, noise.resolve(learnt.layout()), grid, context.progress().part(0, 0.2), context);
        return WienerFiltered.fit(input, windows, new Framing(grid), group, condition, context);
    }

    @Override
    public boolean usesStations() {
        return true;
    }
}
