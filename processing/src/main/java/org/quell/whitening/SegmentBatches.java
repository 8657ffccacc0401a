package org.quell.whitening;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.quell.array.internal.FrameBatch;
import org.quell.kernel.internal.FrameFft;
import org.quell.kernel.internal.Matrix;
import org.quell.recording.Span;
import org.quell.work.Cancellation;
import org.quell.work.Parallel;

/** The spectra of up to {@link FrameFft#BATCH} cuts of several channels, with the channels shared among the threads. */
final class SegmentBatches {
    private static final int BINS_AT_ONCE = 32;

    private final int channels;
    /** A row is a cell. The rows are the channels of bin 0, then of bin 1, and so on. */
    private final Matrix<float[]> cells;

    private final List<Span> teams;
    private final List<FrameFft> transforms;
    private final List<Span> groups;

    SegmentBatches(Segments segments, int channels) {
        this.channels = channels;
        cells = Matrix.floats(segments.bins() * channels, FrameFft.CELL);
        teams = new Span(0, channels).split((channels - 1) / Parallel.threads() + 1);
        transforms = teams.stream().map(team -> segments.newFrames()).toList();
        groups = new Span(0, segments.bins()).split(BINS_AT_ONCE);
    }

    /** Replaces the spectra by those of some cuts. */
    void forward(float[][] rows, FrameBatch batch) {
        forChannels((fft, i) -> batch.forward(fft, rows[i], 1, cells.data(), cells.at(i, 0), channels * FrameFft.CELL));
    }

    /** A view of one bin, with a cell for each channel. */
    Matrix<float[]> cells(int bin) {
        return cells.rows(bin * channels, channels);
    }

    /** Shares the bins among the threads. */
    void forBins(Consumer<Span> body) {
        Parallel.forEach(groups.size(), group -> body.accept(groups.get(group)));
    }

    /** Adds the tapered samples to the rows {@code targets} of the output. */
    void addInverse(FrameBatch batch, int[] targets, float[][] output) {
        forChannels((fft, i) -> batch.addInverse(
                fft, cells.data(), cells.at(i, 0), channels * FrameFft.CELL, targets[i], output[targets[i]]));
    }

    private void forChannels(ObjIntConsumer<FrameFft> body) {
        Parallel.forEach(teams.size(), team -> {
            for (int i = (int) teams.get(team).from(); i < teams.get(team).to(); i++) {
                Cancellation.check();
                body.accept(transforms.get(team), i);
            }
        });
    }
}
