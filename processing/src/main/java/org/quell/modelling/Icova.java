package org.quell.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.noise.NoiseType;
import org.quell.noise.Presence;
import org.quell.noise.internal.Picks;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.ParameterException;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Fits one part for each noise type. */
final class Icova {
    /** A loud noise's edges are never known exactly, and a second of it would rule a quiet one's covariance. */
    private static final double GUARD_SECONDS = 4;

    private static final long CACHE_BYTES = 64 << 20;
    private static final double UNEVEN_RATIO = 10;

    /** A band that starts below this many cycles a patch has no lower limit that a patch could resolve. */
    private static final double OPEN_BAND_CYCLES = 2;

    /** A state must have some power in every band to be scaled, even where steadier types explain it all on average. */
    private static final double LEAST_OWN_SHARE = 0.02;

    private final Recording recording;
    private final Layout layout;
    private final ModelOptions options;
    private final Warnings warnings;
    // Gathered, so that one sentence says each of all the types that it holds for.
    private final Map<String, Integer> scarce = new LinkedHashMap<>();
    private final List<String> uneven = new ArrayList<>();
    private final Map<String, List<String>> leftOutByReason = new LinkedHashMap<>();

    private final List<TypeLevels> steadier = new ArrayList<>();
    // The recording, less the slow noise once that is modelled by itself.
    private Recording patched;
    private boolean freeOfDrift;
    private Optional<CrossSpectral> slow = Optional.empty();

    Icova(Recording recording, ModelOptions options, Warnings warnings) {
        this.recording = recording;
        patched = recording;
        layout = recording.layout();
        this.options = options;
        this.warnings = warnings;
    }

    List<Part> fit(List<NoiseType> given, Progress progress) {
        List<NoiseType> usable =
                given.stream().filter(type -> isUsable(type, given.size() == 1)).toList();
        List<TypeOrder.Timed> types = TypeOrder.of(usable, recording);
        double shortest =
                usable.stream().mapToDouble(NoiseType::patchSeconds).min().orElse(1);
        Isolation isolation = new Isolation(
                layout,
                (int) Math.min(1 << 14, layout.sampling().samples(shortest)),
                options.constantLevel() ? 0 : LEAST_OWN_SHARE);
        types.stream().findFirst().ifPresent(steadiest -> splitOffSlowNoise(steadiest.type()));
        List<Part> parts = new ArrayList<>();
        for (int index = 0; index < types.size(); index++) {
            TypeOrder.Timed timed = types.get(index);
            try {
                Progress share = progress.part(index / (double) types.size(), (index + 1.0) / types.size());
                parts.add(part(timed, types.subList(index + 1, types.size()), isolation, share));
            } catch (ParameterException refusal) {
                leaveOut(timed.type(), refusal, given.size() == 1);
            }
        }
        warn();
        if (parts.isEmpty()) {
            throw new ParameterException("noise", "there is no noise type with enough realisations to model");
        }
        return parts;
    }

    /** A type that cannot be fitted must not be taken for the steadiest. */
    private boolean isUsable(NoiseType type, boolean alone) {
        try {
            channels(type);
            if (new Picks(type, layout).accepted().size() < 2) {
                throw Learning.tooShort("patch", type.patchSeconds());
            }
            return true;
        } catch (ParameterException refusal) {
            leaveOut(type, refusal, alone);
            return false;
        }
    }

    private void leaveOut(NoiseType type, ParameterException refusal, boolean alone) {
        if (alone) {
            throw refusal.in(type.name());
        }
        leftOutByReason
                .computeIfAbsent(refusal.problem(), first -> new ArrayList<>())
                .add("'" + type.name() + "'");
    }

    private int[] channels(NoiseType type) {
        int[] channels = type.channels().stream()
                .mapToInt(layout::indexOf)
                .filter(index -> index >= 0)
                .toArray();
        if (channels.length == 0) {
            throw new ParameterException("noise", "the recording has none of its channels");
        }
        return channels;
    }

    /** Sets aside what the steadiest type has below the reach of its patches. */
    private void splitOffSlowNoise(NoiseType type) {
        if (options.constantLevel() || !isOpenBelow(type)) {
            return;
        }
        Optional<SlowNoise> measured;
        try {
            Learning noise =
                    Learning.of(recording, channels(type), TypeOrder.samples(type.accepted(), layout), new Warnings());
            measured = SlowNoise.measure(noise, noise.windowSamples("patch", type.patchSeconds(), 2));
        } catch (ParameterException refusal) {
            // The type's part will be refused too, and says why.
            return;
        }
        freeOfDrift = measured.isPresent();
        measured.filter(SlowNoise::isNotable).ifPresent(found -> {
            slow = Optional.of(found.process());
            patched = found.removedFrom(recording, type.patchSeconds(), Cache.withBudget(CACHE_BYTES));
        });
    }

    private static boolean isOpenBelow(NoiseType type) {
        return type.band().lowHz() * type.patchSeconds() <= OPEN_BAND_CYCLES;
    }

