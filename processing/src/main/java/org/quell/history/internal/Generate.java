package org.quell.history.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.history.History;
import org.quell.modelling.ModelFile;
import org.quell.modelling.NoiseModel;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Param;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;

/** Puts a model's noise in place of a recording, so that the two can be compared as before and after. */
@StepInfo(
        name = "generate",
        title = "Generate noise",
        help =
                "Replaces the samples by synthetic noise from the project's composition or model, on the same channels and times.")
public record Generate(
        @Param(name = "seed", byDefault = "1", help = "A whole number. The same seed gives the same samples.")
        int seed,

        @Param(name = "model", help = "A .qnm file to generate from. Without it, the project's composition or model.")
        Optional<Path> file)
        implements Step {
    /** The index of the first entry that generates noise and is switched on. */
    public static OptionalInt firstIn(History history) {
        return IntStream.range(0, history.size())
                .filter(index -> history.entries().get(index).enabled()
                        && history.entries().get(index).step() instanceof Generate)
                .findFirst();
    }

    /** The seed of the first step, on or off, that generates from what the project holds. */
    public static OptionalInt seedIn(History history) {
        return history.entries().stream()
                .map(History.Entry::step)
                .filter(Generate::followsProject)
                .mapToInt(step -> ((Generate) step).seed)
                .findFirst();
    }

    /** Whether a step generates from what the project holds, and so changes with it. */
    public static boolean followsProject(Step step) {
        return step instanceof Generate generate && generate.file.isEmpty();
    }

    @Override
    public Layout plan(Layout input) {
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        return apply(input, Optional.empty(), context);
    }

    /** With this, a scorecard and the noise that a later step draws from a model both leave the step out. */
    @Override
    public boolean addsSignal() {
        return true;
    }

    Recording apply(Recording input, Optional<NoiseModel> ofProject, StepContext context) {
        Layout layout = input.layout();
        try {
            NoiseModel model = file.map(ModelFile::read)
                    .or(() -> ofProject)
                    .orElseThrow(
                            () -> new DataException(
                                    "there is no noise model to generate from. Fit or load one in a project, or name a .qnm file"));
            model.requireFits(layout);
            model.silence(layout.durationSeconds(), seed).ifPresent(context::warn);
            // As zeros, the channels that the model has no noise for would spoil every median over the array.
            Set<ChannelId> modelled = model.parts().stream()
                    .flatMap(part -> part.channels().stream())
                    .collect(Collectors.toSet());
            if (!layout.channels().stream().map(Channel::id).allMatch(modelled::contains)) {
                context.warn("The channels that are in no part of the model are left as gaps.");
            }
            return ModelNoise.onLayout(model, layout, modelled::contains, seed, context.cache());
        } catch (DataException refusal) {
            throw new ParameterException("model", String.valueOf(refusal.getMessage()));
        }
    }
}
