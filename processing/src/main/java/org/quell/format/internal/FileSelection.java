package org.quell.format.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Scratch;
import org.quell.format.internal.io.Segment;
import org.quell.format.internal.io.WaveformReader;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Span;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** Indexes files, and decides which of them are the recording: a folder also holds exports and tables of other numbers. */
final class FileSelection {
    private FileSelection() {}

    /** One result for each file, in their order. */
    static List<IndexedFile> of(List<InputFile> files, OptionalDouble rateHz, Progress progress) {
        double totalBytes =
                Math.max(1, files.stream().mapToLong(InputFile::sizeBytes).sum());
        AtomicLong doneBytes = new AtomicLong();
        LongConsumer advanced =
                bytes -> progress.report("Indexing", Math.min(1, doneBytes.addAndGet(bytes) / totalBytes));
        Scratch scratch = new Scratch();
        List<IndexedFile> first = Parallel.map(
                files.size(),
                index -> IndexedFile.of(files.get(index), files.get(index).named(), rateHz, scratch, advanced));
        boolean seismic = first.stream()
                .anyMatch(one -> one.taken() && !one.is(IndexJob.Trait.BARE) && !one.is(IndexJob.Trait.EXPORT));
        List<IndexedFile> all = new ArrayList<>(Parallel.map(files.size(), index -> {
            IndexedFile one = first.get(index);
            if (seismic) {
                return besideSeismicFiles(one);
            }
            return one.refusal().filter(IndexedFile.UNREAD_TABLE::equals).isPresent()
                    ? IndexedFile.of(one.file(), true, rateHz, scratch, advanced)
                    : one;
        }));
        refuseExports(all);
        separateUndated(all);
        progress.report("Indexing", 1);
        return all;
    }

    /** A shell's * names every file, so being named is not enough: bare numbers must have a date to join. */
    private static IndexedFile besideSeismicFiles(IndexedFile one) {
        boolean joins = one.file().named() && !one.is(IndexJob.Trait.UNDATED);
        if (!one.is(IndexJob.Trait.BARE) || joins || !(one.taken() || one.needsRate())) {
            return one;
        }
        return one.refused("undated numbers beside waveform files; open it without them", false);
    }

    private static void refuseExports(List<IndexedFile> all) {
        List<IndexedFile> originals = all.stream()
                .filter(one -> !one.is(IndexJob.Trait.EXPORT)
                        && (one.taken() || (one.needsRate() && one.is(IndexJob.Trait.BARE))))
                .toList();
        List<Integer> oldestFirst = IntStream.range(0, all.size())
                .filter(index -> all.get(index).taken() && all.get(index).is(IndexJob.Trait.EXPORT))
                .boxed()
                .sorted(Comparator.comparing(index -> all.get(index).file().modified()))
                .toList();
        if (oldestFirst.isEmpty()) {
            return;
        }
        Held original = new Held();
        originals.forEach(original::add);
        Held exported = new Held();
        for (int index : oldestFirst) {
            IndexedFile export = all.get(index);
            boolean spare =
                    export.file().named() ? original.repeats(export) : !originals.isEmpty() || exported.repeats(export);
            if (spare) {
                all.set(index, export.refused("an export of Quell's beside other waveforms; open it alone", true));
            } else {
                exported.add(export);
            }
        }
    }

    /** Undated files all start in 1970, so two with the same channel names would pass for duplicates. */
    private static void separateUndated(List<IndexedFile> all) {
        List<IndexedFile> undated = all.stream()
                .filter(one -> one.taken() && one.is(IndexJob.Trait.UNDATED))
                .toList();
        List<ChannelId> ids = undated.stream()
                .flatMap(one -> one.segments().stream()
                        .map(segment -> segment.channel().id())
                        .distinct())
                .toList();
        if (Set.copyOf(ids).size() == ids.size()) {
            return;
        }
        Set<String> networks = new HashSet<>();
        for (int index = 0; index < all.size(); index++) {
            IndexedFile one = all.get(index);
            if (one.taken() && one.is(IndexJob.Trait.UNDATED)) {
                String network = one.file().stem();
                for (int copy = 2; !networks.add(network); copy++) {
                    network = one.file().stem() + "-" + copy;
                }
                String unique = network;
                one.job().omit("it is undated and has another file's channel names, so its network code is " + unique);
                all.set(
                        index,
                        one.withSegments(one.segments().stream()
                                .map(part -> inNetwork(part, unique))
                                .toList()));
            }
        }
    }

    private static Segment inNetwork(Segment old, String network) {
        Channel channel = old.channel();
        ChannelId id = WaveformReader.id(
                network,
                channel.id().station(),
                channel.id().location(),
                channel.id().code());
        return new Segment(
                new Channel(id, channel.unit(), channel.gain(), channel.calibratedUnit()),
                old.sampling(),
                old.count(),
                old.precisionNanos(),
                old.file(),
                old.decoder(),
                old.place());
    }

    /** The times that some files hold. Formats shorten ids, so a station's first five letters stand for its code. */
    private static final class Held {
        private final Map<String, List<Span>> nanos = new HashMap<>();

        void add(IndexedFile file) {
            file.segments()
                    .forEach(part -> nanos.computeIfAbsent(key(part), key -> new ArrayList<>())
                            .add(times(part)));
        }

        boolean repeats(IndexedFile file) {
            return file.segments().stream()
                    .anyMatch(part ->
                            nanos.getOrDefault(key(part), List.of()).stream().anyMatch(times(part)::overlaps));
        }

        private static String key(Segment part) {
            ChannelId id = part.channel().id();
            return String.format(
                    Locale.ROOT, "%.2s.%.5s.%.2s.%.3s", id.network(), id.station(), id.location(), id.code());
        }

        private static Span times(Segment part) {
            return new Span(part.sampling().startNanos(), part.sampling().timeNanos(part.count() - 1) + 1);
        }
    }
}
