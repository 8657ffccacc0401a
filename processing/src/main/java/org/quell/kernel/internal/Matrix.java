package org.quell.kernel.internal;

import java.util.Objects;

/**
 * A row-major matrix, or a view of part of one.
 *
 * @param <A> {@code float[]} or {@code double[]}
 */
public final class Matrix<A> {
    /** Products are fastest where the result's columns are a multiple of this. */
    public static final int PANEL = 32;

    private final A data;
    private final int offset;
    private final int stride;
    private final int rows;
    private final int columns;

    private Matrix(A data, int offset, int stride, int rows, int columns) {
        this.data = data;
        this.offset = offset;
        this.stride = stride;
        this.rows = rows;
        this.columns = columns;
    }

    /** A matrix of zeros. */
    public static Matrix<float[]> floats(int rows, int columns) {
        return new Matrix<>(new float[Math.multiplyExact(rows, columns)], 0, columns, rows, columns);
    }

    /** A matrix of zeros. */
    public static Matrix<double[]> doubles(int rows, int columns) {
        return new Matrix<>(new double[Math.multiplyExact(rows, columns)], 0, columns, rows, columns);
    }

    /** A view, to be read only, whose element (i, j) is {@code samples[from + i + j]}. */
    public static Matrix<float[]> hankel(float[] samples, int from, int rows, int columns) {
        Objects.checkFromIndexSize(from, rows + columns - 1, samples.length);
        return new Matrix<>(samples, from, 1, rows, columns);
    }

    /** The next multiple of {@link #PANEL}. */
    public static int padded(int columns) {
        return (columns + PANEL - 1) / PANEL * PANEL;
    }

    /** {@code scale} times the transpose of {@code from}, written over {@code to}. */
    public static void transpose(Matrix<double[]> from, double scale, Matrix<double[]> to) {
        for (int row = 0; row < to.rows; row++) {
            int source = from.at(0, row);
            int target = to.at(row, 0);
            for (int column = 0; column < to.columns; column++) {
                to.data[target + column] = scale * from.data[source + column * from.stride];
            }
        }
    }

    /** A view of consecutive elements of an array. */
    static Matrix<float[]> within(float[] data, int from, int rows, int columns) {
        return new Matrix<>(data, from, columns, rows, columns);
    }

    /** The elements, which views share. */
    public A data() {
        return data;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** How far apart the rows lie in {@link #data}. */
    public int stride() {
        return stride;
    }

    /** Where an element lies in {@link #data}. */
    public int at(int row, int column) {
        return offset + row * stride + column;
    }

    /** A view of {@code count} rows. */
    public Matrix<A> rows(int from, int count) {
        Objects.checkFromIndexSize(from, count, rows);
        return new Matrix<>(data, at(from, 0), stride, count, columns);
    }

    /** A view of {@code count} columns. */
    public Matrix<A> columns(int from, int count) {
        Objects.checkFromIndexSize(from, count, columns);
        return new Matrix<>(data, at(0, from), stride, rows, count);
    }

    /** Writes this matrix over another of its shape. */
    public void copyTo(Matrix<A> to) {
        for (int row = 0; row < rows; row++) {
            System.arraycopy(data, at(row, 0), to.data, to.at(row, 0), columns);
        }
    }
}
