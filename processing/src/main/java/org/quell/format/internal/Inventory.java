package org.quell.format.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.io.Segment;
import org.quell.format.internal.npy.ArrayDescription;
import org.quell.format.internal.records.Records;
import org.quell.format.internal.records.StoredTrace;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.ChannelPattern;
import org.quell.recording.DataException;
import org.quell.recording.RateException;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * What some files hold, at whatever rates.
 *
 * @param traces each channel's contiguous stretches, in time order and with overlaps resolved
 * @param passedOver the files that gave no samples
 * @param companions for a waveform file, the files beside it that describe it
 * @param entangled the files whose ids or times depend on one another
 */
public record Inventory(
        SortedMap<ChannelId, List<Trace>> traces,
        List<PassedOver> passedOver,
        Map<Path, List<Path>> companions,
        Set<Path> entangled) {
    /**
     * A file that gave nothing, and why, as a phrase that can follow its name.
     *
     * @param lost whether it holds a waveform, or may
     */
    public record PassedOver(InputFile file, String reason, boolean lost) {
        /** Whether it is one of Quell's own documents, which belong in a folder of data and need no remark. */
        public boolean isQuells() {
            return !lost
                    && !file.named()
                    && String.valueOf(file.path().getFileName())
                            .matches("(?s).*\\.(quell|recipe|qnm)|demo-(truth\\.json|README\\.txt)");
        }

        @Override
        public String toString() {
            return file.path() + " (" + reason + ")";
        }
    }

    /** Indexes every channel of files that state their rates. */
    public static Inventory of(List<InputFile> files, Progress progress, Warnings warnings) {
        return of(files, OptionalDouble.empty(), Optional.empty(), progress, warnings);
    }

    /**
     * Indexes files.
     *
     * @param rateHz the rate of those that state none
     * @throws DataException if none of them holds a waveform of the channels
     */
    public static Inventory of(
            List<InputFile> files,
            OptionalDouble rateHz,
            Optional<ChannelPattern> channels,
            Progress progress,
            Warnings warnings) {
        List<IndexedFile> all = FileSelection.of(files, rateHz, progress);
        List<Segment> segments = new ArrayList<>();
        List<PassedOver> passedOver = new ArrayList<>();
        Map<Path, List<Path>> companions = new HashMap<>();
        Set<Path> entangled = new HashSet<>();
        for (IndexedFile one : all) {
            Path path = one.file().path();
            one.refusal().ifPresent(reason -> passedOver.add(new PassedOver(one.file(), reason, one.lost())));
            if (one.taken()) {
                segments.addAll(one.segments());
                companions.put(path, one.job().companions());
                one.job().omissions().forEach(omission -> warnings.add(path + ": " + omission + "."));
                if (one.is(IndexJob.Trait.UNDATED) || one.segments().get(0).decoder() instanceof StoredTrace) {
                    entangled.add(path);
                }
            }
        }
        Set<Path> describing =
                companions.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        passedOver.removeIf(other -> describing.contains(other.file().path()));
        if (segments.isEmpty()) {
            throw nothingIn(all, passedOver);
        }
        List<Segment> chosen = choose(Records.arrange(segments, warnings), channels);
        return new Inventory(Joiner.join(chosen, warnings), List.copyOf(passedOver), companions, entangled);
    }

    /** The files that an import of these would not take, whatever its options. */
    static Set<InputFile> spare(List<InputFile> files) {
        return FileSelection.of(files, OptionalDouble.empty(), Progress.NONE).stream()
                .filter(one -> !one.taken() && !one.is(IndexJob.Trait.NEEDS_RATE))
                // A damaged recording is still somebody's data.
                .filter(one -> !one.lost() || one.is(IndexJob.Trait.EXPORT))
                .map(IndexedFile::file)
                .collect(Collectors.toSet());
    }

    /** Whether an import of these files would take only generated samples. It costs little unless one says so. */
    public static boolean synthetic(List<InputFile> files) {
        if (files.stream().noneMatch(file -> isDemo(file) || ArrayDescription.saysSynthetic(file.path()))) {
            return false;
        }
        List<IndexedFile> taken = FileSelection.of(files, OptionalDouble.empty(), Progress.NONE).stream()
                .filter(IndexedFile::taken)
                .toList();
        return !taken.isEmpty()
                && taken.stream().allMatch(one -> one.is(IndexJob.Trait.SYNTHETIC) || isDemo(one.file()));
    }

    /** miniSEED cannot say that it is synthetic, but a demo site's lies beside its truth. */
    private static boolean isDemo(InputFile file) {
        return file.path().endsWith("demo.mseed") && Files.exists(file.path().resolveSibling("demo-truth.json"));
    }

    public Stream<Trace> allTraces() {
        return traces.values().stream().flatMap(List::stream);
    }

    /** The first place that each channel's headers give. */
    public Map<ChannelId, HeaderPlace> places() {
        Map<ChannelId, HeaderPlace> places = new LinkedHashMap<>();
        traces.forEach((id, list) ->
                list.forEach(trace -> trace.place().ifPresent(place -> places.putIfAbsent(id, place))));
        return places;
    }

    /** The files that some of the traces depend on. */
    public Set<Path> filesOf(Stream<Trace> used) {
        return Stream.concat(entangled.stream(), used.flatMap(Trace::files))
                .distinct()
                .flatMap(file -> Stream.concat(Stream.of(file), companions.getOrDefault(file, List.of()).stream()))
                .collect(Collectors.toSet());
    }

    private static DataException nothingIn(List<IndexedFile> all, List<PassedOver> passedOver) {
        List<Path> rateless = all.stream()
                .filter(IndexedFile::needsRate)
                .map(one -> one.file().path())
                .toList();
        if (!rateless.isEmpty()) {
            return new RateException(
                    "The sampling rate is missing from "
                            + Phrases.some(passedOver.stream()
                                    .filter(other ->
                                            rateless.contains(other.file().path()))
                                    .toList())
                            + ". Give it with --rate HZ",
                    Map.of(),
                    rateless);
        }
        return new DataException("Found no waveform in "
                + Phrases.some(passedOver.stream()
                        .sorted(Comparator.comparing(other -> !other.lost()))
                        .toList()));
    }

    private static List<Segment> choose(List<Segment> segments, Optional<ChannelPattern> pattern) {
        if (pattern.isEmpty()) {
            return segments;
        }
        List<Channel> channels = segments.stream()
                .map(part -> part.channel().id())
                .distinct()
                .sorted()
                .map(Channel::inCounts)
                .toList();
        Set<ChannelId> ids = Arrays.stream(pattern.get().select(channels))
                .mapToObj(index -> channels.get(index).id())
                .collect(Collectors.toSet());
        if (ids.isEmpty()) {
            throw new DataException("No channel matches --channels " + pattern.get() + ". The files hold "
                    + Phrases.some(channels.stream().map(Channel::id).toList()));
        }
        return segments.stream()
                .filter(part -> ids.contains(part.channel().id()))
                .toList();
    }
}
