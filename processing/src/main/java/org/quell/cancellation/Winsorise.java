package org.quell.cancellation;

import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.WindowGrid;
import org.quell.cancellation.internal.Framing;
import org.quell.cancellation.internal.Winsoriser;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Param;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/**
 * Winsorising in time and frequency, after Blunda and Chambers (2013), GeoConvention, which has no DOI.
 *
 * <p>In each cell of a short-time Fourier transform, an amplitude above the factor times the median across channels is
 * set to that median, and its phase is kept.
 */
@StepInfo(
        name = "winsorise",
        title = "Winsorise",
        help =
                "Removes ringing and spikes that few channels have, by comparing each with the array's median in time and"
                        + " frequency. The channels need like gains.")
public record Winsorise(
        @Param(name = "window", unit = "s", byDefault = "0.2", above = 0, help = Framing.WINDOW)
        double windowSeconds,

        @Param(name = "step", unit = "s", byDefault = "0.025", above = 0, help = Framing.STEP)
        double stepSeconds,

        @Param(
                name = "factor",
                byDefault = "3",
                atLeast = 1,
                help = "An amplitude above this many times the median across channels is set to that median.")
        double factor)
        implements Step {
    @Override
    public Layout plan(Layout input) {
        WindowGrid grid = Framing.plan(windowSeconds, stepSeconds, input);
        MethodChecks.requireMemory(
                "window", grid.length(), length -> Framing.workBytes(input.channelCount(), length), input);
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        return Winsoriser.apply(
                input, new Framing(Framing.plan(windowSeconds, stepSeconds, input.layout())), factor, context);
    }
}
