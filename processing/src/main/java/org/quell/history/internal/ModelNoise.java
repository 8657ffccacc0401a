package org.quell.history.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.quell.internal.files.FileErrors;
import org.quell.modelling.NoiseModel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.step.Noise;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.work.Cache;

/**
 * Noise drawn from a saved model, for a step to learn from.
 *
 * @param size with {@code modified}, tells a file that was saved again from the one that a cached fit was made of
 */
record ModelNoise(Path file, long size, FileTime modified) {
    /** About three times the papers' noise, so that drawing adds little error to the model's own. */
    private static final double LEARNT_SECONDS = 600;

    private static final long SEED = 1;
    private static final int TILE_SAMPLES = 1 << 14;

    static ModelNoise of(Noise.Model model) {
        try {
            return new ModelNoise(model.file(), Files.size(model.file()), Files.getLastModifiedTime(model.file()));
        } catch (IOException cause) {
            throw new ParameterException(
                    "noise",
                    String.valueOf(FileErrors.reading(model.file(), cause).getMessage()));
        }
    }

    /** A step as it learns from drawn noise. */
    static Step learning(Step step, Layout input) {
        return NoiseBinding.with(step, List.of(new Span(0, input.sampling().samples(LEARNT_SECONDS))), input);
    }

    /** The layout of the noise that stands for a recording: as long, if that is long enough to learn from. */
    static Layout drawn(Layout recorded) {
        Sampling sampling = recorded.sampling();
        // The second to spare outlasts the rounding of a later resampling.
        return new Layout(
                recorded.channels(), sampling, Math.max(recorded.length(), sampling.samples(LEARNT_SECONDS + 1)));
    }

    /** How many of some steps the model's own noise had been through; empty if it had been through others. */
    static OptionalInt shared(NoiseModel model, List<Step> steps) {
        List<String> own = model.origin()
                .recipe()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        List<String> lines = steps.stream()
                .limit(own.size())
                .map(step -> StepType.of(step).line(step))
                .toList();
        return lines.equals(own) ? OptionalInt.of(own.size()) : OptionalInt.empty();
    }

    /** The model's noise on a recording's channels and time axis. */
    static Recording draw(NoiseModel model, Layout recorded, Cache cache) {
        model.requireFits(recorded);
        return onLayout(model, drawn(recorded), id -> true, SEED, cache);
    }

    /** The noise of a model that fits a layout, with exactly that layout. Channels that are not wanted are gaps. */
    static Recording onLayout(NoiseModel model, Layout layout, Predicate<ChannelId> wanted, long seed, Cache cache) {
        Recording all = model.generate(layout.durationSeconds() + 1, seed, cache.scope("model"));
        return Recordings.byChannel(
                layout,
                channel -> wanted.test(layout.id(channel)) ? List.of(layout.span()) : List.of(),
                Cache.withBudget(0),
                TILE_SAMPLES,
                (channel, tile) -> all.read(all.layout().indexOf(layout.id(channel)), tile));
    }
}
