package org.quell.format.internal.records;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.io.Segment;
import org.quell.internal.Numbers;
import org.quell.internal.files.FileErrors;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.work.Warnings;

/**
 * Gives records exact starts. A stamp in whole seconds is up to a second early, so a record continues the one before it
 * as long as all the stamps of the run could have been cut from one unbroken recording.
 */
final class RecordTimes {
    // A record that is exactly one tick late is apart, whatever the rounding of the durations before it.
    private static final double ALMOST = 1 - 1e-5;

    private final Set<Path> undated = new LinkedHashSet<>();
    private final Set<Path> stampedAlike = new LinkedHashSet<>();
    private double largestMoveSeconds;

    private RecordTimes() {}

    /** Traces that were recorded together, and move together. */
    private static final class Gather {
        private final List<Segment> traces = new ArrayList<>();
        private final RecordKey stamp;
        private final Segment first;
        private long fromNanos = Long.MAX_VALUE;
        private long toNanos = Long.MIN_VALUE;
        private int rank;
        private @Nullable Gather before;
        /** The time since the record before, by the stamps, and how many records in a row keep that pace. */
        private double stepNanos = Double.NaN;

        private int steadySteps;
        private double shiftNanos;
        /** The largest shift in the run so far. No other can be a whole tick less. */
        private double mostShiftNanos;
        /** Whether the run has records that only their order could place. */
        private boolean queued;

        Gather(Segment first) {
            this.first = first;
            stamp = StoredTrace.of(first).stamp();
        }

        void add(Segment trace) {
            traces.add(trace);
            fromNanos = Math.min(fromNanos, trace.sampling().startNanos());
            toNanos = Math.max(toNanos, trace.sampling().timeNanos(trace.count()));
        }
    }

    static List<Segment> settle(List<Segment> traces, Warnings warnings) {
        List<Gather> gathers = gathers(traces);
        link(gathers);
        RecordTimes times = new RecordTimes();
        List<Segment> settled = new ArrayList<>();
        for (Gather gather : gathers) {
            if (gather.before != null) {
                times.place(gather, gather.before);
            }
            gather.traces.forEach(trace -> settled.add(shifted(trace, gather.shiftNanos)));
        }
        times.report(warnings);
        return settled;
    }

    /** By stamp, and then in the order of the files. A channel that comes again begins another record. */
    private static List<Gather> gathers(List<Segment> traces) {
        record Turn(InputFile file, RecordKey stamp, ChannelId id) {}
        record Key(InputFile file, RecordKey stamp, int turn) {}
        Map<Turn, Integer> turns = new HashMap<>();
        Map<Key, Gather> gathers = new LinkedHashMap<>();
        for (Segment trace : traces) {
            RecordKey stamp = StoredTrace.of(trace).stamp();
            int turn = turns.merge(new Turn(trace.file(), stamp, trace.channel().id()), 1, Integer::sum);
            gathers.computeIfAbsent(new Key(trace.file(), stamp, turn), key -> new Gather(trace))
                    .add(trace);
        }
        return gathers.values().stream()
                .sorted(Comparator.comparingLong(gather -> gather.stamp.nanos()))
                .toList();
    }

    /** Finds for each record the latest before it that shares a channel. */
    private static void link(List<Gather> gathers) {
        Map<ChannelId, Gather> latest = new HashMap<>();
        int rank = 0;
        for (Gather gather : gathers) {
            gather.rank = rank++;
            Gather before = null;
            for (Segment trace : gather.traces) {
                Gather other = latest.put(trace.channel().id(), gather);
                before = other != null && (before == null || other.rank > before.rank) ? other : before;
            }
            if (before != null) {
                gather.before = before;
                gather.stepNanos = between(before.stamp.nanos(), gather.stamp.nanos());
                gather.steadySteps = keepsPace(gather, before) ? before.steadySteps + 1 : 1;
            }
        }
        for (int i = gathers.size() - 1; i >= 0; i--) {
            Gather gather = gathers.get(i);
            if (gather.before != null && keepsPace(gather, gather.before)) {
                gather.before.steadySteps = gather.steadySteps;
            }
        }
    }

    private static boolean keepsPace(Gather gather, Gather before) {
        return gather.stepNanos == before.stepNanos
                && gather.toNanos - gather.fromNanos == before.toNanos - before.fromNanos;
    }

