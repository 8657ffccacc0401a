package org.quell.format.internal.segy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Segment;
import org.quell.format.internal.records.ReceiverPlaces;
import org.quell.format.internal.records.RecordKey;
import org.quell.format.internal.records.SampleFormat;
import org.quell.format.internal.records.StoredTrace;
import org.quell.format.internal.records.TraceWarnings;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Sampling;

/** Turns the traces of a SEG-Y or Seismic Unix file into segments. */
final class TraceIndex {
    private static final ChannelId UNNAMED = new ChannelId("", "", "", "");

    private final InputFile file;
    private final IndexJob job;
    private final TraceHeader first;
    private final Optional<TextHeaderFields> notes;
    private final TraceWarnings tally = new TraceWarnings();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<RecordKey, Integer> auxiliaries = new HashMap<>();
    // Records repeat these, and one copy of each is enough.
    private final Map<Channel, Channel> channels = new HashMap<>();
    private final Map<ReceiverPlaces.Sensor, ReceiverPlaces.Sensor> sensors = new HashMap<>();

    /** A trace whose channel is {@link #UNNAMED} unless the file names it. A dead one has no samples. */
    private record Entry(Numbering.Clues clues, Channel channel, Sampling sampling, long count, long offset) {}

    private TraceIndex(InputFile file, TraceHeader first, Optional<TextHeaderFields> notes, IndexJob job) {
        this.job = job;
        this.file = file;
        this.first = first;
        this.notes = notes;
    }

    static List<Segment> of(
            FileBytes bytes, FileHeader header, long start, Optional<TextHeaderFields> notes, IndexJob job)
            throws IOException {
        Consumer<String> omissions = job::omit;
        TraceHeader first = TraceHeader.read(bytes, start, header).orElse(null);
        if (first == null) {
            omissions.accept("it ends before its first trace");
            return List.of();
        }
        TraceIndex index = new TraceIndex(bytes.file(), first, notes, job);
        if (!new TraceWalk(bytes, first, start).run(index::add, index.tally, omissions, job::advance)) {
            return List.of();
        }
        index.tally.report(omissions);
        List<Segment> segments = index.segments();
        if (!segments.isEmpty()) {
            index.reportTiming(omissions);
        }
        return segments;
    }

    private void add(int trace, TraceHeader header, long offset, long samples) {
        double rateHz = Double.isNaN(header.rateHz()) ? job.givenRateHz() : header.rateHz();
        RecordKey stamp = header.stamp();
        if (!header.possibleTime()) {
            tally.add("an impossible date counts as none in %s", trace);
        }
        // A date is the first sample's, so only changes of the delay count. With no date, the shot is at time 0.
        long startNanos = stamp.nanos() + header.delayNanos() - (stamp.dated() ? first.delayNanos() : 0);
        if (!Segment.plausible(startNanos / 1e9, rateHz, samples)) {
            tally.add("no header states a usable sample interval for %s", trace);
            return;
        }
        long count = header.dead() ? 0 : samples;
        if (header.dead() && notes.isEmpty()) {
            tally.add("left out %s, marked as dead or dummy", trace);
        }
        long number = Field.NUMBER_IN_RECORD.of(header.bytes());
        Channel channel = header.channel(UNNAMED);
        Optional<HeaderPlace> place = place(header, trace);
        if (notes.isPresent()) {
            TextHeaderFields own = notes.get();
            long before = (stamp.record() - 1) * own.recordSamples();
            long exactNanos = new Sampling(own.startNanos(), rateHz).timeNanos(before);
            // Another program may have changed the traces and kept the text.
            if (exactNanos - Math.floorMod(exactNanos, RecordKey.SECOND_NANOS) == startNanos
                    && samples <= own.recordSamples()) {
                startNanos = exactNanos;
                stamp = new RecordKey(exactNanos, 1, stamp.record());
                count = Math.min(count, Math.max(0, own.samples() - before));
            }
            if (number >= 1 && number <= own.channels().size()) {
                Channel named = own.channels().get((int) number - 1);
                channel = new Channel(named.id(), named.unit(), channel.gain(), named.calibratedUnit());
            }
        } else if (header.code().equals(TraceHeader.AUXILIARY)) {
            channel = header.channel(ReceiverPlaces.auxiliary(auxiliaries.merge(stamp, 1, Integer::sum)));
            place = Optional.empty();
        }
        ReceiverPlaces.Sensor sensor =
                sensors.computeIfAbsent(new ReceiverPlaces.Sensor(number, header.code(), place), same -> same);
        entries.add(new Entry(
                new Numbering.Clues(sensor, stamp, samples / rateHz),
                channels.computeIfAbsent(channel, same -> same),
                new Sampling(startNanos, rateHz),
                count,
                offset));
    }

