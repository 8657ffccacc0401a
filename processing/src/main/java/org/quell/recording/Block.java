package org.quell.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quell.kernel.internal.Finite;

/** Samples of some channels over one span. NaN marks a gap. The arrays belong to whoever asked for the block. */
public final class Block {
    private final Span span;
    private final float[][] rows;

    /** Wraps, without copying, one row of {@code span.length()} samples for each channel. */
    public Block(Span span, float[][] rows) {
        for (float[] row : rows) {
            if (row.length != span.length()) {
                throw new IllegalArgumentException(row.length + " samples do not fill " + span);
            }
        }
        this.span = span;
        this.rows = rows;
    }

    /** A row that is one gap. */
    public static float[] gap(int samples) {
        float[] row = new float[samples];
        Arrays.fill(row, Float.NaN);
        return row;
    }

    /** The contiguous stretches of {@code samples}, whose first element has the index {@code from}. */
    public static List<Span> stretches(float[] samples, long from) {
        if (samples.length > 0 && Finite.surely(samples, 0, samples.length)) {
            return List.of(Span.ofLength(from, samples.length));
        }
        List<Span> stretches = new ArrayList<>();
        int at = 0;
        while (at < samples.length) {
            int start = at;
            while (at < samples.length && !Float.isNaN(samples[at])) {
                at++;
            }
            if (at > start) {
                stretches.add(new Span(from + start, from + at));
            }
            at++;
        }
        return stretches;
    }

    public Span span() {
        return span;
    }

    /** One row for each channel, in the order that they were asked for. */
    public float[][] rows() {
        return rows;
    }

    public float[] row(int row) {
        return rows[row];
    }

    /** Where a row has samples, as indices of the recording. The rest of the span is gaps. */
    public List<Span> stretches(int row) {
        return stretches(rows[row], span.from());
    }
}
