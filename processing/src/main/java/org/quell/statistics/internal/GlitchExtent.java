package org.quell.statistics.internal;

import org.quell.recording.Recording;
import org.quell.recording.Span;

/** How far a glitch reaches after some steps. It is measured on their output, so it suits any step, a plug-in's too. */
final class GlitchExtent {
    /** The most that is added on each side, and the length over which the usual level is taken there. */
    static final int REACH_SAMPLES = 1 << 14;

    /** Slow ringing barely varies within a short block, and a long block would overstate brief ringing. */
    private static final int[] BLOCK_SAMPLES = {16, 64, 256, 1024};

    private static final int FEWEST_LONG_BLOCKS = 4;
    private static final double LOUD_RATIO = 3;

    /** Ringing decays exponentially, so a further half takes it from a few times the noise to well below. */
    private static final double ALLOWANCE = 1.5;

    private GlitchExtent() {}

    /** A glitch's samples, with those on either side that are still well above the usual level. */
    static Span of(Recording recording, int channel, Span glitch) {
        float[] before = recording.read(channel, Span.ofLength(glitch.from() - REACH_SAMPLES, REACH_SAMPLES));
        float[] after = recording.read(channel, Span.ofLength(glitch.to(), REACH_SAMPLES));
        return glitch.widen(ringingSamples(before, true), ringingSamples(after, false));
    }

    private static long ringingSamples(float[] samples, boolean fromEnd) {
        long longest = BLOCK_SAMPLES[0];
        for (int length : BLOCK_SAMPLES) {
            int loud = loudBlocks(samples, length, fromEnd);
            if (length == BLOCK_SAMPLES[0] || loud >= FEWEST_LONG_BLOCKS) {
                longest = Math.max(longest, Math.round(ALLOWANCE * loud * length));
            }
        }
        return Math.min(REACH_SAMPLES, longest);
    }

    /** The length of the run of loud blocks next to the glitch. One quiet block, as at a crest, does not end it. */
    private static int loudBlocks(float[] samples, int length, boolean fromEnd) {
        double[] levels = new double[samples.length / length];
        for (int block = 0; block < levels.length; block++) {
            int from = fromEnd ? samples.length - (block + 1) * length : block * length;
            Moments moments = new Moments();
            moments.add(samples, from, from + length);
            levels[block] = Math.sqrt(moments.variance());
        }
        double limit =
                LOUD_RATIO * Quantiles.of(levels.length, block -> levels[block]).median();
        int loud = 0;
        for (int block = 0; block < Math.min(levels.length, loud + 2); block++) {
            loud = levels[block] > limit ? block + 1 : loud;
        }
        return loud;
    }
}
