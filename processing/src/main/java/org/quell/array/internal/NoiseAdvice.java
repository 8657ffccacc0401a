package org.quell.array.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.step.StepContext;

/** Warns of noise that can be fitted, but to little purpose. */
public final class NoiseAdvice {
    private static final double GLITCH_LEVELS = 50;
    private static final double UNLIKE_LEVELS = 1000;
    private static final int MOST_NAMED = 3;

    private NoiseAdvice() {}

    static void give(Layout layout, BitSet fitted, List<ChannelSurvey> surveys, StepContext context) {
        int[] drifting =
                fitted.stream().filter(channel -> surveys.get(channel).drifts()).toArray();
        if (drifting.length > 0) {
            context.warn("Drift or an offset rules the noise on " + names(layout, drifting)
                    + ", and spoils the fit. Put a high-pass or a band-pass before this step.");
        }
        double[] levels = new double[surveys.size()];
        fitted.stream()
                .forEach(channel -> levels[channel] = surveys.get(channel).level());
        int[] measured = fitted.stream().filter(channel -> levels[channel] > 0).toArray();
        if (measured.length == 0) {
            return;
        }
        IntToDoubleFunction peak = channel -> surveys.get(channel).peak() / levels[channel];
        int worst = largest(measured, peak);
        if (peak.applyAsDouble(worst) > GLITCH_LEVELS) {
            context.warn("The noise holds a glitch or a burst on " + layout.id(worst) + " at "
                    + MethodChecks.seconds(layout.sampling(), surveys.get(worst).peakSample()) + ", "
                    + Numbers.format(peak.applyAsDouble(worst), 2)
                    + " times that channel's usual level. Choose noise without it.");
        }
        int loudest = largest(measured, channel -> levels[channel]);
        int quietest = largest(measured, channel -> -levels[channel]);
        if (levels[loudest] > UNLIKE_LEVELS * levels[quietest]) {
            context.warn(layout.id(loudest) + " is " + Numbers.format(levels[loudest] / levels[quietest], 2)
                    + " times as loud as " + layout.id(quietest)
                    + ". If their gains differ, calibrate or balance the channels before this step.");
        }
    }

    private static int largest(int[] channels, IntToDoubleFunction measure) {
        return Arrays.stream(channels)
                .reduce(channels[0], (a, b) -> measure.applyAsDouble(b) > measure.applyAsDouble(a) ? b : a);
    }

    /** The first few of some channels, and how many more there are. */
    public static String names(Layout layout, int[] channels) {
        String named = Arrays.stream(channels)
                .limit(MOST_NAMED)
                .mapToObj(channel -> layout.id(channel).toString())
                .collect(Collectors.joining(", "));
        return channels.length > MOST_NAMED ? named + " and " + (channels.length - MOST_NAMED) + " more" : named;
    }
}
