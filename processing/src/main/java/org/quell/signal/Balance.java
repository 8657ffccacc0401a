package org.quell.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Fits;
import org.quell.step.NoiseRanges;
import org.quell.step.Param;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/**
 * Scales each channel's standard deviation to the median of the channels that share its unit. The files' gains no longer
 * hold afterwards, so the output has none.
 */
@StepInfo(
        name = "balance",
        title = "Balance",
        help = "Gives all channels the array's median noise level. True amplitudes are lost.")
public record Balance(
        @Param(name = "noise", unit = "s", help = StretchMoments.NOISE_HELP)
        Optional<NoiseRanges> noise) implements Step {
    /** The calibrated unit of counts that no instrument's sensitivity holds for any more. */
    static final String BALANCED = "balanced counts";

    @Override
    public Layout plan(Layout input) {
        StretchMoments.check(noise, input, 2);
        List<Channel> channels = input.channels().stream()
                .map(channel -> new Channel(
                        channel.id(),
                        channel.unit(),
                        1,
                        channel.unit().equals(Channel.COUNTS) ? BALANCED : channel.unit(),
                        channel.reference()))
                .toList();
        return new Layout(channels, input.sampling(), input.length());
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        Layout layout = plan(input.layout());
        StretchMoments survey = StretchMoments.of(input, noise, Fits.Validity.CHANNELS, context, "Measuring levels");
        double[] levels =
                Arrays.stream(layout.allChannels()).mapToDouble(survey::level).toArray();
        double[] targets = layout.channels().stream()
                .mapToDouble(channel -> median(layout, levels, channel.unit()))
                .toArray();
        Correction.warnUnchanged(layout, channel -> levels[channel] == 0, "with no noise to measure", context);
        return Correction.apply(input, layout, context.cache(), (channel, index) -> {
            double own = noise.isEmpty() ? survey.at(channel, index).deviation() : 0;
            // A flat stretch has no level of its own, and takes its channel's.
            double level = own > 0 ? own : levels[channel];
            return Correction.scale(level > 0 && targets[channel] > 0 ? targets[channel] / level : 1);
        });
    }

    private static double median(Layout layout, double[] levels, String unit) {
        double[] live = Arrays.stream(layout.groundChannels())
                .filter(channel -> levels[channel] > 0
                        && layout.channels().get(channel).unit().equals(unit))
                .mapToDouble(channel -> levels[channel])
                .sorted()
                .toArray();
        return live.length == 0 ? 0 : (live[(live.length - 1) / 2] + live[live.length / 2]) / 2;
    }
}
