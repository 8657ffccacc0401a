package org.quell.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.work.Cancellation;

/**
 * The lower Cholesky factor L of I + C, fitted in double precision and applied in single precision.
 *
 * <p>Both forms go down the diagonal in blocks. A block's answer is y = D⁻¹(x - R s), where D is its part of the
 * diagonal and the state s sums up the answers so far. In the dense form s is those answers, and R the block's rows of L.
 *
 * <p>For C = U U' with K columns, R is the block's rows of U, and s has only K elements. With P = I at first, each block
 * gives D D' = I + R P R' and W = D⁻¹ R P, then P -= W'W and s += W'y. That is exact, costs O(nK²), and never forms C.
 */
public final class CholeskyFactor {
    private static final int BLOCK = Matrix.PANEL;

    private final List<Panel> panels;
    private final int stateSize;
    private final long bytes;

    /** Gives the rows of U. */
    @FunctionalInterface
    public interface Rows {
        /** Writes a row's K elements from {@code at} on. */
        void write(int row, double[] to, int at);
    }

    /** Gives the elements of C. */
    @FunctionalInterface
    public interface Elements {
        double get(int row, int column);
    }

    /** A block's matrices, laid out for vectors that are rows: D⁻¹', -(D⁻¹R)' and, unless the form is dense, W. */
    private record Panel(
            Matrix<float[]> own,
            Matrix<float[]> prediction,
            @Nullable Matrix<float[]> update) {}

    private CholeskyFactor(List<Panel> panels, int stateSize, long bytes) {
        this.panels = panels;
        this.bytes = bytes;
        this.stateSize = stateSize;
    }

    /** Factors I + U U', where U has {@code size} rows and {@code rank} columns. */
    public static CholeskyFactor structured(int size, int rank, Rows u, DoubleConsumer progress) {
        int width = Matrix.padded(rank);
        Matrix<double[]> p = Matrix.doubles(rank, width);
        addIdentity(p);
        Matrix<double[]> r = Matrix.doubles(BLOCK, rank);
        Matrix<double[]> rp = Matrix.doubles(BLOCK, width);
        Matrix<double[]> w = Matrix.doubles(BLOCK, width);
        Matrix<double[]> transposed = Matrix.doubles(rank, BLOCK);
        Matrix<double[]> square = Matrix.doubles(BLOCK, BLOCK);
        Matrix<double[]> prediction = Matrix.doubles(rank, BLOCK);
        Slabs slabs = new Slabs((long) Matrix.padded(size) * (BLOCK + rank + width));
        List<Panel> panels = new ArrayList<>();
        for (int first = 0; first < size; first += BLOCK) {
            Cancellation.check();
            progress.accept((double) first / size);
            Stream.of(r, rp, w, square, prediction).forEach(matrix -> Arrays.fill(matrix.data(), 0));
            for (int row = first; row < Math.min(size, first + BLOCK); row++) {
                u.write(row, r.data(), r.at(row - first, 0));
            }
            Matrix.transpose(r, 1, transposed);
            Products.DOUBLE.add(r, p, rp);
            Products.DOUBLE.add(rp.columns(0, rank), transposed, square);
            Matrix<double[]> inverse = inverseFactor(square);
            Products.DOUBLE.add(inverse, rp, w);
            panels.add(panel(inverse, transposed, prediction, slabs, slabs.rounded(w, 1)));
            Matrix.transpose(w, -1, transposed);
            Products.DOUBLE.add(transposed, w, p);
        }
        return new CholeskyFactor(panels, width, slabs.bytes());
    }

    /** Factors I + C, where C is symmetric and has no negative eigenvalue. */
    public static CholeskyFactor dense(int size, Elements c, DoubleConsumer progress) {
        int width = Matrix.padded(size);
        Matrix<double[]> upper = Matrix.doubles(width, width);
        Slabs slabs = new Slabs((long) width * (width + BLOCK) / 2);
        List<Panel> panels = new ArrayList<>();
        for (int first = 0; first < size; first += BLOCK) {
            Cancellation.check();
            progress.accept((double) first / size);
            Matrix<double[]> rest = Matrix.doubles(BLOCK, width - first);
            for (int row = first; row < Math.min(size, first + BLOCK); row++) {
                for (int column = first; column < size; column++) {
                    rest.data()[rest.at(row - first, column - first)] = c.get(row, column);
                }
            }
            Matrix<double[]> above = upper.rows(0, first).columns(first, width - first);
            Matrix<double[]> left = Matrix.doubles(BLOCK, first);
            Matrix.transpose(above, -1, left);
            Products.DOUBLE.add(left, above, rest);
            Matrix<double[]> inverse = inverseFactor(rest.columns(0, BLOCK));
            Products.DOUBLE.add(inverse, rest, upper.rows(first, BLOCK).columns(first, width - first));
            panels.add(panel(inverse, above.columns(0, BLOCK), Matrix.doubles(first, BLOCK), slabs, null));
        }
        return new CholeskyFactor(panels, width, slabs.bytes());
    }

