package org.quell.format.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Segment;
import org.quell.format.internal.io.StridedSamples;
import org.quell.format.internal.io.WaveformReader;
import org.quell.internal.Numbers;
import org.quell.internal.files.TextFiles;
import org.quell.recording.Sampling;

/** Reads a text table with a column for each channel. Text has no random access, so its numbers go to scratch storage. */
public final class TableReader implements WaveformReader {
    private static final int TOP_LINES = 400;
    private static final int TOP_CHARACTERS = 1 << 20;
    private static final int MOST_COLUMNS = 10_000;
    private static final int MOST_SEGMENTS = 200_000;
    /** In a folder, fewer rows with no times are a velocity model or the like. */
    private static final int LEAST_ROWS_UNASKED = 100;

    private static final Pattern VALUE_FIRST = Pattern.compile("(?i)^[\\s\\h\\uFEFF\"',;|]*+([-+−(.]*+\\p{Nd}|nan\\b)");
    private static final Pattern OTHER_NAME = Pattern.compile(
            "(?i)(.*[^a-z])?(stations|coords|coordinates|geometry|receivers|positions|markers|picks|psd|spectrum)([^a-z].*)?");
    private static final Pattern STATED_RATE = Pattern.compile(
            "(?i)\\b(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|rate|fs)(?:[ _(\\[]+hz[)\\]]?)?[\"\\s:=,;]+(\\d+(?:[.,]\\d+)?) ?(k?)(?:hz|sps)?[\"\\s,;]*$");
    private static final Pattern STATED_START =
            Pattern.compile("(?i)\\bstart(?:[ _]?time)?[\"\\s:=,;]+(\\d{4}-[^\",;]+)");

    @Override
    public String name() {
        return "a table of samples";
    }

    @Override
    public boolean recognises(ByteBuffer head) {
        byte[] bytes = new byte[head.limit()];
        head.get(0, bytes);
        String text = new String(bytes, TextFiles.charset(bytes));
        if (text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() > 2 + text.length() / 100) {
            return false;
        }
        // Two lines that begin with a value, or one that is too long to see the end of.
        return text.lines()
                        .filter(VALUE_FIRST.asPredicate())
                        .mapToInt(line -> line.length() > 2000 ? 2 : 1)
                        .sum()
                >= 2;
    }

    @Override
    public List<Segment> index(FileBytes bytes, IndexJob job) throws IOException {
        job.mark(IndexJob.Trait.BARE);
        job.advance(bytes.file().sizeBytes());
        try (InputStream in = bytes.stream()) {
            Charset charset = TextFiles.charset(wholeLines(in.readNBytes(HEAD_BYTES)));
            List<String> lines = topLines(new Lines(bytes.stream(), charset));
            TableTop top = TableTop.of(lines).orElse(null);
            if (top == null) {
                return foreign(
                        job,
                        "its lines are not columns of numbers"
                                + TableTop.offender(lines)
                                        .map(line -> String.format(Locale.ROOT, ", as in '%.60s'", line))
                                        .orElse(""));
            }
            Optional<String> other = otherKind(top, bytes.file());
            return other.isPresent()
                    ? foreign(job, other.get())
                    : read(top, new Lines(bytes.stream(), charset), bytes.file(), job);
        } catch (IllegalArgumentException refusal) {
            job.omit(String.valueOf(refusal.getMessage()));
            return List.of();
        }
    }

    /** A character that is cut in two would pass for another encoding. */
    private static byte[] wholeLines(byte[] head) {
        int end = head.length;
        while (end > 4 && head[end - 1] < 0) {
            end--;
        }
        return Arrays.copyOf(head, end);
    }

