package org.quell.format.internal.segy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.records.Rates;
import org.quell.format.internal.records.ReceiverPlaces;
import org.quell.format.internal.records.RecordKey;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;

/** A trace's standard header, and revision 2's first extension where the file has one. */
record TraceHeader(ByteBuffer bytes, FileHeader file) {
    static final int BYTES = 240;
    static final int DEAD = 2;
    static final String AUXILIARY = "AUX";
    /** The standard's units, by their code. */
    static final List<String> UNITS = List.of(Channel.COUNTS, "Pa", "V", "mV", "A", "m", "m/s", "m/s²", "N", "W");
    /** Channel codes for the kinds of trace from 11: pressure, vertical, cross-line, in-line, and three rotated ones. */
    static final String COMPONENTS = "HZ21ZTR";

    static final int FIRST_COMPONENT = 11;
    private static final int NAME_AT = 232;

    /** The header at a position, or none if the file ends within it. */
    static Optional<TraceHeader> read(FileBytes source, long at, FileHeader file) throws IOException {
        ByteBuffer read = source.read(at, file.extraHeaders() > 0 ? 2 * BYTES : BYTES);
        if (read.limit() < BYTES) {
            return Optional.empty();
        }
        boolean extended = read.limit() == 2 * BYTES
                && (read.getLong(BYTES + NAME_AT) == 0
                        || TextHeader.decode(read.slice(BYTES + NAME_AT, 8)).equals("SEG00001"));
        byte[] copy = new byte[extended ? 2 * BYTES : BYTES];
        read.get(copy);
        return Optional.of(new TraceHeader(ByteBuffer.wrap(copy).order(file.order()), file));
    }

    /** The room that all of this trace's headers take. */
    long length() {
        long own = Field.EXTENSION_HEADERS.unsigned(bytes);
        return BYTES * (1 + (own > 0 ? Math.min(own, file.extraHeaders()) : file.extraHeaders()));
    }

    long samples() {
        long extended = Field.EXTENSION_SAMPLES.unsigned(bytes);
        return extended > 0 ? extended : Field.SAMPLES.unsigned(bytes);
    }

    long intervalMicros() {
        return Field.INTERVAL.unsigned(bytes);
    }

    /** Whether another header repeats what this one states of its samples, as a neighbour's would and samples would not. */
    boolean resembles(TraceHeader other) {
        return intervalMicros() == other.intervalMicros()
                && (intervalMicros() > 0 || (samples() > 0 && samples() == other.samples()));
    }

    /** NaN if no header states an interval. */
    double rateHz() {
        double micros = Field.EXTENSION_INTERVAL.real(bytes);
        micros = micros > 0 ? micros : file.exactIntervalMicros();
        micros = micros > 0 ? micros : (double) intervalMicros();
        return Rates.ofInterval(micros > 0 ? micros : (double) file.intervalMicros(), 1e6);
    }

    boolean dead() {
        return Field.KIND.within(bytes, DEAD, 3);
    }

    /** The channel's code. Time breaks, sweeps, gun and vibrator signals are auxiliary. */
    String code() {
        int component = (int) Field.KIND.of(bytes) - FIRST_COMPONENT;
        if (component >= 0 && component < COMPONENTS.length()) {
            return COMPONENTS.substring(component, component + 1);
        }
        return Field.KIND.within(bytes, 4, 10) || Field.KIND.within(bytes, 18, 21) ? AUXILIARY : ReceiverPlaces.UNKNOWN;
    }

    boolean possibleTime() {
        int year = RecordKey.fullYear((int) Field.YEAR.of(bytes));
        return year >= 1900
                && year <= 2200
                && Field.DAY.within(bytes, 0, 366)
                && Field.HOUR.within(bytes, 0, 24)
                && Field.MINUTE.within(bytes, 0, 59)
                && Field.SECOND.within(bytes, 0, 60);
    }

