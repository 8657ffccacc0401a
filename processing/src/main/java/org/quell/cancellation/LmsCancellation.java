package org.quell.cancellation;

import java.util.Optional;
import org.quell.cancellation.internal.Adaptation;
import org.quell.cancellation.internal.Cancelled;
import org.quell.cancellation.internal.CancellerChannels;
import org.quell.cancellation.internal.LeastMeanSquares;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Param;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/** Least mean squares: equation 1 of Harris et al. (2017), with the step in units of the references' long-run power. */
@StepInfo(
        name = "cancel",
        method = "lms",
        title = "Canceller",
        help = "As nlms, with a fixed step. It adapts most while the references are loud, and can diverge then.")
public record LmsCancellation(
        @Param(name = "references", help = Cancelling.REFERENCES)
        Optional<ChannelPattern> references,

        @Param(name = "channels", help = Cancelling.CHANNELS)
        Optional<ChannelPattern> channels,

        @Param(name = "half-length", byDefault = "150", atLeast = 0, atMost = 100_000, help = Cancelling.HALF_LENGTH)
        int halfLength,

        @Param(name = "mu", byDefault = "0.1", above = 0, help = Cancelling.MU)
        double mu,

        @Param(name = "restart", unit = "s", byDefault = "1800", atLeast = 0, help = Cancelling.RESTART)
        double restartSeconds,

        @Param(name = "warm-up", unit = "s", byDefault = "120", atLeast = 0, help = Cancelling.WARM_UP)
        double warmUpSeconds)
        implements Step {

    @Override
    public Layout plan(Layout input) {
        return Cancelling.planLeastMeanSquares(references, channels, halfLength, restartSeconds, input);
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        CancellerChannels wiring = Cancelling.wiring(references, channels, input, context);
        Adaptation filter = new LeastMeanSquares(wiring, new LeastMeanSquares.Settings(halfLength, mu, false), context);
        return new Cancelled(wiring, filter, restartSeconds, warmUpSeconds, context.cache());
    }

    @Override
    public Optional<Preview> preview(Layout input) {
        return Cancelling.preview(this, restartSeconds, warmUpSeconds, input);
    }
}
