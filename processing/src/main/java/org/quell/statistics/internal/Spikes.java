package org.quell.statistics.internal;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the largest lone sample. No ground motion looks like that, because a digitiser's filter spreads it. */
final class Spikes {
    /** The steps on either side of a spike are at most this share of it. */
    private static final float CALM = 0.125f;

    private static final float FADE = 0.8f;

    /** A step has faded by fifty powers of ten after this many samples. */
    static final int MEMORY_SAMPLES = 512;

    /** How many samples before one are needed to rule it out. */
    static final int LEAD_SAMPLES = 4;

    private float previous = Float.NaN;
    private float lately;
    private float up = Float.NaN;
    private float down = Float.NaN;
    private float height;
    private long index;
    private @Nullable LongConsumer each;

    /** Finds every lone sample over some height instead, and hands on its index. */
    static Spikes above(double height, LongConsumer each) {
        Spikes spikes = new Spikes();
        spikes.height = (float) height;
        spikes.each = each;
        return spikes;
    }

    /** Takes in samples, the first of which has the index {@code from}. */
    void add(float[] samples, long from) {
        int done = Math.min(LEAD_SAMPLES, samples.length);
        follow(samples, from, 0, done);
        while (done < samples.length) {
            int end = Math.min(samples.length, nextCandidate(samples, done) + 1);
            if (end - done > MEMORY_SAMPLES) {
                done = end - MEMORY_SAMPLES;
                previous = samples[done - 1];
                down = previous - samples[done - 2];
                up = samples[done - 2] - samples[done - 3];
                float before = Math.abs(samples[done - 3] - samples[done - 4]);
                lately = before > 0 ? before : 0;
            }
            follow(samples, from, done, end);
            done = end;
        }
    }

    /** The first sample that may follow a higher spike, by a test that is cheap because it needs no fading maximum. */
    private int nextCandidate(float[] samples, int first) {
        float least = height;
        for (int i = first; i < samples.length; i++) {
            float rise = samples[i - 2] - samples[i - 3];
            float fall = samples[i - 1] - samples[i - 2];
            float size = Math.abs(rise - fall) / 2;
            // One test of the sum, which noise seldom passes, keeps the branch predictable.
            float around = Math.abs(rise + fall) + Math.abs(samples[i] - samples[i - 1]);
            if (around <= 2 * CALM * size
                    && size > least
                    && !(Math.abs(samples[i - 3] - samples[i - 4]) >= CALM * size)) {
                return i;
            }
        }
        return samples.length;
    }

    private void follow(float[] samples, long from, int first, int end) {
        for (int i = first; i < end; i++) {
            float after = samples[i] - previous;
            float size = Math.abs(up - down) / 2;
            if (size > height && Math.max(lately, Math.max(Math.abs(up + down), Math.abs(after))) < CALM * size) {
                index = from + i - 2;
                if (each == null) {
                    height = size;
                } else {
                    each.accept(index);
                }
            }
            // A fading maximum, so that one quiet step in the middle of ringing does not pass for calm.
            lately = Math.abs(up) > FADE * lately ? Math.abs(up) : FADE * lately;
            up = down;
            down = after;
            previous = samples[i];
        }
    }

    float height() {
        return height;
    }

    long index() {
        return index;
    }
}
