package org.quell.kernel.internal;

/** The quick way past a search for gaps or infinities, which most samples do not need. */
public final class Finite {
    private Finite() {}

    /** True only if all these samples are finite. Samples so large that their sum overflows give false too. */
    public static boolean surely(float[] samples, int from, int to) {
        // Four sums keep the adders busy, which a branch on each sample does not.
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += samples[i];
            second += samples[i + 1];
            third += samples[i + 2];
            fourth += samples[i + 3];
        }
        for (; i < to; i++) {
            first += samples[i];
        }
        return Float.isFinite(first + second + third + fourth);
    }
}
