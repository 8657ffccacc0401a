package org.quell.format.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.WaveformReader;
import org.quell.format.internal.records.ReceiverPlaces;
import org.quell.internal.files.Csv;
import org.quell.internal.files.TableNumbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;

/**
 * What a table's columns are.
 *
 * @param time the column of times, or -1
 * @param nanosPerUnit of the times, or 0 if they are dates or times of day
 * @param samples the columns of samples
 */
record SampleColumns(TableNumbers numbers, int time, long nanosPerUnit, List<Integer> samples, List<Channel> channels) {
    private static final Pattern HEADING = Pattern.compile("(?s)(.*?)(?: *[(\\[](.*)[)\\]])?");
    private static final Pattern TIME = Pattern.compile("(?i)(?:(?:elapsed|relative|rel|unix|epoch|utc|date)[ _-]?)?"
            + "(t|time|times|time[ _]?stamp|date|epoch|utc|zeit|temps|tiempo|tempo|(?:milli|micro|nano)?seconds|secs?|ms)"
            + "(?:[ _/]+(?:in )?(\\S+))?");
    private static final Pattern COUNTER =
            Pattern.compile("(?i)|#|i|n|no\\.?|nr\\.?|index|idx|row|samples?|sample[ _]?(no|number|index)|unnamed: 0");
    private static final Pattern OTHER_TABLE = Pattern.compile(
            "(?i)(station|sta|stn|site|receiver|sensor)([ _]?(id|name|code|no))?|code|name|id"
                    + "|lat(itude)?|lon(g|gitude)?|easting|northing|elev(ation)?|depth|freq.*|period|channel|kind|label|phase|pick.*|end|duration|vp|vs|magnitude");
    private static final Pattern ANY_VALUE = Pattern.compile(
            "(?i)|\\d|(amp(l|litude)?|value|counts?|data|signal|samples?|trace|velocity|acceleration|displacement|volt(s|age))");
    private static final Pattern COMPONENT = Pattern.compile("[ZNEXYRTzenxy]|[BCDEFGHLS][HLNP][ZNE123]");
    private static final Map<String, Long> NANOS = Map.of(
            "ms",
            1_000_000L,
            "msec",
            1_000_000L,
            "milliseconds",
            1_000_000L,
            "us",
            1000L,
            "µs",
            1000L,
            "microseconds",
            1000L,
            "ns",
            1L,
            "nanoseconds",
            1L,
            "min",
            60_000_000_000L,
            "h",
            3_600_000_000_000L);

    /** The heading that shows a table to list stations, markers, spectra or the like. */
    static Optional<String> foreignHeading(TableTop top) {
        return top.headings().stream()
                .filter(heading -> OTHER_TABLE.matcher(part(heading, 1)).matches())
                .findFirst();
    }

    /** Throws an {@link IllegalArgumentException} with a phrase that can follow the file's name. */
    static SampleColumns of(TableTop top, InputFile file, IndexJob job) {
        TableNumbers numbers = TableNumbers.suiting(top.rows().stream()
                .flatMap(List::stream)
                .filter(TextCells::isNumber)
                .toList());
        // A mark that could be either must stop the whole table, not leave gaps in it.
        top.rows().forEach(row -> row.stream().filter(TextCells::isNumber).forEach(numbers::parse));
        int time = -1;
        List<Integer> samples = new ArrayList<>();
        for (int column = 0; column < top.width(); column++) {
            String name = part(top.heading(column), 1);
            boolean stamps = top.column(column).stream().anyMatch(TextCells::isStamp);
            List<String> cells = top.column(column);
            if (cells.stream().filter(TextCells::isText).count()
                    > cells.stream().filter(TextCells::isValue).count()) {
                job.omit("its column " + (column + 1) + " holds text, and is skipped");
                continue;
            }
            double step = stamps ? Double.NaN : evenStep(top.column(column), numbers);
            boolean leads = column == 0 && top.width() > 1;
            if (stamps || (TIME.matcher(name).matches() && (column == 0 || step > 0))) {
                // Of a relative time and a date, the date says more.
                time = time < 0 || stamps ? column : time;
            } else if (leads && step > 0 && step != Math.rint(step) && !name.contains(".")) {
                job.omit("its first column rises evenly, so it is taken as the time in seconds");
                time = column;
            } else if (leads && step > 0 && COUNTER.matcher(name).matches()) {
                if (top.headings().isEmpty()) {
                    job.omit("its first column counts up evenly, so it is not taken as samples");
                }
            } else {
                samples.add(column);
            }
        }
        List<Channel> channels = new ArrayList<>();
        Set<ChannelId> ids = new HashSet<>();
        for (int column : samples) {
            ChannelId id = id(part(top.heading(column), 1), file, channels.size(), samples.size());
            ChannelId unique = id;
            for (int copy = 2; !ids.add(unique); copy++) {
                unique = new ChannelId(id.network(), id.station(), Integer.toString(copy), id.code());
            }
            String unit = part(top.heading(column), 2).isEmpty() ? Channel.COUNTS : part(top.heading(column), 2);
            channels.add(new Channel(unique, unit, 1, unit));
        }
        return new SampleColumns(numbers, time, time < 0 ? 0 : nanosPerUnit(top, time, numbers), samples, channels);
    }

