package org.quell.format.internal.seg2;

import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quell.format.internal.records.RecordKey;
import org.quell.internal.Numbers;
import org.quell.recording.Times;

/** The free-form strings of a descriptor block, each a keyword and its value. */
record Keywords(Map<String, String> values) {
    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
    private static final Pattern DATE = Pattern.compile("(\\d{1,4})[-/. ]+(\\d{1,2}|[A-Z]{3})[A-Z]*[-/., ]+(\\d{1,4})");
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2}):(\\d{1,2})(?::(\\d{1,2})(?:[.,:](\\d{1,9})\\d*)?)? *([AP]M)?");

    /** Reads strings, each led by its length, until one is empty or runs past the block. */
    static Keywords read(ByteBuffer block, byte terminator, Keywords inherited) {
        Map<String, String> values = new HashMap<>(inherited.values);
        for (int at = 0; at + 2 <= block.limit(); at += block.getChar(at)) {
            int end = at + block.getChar(at);
            if (end < at + 2 || end > block.limit()) {
                break;
            }
            StringBuilder text = new StringBuilder();
            for (int i = at + 2; i < end && block.get(i) != terminator && block.get(i) != 0; i++) {
                text.append((char) (block.get(i) & 0xFF));
            }
            String[] parts = text.toString().strip().split("\\s+", 2);
            if (parts.length == 2 && values.size() < 1000) {
                values.put(parts[0].toUpperCase(Locale.ROOT), parts[1]);
            }
        }
        return new Keywords(values);
    }

    String text(String keyword) {
        return values.getOrDefault(keyword, "");
    }

    /** The numbers that a value begins with. Some recorders write them with their locale's decimal comma. */
    double[] numbers(String keyword) {
        return Arrays.stream(text(keyword).split(",?\\s+", 4))
                .map(word -> word.replace(',', '.'))
                .takeWhile(word -> word.length() < 100 && Numbers.isNumber(word))
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    double number(String keyword, double otherwise) {
        double[] numbers = numbers(keyword);
        return numbers.length == 0 ? otherwise : numbers[0];
    }

    /** When the record was triggered, in UTC where the file gives that too. */
    RecordKey stamp(Consumer<String> omissions) {
        String zone = text("ACQUISITION_DATE_UTC").isEmpty()
                        || text("ACQUISITION_TIME_UTC").isEmpty()
                ? ""
                : "_UTC";
        String date = text("ACQUISITION_DATE" + zone).toUpperCase(Locale.ROOT);
        String time = text("ACQUISITION_TIME" + zone).toUpperCase(Locale.ROOT);
        try {
            long nanos = date.isEmpty()
                    ? 0
                    : Times.nanos(date(date).atStartOfDay(ZoneOffset.UTC).toInstant());
            Matcher clock = matched(TIME, time.isEmpty() ? "0:0" : time);
            int hour = Integer.parseInt(clock.group(1));
            if (clock.group(5) != null) {
                hour = hour % 12 + (clock.group(5).equals("PM") ? 12 : 0);
            }
            int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
            nanos +=
                    LocalTime.of(hour, Integer.parseInt(clock.group(2)), second).toNanoOfDay();
            long tickNanos = RecordKey.SECOND_NANOS;
            double micros = number("ACQUISITION_TIME_MICROSECONDS" + zone, -1);
            double fraction = number("ACQUISITION_SECOND_FRACTION", -1);
            if (clock.group(4) != null) {
                tickNanos = Math.round(Math.pow(10, 9 - clock.group(4).length()));
                nanos += Long.parseLong(clock.group(4)) * tickNanos;
            } else if (micros >= 0 && micros < 1e6) {
                tickNanos = 1000;
                nanos += Math.round(micros * 1000);
            } else if (fraction >= 0 && fraction < 1) {
                tickNanos = 1_000_000;
                nanos += Math.round(fraction * 1e9);
            }
            if (zone.isEmpty() && !text("TIME_ZONE").matches("(?i)|UTC|GMT")) {
                omissions.accept("its times are in the zone " + text("TIME_ZONE") + ", and are taken as UTC");
            }
            return new RecordKey(nanos, tickNanos, 0);
        } catch (DateTimeException | ArithmeticException unreadable) {
            omissions.accept(
                    "its date and time (" + (date + " " + time).strip() + ") cannot be read, so it counts as undated");
            return new RecordKey(0, RecordKey.SECOND_NANOS, 0);
        }
    }

    /** The standard's day, month and year, or else the one other order that the numbers allow. */
    private static LocalDate date(String text) {
        Matcher parts = matched(DATE, text);
        int first = Integer.parseInt(parts.group(1));
        int last = Integer.parseInt(parts.group(3));
        String middle = parts.group(2);
        int month = middle.length() == 3 ? MONTHS.indexOf(middle) + 1 : Integer.parseInt(middle);
        if (parts.group(1).length() == 4) {
            return LocalDate.of(first, month, last);
        }
        int year = RecordKey.fullYear(last);
        return month > 12 ? LocalDate.of(year, first, month) : LocalDate.of(year, month, first);
    }

    private static Matcher matched(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.lookingAt()) {
            throw new DateTimeException(text);
        }
        return matcher;
    }
}
