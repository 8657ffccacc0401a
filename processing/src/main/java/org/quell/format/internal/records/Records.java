package org.quell.format.internal.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.io.Segment;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.work.Warnings;

/** Settles what no single file can: which traces are one receiver's, and when each record begins. */
public final class Records {
    private Records() {}

    /** The segments, with those of SEG-Y, Seismic Unix and SEG-2 ready to be joined by their times alone. */
    public static List<Segment> arrange(List<Segment> segments, Warnings warnings) {
        List<Segment> traces = new ArrayList<>();
        List<Segment> all = new ArrayList<>();
        segments.forEach(segment -> (segment.decoder() instanceof StoredTrace ? traces : all).add(segment));
        List<Segment> named = byPlace(RecordFiles.inOrderWithoutCopies(traces, warnings), warnings);
        all.addAll(RecordTimes.settle(withOneGain(named, warnings), warnings));
        return all;
    }

    /** Nodes that write a file each all call their trace number 1. Only their places tell them apart. */
    private static List<Segment> byPlace(List<Segment> traces, Warnings warnings) {
        Map<ChannelId, Segment> latest = new HashMap<>();
        Set<ChannelId> moving = new LinkedHashSet<>();
        List<Segment> placed = traces.stream()
                .filter(trace -> trace.place().isPresent())
                .sorted(Comparator.comparingLong(
                        trace -> StoredTrace.of(trace).stamp().nanos()))
                .toList();
        for (Segment trace : placed) {
            Segment before = latest.put(trace.channel().id(), trace);
            if (before == null || before.place().equals(trace.place())) {
                continue;
            }
            if (!StoredTrace.of(trace).named() && simultaneous(before, trace)) {
                warnings.add("One trace number stands for receivers at different places, so the stations are numbered"
                        + " by place, in the order of the files.");
                return renumbered(traces);
            }
            moving.add(trace.channel().id());
        }
        if (!moving.isEmpty()) {
            warnings.add("The receivers of " + Phrases.some(moving)
                    + " move between records. Each has the place of its first record.");
        }
        return traces;
    }

    private static boolean simultaneous(Segment first, Segment second) {
        RecordKey stamp = StoredTrace.of(first).stamp();
        double apartNanos = (double) StoredTrace.of(second).stamp().nanos() - stamp.nanos();
        return apartNanos == 0
                || apartNanos + stamp.tickNanos() < first.sampling().seconds(first.count()) * 1e9;
    }

    private static List<Segment> renumbered(List<Segment> traces) {
        // Several stations of one record may share a place, and must stay apart.
        record Spot(InputFile file, RecordKey stamp, Optional<HeaderPlace> place) {}
        record Receiver(Optional<HeaderPlace> place, int rank) {}
        Map<Spot, Map<String, Integer>> ranks = new HashMap<>();
        Map<Receiver, Integer> numbers = new HashMap<>();
        List<Segment> renumbered = new ArrayList<>();
        for (Segment trace : traces) {
            StoredTrace stored = StoredTrace.of(trace);
            Channel old = trace.channel();
            if (stored.named()) {
                renumbered.add(trace);
                continue;
            }
            Map<String, Integer> here = ranks.computeIfAbsent(
                    new Spot(trace.file(), stored.stamp(), trace.place()), key -> new HashMap<>());
            int rank = here.computeIfAbsent(old.id().station(), key -> here.size());
            int number = numbers.computeIfAbsent(new Receiver(trace.place(), rank), key -> numbers.size() + 1);
            ChannelId id = ReceiverPlaces.id(number, old.id().code());
            renumbered.add(changed(trace, new Channel(id, old.unit(), old.gain(), old.calibratedUnit()), stored));
        }
        return renumbered;
    }

    /** A channel has one gain, but each record states its own. */
    private static List<Segment> withOneGain(List<Segment> traces, Warnings warnings) {
        Map<ChannelId, Channel> firsts = new HashMap<>();
        Set<ChannelId> scaled = new LinkedHashSet<>();
        List<Segment> result = new ArrayList<>();
        for (Segment trace : traces) {
            Channel own = trace.channel();
            Channel first = firsts.computeIfAbsent(own.id(), id -> own);
            if (own.gain() != first.gain() && own.calibratedUnit().equals(first.calibratedUnit())) {
                scaled.add(own.id());
                result.add(changed(trace, first, StoredTrace.of(trace).scaled(own.gain() / first.gain())));
            } else {
                result.add(trace);
            }
        }
        if (!scaled.isEmpty()) {
            warnings.add("The gain of " + Phrases.some(scaled)
                    + " changes between records. Their samples are scaled to the first record's gain.");
        }
        return result;
    }

    private static Segment changed(Segment old, Channel channel, StoredTrace stored) {
        return new Segment(channel, old.sampling(), old.count(), old.precisionNanos(), old.file(), stored, old.place());
    }
}
