package org.quell.modelling.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.Modelling;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Schedule;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.Channel;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.Excerpts;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Every method, fitted to the first half of a span and measured against the second.
 *
 * <p>A ranked model has read no sample of the second half, and ICOVA's schedule is that of the first half again. So the
 * rank rests on the four errors that do not ask when a noise came. For comparison, unranked rows tell ICOVA when each type
 * was on in the second half, and take the first half itself as the model.
 */
public final class Ranking {
    /** The seed of all modelled noise that is compared with a recording. */
    public static final long SEED = 1;

    private static final long CACHE_BYTES = 96 << 20;
    private static final List<ToDoubleFunction<Likeness>> RANKED =
            List.of(Likeness::spectrumDb, Likeness::levelDb, Likeness::coherence, Likeness::spreadDb);

    private final Modelling whole;
    private final Stretch both;
    private final Stretch learnt;
    private final Stretch heldOut;
    private final Optional<Band> band;
    private final Profile.Plan plan;

    /** A row of the table. */
    public record Row(OptionalInt rank, String name, Likeness likeness) {}

    /** Prepares to rank on a span of a recording, comparing spectra and coherence within a band. */
    public Ranking(Modelling whole, Span span, Optional<Band> band) {
        this.whole = whole;
        this.band = band;
        long half = span.length() / 2;
        both = new Stretch(whole.recording(), span);
        learnt = new Stretch(whole.recording(), Span.ofLength(span.from(), half));
        heldOut = new Stretch(whole.recording(), Span.ofLength(span.from() + half, half));
        Layout layout = heldOut.layout();
        plan = new Profile.Plan(
                layout.channels().stream().map(Channel::id).toList(),
                whole.stations(),
                Excerpts.whole(0, layout.durationSeconds()));
        double leastSeconds = 8 * Profile.patchSeconds(layout.sampling());
        if (2 * layout.durationSeconds() < leastSeconds) {
            throw new DataException("A ranking needs at least " + Numbers.format(leastSeconds, 3)
                    + " s, and is better for several minutes. Take a longer span.");
        }
    }

    /**
     * The methods from best to worst, then the unranked rows. A method that cannot be fitted has no errors, and a warning.
     *
     * @param given the analyst's types; with none they are found, in the first half alone for the ranked rows
     * @param options those of every method, whichever they name
     */
    public List<Row> rank(List<NoiseType> given, ModelOptions options, Progress progress, Warnings warnings) {
        Profile recorded = Profile.measure(heldOut, plan, step(progress, 0));
        List<NoiseType> blind = given.isEmpty() ? find(learnt, step(progress, 1), warnings) : given;
        List<NoiseType> told = given.isEmpty() ? find(both, step(progress, 2), warnings) : given;
        List<Row> methods = new ArrayList<>();
        List<Row> others = new ArrayList<>();
        for (Method method : Method.values()) {
            ModelOptions own = options.withMethod(method);
            methods.add(row(
                    method.word(),
                    recorded,
                    step(progress, 3 + methods.size() + others.size()),
                    warnings,
                    (share, said) -> fit(blind, own, share, said)));
            if (method.needsTypes()) {
                others.add(row(
                        method.word() + " told when",
                        recorded,
                        step(progress, 3 + methods.size() + others.size()),
                        warnings,
                        (share, said) -> rescheduled(fit(told, own, share, said), told)));
            }
        }
        others.add(new Row(
                OptionalInt.empty(),
                "first half",
                Likeness.of(recorded, Profile.measure(learnt, plan, step(progress, 11)), band)));
        return Stream.concat(ranked(methods).stream(), others.stream()).toList();
    }

    /** Orders rows by the geometric mean of their errors, which needs no weights: halving any of them counts the same. */
    static List<Row> ranked(List<Row> rows) {
        List<Row> ordered = rows.stream()
                .sorted(Comparator.comparingDouble(Ranking::logError))
                .toList();
        return ordered.stream()
                .map(row -> Double.isNaN(logError(row))
                        ? row
                        : new Row(
                                OptionalInt.of(1
                                        + (int) ordered.stream()
                                                .filter(other -> logError(other) < logError(row))
                                                .count()),
                                row.name,
                                row.likeness))
                .toList();
    }

