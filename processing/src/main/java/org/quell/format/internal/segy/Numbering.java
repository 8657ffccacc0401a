package org.quell.format.internal.segy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.records.ReceiverPlaces;
import org.quell.format.internal.records.RecordKey;

/** Tells which traces of a file are the same receiver's, in different records. */
final class Numbering {
    private Numbering() {}

    /** What a trace's header offers to tell it by. The sensor's number is the trace's number in its field record. */
    record Clues(ReceiverPlaces.Sensor sensor, RecordKey stamp, double seconds) {}

    /** Each trace's sensor, with a number that is the same in every record. */
    static List<ReceiverPlaces.Sensor> sensors(List<Clues> traces) {
        if (numbersServe(traces)) {
            return traces.stream().map(Clues::sensor).toList();
        }
        record Turn(long nanos, long record, Optional<HeaderPlace> place, String code) {}
        record Receiver(Optional<HeaderPlace> place, int turn) {}
        Map<Turn, Integer> turns = new HashMap<>();
        Map<Receiver, Integer> numbers = new HashMap<>();
        List<ReceiverPlaces.Sensor> sensors = new ArrayList<>();
        for (Clues trace : traces) {
            ReceiverPlaces.Sensor sensor = trace.sensor();
            RecordKey stamp = trace.stamp();
            // A stacked section often has its line numbers there, so the record's number counts only where it must.
            boolean byRecord =
                    stamp.dated() ? trace.seconds() < 1 : sensor.place().isPresent();
            int turn = turns.merge(
                    new Turn(stamp.nanos(), byRecord ? stamp.record() : 0, sensor.place(), sensor.code()),
                    1,
                    Integer::sum);
            int number = numbers.computeIfAbsent(new Receiver(sensor.place(), turn), key -> numbers.size() + 1);
            sensors.add(new ReceiverPlaces.Sensor(number, sensor.code(), sensor.place()));
        }
        return sensors;
    }

    /** The numbers do not serve if they are missing, stand still within a record, or run on through the records. */
    private static boolean numbersServe(List<Clues> traces) {
        Set<Long> numbers = new HashSet<>();
        Set<HeaderPlace> places = new HashSet<>();
        Set<Long> times = new TreeSet<>();
        Clues before = null;
        boolean repeated = false;
        for (Clues trace : traces) {
            ReceiverPlaces.Sensor sensor = trace.sensor();
            repeated |= before != null
                    && before.stamp().equals(trace.stamp())
                    && before.sensor().number() == sensor.number()
                    && before.sensor().code().equals(sensor.code());
            if (sensor.number() < 0) {
                return false;
            }
            numbers.add(sensor.number());
            sensor.place().ifPresent(places::add);
            times.add(trace.stamp().nanos());
            before = trace;
        }
        // One receiver's records share a stamp if they are shorter than a second.
        if (repeated && (times.size() < 2 || traces.get(0).seconds() >= 1)) {
            return false;
        }
        if (times.size() < 2 || numbers.size() < traces.size()) {
            return !numbers.equals(Set.of(0L));
        }
        double spanSeconds = Collections.max(times) / 1e9 - Collections.min(times) / 1e9;
        boolean consecutive = spanSeconds > (times.size() - 1) * traces.get(0).seconds() - 1;
        return !consecutive || places.size() == traces.size();
    }
}
