package org.quell.format.internal.segy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quell.format.internal.io.ExportJob;
import org.quell.format.internal.records.Rates;
import org.quell.format.internal.records.ReceiverPlaces;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.Times;

/** The headers of a file that Quell writes. */
final class Headers {
    private static final int FLOAT_FORMAT = 5;
    private static final int UTC = 4;

    private final ExportJob job;
    private final Layout layout;
    private final RecordPlan plan;
    private final double intervalMicros;
    private final Map<ChannelId, Station> stations = new HashMap<>();
    private final int coordinateDivisor;
    private final int elevationDivisor;

    Headers(ExportJob job, RecordPlan plan) {
        this.job = job;
        this.plan = plan;
        layout = job.recording().layout();
        intervalMicros = 1e6 / layout.sampling().rateHz();
        // Searching all the stations for each of many channels would take minutes.
        Map<String, List<Station>> byCode = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        job.stations()
                .list()
                .forEach(station -> byCode.computeIfAbsent(station.code(), code -> new ArrayList<>())
                        .add(station));
        for (Channel channel : layout.channels()) {
            new Stations(byCode.getOrDefault(channel.id().station(), List.of()))
                    .find(channel.id())
                    .ifPresent(station -> stations.put(channel.id(), station));
        }
        coordinateDivisor =
                divisor(station -> Math.max(Math.abs(station.eastMetres()), Math.abs(station.northMetres())));
        elevationDivisor = divisor(station -> Math.abs(station.upMetres()));
    }

    /** Whether the 16-bit field, signed in revision 1, states the interval exactly. */
    boolean plainInterval() {
        return intervalMicros <= Short.MAX_VALUE
                && Rates.ofInterval((double) shortInterval(), 1e6)
                        == layout.sampling().rateHz();
    }

    /** The nearest whole microseconds, or 0 if 16 bits cannot hold them. */
    long shortInterval() {
        return Math.round(intervalMicros) > 0xFFFF ? 0 : Math.round(intervalMicros);
    }

    /** The textual, binary and extended textual headers. */
    ByteBuffer file() {
        int channels = layout.channelCount();
        int revision = plainInterval() && channels <= Short.MAX_VALUE ? 1 : 2;
        boolean numbered = IntStream.range(0, channels)
                .allMatch(i -> layout.channels()
                        .get(i)
                        .equals(Channel.inCounts(ReceiverPlaces.id(i + 1, ReceiverPlaces.UNKNOWN))));
        TextHeaderFields notes = new TextHeaderFields(
                axis().startNanos(), job.window().length(), plan.samples(), numbered ? List.of() : layout.channels());
        byte[] text = TextHeader.encode(notes.text(job.recipeText(), revision));
        ByteBuffer head = ByteBuffer.allocate(text.length + FileHeader.BYTES - TextHeader.BYTES);
        head.put(0, text, 0, TextHeader.BYTES)
                .put(FileHeader.BYTES, text, TextHeader.BYTES, text.length - TextHeader.BYTES);
        Field.FILE_TRACES_PER_RECORD.put(head, channels <= Short.MAX_VALUE ? channels : 0);
        Field.FILE_INTERVAL.put(head, shortInterval());
        Field.FILE_SAMPLES.put(head, plan.samples());
        Field.FILE_FORMAT.put(head, FLOAT_FORMAT);
        Field.FILE_FOLD.put(head, 1);
        Field.FILE_SORTING.put(head, 1);
        Field.FILE_MEASUREMENT_SYSTEM.put(head, 1);
        Field.FILE_MAJOR_REVISION.put(head, revision);
        Field.FILE_FIXED_LENGTH.put(head, 1);
        Field.FILE_EXTENDED_TEXTS.put(head, text.length / TextHeader.BYTES - 1);
        if (revision == 2) {
            Field.FILE_LONG_TRACES_PER_RECORD.put(head, channels);
            Field.FILE_EXACT_INTERVAL.put(head, Double.doubleToLongBits(intervalMicros));
            Field.FILE_BYTE_ORDER.put(head, FileHeader.ORDER_MARK);
            Field.FILE_TIME_BASIS.put(head, UTC);
            Field.FILE_TRACES.put(head, (long) channels * plan.records().size());
            Field.FILE_FIRST_TRACE.put(head, head.limit());
        }
        return head;
    }

    ByteBuffer trace(int slot, int row, boolean live) {
        ByteBuffer header = ByteBuffer.allocate(TraceHeader.BYTES);
        Channel channel = layout.channels().get(row);
        long number = (long) slot * layout.channelCount() + row + 1;
        Field.NUMBER_IN_LINE.put(header, number);
        Field.NUMBER_IN_FILE.put(header, number);
        Field.RECORD.put(header, plan.records().get(slot) + 1);
        Field.NUMBER_IN_RECORD.put(header, row + 1);
        Field.KIND.put(header, live ? 1 : TraceHeader.DEAD);
        Field.SAMPLES.put(header, plan.samples());
        Field.INTERVAL.put(header, shortInterval());
        OffsetDateTime time = Times.instant(axis().timeNanos(plan.records().get(slot) * plan.samples()))
                .atOffset(ZoneOffset.UTC);
        Field.YEAR.put(header, time.getYear());
        Field.DAY.put(header, time.getDayOfYear());
        Field.HOUR.put(header, time.getHour());
        Field.MINUTE.put(header, time.getMinute());
        Field.SECOND.put(header, time.getSecond());
        Field.TIME_BASIS.put(header, UTC);
        Field.UNIT.put(header, TraceHeader.UNITS.indexOf(channel.unit()));
        if (channel.gain() != 1) {
            BigDecimal gain = BigDecimal.valueOf(channel.gain()).round(new MathContext(9));
            Field.TRANSDUCTION_MANTISSA.put(header, gain.unscaledValue().longValue());
            Field.TRANSDUCTION_EXPONENT.put(header, -gain.scale());
            Field.TRANSDUCTION_UNIT.put(header, TraceHeader.UNITS.indexOf(channel.calibratedUnit()));
        }
        Field.COORDINATE_SCALAR.put(header, coordinateDivisor == 1 ? 1 : -coordinateDivisor);
        Field.ELEVATION_SCALAR.put(header, elevationDivisor == 1 ? 1 : -elevationDivisor);
        Station station = stations.get(channel.id());
        if (station != null) {
            Field.X.put(header, Math.round(station.eastMetres() * coordinateDivisor));
            Field.Y.put(header, Math.round(station.northMetres() * coordinateDivisor));
            Field.ELEVATION.put(header, Math.round(station.upMetres() * elevationDivisor));
            Field.COORDINATE_UNITS.put(header, 1);
        }
        return header;
    }

    private Sampling axis() {
        return new Sampling(
                layout.sampling().timeNanos(job.window().from()),
                layout.sampling().rateHz());
    }

    /** Millimetres, or the finest unit in which the largest value fits 32 bits. */
    private int divisor(ToDoubleFunction<Station> size) {
        double largest = stations.values().stream().mapToDouble(size).max().orElse(0);
        int divisor = 1000;
        while (divisor > 1 && largest * divisor >= Integer.MAX_VALUE) {
            divisor /= 10;
        }
        return divisor;
    }
}
