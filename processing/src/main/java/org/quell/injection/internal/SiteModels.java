package org.quell.injection.internal;

import java.util.List;
import java.util.Locale;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.Modelling;
import org.quell.modelling.NoiseModel;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Fits each kind of noise model to one span of a recording.
 *
 * @param types those that ICOVA models; with none, they are found in the span
 * @param cache a scope of this recording's own
 */
record SiteModels(Modelling modelling, Span span, NoiseTypes types, Cache cache) {
    private record Key(Method method, Span span, NoiseTypes types) {}

    private record Fit(NoiseModel model, Warnings warnings, long bytes) {}

    /** The method's name in figures and tables. */
    static String name(Method method) {
        return method.word().toUpperCase(Locale.ROOT);
    }

    /**
     * Some noise of a method's model, which starts when the recording does.
     *
     * @throws ParameterException or a {@link DataException}, if the model cannot be fitted
     */
    Recording generate(Method method, double seconds, long seed, Progress progress, Warnings warnings) {
        Key key = new Key(method, span, method.needsTypes() ? types : NoiseTypes.NONE);
        Fit fit = cache.get(key, () -> fit(method, progress), Fit::bytes);
        fit.warnings.list().forEach(warning -> warnings.add(name(method) + ": " + warning));
        return fit.model.generate(seconds, seed, cache.scope(List.of(key, seconds, seed)));
    }

    private Fit fit(Method method, Progress progress) {
        Recording recording = modelling.recording();
        Sampling sampling = recording.sampling();
        Warnings warnings = new Warnings();
        ModelOptions options = ModelOptions.of(method);
        if (!method.needsTypes()) {
            TimeRange range = TimeRange.ofSeconds(sampling.seconds(span.from()), sampling.seconds(span.to()));
            NoiseModel model = modelling.fit(new NoiseRanges(List.of(range)), options, progress, warnings);
            // A factor is no larger than the samples that it was estimated from.
            long values = method == Method.WGN
                    ? 0
                    : span.length() * recording.layout().channelCount();
            return new Fit(model, warnings, Float.BYTES * values);
        }
        NoiseTypes known =
                types.list().isEmpty() ? NoiseFinder.find(recording, span, progress.part(0, 0.5), warnings) : types;
        NoiseModel model = modelling.fit(known.list(), options, progress.part(0.5, 1), warnings);
        double values = known.list().stream()
                .mapToDouble(type ->
                        type.seconds() * sampling.rateHz() * type.channels().size())
                .sum();
        return new Fit(model, warnings, (long) (Float.BYTES * values));
    }
}