    RecordKey stamp() {
        long record = Field.RECORD.of(bytes);
        if (!possibleTime()) {
            return new RecordKey(0, RecordKey.SECOND_NANOS, record);
        }
        int year = (int) Field.YEAR.of(bytes);
        long day = (year == 0 ? 0 : LocalDate.of(RecordKey.fullYear(year), 1, 1).toEpochDay())
                + Math.max(0, Field.DAY.of(bytes) - 1);
        long seconds = ((day * 24 + Field.HOUR.of(bytes)) * 60 + Field.MINUTE.of(bytes)) * 60 + Field.SECOND.of(bytes);
        long nanos = Field.EXTENSION_NANOS.of(bytes);
        long tickNanos = nanos == 0 ? RecordKey.SECOND_NANOS : nanos % 1_000_000 == 0 ? 1_000_000 : 1000;
        return new RecordKey(seconds * RecordKey.SECOND_NANOS + nanos, tickNanos, record);
    }

    long timeBasis() {
        return Field.TIME_BASIS.of(bytes) == 0 ? file.timeBasis() : Field.TIME_BASIS.of(bytes);
    }

    /** From the shot to the first sample. */
    long delayNanos() {
        return Math.round(scaled(Field.DELAY.of(bytes), sinceRevision1(Field.TIME_SCALAR)) * 1e6);
    }

    /** The channel with this trace's units and gain: 2^-weighting volts, times any transduction constant. */
    Channel channel(ChannelId id) {
        String unit = unit(Field.UNIT, Channel.COUNTS);
        long weighting = Field.WEIGHTING.within(bytes, -100, 100) ? Field.WEIGHTING.of(bytes) : 0;
        double gain = Math.scalb(1.0, (int) -weighting);
        String calibratedUnit = weighting == 0 ? unit : unit(Field.UNIT, "V");
        long mantissa = sinceRevision1(Field.TRANSDUCTION_MANTISSA);
        if (mantissa != 0 && Field.TRANSDUCTION_EXPONENT.within(bytes, -200, 200)) {
            double constant = BigDecimal.valueOf(mantissa, (int) -Field.TRANSDUCTION_EXPONENT.of(bytes))
                    .doubleValue();
            gain *= constant;
            calibratedUnit = unit(Field.TRANSDUCTION_UNIT, constant == 1 ? calibratedUnit : "scaled counts");
        }
        return new Channel(id, weighting == 0 ? unit : Channel.COUNTS, gain, calibratedUnit);
    }

    boolean statesLengths() {
        return Field.COORDINATE_UNITS.of(bytes) == 1;
    }

    /** The receiver's place, unless all its coordinates are zero. Angles are not checked. */
    Optional<HeaderPlace> place() {
        double metres = file.feet() ? ReceiverPlaces.FOOT_METRES : 1;
        double x = coordinate(Field.EXTENSION_X, Field.X, Field.COORDINATE_SCALAR);
        double y = coordinate(Field.EXTENSION_Y, Field.Y, Field.COORDINATE_SCALAR);
        double up = metres
                * (coordinate(Field.EXTENSION_ELEVATION, Field.ELEVATION, Field.ELEVATION_SCALAR)
                        - Field.EXTENSION_DEPTH.real(bytes));
        if (x == 0 && y == 0 && up == 0) {
            return Optional.empty();
        }
        return Optional.of(
                switch ((int) Field.COORDINATE_UNITS.of(bytes)) {
                    case 2 -> new HeaderPlace.Geographic(y / 3600, x / 3600, up);
                    case 3 -> new HeaderPlace.Geographic(y, x, up);
                    case 4 -> new HeaderPlace.Geographic(degrees(y), degrees(x), up);
                    default -> new HeaderPlace.Projected(x * metres, y * metres, up);
                });
    }

    private double coordinate(Field exact, Field whole, Field scalar) {
        return exact.real(bytes) != 0 ? exact.real(bytes) : scaled(whole.of(bytes), scalar.of(bytes));
    }

    /** A negative scalar divides, and zero means one. */
    private static double scaled(long value, long scalar) {
        return scalar < 0 ? (double) value / -scalar : (double) value * Math.max(1, scalar);
    }

    /** From ±DDDMMSS.ss. */
    private static double degrees(double packed) {
        double size = Math.abs(packed);
        return Math.copySign(Math.floor(size / 1e4) + Math.floor(size % 1e4 / 100) / 60 + size % 100 / 3600, packed);
    }

    private String unit(Field field, String otherwise) {
        long code = sinceRevision1(field);
        return code > 0 && code < UNITS.size() ? UNITS.get((int) code) : otherwise;
    }

    private long sinceRevision1(Field field) {
        return file.revision() > 0 ? field.of(bytes) : 0;
    }
}
