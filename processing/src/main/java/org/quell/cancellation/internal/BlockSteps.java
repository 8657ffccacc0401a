package org.quell.cancellation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quell.kernel.internal.Matrix;
import org.quell.recording.Block;
import org.quell.recording.Span;
import org.quell.step.StepContext;
import org.quell.work.Parallel;

/**
 * All that least mean squares needs of the references over one tile, which every channel shares.
 *
 * <p>Within a block, the error e of the sample-by-sample recursion satisfies e (I + U) = d − w₀ᵀX, where w₀ are the
 * weights at the block's start, and U[j][i] = m[j] xⱼ·xᵢ for j before i, with m the step sizes and x the taps. So the
 * recursion is exactly three matrix products a block, once (I + U)⁻¹ is known.
 */
final class BlockSteps {
    static final int BLOCK = Matrix.PANEL;

    /** Keeps a reference that falls quiet, by more than 30 dB, from earning huge weights. */
    private static final double GUARD = 1e-3;

    /** The running sums start afresh this often, so that a spike's rounding does not linger. */
    private static final int CHUNK = 32 * BLOCK;

    private final int taps;
    private final double mu;
    private final boolean normalised;
    private final float[][] samples;
    private final BitSet frozen = new BitSet();
    private final Matrix<float[]> inverses;

    /** The references are multiplied by {@code scale}, which makes their taps' long-run sum of squares one. */
    BlockSteps(
            CancellerChannels wiring,
            Span tile,
            int halfLength,
            double mu,
            boolean normalised,
            double scale,
            StepContext context) {
        this.mu = mu;
        this.normalised = normalised;
        taps = 2 * halfLength + 1;
        Span read = tile.widen(halfLength, halfLength + 2L * BLOCK);
        samples = wiring.readReferences(read);
        for (int row = 0; row < samples.length; row++) {
            Span inside = read.intersect(wiring.input().layout().span());
            for (Span gap : Span.without(List.of(inside), Block.stretches(samples[row], read.from()))) {
                context.warn(Gaps.warning(wiring.referenceName(row)));
                freezeAround(gap.widen(read.from(), -read.from()));
            }
            float[] values = samples[row];
            for (int i = 0; i < values.length; i++) {
                values[i] = Float.isNaN(values[i]) ? 0 : (float) (values[i] * scale);
            }
        }
        inverses = Matrix.floats(tile.size(), 2 * BLOCK);
        Parallel.forEach(tile.size() / CHUNK, chunk -> solve(chunk * CHUNK));
    }

    /** A reference's samples as a matrix whose element (i, j) is the tap i of the tile's sample {@code from + j}. */
    Matrix<float[]> hankel(int reference, int from, int rows, int columns) {
        return Matrix.hankel(samples[reference], from, rows, columns);
    }

    /** (I + U)⁻¹ for the block that starts at a sample, and beside it the same with each column times −m. */
    Matrix<float[]> inverse(int from) {
        return inverses.rows(from, BLOCK);
    }

    /** Taps that are only partly in a gap would teach the filter a wrong lesson. */
    private void freezeAround(Span gap) {
        int from = (int) gap.from();
        int to = (int) gap.to();
        frozen.set(Math.max(0, from - taps + 1), from);
        frozen.set(Math.max(0, Math.max(from, to - taps + 1)), to);
    }

    private void solve(int first) {
        double[] lags = new double[BLOCK];
        for (float[] x : samples) {
            for (int k = first; k < first + taps; k++) {
                for (int lag = 0; lag < BLOCK; lag++) {
                    lags[lag] += (double) x[k] * x[k + lag];
                }
            }
        }
        double[] steps = new double[BLOCK];
        double[][] upper = new double[BLOCK][BLOCK];
        for (int from = first; from < first + CHUNK; from += BLOCK) {
            for (int j = 0; j < BLOCK; j++) {
                int at = from + j;
                steps[j] = frozen.get(at) ? 0 : normalised ? mu / Math.max(GUARD, lags[0]) : mu;
                for (int i = j + 1; i < BLOCK; i++) {
                    upper[j][i] = steps[j] * lags[i - j];
                }
                for (float[] x : samples) {
                    slide(x, at, lags);
                }
            }
            invert(upper, steps, from);
        }
    }

    private void slide(float[] x, int at, double[] lags) {
        double leaving = x[at];
        double entering = x[at + taps];
        for (int lag = 0; lag < BLOCK; lag++) {
            lags[lag] += entering * x[at + taps + lag] - leaving * x[at + lag];
        }
    }

    private void invert(double[][] upper, double[] steps, int from) {
        float[] out = inverses.data();
        double[] row = new double[BLOCK];
        for (int j = 0; j < BLOCK; j++) {
            Arrays.fill(row, 0);
            row[j] = 1;
            int at = inverses.at(from + j, 0);
            for (int i = j; i < BLOCK; i++) {
                double value = row[i];
                double[] coupling = upper[i];
                for (int k = i + 1; k < BLOCK; k++) {
                    row[k] -= value * coupling[k];
                }
                out[at + i] = (float) value;
                out[at + BLOCK + i] = (float) (-value * steps[i]);
            }
        }
    }
}
