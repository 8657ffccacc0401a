package org.quell.cancellation;

import java.util.Optional;
import org.quell.cancellation.internal.Adaptation;
import org.quell.cancellation.internal.Cancelled;
import org.quell.cancellation.internal.CancellerChannels;
import org.quell.cancellation.internal.LeastMeanSquares;
import org.quell.cancellation.internal.MainsTracker;
import org.quell.cancellation.internal.Notching;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Param;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;
import org.quell.step.internal.ChannelChoice;

/** Cancellation of mains hum with references that are made from the channels themselves. */
@StepInfo(
        name = "cancel",
        method = "mains",
        title = "Canceller",
        help = "Tracks the mains' drifting line in the channels, and cancels it and its harmonics with no recorded"
                + " reference. It acts as very narrow notches that follow the line.")
public record MainsCancellation(
        @Param(
                name = "frequency",
                unit = "Hz",
                byDefault = "50",
                atLeast = 2,
                help = "The nominal frequency. The line may wander 0.2 Hz from it.")
        double frequencyHz,

        @Param(
                name = "harmonics",
                byDefault = "5",
                atLeast = 1,
                atMost = 100,
                help = "How many multiples to cancel, the line itself included. Those past Nyquist are passed over.")
        int harmonics,

        @Param(name = "channels", help = "The channels to clean. By default, all.")
        Optional<ChannelPattern> channels,

        @Param(
                name = "memory",
                unit = "s",
                byDefault = "2",
                atLeast = 0.1,
                help = "How long the hum's size is remembered. Each notch is 1 / (π × memory) wide.")
        double memorySeconds,

        @Param(name = "restart", unit = "s", byDefault = "1800", atLeast = 0, help = Cancelling.RESTART)
        double restartSeconds,

        @Param(name = "warm-up", unit = "s", byDefault = "120", atLeast = 0, help = Cancelling.WARM_UP)
        double warmUpSeconds)
        implements Step {

    @Override
    public Layout plan(Layout input) {
        Cancelling.targets(channels, new int[0], input);
        Cancelling.checkRestart(restartSeconds, input);
        if (belowNyquist(input) == 0) {
            throw new ParameterException(
                    "frequency",
                    "must be under the Nyquist frequency, "
                            + Numbers.format(input.sampling().nyquistHz()) + " Hz");
        }
        if (memorySeconds * frequencyHz < 2) {
            throw new ParameterException(
                    "memory", "must last two cycles, " + Numbers.format(2 / frequencyHz, 3) + " s");
        }
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        Layout layout = input.layout();
        channels.ifPresent(pattern -> ChannelChoice.warnUnmatched(pattern, layout, context));
        int[] targets = Cancelling.targets(channels, new int[0], layout);
        int count = belowNyquist(layout);
        Recording tones = new MainsTracker(input, targets, frequencyHz, context)
                .tones(count, context.cache().scope(MainsTracker.class));
        CancellerChannels wiring = CancellerChannels.ofTones(input, targets, tones);
        double rateHz = layout.sampling().rateHz();
        double stepSize = 2 / (memorySeconds * rateHz);
        Adaptation filter =
                new LeastMeanSquares(wiring, new LeastMeanSquares.Settings(0, stepSize * count, true), context);
        return new Cancelled(
                wiring,
                new Notching(filter, count, frequencyHz / rateHz, stepSize),
                restartSeconds,
                warmUpSeconds,
                context.cache());
    }

    @Override
    public Optional<Preview> preview(Layout input) {
        return Cancelling.preview(this, restartSeconds, warmUpSeconds, input);
    }

    private int belowNyquist(Layout layout) {
        return (int) Math.min(harmonics, Math.ceil(layout.sampling().nyquistHz() / frequencyHz) - 1);
    }
}