    private void place(Gather gather, Gather before) {
        double sampleNanos = 1e9 / gather.first.sampling().rateHz();
        double tickNanos = ALMOST * Math.max(gather.stamp.tickNanos(), before.stamp.tickNanos());
        double overlapNanos = between(gather.fromNanos, before.toNanos);
        double shiftNanos = overlapNanos + before.shiftNanos;
        boolean alike = gather.stepNanos == 0
                && !(gather.stamp.exact() && !gather.first.file().equals(before.first.file()));
        if (alike || (before.queued && shiftNanos > 0)) {
            if (overlapNanos < 0) {
                // Their delays already keep them apart.
                return;
            }
            gather.queued = !gather.stamp.dated() || shiftNanos >= tickNanos;
        } else {
            // Records that come at a steady pace of their own, or that repeat the last sample, are stamped truly.
            boolean steady = gather.steadySteps * Math.abs(overlapNanos) >= tickNanos
                    && gather.steadySteps > 1
                    && (shiftNanos < 0 || overlapNanos > 0);
            boolean repeats = Math.abs(overlapNanos - sampleNanos) < 2
                    && Math.abs(before.shiftNanos) < 2
                    && repeatsLastSample(gather, before);
            boolean apart = shiftNanos < 0 && before.mostShiftNanos - shiftNanos >= tickNanos;
            if (steady || repeats || apart || shiftNanos >= tickNanos || tickNanos < sampleNanos / 2) {
                return;
            }
        }
        gather.shiftNanos = shiftNanos;
        gather.mostShiftNanos = Math.max(before.mostShiftNanos, shiftNanos);
        if (gather.queued) {
            Set<Path> files = gather.stamp.dated() ? stampedAlike : undated;
            files.add(before.first.file().path());
            files.add(gather.first.file().path());
        } else if (Math.abs(shiftNanos) > sampleNanos / 2) {
            largestMoveSeconds = Math.max(largestMoveSeconds, Math.abs(shiftNanos) / 1e9);
        }
    }

    private static boolean repeatsLastSample(Gather gather, Gather before) {
        ChannelId id = gather.first.channel().id();
        return before.traces.stream()
                .filter(trace -> trace.channel().id().equals(id))
                .anyMatch(trace -> sample(trace, trace.count() - 1) == sample(gather.first, 0));
    }

    private static float sample(Segment trace, long index) {
        float[] sample = new float[1];
        try (FileBytes bytes = FileBytes.open(trace.file())) {
            trace.decoder().decode(bytes, Span.ofLength(index, 1), sample, 0, new Warnings());
        } catch (IOException cause) {
            throw FileErrors.reading(trace.file().path(), cause);
        }
        return sample[0];
    }

    /** Exact for near times, and safe from overflow for far ones. */
    private static double between(long fromNanos, long toNanos) {
        double rough = (double) toNanos - (double) fromNanos;
        return Math.abs(rough) < 1e18 ? (double) (toNanos - fromNanos) : rough;
    }

    private static Segment shifted(Segment trace, double shiftNanos) {
        Sampling old = trace.sampling();
        if (!Segment.plausible(old.startNanos() / 1e9 + shiftNanos / 1e9, old.rateHz(), trace.count())) {
            throw new DataException("The records of " + trace.file().path()
                    + " would last beyond the year 2255, so its sample interval cannot be right");
        }
        Sampling sampling = new Sampling(old.startNanos() + Math.round(shiftNanos), old.rateHz());
        // The start is settled now, so a coarse stamp must not excuse a gap again.
        long precisionNanos = Math.min(trace.precisionNanos(), Math.round(0.5e9 / old.rateHz()));
        return new Segment(
                trace.channel(), sampling, trace.count(), precisionNanos, trace.file(), trace.decoder(), trace.place());
    }

    private void report(Warnings warnings) {
        String order = ", so records of the same receivers are laid end to end, in the order of the files' names and"
                + " of their traces. Any pause between them is unknown.";
        if (!undated.isEmpty()) {
            warnings.add("There are no times in " + Phrases.some(undated) + order);
        }
        if (!stampedAlike.isEmpty()) {
            warnings.add("Several records have one time stamp in " + Phrases.some(stampedAlike) + order);
        }
        if (largestMoveSeconds > 0) {
            warnings.add(
                    "Records were joined as one continuous recording, up to " + Numbers.format(largestMoveSeconds, 3)
                            + " s from their time stamps, which are too coarse to show so short a pause.");
        }
    }
}
