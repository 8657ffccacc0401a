package org.quell.cancellation;

import java.util.Optional;
import org.quell.cancellation.internal.Adaptation;
import org.quell.cancellation.internal.Cancelled;
import org.quell.cancellation.internal.CancellerChannels;
import org.quell.cancellation.internal.RecursiveLeastSquares;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.step.Param;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/** Recursive least squares, frequency by frequency. */
@StepInfo(
        name = "cancel",
        method = "rls",
        title = "Canceller",
        help = "Solves for all references at once at each frequency. It needs no chain and removes the most, but"
                + " leaves the recording's first and last seconds uncleaned.")
public record RlsCancellation(
        @Param(name = "references", help = Cancelling.REFERENCES)
        Optional<ChannelPattern> references,

        @Param(name = "channels", help = Cancelling.CHANNELS)
        Optional<ChannelPattern> channels,

        @Param(
                name = "segment",
                unit = "s",
                byDefault = "2",
                above = 0,
                atMost = 600,
                help = "The length of each spectrum: several times the longest delay from a reference to a channel.")
        double segmentSeconds,

        @Param(
                name = "memory",
                unit = "s",
                byDefault = "120",
                above = 0,
                help = "How long the filter remembers. Shorter times follow changes sooner, and add more noise.")
        double memorySeconds,

        @Param(name = "restart", unit = "s", byDefault = "1800", atLeast = 0, help = Cancelling.RESTART)
        double restartSeconds,

        @Param(name = "warm-up", unit = "s", byDefault = "120", atLeast = 0, help = Cancelling.WARM_UP)
        double warmUpSeconds)
        implements Step {

    @Override
    public Layout plan(Layout input) {
        int[] sources = Cancelling.references(references, input);
        int targets = Cancelling.targets(channels, sources, input).length;
        Cancelling.checkRestart(restartSeconds, input);
        Sampling sampling = input.sampling();
        long segment = RecursiveLeastSquares.HOPS_PER_SEGMENT * hop(input);
        if (hop(input) < 2 || 2 * segment > input.length()) {
            throw new ParameterException(
                    "segment",
                    "must be from " + Numbers.format(sampling.seconds(8), 4) + " s to half of the recording, "
                            + Numbers.format(input.durationSeconds() / 2, 4) + " s");
        }
        double leastSeconds = sampling.seconds(hop(input) * RecursiveLeastSquares.NEIGHBOURS * sources.length);
        if (memorySeconds < leastSeconds) {
            throw new ParameterException(
                    "memory",
                    "holds fewer frames than there are weights; use well over " + Numbers.format(leastSeconds, 4)
                            + " s, or fewer references");
        }
        Cancelling.checkMemory("segment", RecursiveLeastSquares.bytes(targets, sources.length, segment));
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        CancellerChannels wiring = Cancelling.wiring(references, channels, input, context);
        Adaptation filter = new RecursiveLeastSquares(
                wiring,
                (int) hop(input.layout()),
                memorySeconds * input.sampling().rateHz(),
                context);
        context.hold(filter.bytes());
        return new Cancelled(wiring, filter, restartSeconds, warmUpSeconds, context.cache());
    }

    @Override
    public Optional<Preview> preview(Layout input) {
        return Cancelling.preview(this, restartSeconds, warmUpSeconds, input);
    }

    private long hop(Layout layout) {
        return layout.sampling().samples(segmentSeconds / RecursiveLeastSquares.HOPS_PER_SEGMENT);
    }
}
