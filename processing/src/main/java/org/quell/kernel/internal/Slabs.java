package org.quell.kernel.internal;

/** Room for many small matrices that live long, in a few large arrays, which the garbage collector need not copy. */
final class Slabs {
    /** With its header, an array of this many floats just fills 8 MiB. */
    private static final int SLAB_FLOATS = (2 << 20) - 16;

    private long floatsToCome;
    private long bytes;
    private float[] slab = new float[0];
    private int used;

    /** {@code floats} is what all the matrices will take. */
    Slabs(long floats) {
        floatsToCome = floats;
    }

    /** A copy of {@code scale} times a matrix, in single precision. */
    Matrix<float[]> rounded(Matrix<double[]> from, double scale) {
        int rows = from.rows();
        int columns = from.columns();
        int size = Math.multiplyExact(rows, columns);
        if (size > slab.length - used) {
            slab = new float[(int) Math.max(size, Math.min(SLAB_FLOATS, floatsToCome))];
            bytes += (long) Float.BYTES * slab.length;
            used = 0;
        }
        Matrix<float[]> to = Matrix.within(slab, used, rows, columns);
        for (int row = 0; row < rows; row++) {
            round(from.data(), from.at(row, 0), scale, slab, to.at(row, 0), columns);
        }
        used += size;
        floatsToCome -= size;
        return to;
    }

    long bytes() {
        return bytes;
    }

    private static void round(double[] from, int source, double scale, float[] to, int target, int count) {
        for (int i = 0; i < count; i++) {
            to[target + i] = (float) (scale * from[source + i]);
        }
    }
}
