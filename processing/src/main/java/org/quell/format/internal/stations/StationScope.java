package org.quell.format.internal.stations;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Times;

/** The channels and times of the recording that stations are read for. */
public final class StationScope {
    /** No recording: all stations, each in its latest epoch. */
    public static final StationScope ALL = new StationScope(List.of(), Instant.MAX, Instant.MAX);

    private final List<ChannelId> channels;
    private final Instant start;
    private final Instant end;
    private final Map<String, Set<ChannelId>> stationsByKey = new HashMap<>();

    private StationScope(List<ChannelId> channels, Instant start, Instant end) {
        this.channels = channels;
        this.start = start;
        this.end = end;
        for (ChannelId id : channels) {
            for (String name : List.of(id.station(), id.network() + id.station())) {
                stationsByKey
                        .computeIfAbsent(key(name), first -> new HashSet<>())
                        .add(new ChannelId(id.network(), id.station(), "", ""));
            }
        }
    }

    public static StationScope of(Layout layout) {
        return new StationScope(
                layout.channels().stream().map(Channel::id).toList(),
                Times.instant(layout.sampling().startNanos()),
                Times.instant(layout.sampling().timeNanos(layout.length())));
    }

    List<ChannelId> channels() {
        return channels;
    }

    /** Whether a station's instruments are worth keeping. */
    boolean wants(String code) {
        return channels.isEmpty() || resembles(code);
    }

    boolean resembles(String code) {
        String[] parts = code.split("\\.", -1);
        return !alike(code).isEmpty()
                || (parts.length > 1
                        && !Numbers.isNumber(code)
                        && !alike(parts[1]).isEmpty());
    }

    /** The recorded stations that a code could mean, were punctuation, leading zeros and a network in front not to count. */
    Set<ChannelId> alike(String code) {
        return stationsByKey.getOrDefault(key(code), Set.of());
    }

    /** How long an epoch and the recording share; the negative of the time between them if they share none. */
    double overlapSeconds(Listing.Entry entry) {
        Instant from = entry.start().isAfter(start) ? entry.start() : start;
        Instant to = entry.end().isBefore(end) ? entry.end() : end;
        return (double) (to.getEpochSecond() - from.getEpochSecond()) + (to.getNano() - from.getNano()) / 1e9;
    }

    private static String key(String code) {
        String plain = Numbers.isNumber(code) ? Numbers.format(Numbers.parse(code)) : code;
        return plain.toUpperCase(Locale.ROOT).replaceAll("[ _.'-]", "").replaceAll("(?<!\\d)0+(?=\\d)", "");
    }
}
