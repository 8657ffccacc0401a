package org.quell.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Sampling;
import org.quell.recording.Span;

/**
 * The segments of Welch's method: demeaned, under a periodic Hann window, and overlapping by half.
 *
 * <p>For K segments x under the window w at the rate r, the density is P(f) = 2 Σ |DFT(w x)|² / (K r Σ w²), without
 * the 2 at 0 Hz and at Nyquist.
 */
public final class Welch {
    private static final int READ_SAMPLES = 1 << 15;

    /** The squared correlation of two such segments that overlap. */
    private static final double SHARED = 1.0 / 36;

    private final RealFft fft;
    private final double[] window;
    private final double rateHz;
    private final double scale;

    public Welch(Sampling sampling, double segmentSeconds) {
        int length = Math.max(Spectra.SHORTEST_SAMPLES, Math.toIntExact(sampling.samples(segmentSeconds)));
        fft = new RealFft(length);
        window = RealFft.hann(length);
        rateHz = sampling.rateHz();
        scale = 1
                / (rateHz * Arrays.stream(window).map(weight -> weight * weight).sum());
    }

    /** How many independent segments are worth as much as some that overlap (Welch 1967). */
    public static double independent(double segments) {
        return segments / (1 + 2 * SHARED * (segments - 1) / segments);
    }

    public int length() {
        return window.length;
    }

    public int hop() {
        return length() - length() / 2;
    }

    public int bins() {
        return fft.bins();
    }

    public double binHz() {
        return rateHz / length();
    }

    /** What turns a bin's squared magnitude into a one-sided density. */
    public double scale(int bin) {
        return bin == 0 || 2 * bin == length() ? scale : 2 * scale;
    }

    /** Reads that overlap, so that each holds whole segments and together they hold every segment once. */
    public List<Span> reads(List<Span> spans) {
        return reads(spans, READ_SAMPLES);
    }

    /** The same, starting about {@code strideSamples} apart. */
    public List<Span> reads(List<Span> spans, int strideSamples) {
        long stride = (long) hop() * Math.max(1, strideSamples / hop());
        List<Span> reads = new ArrayList<>();
        for (Span span : spans) {
            for (long from = span.from(); from + length() <= span.to(); from += stride) {
                reads.add(Span.ofLength(from, stride - hop() + length()).intersect(span));
            }
        }
        return reads;
    }

    /** The transform of one segment, real and imaginary parts in turn. False if the segment touches a gap. */
    public boolean transform(float[] samples, int from, double[] into) {
        double sum = 0;
        for (int i = 0; i < window.length; i++) {
            sum += samples[from + i];
        }
        if (!Double.isFinite(sum)) {
            return false;
        }
        double mean = sum / window.length;
        for (int i = 0; i < window.length; i++) {
            into[i] = (samples[from + i] - mean) * window[i];
        }
        fft.forward(into);
        return true;
    }

    /** Adds the squared magnitudes, and their squares, of every segment that touches no gap, and tells how many those were. */
    public int addPowers(float[] samples, double[] powers, double[] squares) {
        double[] data = new double[2 * bins()];
        int count = 0;
        for (int from = 0; from + length() <= samples.length; from += hop()) {
            if (transform(samples, from, data)) {
                for (int bin = 0; bin < powers.length; bin++) {
                    double power = data[2 * bin] * data[2 * bin] + data[2 * bin + 1] * data[2 * bin + 1];
                    powers[bin] += power;
                    squares[bin] += power * power;
                }
                count++;
            }
        }
        return count;
    }
}
