package org.quell.whitening;

import java.util.List;
import java.util.Optional;
import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.OverlapAdd;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.step.Noise;
import org.quell.step.Param;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/**
 * Rolling covariance whitening (RCW) of Birnie et al. (2017), doi:10.1016/j.pepi.2016.11.006: {@link RollingWhitening},
 * refitted at regular times on the data just before.
 *
 * @param noise what is fitted until a whole memory exists, and wherever the memory is mostly gaps; if it is empty, the
 *     recording's first {@code memorySeconds}
 */
@StepInfo(
        name = "whiten",
        method = "rolling-covariance",
        title = "Whiten",
        help = "As rolling, but keeps relearning the noise from the data just before, which is slower."
                + WhiteningHelp.CAUSAL)
public record RollingCovarianceWhitening(
        @Param(name = "noise", help = "The noise to start with. Without it, the recording's first memory is used.")
        Optional<Noise> noise,

        @Param(name = "patch", unit = "s", byDefault = "1.2", above = 0, help = WhiteningHelp.PATCH)
        double patchSeconds,

        @Param(name = "overlap", unit = "s", byDefault = "0.2", atLeast = 0, help = WhiteningHelp.OVERLAP)
        double overlapSeconds,

        @Param(
                name = "regularisation",
                byDefault = "0.1",
                atLeast = PatchSettings.LEAST_REGULARISATION,
                help = WhiteningHelp.RIDGE)
        double regularisation,

        @Param(name = "every", unit = "s", byDefault = "5", above = 0, help = "The time between refits.")
        double everySeconds,

        @Param(
                name = "memory",
                unit = "s",
                byDefault = "210",
                above = 0,
                help = "How much data each refit learns from.")
        double memorySeconds)
        implements Step {

    @Override
    public Layout plan(Layout input) {
        PatchSettings patches = PatchSettings.of(patchSeconds, overlapSeconds, regularisation, input);
        Sampling sampling = input.sampling();
        if (sampling.samples(everySeconds) < patches.grid().hop()) {
            throw new ParameterException(
                    "every",
                    Numbers.format(everySeconds) + " s is less than the step from patch to patch; use at least "
                            + MethodChecks.seconds(sampling, patches.grid().hop()));
        }
        if (sampling.samples(memorySeconds) > input.length()) {
            throw new ParameterException(
                    "memory",
                    Numbers.format(memorySeconds) + " s is longer than the recording, which lasts "
                            + MethodChecks.seconds(sampling, input.length()) + "; shorten it, or use method=rolling");
        }
        patches.check("memory", firstMemory(input), input);
        noise.ifPresent(ranges -> patches.check("noise", ranges.resolve(input), input));
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        Layout layout = input.layout();
        PatchSettings patches = PatchSettings.of(patchSeconds, overlapSeconds, regularisation, layout);
        Recording learnt = context.noiseRecording(input);
        List<Span> ranges = noise.map(given -> given.resolve(learnt.layout())).orElseGet(() -> firstMemory(layout));
        OverlapAdd first = patches.fit(learnt, ranges, context);
        long every = Math.min(layout.length(), layout.sampling().samples(everySeconds));
        return new Refits(input, patches, first, every, layout.sampling().samples(memorySeconds), context).recording();
    }

    private List<Span> firstMemory(Layout layout) {
        return List.of(new Span(0, layout.sampling().samples(memorySeconds)));
    }
}
