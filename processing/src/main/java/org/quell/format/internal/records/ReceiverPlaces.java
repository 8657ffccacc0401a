package org.quell.format.internal.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.WaveformReader;
import org.quell.recording.ChannelId;

/** Ids and places for receivers that files only number. */
public final class ReceiverPlaces {
    /** The code of a channel whose direction is not stated. */
    public static final String UNKNOWN = "U";

    public static final String NETWORK = "XX";
    public static final double FOOT_METRES = 0.3048;

    // A receiver that may stand at the origin has neighbours; a projection's origin is much further off.
    private static final double NEAR_ORIGIN_METRES = 10_000;

    private ReceiverPlaces() {}

    /** One channel as headers describe it. */
    public record Sensor(long number, String code, Optional<HeaderPlace> place) {}

    /** An id that sorts by number and, up to 359,999, fits miniSEED's five characters: A0000 follows 99999. */
    public static ChannelId id(long number, String code) {
        String station;
        if (number < 100_000) {
            station = padded(number, 5);
        } else if (number < 360_000) {
            station = (char) ('A' + number / 10_000 - 10) + padded(number % 10_000, 4);
        } else {
            station = "Z_" + padded(number, 10);
        }
        return new ChannelId(NETWORK, station, "", code);
    }

    /** The id of a record's n-th auxiliary trace, such as a time break or a sweep. */
    public static ChannelId auxiliary(long number) {
        return new ChannelId(NETWORK, "AUX" + padded(number, 2), "", "AUX");
    }

    /** Each sensor's id. The components of one receiver share the station of the lowest-numbered. */
    public static List<ChannelId> ids(List<Sensor> sensors) {
        Map<ChannelId, Sensor> distinct = new HashMap<>();
        List<ChannelId> ids = new ArrayList<>();
        for (Sensor sensor : sensors) {
            ChannelId id = id(sensor.number(), sensor.code());
            distinct.putIfAbsent(id, sensor);
            ids.add(id);
        }
        List<Sensor> directed = distinct.values().stream()
                .filter(sensor -> !sensor.code().equals(UNKNOWN))
                .sorted(Comparator.comparingLong(Sensor::number))
                .toList();
        if (directed.stream().map(Sensor::number).distinct().count() < directed.size()) {
            // The file numbers receivers, not channels.
            return ids;
        }
        Map<ChannelId, ChannelId> shared = new HashMap<>();
        directed.stream().collect(Collectors.groupingBy(Sensor::place)).values().forEach(group -> share(group, shared));
        ids.replaceAll(id -> shared.getOrDefault(id, id));
        return ids;
    }

    /**
     * The place of traces whose coordinates are all zero. That means "unknown", unless just one station has it and the
     * others stand around it.
     */
    public static Optional<HeaderPlace> origin(List<ChannelId> ids, List<Sensor> sensors) {
        Set<String> unplaced = new HashSet<>();
        boolean near = false;
        for (int i = 0; i < ids.size(); i++) {
            HeaderPlace place = sensors.get(i).place().orElse(null);
            if (place == null) {
                unplaced.add(ids.get(i).station());
            }
            near |= place instanceof HeaderPlace.Projected at
                    && Math.hypot(at.eastMetres(), at.northMetres()) < NEAR_ORIGIN_METRES;
        }
        return near && unplaced.size() == 1 ? Optional.of(new HeaderPlace.Projected(0, 0, 0)) : Optional.empty();
    }

    /** At one place, the n-th channel of each direction belongs to the n-th receiver. */
    private static void share(List<Sensor> atOnePlace, Map<ChannelId, ChannelId> shared) {
        Collection<List<Sensor>> byCode =
                atOnePlace.stream().collect(Collectors.groupingBy(Sensor::code)).values();
        if (byCode.stream().map(List::size).distinct().count() > 1) {
            return;
        }
        for (int n = 0; n < atOnePlace.size() / byCode.size(); n++) {
            long lowest = Long.MAX_VALUE;
            for (List<Sensor> sensors : byCode) {
                lowest = Math.min(lowest, sensors.get(n).number());
            }
            for (List<Sensor> sensors : byCode) {
                Sensor sensor = sensors.get(n);
                shared.put(id(sensor.number(), sensor.code()), id(lowest, sensor.code()));
            }
        }
    }

    /** The id of one of a file's unnamed channels, counted from 0. An only channel has the file's name. */
    public static ChannelId idInFile(InputFile file, int index, long channels) {
        return channels == 1 ? WaveformReader.id("", file.stem(), "", "") : id(index + 1L, UNKNOWN);
    }

    private static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
