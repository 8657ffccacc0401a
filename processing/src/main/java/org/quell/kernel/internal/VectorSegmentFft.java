package org.quell.kernel.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Power spectra with a segment in each lane. Even and odd samples are the real and imaginary parts of a sequence of half
 * the length.
 */
final class VectorSegmentFft implements Supplier<SegmentKernel> {
    private static final VectorSpecies<Float> SPECIES = VectorFloatKernel.SPECIES;
    private static final int LANES = SPECIES.length();
    private static final int BATCH = SegmentFft.BATCH;

    private final int half;
    private final float[] window;
    private final VectorButterflies butterflies;

    VectorSegmentFft(int length) {
        half = length / 2;
        butterflies = new VectorButterflies(half);
        window = new float[length];

        double[] hann = RealFft.hann(length);
        for (int i = 0; i < length; i++) {
            window[i] = (float) hann[i];
        }
    }

    @Override
    public SegmentKernel get() {
        float[] work = new float[2 * half * BATCH];
        float[] sums = new float[BATCH];
        return (samples, from, hop, count, scale, out, at, stride) -> {
            for (int segment = 0; segment < BATCH; segment++) {
                load(samples, from + Math.min(segment, count - 1) * hop, work, segment);
            }
            Arrays.fill(sums, 0);
            for (int i = 0; i < half; i++) {
                accumulate(work, i, sums);
            }
            for (int i = 0; i < half; i++) {
                taper(work, i, sums);
            }
            butterflies.transform(work);
            for (int bin = 0; bin <= half; bin++) {
                // A vector is stored whole, so a short batch goes by way of the sums' room.
                if (count == BATCH) {
                    unpack(work, bin, scale, out, at + bin * stride);
                } else {
                    unpack(work, bin, scale, sums, 0);
                    System.arraycopy(sums, 0, out, at + bin * stride, count);
                }
            }
        };
    }

    private void load(float[] samples, int from, float[] x, int segment) {
        // Taking one sample off first keeps a large offset from using up the sums' digits.
        float offset = samples[from + half];
        for (int i = 0; i < 2 * half; i++) {
            x[i * BATCH + segment] = samples[from + i] - offset;
        }
    }

    private static void accumulate(float[] x, int i, float[] sums) {
        for (int lane = 0; lane < BATCH; lane += LANES) {
            FloatVector.fromArray(SPECIES, x, 2 * i * BATCH + lane)
                    .add(FloatVector.fromArray(SPECIES, x, 2 * i * BATCH + lane + BATCH))
                    .add(FloatVector.fromArray(SPECIES, sums, lane))
                    .intoArray(sums, lane);
        }
    }

    private void taper(float[] x, int i, float[] sums) {
        for (int lane = 0; lane < BATCH; lane += LANES) {
            int at = 2 * i * BATCH + lane;
            FloatVector mean = FloatVector.fromArray(SPECIES, sums, lane).mul(0.5f / half);
            FloatVector.fromArray(SPECIES, x, at).sub(mean).mul(window[2 * i]).intoArray(x, at);
            FloatVector.fromArray(SPECIES, x, at + BATCH)
                    .sub(mean)
                    .mul(window[2 * i + 1])
                    .intoArray(x, at + BATCH);
        }
    }

    /** Separates the spectra of the even and the odd samples at a bin, and joins them into the whole segment's power. */
    private void unpack(float[] z, int bin, float scale, float[] out, int at) {
        int own = butterflies.place(bin);
        int mirror = butterflies.place(half - bin);
        float cos = butterflies.cos(bin);
        float sin = butterflies.sin(bin);
        for (int lane = 0; lane < BATCH; lane += LANES) {
            FloatVector ar = FloatVector.fromArray(SPECIES, z, own + lane);
            FloatVector ai = FloatVector.fromArray(SPECIES, z, own + lane + BATCH);
            FloatVector br = FloatVector.fromArray(SPECIES, z, mirror + lane);
            FloatVector bi = FloatVector.fromArray(SPECIES, z, mirror + lane + BATCH);
            FloatVector oddR = ai.add(bi);
            FloatVector oddI = br.sub(ar);
            FloatVector r = ar.add(br).add(oddR.mul(cos)).sub(oddI.mul(sin));
            FloatVector i = ai.sub(bi).add(oddR.mul(sin)).add(oddI.mul(cos));
            r.mul(r).add(i.mul(i)).mul(scale / 4).intoArray(out, at + lane);
        }
    }
}