    private static List<String> topLines(Lines lines) throws IOException {
        List<String> top = new ArrayList<>();
        long characters = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            top.add(line);
            characters += line.length();
            if (top.size() == TOP_LINES || (characters > TOP_CHARACTERS && top.size() > 3)) {
                break;
            }
        }
        return top;
    }

    private static Optional<String> otherKind(TableTop top, InputFile file) {
        if (top.preamble().stream().anyMatch(line -> line.contains("SLIST"))) {
            return Optional.of("it is in the SLIST format, whose columns are not channels");
        }
        if (top.width() > MOST_COLUMNS
                || (top.headings().isEmpty()
                        && top.width() > Math.max(TOP_LINES, top.rows().size())
                        && file.sizeBytes() < 4L * top.width() * top.width())) {
            return Optional.of(
                    "it has " + top.width() + " columns; save a column for each channel and a row for each sample");
        }
        return SampleColumns.foreignHeading(top)
                .map(heading -> "a table with the column '" + heading + "', not one of samples");
    }

    private static List<Segment> foreign(IndexJob job, String reason) {
        job.mark(IndexJob.Trait.NO_WAVEFORM);
        job.omit(reason);
        return List.of();
    }

    private static List<Segment> read(TableTop top, Lines lines, InputFile file, IndexJob job) throws IOException {
        SampleColumns columns = SampleColumns.of(top, file, job);
        if (columns.samples().isEmpty()) {
            return foreign(job, "it has times but no column of samples");
        }
        long[] times = columns.time() < 0
                ? new long[0]
                : top.rows().stream()
                        .filter(row -> columns.time() < row.size() && TextCells.isValue(row.get(columns.time())))
                        .mapToLong(columns::timeNanos)
                        .toArray();
        Optional<RowClock> clock = RowClock.of(times);
        // Times that are coarser than the samples repeat. They give the start, but not the rate.
        boolean coarse = clock.isEmpty()
                && times.length > 0
                && IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1])
                && Arrays.stream(times).distinct().count() < 0.9 * times.length;
        if (columns.time() >= 0 && clock.isEmpty() && !coarse) {
            return foreign(job, "its times do not rise evenly, so its rows are not samples");
        }
        if (!columns.statesTimes(top)
                && top.rows().stream().allMatch(row -> row.stream().anyMatch(TextCells::isText))) {
            return foreign(job, "a table with text on every row and no times, not one of samples");
        }
        OptionalDouble statedHz = statedRateHz(top);
        boolean doubtful = OTHER_NAME.matcher(file.stem()).matches()
                || ((clock.isEmpty() || !columns.statesTimes(top))
                        && statedHz.isEmpty()
                        && top.rows().size() < LEAST_ROWS_UNASKED
                        && top.width() < LEAST_ROWS_UNASKED);
        if (doubtful && !file.named()) {
            return foreign(job, "a table that does not look like samples; name it to read it as samples");
        }
        long startNanos = times.length > 0
                ? times[0]
                : stated(top, STATED_START)
                        .map(match -> TextCells.stampNanos(match.group(1).strip()))
                        .orElse(0L);
        if (Math.abs(startNanos / 1e9) < 1e8) {
            job.mark(IndexJob.Trait.UNDATED);
        }
        double rateHz = clock.isPresent() ? 0 : statedHz.orElseGet(job::givenRateHz);
        if (Double.isNaN(rateHz)) {
            job.omit(coarse ? "its times are too coarse to give its sampling rate" : "it states no sampling rate");
            return List.of();
        }
        if (coarse) {
            job.omit("its times are coarser than its samples, so only the first is used, and gaps cannot be seen");
        }
        if (top.headings().isEmpty()
                && columns.time() < 0
                && top.width() > top.rows().size()) {
            job.omit(
                    "it has more columns than rows, and each column is read as a channel; transpose it if its rows are the channels");
        }
        RowCopier copier = new RowCopier(top, columns, clock);
        InputFile copy = file.as(job.scratch().store(out -> copier.copy(lines, out)));
        copier.report(job);
        return clock.isPresent()
                ? segments(
                        copy,
                        columns,
                        clock.get().runs(),
                        clock.get().rateHz(),
                        clock.get().precisionNanos())
                : segments(copy, columns, List.of(new RowClock.Run(0, startNanos)), rateHz, 1);
    }

    private static List<Segment> segments(
            InputFile copy, SampleColumns columns, List<RowClock.Run> runs, double rateHz, long precisionNanos) {
        int channels = columns.channels().size();
        int stride = channels * Float.BYTES;
        if ((long) runs.size() * channels > MOST_SEGMENTS) {
            throw new IllegalArgumentException(
                    "its times jump " + runs.size() + " times, which is too often for " + channels + " channels");
        }
        List<Segment> segments = new ArrayList<>();
        for (int index = 0; index < runs.size(); index++) {
            RowClock.Run run = runs.get(index);
            long count = (index + 1 < runs.size() ? runs.get(index + 1).row() : copy.sizeBytes() / stride) - run.row();
            if (!Segment.plausible(run.startNanos() / 1e9, rateHz, count)) {
                throw new IllegalArgumentException(
                        "its rate, " + Numbers.format(rateHz, 6) + " Hz, or its times cannot be used");
            }
            for (int channel = 0; channel < channels && count > 0; channel++) {
                long offset = run.row() * stride + (long) channel * Float.BYTES;
                segments.add(new Segment(
                        columns.channels().get(channel),
                        new Sampling(run.startNanos(), rateHz),
                        count,
                        precisionNanos,
                        copy,
                        new StridedSamples(offset, stride, Float.BYTES, ByteOrder.BIG_ENDIAN, StridedSamples::floats)));
            }
        }
        return segments;
    }

    private static OptionalDouble statedRateHz(TableTop top) {
        return stated(top, STATED_RATE).stream()
                .filter(match -> !match.group(1).matches("[1-9]\\d{0,2},\\d{3}"))
                .mapToDouble(match -> Double.parseDouble(match.group(1).replace(',', '.'))
                        * (match.group(2).isEmpty() ? 1 : 1000))
                .findFirst();
    }

    private static Optional<Matcher> stated(TableTop top, Pattern pattern) {
        return top.preamble().stream()
                .filter(line -> line.length() < 500)
                .map(pattern::matcher)
                .filter(Matcher::find)
                .findFirst();
    }
}