    private Optional<HeaderPlace> place(TraceHeader header, int trace) {
        Optional<HeaderPlace> place = header.place();
        if (place.orElse(null) instanceof HeaderPlace.Geographic at
                && (Math.abs(at.latitudeDegrees()) > 90 || Math.abs(at.longitudeDegrees()) > 360)) {
            tally.add("ignored an impossible latitude or longitude in %s", trace);
            return Optional.empty();
        }
        // Quell states the coordinates' unit only for a known place.
        return place.isEmpty() && notes.isPresent() && header.statesLengths()
                ? Optional.of(new HeaderPlace.Projected(0, 0, 0))
                : place;
    }

    private List<Segment> segments() {
        List<ReceiverPlaces.Sensor> numbered = Numbering.sensors(entries.stream()
                .filter(entry -> entry.channel().id().equals(UNNAMED))
                .map(Entry::clues)
                .toList());
        List<ChannelId> ids = ReceiverPlaces.ids(numbered);
        Optional<HeaderPlace> origin = notes.isPresent() ? Optional.empty() : ReceiverPlaces.origin(ids, numbered);
        Iterator<ChannelId> nextId = ids.iterator();
        List<Segment> segments = new ArrayList<>();
        for (Entry entry : entries) {
            Channel channel = entry.channel();
            Optional<HeaderPlace> place = entry.clues().sensor().place();
            boolean named = !channel.id().equals(UNNAMED);
            if (!named) {
                channel = new Channel(nextId.next(), channel.unit(), channel.gain(), channel.calibratedUnit());
                channel = channels.computeIfAbsent(channel, same -> same);
                place = place.or(() -> origin);
            }
            if (entry.count() > 0) {
                RecordKey stamp = entry.clues().stamp();
                StoredTrace stored = new StoredTrace(
                        entry.offset(), first.file().format(), first.file().order(), stamp, named, 1);
                segments.add(
                        new Segment(channel, entry.sampling(), entry.count(), stamp.tickNanos(), file, stored, place));
            }
        }
        return segments;
    }

    private void reportTiming(Consumer<String> omissions) {
        FileHeader header = first.file();
        if (header.exactIntervalMicros() == 0
                && header.intervalMicros() != 0
                && first.intervalMicros() != 0
                && header.intervalMicros() != first.intervalMicros()) {
            omissions.accept("its binary header states an interval of " + header.intervalMicros()
                    + " µs; the trace header's " + first.intervalMicros() + " µs is used");
        }
        if (header.format() == SampleFormat.FIXED_WITH_GAIN) {
            omissions.accept("its samples are in the obsolete format 4, read as a 16-bit integer times 2^-gain");
        }
        if (!first.stamp().dated()) {
            return;
        }
        if (first.delayNanos() != 0) {
            omissions.accept("its time stamp is taken as the first sample's; by its recording delay, the shot came "
                    + Numbers.format(Math.abs(first.delayNanos()) / 1e9, 6)
                    + (first.delayNanos() < 0 ? " s later" : " s earlier"));
        }
        if (first.timeBasis() == 1 || first.timeBasis() == 3) {
            omissions.accept("its times are local or on an unnamed basis, and are taken as UTC");
        } else if (first.timeBasis() == 5) {
            omissions.accept("its times are GPS time (18 s ahead of UTC since 2017), and are not corrected");
        }
    }
}
