package org.quell.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Fits;
import org.quell.step.NoiseRanges;
import org.quell.step.StepContext;

/** Subtracts what is fitted to the noise ranges from the whole channel, or else to each stretch from that stretch. */
final class Trends {
    private Trends() {}

    static Recording remove(
            Recording input,
            Optional<NoiseRanges> noise,
            Fits.Validity validity,
            StepContext context,
            Function<TrendSums, Correction> fit) {
        Layout layout = input.layout();
        StretchMoments survey = StretchMoments.of(input, noise, validity, context, "Measuring trends");
        if (noise.isEmpty()) {
            return Correction.apply(
                    input, layout, context.cache(), (channel, index) -> fit.apply(survey.at(channel, index)));
        }
        List<TrendSums> channels =
                Arrays.stream(layout.allChannels()).mapToObj(survey::whole).toList();
        Correction.warnUnchanged(
                layout, channel -> channels.get(channel).count() == 0, "with no samples in the noise ranges", context);
        return Correction.apply(input, layout, context.cache(), (channel, index) -> fit.apply(channels.get(channel)));
    }
}
