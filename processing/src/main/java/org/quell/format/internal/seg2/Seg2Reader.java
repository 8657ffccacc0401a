package org.quell.format.internal.seg2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.io.Segment;
import org.quell.format.internal.io.WaveformReader;
import org.quell.format.internal.records.Rates;
import org.quell.format.internal.records.ReceiverPlaces;
import org.quell.format.internal.records.RecordKey;
import org.quell.format.internal.records.SampleFormat;
import org.quell.format.internal.records.StoredTrace;
import org.quell.format.internal.records.TraceWarnings;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Sampling;
import org.quell.work.Cancellation;

/** Reads SEG-2: one record, as a file descriptor, pointers, and a descriptor before each trace's samples. */
public final class Seg2Reader implements WaveformReader {
    private static final int FILE_MARK = 0x3A55;
    private static final int TRACE_MARK = 0x4422;
    private static final int FIXED_BYTES = 32;
    private static final int MOST_BLOCK_BYTES = 0xFFFF;
    private static final List<SampleFormat> FORMATS = List.of(
            SampleFormat.INT_16,
            SampleFormat.INT_32,
            SampleFormat.FLOAT_20,
            SampleFormat.FLOAT_32,
            SampleFormat.FLOAT_64);
    private static final Map<String, Double> UNIT_METRES =
            Map.of("FEET", ReceiverPlaces.FOOT_METRES, "INCHES", 0.0254, "CENTIMETERS", 0.01);

    /** What is kept of a trace's descriptor. The channel's id is the name that it gives, which may be blank. */
    private record Entry(
            ReceiverPlaces.Sensor sensor, Channel channel, Sampling sampling, long count, StoredTrace stored) {}

    /** What all the traces of a file share. */
    private record Opened(
            FileBytes bytes,
            ByteOrder order,
            byte terminator,
            Keywords keywords,
            RecordKey stamp,
            TraceWarnings tally,
            IndexJob job) {}

    @Override
    public String name() {
        return "SEG-2";
    }

    @Override
    public boolean recognises(ByteBuffer head) {
        if (head.limit() < FIXED_BYTES) {
            return false;
        }
        head.order(order(head));
        return head.getChar(0) == FILE_MARK
                && head.getChar(2) <= 2
                && (head.get(8) & 0xFF) <= 2
                && (head.get(11) & 0xFF) <= 2;
    }

    @Override
    public List<Segment> index(FileBytes bytes, IndexJob job) throws IOException {
        Consumer<String> omissions = job::omit;
        job.advance(bytes.file().sizeBytes());
        ByteBuffer head = bytes.read(0, FIXED_BYTES + 2 * MOST_BLOCK_BYTES);
        ByteOrder order = order(head);
        int pointerBytes = head.order(order).getChar(4);
        int traces = head.getChar(6);
        int stringsAt = FIXED_BYTES + pointerBytes;
        if (4 * traces > pointerBytes || stringsAt > head.limit()) {
            omissions.accept("its header claims " + Phrases.count(traces, "trace") + ", which it has no room for");
            return List.of();
        }
        long[] pointers = IntStream.range(0, traces)
                .mapToLong(trace -> Integer.toUnsignedLong(head.getInt(FIXED_BYTES + 4 * trace)))
                .toArray();
        long stringsEnd = Arrays.stream(pointers).filter(at -> at >= stringsAt).reduce(head.limit(), Math::min);
        Keywords keywords = Keywords.read(
                head.slice(stringsAt, (int) stringsEnd - stringsAt).order(order), head.get(9), new Keywords(Map.of()));
        Opened file =
                new Opened(bytes, order, head.get(9), keywords, keywords.stamp(omissions), new TraceWarnings(), job);
        List<Entry> entries = new ArrayList<>();
        for (int trace = 0; trace < traces; trace++) {
            Cancellation.check();
            entry(file, pointers[trace], trace + 1).ifPresent(entries::add);
        }
        file.tally().report(omissions);
        return segments(entries, bytes.file());
    }

