package org.quell.modelling;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.quell.kernel.internal.RealFft;

/**
 * Measures and scales a faded patch in octave bands. The lowest band ends at three cycles a patch.
 *
 * <p>A patch lies in the middle of a frame of twice its length, which holds the tails that scaling adds to it. Neighbouring
 * bands cross over in a ramp, which keeps those tails short.
 */
final class OctaveBands {
    /** In bins of the frame, which are half a cycle a patch. */
    private static final int FIRST_EDGE = 6;

    private static final int RAMP_BINS = 2;

    private final float[] taper;
    private final RealFft fft;
    private final int count;
    private final double scale;
    // Each bin is shared by a band and the next one up.
    private final int[] lower;
    private final double[] upperShare;

    OctaveBands(int patch, int overlap) {
        taper = Patches.taper(patch, overlap);
        fft = new RealFft(2 * patch);
        count = count(patch);
        scale = 1.0 / patch / (patch - overlap);
        lower = new int[fft.bins()];
        upperShare = new double[fft.bins()];
        for (int band = 0; band + 1 < count; band++) {
            int edge = FIRST_EDGE << band;
            for (int bin = edge - RAMP_BINS; bin < lower.length; bin++) {
                lower[bin] = band;
                upperShare[bin] = Math.min(1, (bin - edge + RAMP_BINS) / (2.0 * RAMP_BINS));
            }
        }
    }

    /** How many bands a patch has. The highest is at least half an octave wide. */
    static int count(int patch) {
        int count = 1;
        while (1.4 * ((long) FIRST_EDGE << (count - 1)) < patch) {
            count++;
        }
        return count;
    }

    int count() {
        return count;
    }

    int patch() {
        return taper.length;
    }

    /** The band that has most of a bin. */
    int bandOf(int bin) {
        return lower[bin] + (upperShare[bin] > 0.5 ? 1 : 0);
    }

    /** The samples that a frame has before its patch. */
    int lead() {
        return taper.length / 2;
    }

    /** The power in each bin of the patch that starts at an index. The bins add up to its mean square. */
    double[] spectrum(float[] samples, int from) {
        double[] frame = transform(samples, from);
        double[] power = new double[fft.bins()];
        Arrays.setAll(
                power, bin -> scale * (frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1]));
        return power;
    }

    /** Sums a value that each bin has over each band. */
    double[] sums(IntToDoubleFunction byBin) {
        double[] sums = new double[count + 1];
        for (int bin = 0; bin < lower.length; bin++) {
            double value = byBin.applyAsDouble(bin);
            sums[lower[bin]] += (1 - upperShare[bin]) * value;
            sums[lower[bin] + 1] += upperShare[bin] * value;
        }
        return Arrays.copyOf(sums, count);
    }

    /** The frame of a patch that is faded, and whose bands are multiplied by the gains from an index on. */
    double[] scaled(float[] patch, float[] gains, int from) {
        double[] frame = transform(patch, 0);
        for (int bin = 0; bin < lower.length; bin++) {
            double below = gains[from + lower[bin]];
            double above = gains[from + Math.min(count - 1, lower[bin] + 1)];
            double gain = Math.sqrt(below * below + upperShare[bin] * (above * above - below * below));
            frame[2 * bin] *= gain;
            frame[2 * bin + 1] *= gain;
        }
        fft.inverse(frame);
        return frame;
    }

    private double[] transform(float[] samples, int from) {
        double[] frame = new double[2 * fft.bins()];
        for (int t = 0; t < taper.length; t++) {
            frame[lead() + t] = taper[t] * samples[from + t];
        }
        fft.forward(frame);
        return frame;
    }
}
