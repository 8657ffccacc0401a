package org.quell.imaging.internal;

import org.quell.recording.Block;

/**
 * The ratio of a short-term to a long-term average of the squared samples.
 *
 * <p>With windows of s and l samples, the ratio at i is the mean of x² over [i, i + s) divided by its mean over [i −
 * l, i). Birnie et al. (2016), doi:10.1190/segam2016-13858910.1, detect with such a ratio of amplitudes.
 */
public final class StaLta {
    private StaLta() {}

    /**
     * For each sample, the short window that starts with it over the long one that ends before it. The ratio is NaN where
     * either touches a gap or an end, or the long one is silent.
     */
    public static float[] ratio(float[] samples, int shortSamples, int longSamples) {
        double[] shorts = sums(samples, shortSamples);
        double[] longs = sums(samples, longSamples);
        float[] ratio = Block.gap(samples.length);
        double scale = (double) longSamples / shortSamples;
        for (int i = longSamples; i + shortSamples <= samples.length; i++) {
            double before = longs[i - longSamples];
            ratio[i] = before > 0 ? (float) Math.min(Float.MAX_VALUE, scale * shorts[i] / before) : Float.NaN;
        }
        return ratio;
    }

    /**
     * The sum of squares of the window that starts at each sample. Each is the tail of one block and the head of the next:
     * nothing is subtracted, so neither a glitch's rounding nor a NaN outlasts the window.
     */
    static double[] sums(float[] samples, int window) {
        double[] sums = new double[samples.length];
        for (int from = 0; from < samples.length; from += window) {
            int end = Math.min(samples.length, from + window);
            double sum = 0;
            for (int i = end - 1; i >= from; i--) {
                sum += (double) samples[i] * samples[i];
                sums[i] = sum;
            }
            sum = 0;
            for (int i = end; i < Math.min(samples.length, end + window - 1); i++) {
                sum += (double) samples[i] * samples[i];
                sums[i - window + 1] += sum;
            }
        }
        return sums;
    }
}
