package org.quell.format.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.Block;

/** Copies a table's samples as rows of float32. What cannot be read becomes a gap, so later samples keep their times. */
final class RowCopier {
    private final TableTop top;
    private final SampleColumns columns;
    private final Optional<RowClock> clock;
    private final ByteBuffer values;
    private final ByteBuffer gap;
    private final List<Long> faultyLines = new ArrayList<>();
    private long rows;
    private long faults;
    /** Rows with no value, which are gaps only if more values follow. */
    private long pendingGaps;

    private long pendingBlanks;
    private long innerBlanks;

    RowCopier(TableTop top, SampleColumns columns, Optional<RowClock> clock) {
        this.top = top;
        this.columns = columns;
        this.clock = clock;
        values = ByteBuffer.allocate(columns.samples().size() * Float.BYTES);
        gap = ByteBuffer.allocate(values.capacity());
        gap.asFloatBuffer().put(Block.gap(columns.samples().size()));
    }

    void copy(Lines lines, OutputStream out) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (lines.number() <= top.preamble().size()) {
                continue;
            }
            if (TableTop.skipped(line) || top.preamble().contains(line)) {
                pendingBlanks += line.isBlank() ? 1 : 0;
                continue;
            }
            List<String> cells = TextCells.of(line, top.separator());
            if (!parse(cells, lines.number())) {
                // With times, the next row says for itself where it belongs.
                pendingGaps += clock.isPresent() ? 0 : 1;
                continue;
            }
            for (; pendingGaps > 0; pendingGaps--, rows++) {
                out.write(gap.array());
            }
            innerBlanks += pendingBlanks;
            pendingBlanks = 0;
            out.write(values.array());
            rows++;
        }
    }

    void report(IndexJob job) {
        if (faults > 0) {
            job.omit("what cannot be read on " + Phrases.count(faults, "line") + " is left as a gap: line "
                    + faultyLines.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    + (faults > faultyLines.size() ? " and later" : ""));
        }
        if (innerBlanks > 0 && clock.isEmpty() && top.width() == 1) {
            job.omit("skipped " + Phrases.count(innerBlanks, "blank line")
                    + " between its values; write NaN for a missing sample");
        }
    }

    /** Fills {@code values}, and says whether they make a row. */
    private boolean parse(List<String> cells, long line) {
        if (cells.isEmpty()) {
            return false;
        }
        if (cells.size() > top.width()) {
            fault(line);
            return false;
        }
        int unreadable = 0;
        values.clear();
        for (int column : columns.samples()) {
            try {
                values.putFloat(
                        column < cells.size()
                                ? (float) TextCells.number(cells.get(column), columns.numbers())
                                : Float.NaN);
            } catch (IllegalArgumentException text) {
                values.putFloat(Float.NaN);
                unreadable++;
            }
        }
        boolean usable = clock.isPresent()
                ? timed(cells, clock.get())
                : unreadable == 0 || cells.stream().anyMatch(TextCells::isNumber);
        if (unreadable > 0 || !usable) {
            fault(line);
        }
        return usable;
    }

    private boolean timed(List<String> cells, RowClock times) {
        long nanos;
        try {
            nanos = columns.timeNanos(cells);
        } catch (IllegalArgumentException text) {
            return false;
        }
        times.add(rows, nanos);
        return true;
    }

    private void fault(long line) {
        if (faults++ < 20) {
            faultyLines.add(line);
        }
    }
}
