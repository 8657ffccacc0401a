package org.quell.format.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.io.Segment;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.signal.internal.Interpolator;
import org.quell.work.Cache;
import org.quell.work.Warnings;

/**
 * Lays traces on one time axis.
 *
 * <p>A trace at the axis's rate moves to the nearest samples and keeps its values. One at another rate, or whose clock
 * drifts by over half a sample, is interpolated at its true times.
 */
final class Assembler {
    private final Collection<List<Trace>> rows;
    private final Sampling grid;
    private final Map<Trace, String> notes = new HashMap<>();
    private final Set<ChannelId> resampled = new LinkedHashSet<>();
    private final Map<ChannelId, Double> drifts = new LinkedHashMap<>();
    private final Map<ChannelId, Double> shifts = new LinkedHashMap<>();

    /** The traces are in the order of their channels, then of their times. */
    Assembler(List<Trace> traces, double rateHz) {
        rows = traces.stream()
                .collect(Collectors.groupingBy(trace -> trace.channel().id(), LinkedHashMap::new, Collectors.toList()))
                .values();
        grid = grid(rows, rateHz);
    }

    /** Call it once. */
    Recording assemble(Cache cache, Warnings warnings) {
        List<List<FileRecording.Placed>> placed = rows.stream().map(this::place).toList();
        long length = placed.stream()
                .flatMap(List::stream)
                .mapToLong(one -> one.span().to())
                .max()
                .orElse(0);
        if (length == 0) {
            throw new DataException(TraceScreening.hertz(grid.rateHz()) + " leaves no sample of so short a recording");
        }
        if (!resampled.isEmpty()) {
            warnings.add("Resampled " + Phrases.count(resampled.size(), "channel") + " to "
                    + TraceScreening.hertz(grid.rateHz()) + ": " + Phrases.some(resampled) + ".");
        }
        if (!drifts.isEmpty()) {
            warnings.add("Interpolated " + Phrases.count(drifts.size(), "channel") + " to keep time with "
                    + TraceScreening.hertz(grid.rateHz()) + ". The clock drifts on " + listed(drifts) + ".");
        }
        if (!shifts.isEmpty()) {
            warnings.add("To share one time axis, " + Phrases.count(shifts.size(), "channel")
                    + " had to move, without interpolation: " + listed(shifts) + ".");
        }
        List<Channel> channels =
                rows.stream().map(traces -> traces.get(0).channel()).toList();
        return new FileRecording(new Layout(channels, grid, length), placed, cache, warnings);
    }

    /** What {@link #assemble} did to a trace, or "" if it did nothing. */
    String note(Trace trace) {
        return notes.getOrDefault(trace, "");
    }

    /** Starts with the earliest sample, at the fraction of an interval where most channels of that rate have theirs. */
    private static Sampling grid(Collection<List<Trace>> rows, double rateHz) {
        List<Sampling> firsts =
                rows.stream().map(traces -> traces.get(0).sampling()).toList();
        Sampling earliest = new Sampling(
                firsts.stream().mapToLong(Sampling::startNanos).min().orElseThrow(), rateHz);
        Map<Long, Integer> votes = new TreeMap<>(Map.of(0L, 0));
        for (Sampling first : firsts) {
            if (Segment.sameRate(rateHz, first.rateHz())) {
                long start = first.startNanos();
                votes.merge(start - earliest.timeNanos(Math.round(Segment.position(earliest, start))), 1, Integer::sum);
            }
        }
        long shiftNanos = Collections.max(
                        votes.entrySet(),
                        Map.Entry.<Long, Integer>comparingByValue().thenComparingLong(vote -> -Math.abs(vote.getKey())))
                .getKey();
        return new Sampling(earliest.startNanos() + shiftNanos, rateHz);
    }

    private List<FileRecording.Placed> place(List<Trace> traces) {
        List<FileRecording.Placed> row = new ArrayList<>();
        long end = 0;
        double trueEnd = Double.NEGATIVE_INFINITY;
        for (Trace trace : traces) {
            double start = Segment.position(grid, trace.sampling().startNanos());
            FileRecording.Placed placed = fit(trace, start);
            // Where the rate changes, rounding on both sides must not open a gap that the files do not have.
            if (placed.span().from() == end + 1 && Math.abs(start - trueEnd) < 0.5) {
                placed = fit(trace, (double) end);
            }
            // A slightly fast clock can run into the next trace.
            if (placed.span().to() > end) {
                row.add(placed.from(end));
                end = placed.span().to();
                trueEnd = start + trace.count() * grid.rateHz() / trace.clockRateHz();
            }
        }
        return row;
    }

    /** Places a trace whose first sample belongs at {@code start}, and notes what that does to it. */
    private FileRecording.Placed fit(Trace trace, double start) {
        ChannelId id = trace.channel().id();
        double clockHz = trace.clockRateHz();
        double drift = trace.count() * (grid.rateHz() / clockHz - 1);
        boolean otherRate = !Segment.sameRate(grid.rateHz(), trace.sampling().rateHz());
        if (otherRate || Math.abs(drift) > 0.5) {
            if (otherRate) {
                resampled.add(id);
                notes.put(trace, "resampled to " + TraceScreening.hertz(grid.rateHz()));
            } else {
                drifts.merge(id, Math.abs(drift), Math::max);
                notes.put(trace, "interpolated, because its clock drifts " + byUpTo(Math.abs(drift)));
            }
            // A clock that does not drift evenly is still off between the trace's ends.
            double rest = trace.strayFrom(clockHz) * grid.rateHz() / clockHz;
            if (trace.strayFrom(clockHz) > Segment.jitterSamples(clockHz, trace.precisionNanos())) {
                shifts.merge(id, rest, Math::max);
            }
            Span span = Interpolator.output(new Span(0, trace.count()), start, clockHz / grid.rateHz());
            return new FileRecording.Placed(span, start, OptionalDouble.of(clockHz), trace);
        }
        long index = Math.max(0, Math.round(start));
        double atStart = start - index;
        // Less than one tick of the time stamp is its rounding, not a shift.
        if (Math.abs(atStart) / grid.rateHz() * 1e9 < trace.precisionNanos() - 1) {
            atStart = 0;
        }
        double shift = Math.max(Math.abs(atStart), Math.abs(atStart + drift));
        double stray = trace.strayFrom(grid.rateHz());
        shift = stray > Segment.jitterSamples(clockHz, trace.precisionNanos()) ? Math.max(shift, stray) : shift;
        if (shift > Sampling.TOLERANCE_SAMPLES) {
            shifts.merge(id, shift, Math::max);
            notes.put(trace, "moved " + byUpTo(shift));
        }
        return new FileRecording.Placed(
                Span.ofLength(index, trace.count()), (double) index, OptionalDouble.empty(), trace);
    }

    private String listed(Map<ChannelId, Double> samples) {
        return Phrases.some(samples.entrySet().stream()
                .map(one -> one.getKey() + " " + byUpTo(one.getValue()))
                .toList());
    }

    private String byUpTo(double samples) {
        return "by up to " + Numbers.format(samples, 2) + " samples ("
                + Numbers.format(samples / grid.rateHz() * 1000, 3) + " ms)";
    }
}
