package org.quell.kernel.internal;

import java.util.function.Supplier;

/**
 * The short-time Fourier transform and its inverse in single precision, a batch of frames at a time, for one thread. A
 * bin of a batch is a cell: the frames' real parts, then their imaginary parts.
 */
public interface FrameFft {
    /** The most frames in a batch. */
    int BATCH = SegmentFft.BATCH;

    /** The floats in a cell. */
    int CELL = 2 * BATCH;

    /** Makes the quickest transforms that this JVM has for frames as long as these tapers. */
    static Supplier<FrameFft> plan(double[] analysis, double[] synthesis) {
        return PlainFrameFft.orVector(analysis, synthesis);
    }

    /**
     * Transforms frames that start {@code hop} apart, times {@code scale}. A bin's cell goes to {@code at + bin * stride},
     * with zeros for the frames beyond {@code count}.
     */
    void forward(float[] samples, int from, int hop, int count, float scale, float[] cells, int at, int stride);

    /** Adds the tapered frames of cells that lie so to the samples. */
    void addInverse(float[] cells, int at, int stride, float[] samples, int from, int hop, int count);
}