    private static double logError(Row row) {
        return RANKED.stream()
                .mapToDouble(error -> Math.log(error.applyAsDouble(row.likeness)))
                .filter(log -> !Double.isNaN(log))
                .average()
                .orElse(Double.NaN);
    }

    private Row row(
            String name,
            Profile recorded,
            Progress progress,
            Warnings warnings,
            BiFunction<Progress, Warnings, NoiseModel> fit) {
        Warnings own = new Warnings();
        Likeness likeness;
        try {
            Recording drawn = fit.apply(progress.part(0, 0.4), own)
                    .generate(heldOut.layout().durationSeconds(), SEED, Cache.withBudget(CACHE_BYTES));
            likeness = Likeness.of(recorded, Profile.measure(drawn, plan, progress.part(0.4, 1)), band);
        } catch (ParameterException refusal) {
            own.add("It could not be fitted to the first half: " + refusal.problem() + ".");
            likeness = Likeness.UNKNOWN;
        }
        own.list().forEach(message -> warnings.add(name + ": " + message));
        return new Row(OptionalInt.empty(), name, likeness);
    }

    private NoiseModel fit(List<NoiseType> types, ModelOptions options, Progress progress, Warnings warnings) {
        Modelling modelling = new Modelling(learnt, whole.stations(), whole.source(), whole.recipe());
        Layout layout = learnt.layout();
        if (!options.method().needsTypes()) {
            return modelling.fit(
                    new NoiseRanges(List.of(TimeRange.ofSeconds(0, layout.durationSeconds()))),
                    options,
                    progress,
                    warnings);
        }
        // Types are fitted in the order of their lengths, which must not depend on the second half.
        TimeRange first =
                new TimeRange(layout.sampling().startNanos(), layout.sampling().timeNanos(layout.length()), true);
        List<NoiseType> seen = new ArrayList<>();
        for (NoiseType type : types) {
            if (type.during(first).accepted().isEmpty()) {
                warnings.add("'" + type.name() + "' is left out of the model: the first half has none of it.");
            } else {
                seen.add(type.during(first));
            }
        }
        return modelling.fit(seen, options, progress, warnings);
    }

    /** The model with each part on when its type was on in the second half. */
    private NoiseModel rescheduled(NoiseModel model, List<NoiseType> types) {
        Layout layout = heldOut.layout();
        Sampling sampling = layout.sampling();
        return model.withParts(model.parts().stream()
                .map(part -> {
                    NoiseType type = new NoiseTypes(types).find(part.name()).orElseThrow();
                    List<TimeRange> on = (type.presence().times().isEmpty()
                                    ? type.spans()
                                    : type.presence().times())
                            .stream()
                                    .map(range -> range.resolve(sampling).intersect(layout.span()))
                                    .filter(span -> !span.isEmpty())
                                    .map(span -> TimeRange.ofSeconds(
                                            sampling.seconds(span.from()), sampling.seconds(span.to())))
                                    .toList();
                    return part.schedule().isAlways() ? part : part.withSchedule(new Schedule(on, 0));
                })
                .toList());
    }

    private static List<NoiseType> find(Recording recording, Progress progress, Warnings warnings) {
        try {
            return NoiseFinder.find(recording, recording.layout().span(), progress, warnings)
                    .list();
        } catch (DataException refusal) {
            warnings.add("No noise types were found: " + refusal.getMessage());
            return List.of();
        }
    }

    /** One of twelve: the second half, two searches for types, eight models and the first half. */
    private static Progress step(Progress progress, int index) {
        return (activity, fraction) -> progress.report("Ranking the methods", (index + fraction) / 12);
    }
}
