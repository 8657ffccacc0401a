package org.quell.history.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.step.Fits;
import org.quell.step.Noise;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** Turns the noise that a step names into plain ranges. */
final class NoiseBinding {
    private static final double RANGE_PATCH_SECONDS = 1;

    /** A step whose noise is ranges or a model, and what the user should know of them. */
    record Bound(Step step, List<String> notes) {}

    private record ScreeningKey(Object input, List<Span> spans, int patchSamples) {}

    private NoiseBinding() {}

    /** The step with a type's accepted picks as its ranges. It reads no sample, so nothing is screened. */
    static Step unscreened(Step step, NoiseTypes types, Layout input) {
        return StepType.of(step)
                .noise(step)
                .filter(noise -> noise instanceof Noise.Type || noise instanceof Noise.Screened)
                .map(noise -> with(step, spans(noise, types, input), input))
                .orElse(step);
    }

    /** As {@link #unscreened}, less the outliers if the noise is to be screened. */
    static Bound screened(Step step, NoiseTypes types, Stage input, Cache cache, Progress progress, Fits fits) {
        Recording recording = input.recording();
        Layout layout = recording.layout();
        Noise noise = StepType.of(step).noise(step).orElse(null);
        if (!(noise instanceof Noise.Screened || (noise instanceof Noise.Type type && type.screened()))) {
            return new Bound(unscreened(step, types, layout), List.of());
        }
        List<Span> spans = spans(noise, types, layout);
        double patchSeconds =
                noise instanceof Noise.Type type ? find(type, types).patchSeconds() : RANGE_PATCH_SECONDS;
        int patch = (int) Math.max(1, layout.sampling().samples(patchSeconds));
        Supplier<List<Span>> screen = () -> cache.get(
                new ScreeningKey(input.key(), spans, patch),
                () -> Screening.outliers(recording, layout.groundChannels(), spans, patch, progress),
                found -> 32L * found.size());
        List<Span> outliers = fits.learn(
                "outliers",
                Fits.Validity.CHANNELS,
                screen,
                found -> found.stream()
                        .map(span -> new double[] {(double) span.from(), (double) span.to()})
                        .toArray(double[][]::new),
                rows -> Arrays.stream(rows)
                        .map(row -> new Span((long) row[0], (long) row[1]))
                        .toList());
        String note = "Screening left out " + outliers.size() + " of the noise's "
                + Screening.tile(spans, patch).size() + " patches as unlike the rest.";
        return new Bound(
                with(step, Span.without(spans, outliers), layout), outliers.isEmpty() ? List.of() : List.of(note));
    }

    static Step with(Step step, List<Span> spans, Layout layout) {
        Sampling sampling = layout.sampling();
        return StepType.of(step)
                .withNoise(
                        step,
                        new NoiseRanges(spans.stream()
                                .map(span ->
                                        TimeRange.ofSeconds(sampling.seconds(span.from()), sampling.seconds(span.to())))
                                .toList()));
    }

    private static List<Span> spans(Noise noise, NoiseTypes types, Layout layout) {
        if (!(noise instanceof Noise.Type named)) {
            return ((Noise.Screened) noise).ranges().resolve(layout);
        }
        NoiseType type = find(named, types);
        List<Span> spans = Span.union(type.accepted().stream()
                .map(range -> range.resolve(layout.sampling()).intersect(layout.span()))
                .toList());
        if (spans.isEmpty()) {
            throw new ParameterException(
                    "noise", "the type '" + type.name() + "' has no accepted pick in this recording");
        }
        return spans;
    }

    private static NoiseType find(Noise.Type named, NoiseTypes types) {
        String known = types.list().isEmpty()
                ? "there are none, as types are kept in a project"
                : "the types are " + types.list().stream().map(NoiseType::name).collect(Collectors.joining(", "));
        return types.find(named.name())
                .orElseThrow(() -> new ParameterException(
                        "noise",
                        "'" + named.name() + "' is not a range such as 0..210, a .qnm file or a noise type; " + known));
    }
}