    private static ByteOrder order(ByteBuffer head) {
        return head.get(0) == (byte) FILE_MARK ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    private static Optional<Entry> entry(Opened file, long at, int trace) throws IOException {
        ByteBuffer fixed = file.bytes().read(at, FIXED_BYTES).order(file.order());
        if (fixed.limit() < FIXED_BYTES) {
            return lost(file, "it ends before %s", trace);
        }
        int blockBytes = fixed.getChar(2);
        int code = fixed.get(12);
        if (fixed.getChar(0) != TRACE_MARK || blockBytes < FIXED_BYTES || code < 1 || code > FORMATS.size()) {
            return lost(file, "left out %s, with a damaged header", trace);
        }
        SampleFormat format = FORMATS.get(code - 1);
        long claimed = Integer.toUnsignedLong(fixed.getInt(8));
        long inBlock = format.samples(Integer.toUnsignedLong(fixed.getInt(4)));
        if (inBlock > 0 && inBlock < claimed) {
            file.tally().add("the header of %s claims more samples than its data block holds", trace);
            claimed = inBlock;
        }
        long count = Math.min(claimed, format.samples(file.bytes().file().sizeBytes() - at - blockBytes));
        if (StoredTrace.absurd(claimed, count)) {
            return lost(file, "the header of %s claims far more samples than the file holds", trace);
        }
        if (count == 0) {
            return lost(file, claimed == 0 ? "there are no samples in %s" : "it ends before %s", trace);
        }
        if (count < claimed) {
            file.tally().add("it ends in %s, after " + count + " of " + claimed + " samples", trace);
        }
        ByteBuffer strings = file.bytes().read(at + FIXED_BYTES, blockBytes - FIXED_BYTES);
        Keywords keywords = Keywords.read(strings.order(file.order()), file.terminator(), file.keywords());
        if (keywords.text("TRACE_TYPE").equalsIgnoreCase("DEAD")) {
            return lost(file, "left out %s, marked as dead", trace);
        }
        double rateHz = Rates.ofInterval(keywords.number("SAMPLE_INTERVAL", Double.NaN), 1);
        rateHz = Double.isNaN(rateHz) ? file.job().givenRateHz() : rateHz;
        double delaySeconds = keywords.number("DELAY", 0);
        if (!Segment.plausible(file.stamp().nanos() / 1e9 + delaySeconds, rateHz, count)
                || Math.abs(delaySeconds) > 1e9) {
            return lost(file, "left out %s, with no usable SAMPLE_INTERVAL or DELAY", trace);
        }
        double number = keywords.number("CHANNEL_NUMBER", trace);
        Channel channel = channel(keywords);
        return Optional.of(new Entry(
                new ReceiverPlaces.Sensor(
                        number >= 0 && number < 1e9 ? (long) number : trace,
                        channel.id().code(),
                        place(keywords)),
                channel,
                new Sampling(file.stamp().nanos() + Math.round(delaySeconds * 1e9), rateHz),
                count,
                new StoredTrace(at + blockBytes, format, file.order(), file.stamp(), false, 1)));
    }

    private static Optional<Entry> lost(Opened file, String phrase, int trace) {
        file.tally().add(phrase, trace);
        return Optional.empty();
    }

    private static Channel channel(Keywords keywords) {
        String direction = keywords.text("REGISTRATION_DIRECTION").toUpperCase(Locale.ROOT);
        ChannelId name = WaveformReader.id(
                ReceiverPlaces.NETWORK,
                keywords.text("STATION_CODE"),
                "",
                direction.matches("[A-Z]") ? direction : ReceiverPlaces.UNKNOWN);
        // The factor gives millivolts for the sum of the stack, so one shot's share is the sum over their number.
        double gain = keywords.number("DESCALING_FACTOR", 0) / Math.max(1, keywords.number("STACK", 1));
        String unit = keywords.text("SCALE_UNIT");
        return gain == 0
                ? Channel.inCounts(name)
                : new Channel(name, Channel.COUNTS, gain, unit.isEmpty() ? "mV" : unit);
    }

    /** One number is a distance along the line, two are x and y, and a third is the elevation. */
    private static Optional<HeaderPlace> place(Keywords keywords) {
        double[] at = Arrays.copyOf(keywords.numbers("RECEIVER_LOCATION"), 3);
        double metres = UNIT_METRES.getOrDefault(keywords.text("UNITS").toUpperCase(Locale.ROOT), 1.0);
        return at[0] == 0 && at[1] == 0 && at[2] == 0
                ? Optional.empty()
                : Optional.of(new HeaderPlace.Projected(at[0] * metres, at[1] * metres, at[2] * metres));
    }

    private static List<Segment> segments(List<Entry> entries, InputFile file) {
        List<ReceiverPlaces.Sensor> sensors =
                entries.stream().map(Entry::sensor).toList();
        List<ChannelId> ids =
                entries.stream().map(entry -> entry.channel().id()).toList();
        boolean named =
                distinct(ids) && ids.stream().noneMatch(id -> id.station().isEmpty());
        if (!named) {
            ids = ReceiverPlaces.ids(sensors);
        }
        if (!distinct(ids)) {
            // Several recorders in one spread each count their channels from 1.
            ids = ReceiverPlaces.ids(IntStream.range(0, sensors.size())
                    .mapToObj(i -> new ReceiverPlaces.Sensor(
                            i + 1, sensors.get(i).code(), sensors.get(i).place()))
                    .toList());
        }
        Optional<HeaderPlace> origin = ReceiverPlaces.origin(ids, sensors);
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            StoredTrace stored = entry.stored();
            Channel stated = entry.channel();
            segments.add(new Segment(
                    new Channel(ids.get(i), stated.unit(), stated.gain(), stated.calibratedUnit()),
                    entry.sampling(),
                    entry.count(),
                    stored.stamp().tickNanos(),
                    file,
                    new StoredTrace(stored.offset(), stored.format(), stored.order(), stored.stamp(), named, 1),
                    entry.sensor().place().or(() -> origin)));
        }
        return segments;
    }

    private static boolean distinct(List<ChannelId> ids) {
        return new HashSet<>(ids).size() == ids.size();
    }
}
