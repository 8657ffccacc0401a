package org.quell.format.internal.miniseed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.Span;
import org.quell.recording.Times;

/** What a scan leaves out of a file, with the times where they are known. */
final class SkippedRecords {
    private static final int MOST_PLACES = 20;

    private final Map<Kind, Records> records = new LinkedHashMap<>();
    private final List<Hole> holes = new ArrayList<>();
    private long unlistedBytes;

    private record Kind(String fault, RecordHeader.Label label) {}

    private record Records(long count, List<Span> nanos) {}

    /** Bytes between two records. */
    private record Hole(
            long offset,
            long bytes,
            @Nullable RecordHeader before,
            @Nullable RecordHeader after) {}

    /** The fault is a phrase that can follow "3 records". */
    void record(RecordHeader header, String fault) {
        Kind kind = new Kind(fault, header.label());
        Records old = records.getOrDefault(kind, new Records(0, new ArrayList<>()));
        if (old.nanos.size() <= MOST_PLACES) {
            old.nanos.add(new Span(header.startNanos(), header.endNanos()));
        }
        records.put(kind, new Records(old.count + 1, old.nanos));
    }

    void bytes(long offset, long count, @Nullable RecordHeader before, @Nullable RecordHeader after) {
        if (holes.size() < MOST_PLACES) {
            holes.add(new Hole(offset, count, before, after));
        } else {
            unlistedBytes += count;
        }
    }

    /** Phrases that can follow the file's name. */
    List<String> phrases() {
        List<String> phrases = new ArrayList<>();
        records.entrySet().stream()
                .limit(MOST_PLACES)
                .forEach(entry -> phrases.add(describe(entry.getKey(), entry.getValue())));
        long others = records.values().stream()
                .skip(MOST_PLACES)
                .mapToLong(Records::count)
                .sum();
        if (others > 0) {
            phrases.add("left out " + Phrases.count(others, "more record"));
        }
        for (Hole hole : holes) {
            phrases.add("left out " + Phrases.count(hole.bytes, "byte") + " outside any readable record, at byte "
                    + hole.offset
                    + (hole.before == null
                            ? ""
                            : ", after " + hole.before.label().id() + " up to " + Times.format(hole.before.endNanos()))
                    + (hole.after == null
                            ? ""
                            : ", before " + hole.after.label().id() + " from "
                                    + Times.format(hole.after.startNanos())));
        }
        if (unlistedBytes > 0) {
            phrases.add("left out " + Phrases.count(unlistedBytes, "more byte") + " in other places");
        }
        return phrases;
    }

    private static String describe(Kind kind, Records lost) {
        boolean timed = lost.nanos.stream().anyMatch(span -> !span.isEmpty());
        List<Span> listed = timed ? Span.union(lost.nanos) : lost.nanos.subList(0, 1);
        String times = listed.stream()
                .map(span -> "from " + Times.format(span.from()) + (timed ? " to " + Times.format(span.to()) : ""))
                .collect(Collectors.joining(", "));
        return "left out " + Phrases.count(lost.count, "record") + " " + kind.fault + ": " + kind.label.id() + " "
                + times + (timed && lost.count > lost.nanos.size() ? ", and later" : "");
    }
}
