package org.quell.array.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quell.kernel.internal.FrameFft;
import org.quell.recording.Span;

/** Cuts that are transformed together. Unless they are whole and consecutive, they are first laid end to end. */
public final class FrameBatch {
    private final WindowGrid grid;
    private final List<MaskedWindow> cuts;
    private final boolean regular;
    private final BitSet wantAny = new BitSet();
    private final BitSet wantAll = new BitSet();

    private FrameBatch(WindowGrid grid, List<MaskedWindow> cuts) {
        this.grid = grid;
        this.cuts = cuts;
        wantAll.or(cuts.get(0).wanted());
        boolean consecutive = true;
        for (int k = 0; k < cuts.size(); k++) {
            MaskedWindow cut = cuts.get(k);
            consecutive &=
                    cut.whole(grid.length()) && cut.start() == cuts.get(0).start() + k * grid.hop();
            wantAny.or(cut.wanted());
            wantAll.and(cut.wanted());
        }
        regular = consecutive;
    }

    /** Some cuts, in order, as batches. */
    public static List<FrameBatch> of(WindowGrid grid, List<MaskedWindow> cuts) {
        return new Span(0, cuts.size())
                .split(FrameFft.BATCH).stream()
                        .map(part -> new FrameBatch(grid, cuts.subList((int) part.from(), (int) part.to())))
                        .toList();
    }

    /** Windows with no gap, which are only to be transformed. */
    public static List<FrameBatch> whole(WindowGrid grid, int[] starts) {
        List<Span> whole = List.of(new Span(0, grid.length()));
        return of(
                grid,
                Arrays.stream(starts)
                        .mapToObj(start -> new MaskedWindow(start, whole, new BitSet()))
                        .toList());
    }

    /** Writes a row's spectra, times {@code scale}. A bin's cell goes to {@code at + bin * stride}. */
    public void forward(FrameFft fft, float[] row, float scale, float[] cells, int at, int stride) {
        if (regular) {
            fft.forward(row, cuts.get(0).start(), grid.hop(), cuts.size(), scale, cells, at, stride);
            return;
        }
        int length = grid.length();
        float[] frames = new float[cuts.size() * length];
        for (int k = 0; k < cuts.size(); k++) {
            cuts.get(k).fill(row, frames, k * length, length);
        }
        fft.forward(frames, 0, length, cuts.size(), scale, cells, at, stride);
    }

    /** Adds the tapered frames that a channel takes its output from to its row. */
    public void addInverse(FrameFft fft, float[] cells, int at, int stride, int channel, float[] row) {
        if (regular && wantAll.get(channel)) {
            fft.addInverse(cells, at, stride, row, cuts.get(0).start(), grid.hop(), cuts.size());
        } else if (wantAny.get(channel)) {
            int length = grid.length();
            float[] frames = new float[cuts.size() * length];
            fft.addInverse(cells, at, stride, frames, 0, length, cuts.size());
            for (int k = 0; k < cuts.size(); k++) {
                MaskedWindow cut = cuts.get(k);
                for (Span stretch : cut.wanted().get(channel) ? cut.stretches() : List.<Span>of()) {
                    for (int i = (int) stretch.from(); i < stretch.to(); i++) {
                        row[cut.start() + i] += frames[k * length + i];
                    }
                }
            }
        }
    }
}
