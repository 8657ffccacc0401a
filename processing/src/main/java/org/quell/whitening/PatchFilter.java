package org.quell.whitening;

import java.util.ArrayList;
import java.util.List;
import org.quell.array.internal.MaskedWindow;
import org.quell.array.internal.WindowFilter;
import org.quell.kernel.internal.CholeskyFactor;
import org.quell.kernel.internal.Matrix;
import org.quell.recording.Block;
import org.quell.recording.Span;

/**
 * Whitens patches by a Cholesky factor, and fades each into the next.
 *
 * <p>A patch x becomes y = √λ L⁻¹x, with L L' = C + λI (Birnie et al. (2017), doi:10.1016/j.pepi.2016.11.006).
 * Overlapping outputs are joined by sin² ramps that sum to one.
 */
final class PatchFilter implements WindowFilter {
    private static final int BATCH_VALUES = 1 << 21;

    /** Channels are interleaved this many samples at a time, which stay in the fastest cache. */
    private static final int RUN_SAMPLES = 128;

    private final CholeskyFactor factor;
    private final float[] taper;

    /**
     * One stretch of a cut. The factor looks only backwards, so a stretch that is moved to the patch's start needs no
     * stand-in for the samples on either side of it.
     *
     * @param lead how many zeros go before it
     */
    private record Piece(MaskedWindow cut, Span stretch, int lead) {
        int end() {
            return lead + stretch.size();
        }
    }

    PatchFilter(CholeskyFactor factor, float[] taper) {
        this.factor = factor;
        this.taper = taper;
    }

    @Override
    public long bytes() {
        return factor.bytes();
    }

    @Override
    public void add(Block input, int[] channels, List<MaskedWindow> cuts, float[][] output) {
        List<Piece> pieces = new ArrayList<>();
        for (MaskedWindow cut : cuts) {
            for (Span stretch : cut.stretches()) {
                // The first patch keeps its place on the grid, with zeros on all channels before the recording.
                boolean first = input.span().from() + cut.start() + stretch.from() == 0;
                pieces.add(new Piece(cut, stretch, first ? (int) stretch.from() : 0));
            }
        }
        for (Span batch :
                new Span(0, pieces.size()).split(Math.max(1, BATCH_VALUES / channels.length / taper.length))) {
            whiten(input, channels, pieces.subList((int) batch.from(), (int) batch.to()), output);
        }
    }

    private void whiten(Block input, int[] channels, List<Piece> pieces, float[][] output) {
        int longest = pieces.stream().mapToInt(Piece::end).reduce(0, Math::max);
        int step = channels.length;
        Matrix<float[]> vectors = Matrix.floats(pieces.size(), Matrix.padded(longest * step));
        for (int row = 0; row < pieces.size(); row++) {
            gather(input.rows(), channels, pieces.get(row), vectors.rows(row, 1));
        }
        factor.solve(vectors);
        // By now the factor has pushed the vectors out of the caches, and a plain copy fetches them fastest.
        Matrix<float[]> near = Matrix.floats(1, vectors.columns());
        for (int row = 0; row < pieces.size(); row++) {
            vectors.rows(row, 1).copyTo(near);
            scatter(near.data(), channels, pieces.get(row), output);
        }
    }

    private static void gather(float[][] rows, int[] channels, Piece piece, Matrix<float[]> vector) {
        float[] values = vector.data();
        int step = channels.length;
        int start = piece.cut().start() + (int) piece.stretch().from();
        int size = piece.stretch().size();
        for (int from = 0; from < size; from += RUN_SAMPLES) {
            int to = Math.min(size, from + RUN_SAMPLES);
            int first = vector.at(0, (piece.lead() + from) * step);
            for (int index = 0; index < step; index++) {
                float[] row = rows[channels[index]];
                for (int i = from, at = first + index; i < to; i++, at += step) {
                    values[at] = row[start + i];
                }
            }
        }
    }

    private void scatter(float[] vector, int[] channels, Piece piece, float[][] rows) {
        int step = channels.length;
        int from = (int) piece.stretch().from();
        int to = (int) piece.stretch().to();
        for (int index = 0; index < step; index++) {
            if (piece.cut().wanted().get(channels[index])) {
                addTapered(
                        vector,
                        piece.lead() * step + index,
                        step,
                        rows[channels[index]],
                        piece.cut().start(),
                        from,
                        to);
            }
        }
    }

    private void addTapered(float[] values, int first, int step, float[] row, int start, int from, int to) {
        for (int i = from, at = first; i < to; i++, at += step) {
            row[start + i] += taper[i] * values[at];
        }
    }
}