    private Part part(TypeOrder.Timed timed, List<TypeOrder.Timed> lighter, Isolation isolation, Progress progress) {
        NoiseType type = timed.type();
        // Only the steadiest type, which comes first, has it.
        Optional<CrossSpectral> ownSlow = slow;
        slow = Optional.empty();
        boolean burst = type.behaviour() == NoiseType.Behaviour.NON_STATIONARY && !isAlways(timed.on());
        List<Span> accepted = TypeOrder.samples(type.accepted(), layout);
        // A burst is too short to spare any more of its time than it must.
        Overlaps overlaps = Overlaps.of(type, accepted, lighter, burst ? 0 : GUARD_SECONDS, layout);
        Learning whole = Learning.of(patched, channels(type), accepted, warnings);
        Learning recorded = whole.within(overlaps.clean());
        int patch = recorded.windowSamples("patch", type.patchSeconds(), 2);
        Isolation.Isolated isolated = isolation.isolate(
                recorded,
                type.band(),
                options.constantLevel()
                        ? type.band().lowHz() < isolation.binHz() / 2
                        : freeOfDrift && isOpenBelow(type),
                timed.on(),
                burst ? List.of() : overlaps.intruders(),
                Cache.withBudget(CACHE_BYTES));
        Learning own = isolated.own();
        if (burst && options.method() == Method.ICOVA_LPF) {
            Learning bursts = own.during(whole.spans());
            boolean given = type.presence().rule() == Presence.Rule.GIVEN_TIMES;
            return new Part(
                    type.name(),
                    own.ids(),
                    Bursts.fit(bursts, progress),
                    1,
                    schedule(given ? timed.on() : bursts.spans()));
        }
        RandomProcess process;
        if (options.constantLevel()) {
            process = Patches.fit(own, type.patchSeconds(), options, progress);
            if (isUneven(own, type.patchSeconds())) {
                uneven.add("'" + type.name() + "'");
            }
        } else {
            int overlap = Patches.overlap(patch, options);
            TypeLevels levels = new TypeLevels(
                    isolated.inBand().during(whole.spans()).including(overlaps.covered()),
                    overlaps,
                    timed.on(),
                    new OctaveBands(patch, overlap),
                    progress.part(0, 0.6));
            steadier.forEach(beneath -> levels.subtract(beneath, hertz -> isolation.holds(type.band(), hertz)));
            levels.leaveRoom();
            steadier.add(levels);
            process = new StateFit(levels)
                    .fit(own, overlap, progress.part(0.6, 1))
                    .withSlow(ownSlow);
        }
        int realisations = own.windows(patch, patch).size();
        // A burst that the finder saw whole has no more realisations to offer.
        if (realisations < Patches.WANTED && !(burst && type.found())) {
            scarce.put(type.name(), realisations);
        }
        return new Part(type.name(), own.ids(), process, 1, schedule(timed.on()), schedule(timed.recorded()));
    }

    private void warn() {
        leftOutByReason.forEach((reason, names) -> warnings.add(String.join(", ", names)
                + (names.size() == 1 ? " is left out of the model: " : " are left out of the model. Of each: ") + reason
                + "."));
        if (!uneven.isEmpty()) {
            warnings.add("A few loud moments, such as an earthquake's, set the level for all of "
                    + String.join(", ", uneven) + ": reject those realisations.");
        }
        scarce.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .ifPresent(fewest -> warnings.add(Patches.tooFew("'" + fewest.getKey() + "'", fewest.getValue())
                        + (scarce.size() == 1 ? "" : " In all, " + scarce.size() + " types have too few.")));
    }

    /** Drawn patches all have the mean power, which a few loud ones can put far above the median. */
    private boolean isUneven(Learning noise, double patchSeconds) {
        int length = (int) layout.sampling().samples(patchSeconds);
        int stride = (int) Math.max(1, Learning.length(noise.spans()) / length / Patches.WANTED);
        double[] energies = noise.windows(length, stride * length).stream()
                .mapToDouble(patch -> Arrays.stream(noise.read(patch))
                        .mapToDouble(row -> IntStream.range(0, length)
                                .mapToDouble(i -> (double) row[i] * row[i])
                                .sum())
                        .sum())
                .toArray();
        return Arrays.stream(energies).average().orElseThrow()
                > UNEVEN_RATIO * Quantiles.of(Arrays.stream(energies)).median();
    }

    private boolean isAlways(List<Span> spans) {
        return spans.equals(List.of(layout.span()));
    }

    private Schedule schedule(List<Span> spans) {
        Sampling sampling = layout.sampling();
        return isAlways(spans)
                ? Schedule.ALWAYS
                : new Schedule(
                        spans.stream()
                                .map(span ->
                                        TimeRange.ofSeconds(sampling.seconds(span.from()), sampling.seconds(span.to())))
                                .toList(),
                        Math.max(1, layout.durationSeconds()),
                        Schedule.Repetition.AFRESH_AFTER_FIRST);
    }
}
