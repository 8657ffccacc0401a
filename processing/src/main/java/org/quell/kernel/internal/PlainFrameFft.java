package org.quell.kernel.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** Transforms frames of any length, one by one. */
final class PlainFrameFft implements FrameFft {
    private final RealFft fft;
    private final double[] analysis;
    private final double[] synthesis;
    private final double[] work;

    PlainFrameFft(RealFft fft, double[] analysis, double[] synthesis) {
        this.fft = fft;
        this.analysis = analysis;
        this.synthesis = synthesis;
        work = new double[2 * fft.bins()];
    }

    @SuppressWarnings("unchecked") // The class named here is such a supplier.
    static Supplier<FrameFft> orVector(double[] analysis, double[] synthesis) {
        Optional<Supplier<FrameFft>> vector = SegmentFft.vectorises(analysis.length)
                ? VectorTwins.load("VectorFrameFft", Supplier.class, analysis, synthesis)
                        .map(twin -> (Supplier<FrameFft>) twin)
                : Optional.empty();
        return vector.orElseGet(() -> {
            RealFft fft = new RealFft(analysis.length);
            return () -> new PlainFrameFft(fft, analysis, synthesis);
        });
    }

    @Override
    public void forward(float[] samples, int from, int hop, int count, float scale, float[] cells, int at, int stride) {
        for (int frame = 0; frame < BATCH; frame++) {
            Arrays.fill(work, 0);
            if (frame < count) {
                for (int i = 0; i < analysis.length; i++) {
                    work[i] = analysis[i] * scale * samples[from + frame * hop + i];
                }
                fft.forward(work);
            }
            for (int bin = 0; bin < fft.bins(); bin++) {
                cells[at + bin * stride + frame] = (float) work[2 * bin];
                cells[at + bin * stride + frame + BATCH] = (float) work[2 * bin + 1];
            }
        }
    }

    @Override
    public void addInverse(float[] cells, int at, int stride, float[] samples, int from, int hop, int count) {
        for (int frame = 0; frame < count; frame++) {
            for (int bin = 0; bin < fft.bins(); bin++) {
                work[2 * bin] = cells[at + bin * stride + frame];
                work[2 * bin + 1] = cells[at + bin * stride + frame + BATCH];
            }
            fft.inverse(work);
            for (int i = 0; i < synthesis.length; i++) {
                samples[from + frame * hop + i] += (float) (synthesis[i] * work[i]);
            }
        }
    }
}