    /** What the structured form takes, while it is made and after. */
    public static double structuredBytes(double size, double rank) {
        return Float.BYTES * (size + BLOCK) * 2 * (rank + BLOCK) + Double.BYTES * rank * (rank + BLOCK);
    }

    /** What the dense form takes while it is made. */
    public static double denseBytes(double size) {
        return (Double.BYTES + Float.BYTES / 2.0) * (size + BLOCK) * (size + BLOCK);
    }

    public long bytes() {
        return bytes;
    }

    /**
     * Replaces each row x by L⁻¹x. The columns must be {@link Matrix#padded}; they may end early, because no element of
     * the answer depends on a later one.
     */
    public void solve(Matrix<float[]> vectors) {
        Matrix<float[]> state = Matrix.floats(vectors.rows(), stateSize);
        Matrix<float[]> y = Matrix.floats(vectors.rows(), BLOCK);
        for (int first = 0; first < vectors.columns(); first += BLOCK) {
            Cancellation.check();
            Panel panel = panels.get(first / BLOCK);
            Matrix<float[]> x = vectors.columns(first, BLOCK);
            Arrays.fill(y.data(), 0);
            Products.FLOAT.add(state.columns(0, panel.prediction().rows()), panel.prediction(), y);
            Products.FLOAT.add(x, panel.own(), y);
            y.copyTo(x);
            Matrix<float[]> update = panel.update();
            if (update == null) {
                y.copyTo(state.columns(first, BLOCK));
            } else {
                Products.FLOAT.add(y, update, state);
            }
        }
    }

    /** {@code prediction} is room, all zeros, of the shape of {@code rowsTransposed}. */
    private static Panel panel(
            Matrix<double[]> inverse,
            Matrix<double[]> rowsTransposed,
            Matrix<double[]> prediction,
            Slabs slabs,
            @Nullable Matrix<float[]> update) {
        Matrix<double[]> own = Matrix.doubles(BLOCK, BLOCK);
        Matrix.transpose(inverse, 1, own);

        Products.DOUBLE.add(rowsTransposed, own, prediction);
        return new Panel(slabs.rounded(own, 1), slabs.rounded(prediction, -1), update);
    }

    private static void addIdentity(Matrix<double[]> matrix) {
        for (int i = 0; i < matrix.rows(); i++) {
            matrix.data()[matrix.at(i, i)] += 1;
        }
    }

    /** Adds I to a block, and returns the inverse of the sum's lower Cholesky factor. */
    private static Matrix<double[]> inverseFactor(Matrix<double[]> block) {
        addIdentity(block);
        // Eliminating [A | I] leaves [L' | L⁻¹].
        double[][] rows = new double[BLOCK][2 * BLOCK];
        for (int i = 0; i < BLOCK; i++) {
            System.arraycopy(block.data(), block.at(i, 0), rows[i], 0, BLOCK);
            rows[i][BLOCK + i] = 1;
        }
        Matrix<double[]> inverse = Matrix.doubles(BLOCK, BLOCK);
        for (int k = 0; k < BLOCK; k++) {
            // Only rounding can bring a pivot of I + C under one.
            double pivot = Math.max(1, rows[k][k]);
            for (int i = k + 1; i < BLOCK; i++) {
                subtract(rows[k][i] / pivot, rows[k], rows[i]);
            }
            double scale = 1 / Math.sqrt(pivot);
            for (int j = 0; j <= k; j++) {
                inverse.data()[inverse.at(k, j)] = scale * rows[k][BLOCK + j];
            }
        }
        return inverse;
    }

    private static void subtract(double scale, double[] from, double[] to) {
        for (int j = 0; j < to.length; j++) {
            to[j] -= scale * from[j];
        }
    }
}
