package org.quell.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quell.noise.NoiseType;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.step.ParameterException;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Fits one part for each noise type. */
final class Icova {
    /** A type is learnt away from the lighter ones as long as that leaves it this many patches. */
    private static final int FEWEST_CLEAN_PATCHES = 30;

    /** A loud noise's edges are never known exactly, and a second of it would rule a quiet one's covariance. */
    private static final double GUARD_SECONDS = 4;

    private static final long CACHE_BYTES = 64 << 20;
    private static final double UNEVEN_RATIO = 10;

    private final Recording recording;
    private final Layout layout;
    private final ModelOptions options;
    private final Warnings warnings;
    // Gathered, so that one sentence says each of all the types that it holds for.
    private final Map<String, Integer> scarce = new LinkedHashMap<>();
    private final List<String> uneven = new ArrayList<>();
    private final Map<String, List<String>> leftOutByReason = new LinkedHashMap<>();

    Icova(Recording recording, ModelOptions options, Warnings warnings) {
        this.recording = recording;
        layout = recording.layout();
        this.options = options;
        this.warnings = warnings;
    }

    List<Part> fit(List<NoiseType> given, Progress progress) {
        // The steadiest and widest first: the others were recorded on top of them.
        List<NoiseType> types = given.stream()
                .sorted(Comparator.comparing(NoiseType::behaviour)
                        .thenComparingInt(type -> -type.channels().size())
                        .thenComparingDouble(type -> -type.seconds()))
                .toList();
        double shortest =
                types.stream().mapToDouble(NoiseType::patchSeconds).min().orElse(1);
        Isolation isolation =
                new Isolation(layout, (int) Math.min(1 << 14, layout.sampling().samples(shortest)));
        List<Part> parts = new ArrayList<>();
        for (int index = 0; index < types.size(); index++) {
            NoiseType type = types.get(index);
            try {
                Progress share = progress.part(index / (double) types.size(), (index + 1.0) / types.size());
                parts.add(part(type, types.subList(index + 1, types.size()), isolation, share));
            } catch (ParameterException refusal) {
                if (types.size() == 1) {
                    throw refusal.in(type.name());
                }
                leftOutByReason
                        .computeIfAbsent(refusal.problem(), first -> new ArrayList<>())
                        .add("'" + type.name() + "'");
            }
        }
        warn();
        if (parts.isEmpty()) {
            throw new ParameterException("noise", "there is no noise type with enough realisations to model");
        }
        return parts;
    }

    private Part part(NoiseType type, List<NoiseType> lighter, Isolation isolation, Progress progress) {
        int[] channels = type.channels().stream()
                .mapToInt(layout::indexOf)
                .filter(index -> index >= 0)
                .toArray();
        if (channels.length == 0) {
            throw new ParameterException("noise", "the recording has none of its channels");
        }
        boolean burst = type.behaviour() == NoiseType.Behaviour.NON_STATIONARY;
        List<Span> clean = samples(type.accepted());
        long guard = layout.sampling().samples(GUARD_SECONDS);
        List<Isolation.Intruder> intruders = new ArrayList<>();
        // The briefest first, as they are the cheapest to avoid. A burst is too short to spare any of its time.
        for (int index = lighter.size() - 1; index >= 0 && !burst; index--) {
            NoiseType other = lighter.get(index);
            if (!Collections.disjoint(other.channels(), type.channels())) {
                List<Span> left = Span.without(
                        clean,
                        present(other).stream()
                                .map(span -> span.widen(guard, guard))
                                .toList());
                if (layout.sampling().seconds(Learning.length(left)) >= FEWEST_CLEAN_PATCHES * type.patchSeconds()) {
                    clean = left;
                } else if (Learning.length(left) < Learning.length(clean)) {
                    intruders.add(new Isolation.Intruder(Set.copyOf(other.channels()), other.band()));
                }
            }
        }
        Learning recorded = Learning.of(recording, channels, clean, warnings);
        recorded.windowSamples("patch", type.patchSeconds(), 2);
        Learning own =
                isolation.isolate(recorded, type.band(), present(type), intruders, Cache.withBudget(CACHE_BYTES));
        if (burst && options.method() == Method.ICOVA_LPF) {
            return new Part(type.name(), own.ids(), Bursts.fit(own, progress), 1, schedule(own.spans()));
        }
        Patches patches = Patches.fit(own, type.patchSeconds(), options, progress);
        if (patches.realisations() < Patches.WANTED) {
            scarce.put(type.name(), patches.realisations());
        }
        if (type.behaviour() != NoiseType.Behaviour.STATIONARY && isUneven(own, type.patchSeconds())) {
            uneven.add("'" + type.name() + "'");
        }
        return new Part(type.name(), own.ids(), patches, 1, schedule(present(type)));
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
                .ifPresent(fewest -> warnings.add("'" + fewest.getKey() + "' has " + fewest.getValue()
                        + " realisations, and " + Patches.WANTED + " are wanted for a stable model."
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
                .sorted()
                .toArray();
        return Arrays.stream(energies).average().orElseThrow() > UNEVEN_RATIO * energies[energies.length / 2];
    }

    /** A stationary noise goes on under whatever interrupts its spans. */
    private List<Span> present(NoiseType type) {
        return type.behaviour() == NoiseType.Behaviour.STATIONARY ? List.of(layout.span()) : samples(type.spans());
    }

    private List<Span> samples(List<TimeRange> ranges) {
        return Span.union(ranges.stream()
                .map(range -> range.resolve(layout.sampling()).intersect(layout.span()))
                .toList());
    }

    private Schedule schedule(List<Span> spans) {
        Sampling sampling = layout.sampling();
        return spans.equals(List.of(layout.span()))
                ? Schedule.ALWAYS
                : new Schedule(
                        spans.stream()
                                .map(span ->
                                        TimeRange.ofSeconds(sampling.seconds(span.from()), sampling.seconds(span.to())))
                                .toList(),
                        Math.max(1, layout.durationSeconds()));
    }
}
