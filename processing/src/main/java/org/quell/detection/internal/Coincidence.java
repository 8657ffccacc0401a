package org.quell.detection.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quell.recording.ChannelId;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;

/**
 * Gathers the channels' edges, in order of time, into events. One begins when enough stations have switched on within
 * the moveout. It lasts for one more moveout, which its other stations may need, and then while as many are on.
 */
final class Coincidence {
    /** An onset this many times weaker than its event's median station is a stray one, and does not time the event. */
    private static final double STRAY = 5;

    private final int leastStations;
    private final long moveout;
    private final int[] channelsOn;

    /** The edges within the moveout that belong to no event yet. */
    private final Deque<ChannelTrigger.Edge> recent = new ArrayDeque<>();

    /** For each channel that is on within an event: its onset, and its station's vote. */
    private final Map<ChannelId, Pending> cast = new HashMap<>();

    private final List<Map<Integer, Vote>> events = new ArrayList<>();
    private boolean open;
    private long opened;

    private record Pending(long onset, Vote vote) {}

    private record Burst(ChannelId channel, long onset, float peak) {}

    /** A station's part in an event: those of its bursts that are stronger than all before them, and its last end. */
    private static final class Vote {
        private final List<Burst> bursts = new ArrayList<>();
        private long end;

        void add(Burst burst, long ending) {
            end = Math.max(end, ending);
            if (bursts.stream().noneMatch(other -> other.onset <= burst.onset && other.peak >= burst.peak)) {
                bursts.add(burst);
            }
        }

        double peak() {
            return bursts.stream().mapToDouble(Burst::peak).max().orElseThrow();
        }

        Optional<Burst> first(double leastPeak) {
            return bursts.stream().filter(burst -> burst.peak >= leastPeak).min(Comparator.comparingLong(Burst::onset));
        }
    }

    Coincidence(int stations, int leastStations, long moveoutSamples) {
        this.leastStations = leastStations;
        moveout = moveoutSamples;
        channelsOn = new int[stations];
    }

    void accept(ChannelTrigger.Edge edge) {
        long since = edge.sample() - moveout;
        open = open
                && (opened >= since
                        || Arrays.stream(channelsOn).filter(count -> count > 0).count() >= leastStations);
        channelsOn[edge.station()] += edge.rising() ? 1 : -1;

        if (open || cast.containsKey(edge.channel())) {
            count(edge);
            return;
        }
        recent.add(edge);
        while (recent.getFirst().sample() < since) {
            recent.removeFirst();
        }
        if (edge.rising()
                && recent.stream()
                                .filter(ChannelTrigger.Edge::rising)
                                .mapToInt(ChannelTrigger.Edge::station)
                                .distinct()
                                .count()
                        >= leastStations) {
            open = true;
            opened = edge.sample();
            events.add(new HashMap<>());
            Catalogue.requireRoom(events.size());
            recent.forEach(this::count);
            recent.clear();
        }
    }

    private void count(ChannelTrigger.Edge edge) {
        if (edge.rising()) {
            cast.put(
                    edge.channel(),
                    new Pending(
                            edge.sample(),
                            events.get(events.size() - 1).computeIfAbsent(edge.station(), station -> new Vote())));
        } else {
            Optional.ofNullable(cast.remove(edge.channel()))
                    .ifPresent(pending ->
                            pending.vote.add(new Burst(edge.channel(), pending.onset, edge.peak()), edge.sample()));
        }
    }

    /** The events that begin in a span, once every channel is off. */
    List<Detection> detections(Sampling sampling, Span span) {
        return events.stream()
                .map(event -> detection(event.values(), sampling))
                .filter(found -> span.contains(Span.ofLength(sampling.indexAtOrAfter(found.timeNanos()), 1)))
                .toList();
    }

    private static Detection detection(Collection<Vote> votes, Sampling sampling) {
        double strength = Quantiles.of(votes.stream().mapToDouble(Vote::peak)).median();
        List<Detection.Pick> picks = votes.stream()
                .flatMap(vote -> vote.first(strength / STRAY).stream())
                .map(burst -> new Detection.Pick(burst.channel, sampling.timeNanos(burst.onset), ""))
                .toList();
        return new Detection(
                picks.stream().mapToLong(Detection.Pick::timeNanos).min().orElseThrow(),
                sampling.timeNanos(
                        votes.stream().mapToLong(vote -> vote.end).max().orElseThrow()),
                strength,
                votes.size(),
                picks,
                Optional.empty());
    }
}