    /** Whether a heading or the form of its cells says that a column holds times. */
    boolean statesTimes(TableTop top) {
        return time >= 0
                && (nanosPerUnit == 0
                        || TIME.matcher(part(top.heading(time), 1)).matches());
    }

    /** A row's time. */
    long timeNanos(List<String> row) {
        String cell = time < row.size() ? row.get(time) : "";
        if (nanosPerUnit == 0) {
            return TextCells.stampNanos(cell);
        }
        double value = TextCells.number(cell, numbers);
        if (!(Math.abs(value * nanosPerUnit) < 9e18)) {
            throw new IllegalArgumentException("'" + cell + "' is not a time");
        }
        if (Math.abs(value * nanosPerUnit) < 1e15) {
            return Math.round(value * nanosPerUnit);
        }
        // A double holds seconds since 1970 only to a quarter of a microsecond.
        String plain = numbers.decimalCommas() ? cell.replace(',', '.') : cell;
        BigDecimal exact = plain.matches("\\d+(\\.\\d+)?") ? new BigDecimal(plain) : BigDecimal.valueOf(value);
        return exact.multiply(BigDecimal.valueOf(nanosPerUnit)).longValue();
    }

    private static long nanosPerUnit(TableTop top, int time, TableNumbers numbers) {
        if (top.column(time).stream().anyMatch(TextCells::isStamp)) {
            return 0;
        }
        Matcher name = TIME.matcher(part(top.heading(time), 1));
        boolean named = name.matches();
        double first = top.column(time).stream()
                .filter(TextCells::isNumber)
                .mapToDouble(cell -> Math.abs(TextCells.number(cell, numbers)))
                .findFirst()
                .orElse(0);
        return Stream.of(part(top.heading(time), 2), named ? name.group(2) : null, named ? name.group(1) : null)
                .filter(Objects::nonNull)
                .flatMap(unit -> Stream.ofNullable(
                        NANOS.get(unit.toLowerCase(Locale.ROOT).replace('μ', 'µ'))))
                .findFirst()
                // Counts since 1970 show their unit by their size.
                .orElse(first > 1e17 ? 1L : first > 1e14 ? 1000L : first > 1e11 ? 1_000_000L : 1_000_000_000L);
    }

    /** The usual step of a column that rises throughout, nearly always by about that much; otherwise NaN. */
    private static double evenStep(List<String> cells, TableNumbers numbers) {
        double[] values = cells.stream()
                .filter(TextCells::isNumber)
                .mapToDouble(cell -> TextCells.number(cell, numbers))
                .toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .sorted()
                .toArray();
        if (steps.length < 2 || !(steps[0] > 0)) {
            return Double.NaN;
        }
        double median = steps[steps.length / 2];
        // Rounding makes steps uneven, but a few rows prove nothing unless they are exact.
        double tolerance = (steps.length < 20 ? 0.01 : 0.4) * median;
        long even = Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) <= tolerance)
                .count();
        return even >= 0.9 * steps.length ? median : Double.NaN;
    }

    private static ChannelId id(String name, InputFile file, int index, int count) {
        String[] parts = name.split("\\.", -1);
        if (parts.length == 4) {
            return WaveformReader.id(parts[0], parts[1], parts[2], parts[3]);
        }
        if (COMPONENT.matcher(name).matches()) {
            return WaveformReader.id("", file.stem(), "", name.toUpperCase(Locale.ROOT));
        }
        return name.isEmpty() || (count == 1 && ANY_VALUE.matcher(name).matches())
                ? ReceiverPlaces.idInFile(file, index, count)
                : WaveformReader.id("", name, "", "");
    }

    /** A heading's name (1) or unit (2). */
    private static String part(String heading, int group) {
        Matcher parts = HEADING.matcher(Csv.unguarded(heading.substring(0, Math.min(200, heading.length()))));
        return parts.matches()
                ? Objects.requireNonNullElse(parts.group(group), "").strip()
                : "";
    }
}
