package org.quell.kernel.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A complex FFT in place, by decimation in frequency, with a sequence in each lane so that no step shuffles a vector. An
 * element is a cell of {@link FrameFft}. Each butterfly is one call with no loop: Java compiles that sooner, and a loop of
 * a few turns spends more on its range checks than on its sums.
 */
final class VectorButterflies {
    private static final VectorSpecies<Float> SPECIES = VectorFloatKernel.SPECIES;
    private static final int LANES = SPECIES.length();
    private static final int IM = FrameFft.BATCH;
    private static final int CELL = FrameFft.CELL;
    private static final float SIN_THIRD = (float) Math.sin(2 * Math.PI / 3);
    private static final float COS_FIFTH = (float) Math.cos(2 * Math.PI / 5);
    private static final float SIN_FIFTH = (float) Math.sin(2 * Math.PI / 5);
    private static final float COS_TWO_FIFTHS = (float) Math.cos(4 * Math.PI / 5);
    private static final float SIN_TWO_FIFTHS = (float) Math.sin(4 * Math.PI / 5);

    private final int size;
    private final int[] places;

    /** The real and imaginary parts of the roots of unity of twice the size. */
    private final float[] roots;

    /** {@code size} has no prime factor above five. */
    VectorButterflies(int size) {
        this.size = size;
        roots = new float[4 * size];
        for (int i = 0; i < 2 * size; i++) {
            roots[2 * i] = (float) Math.cos(Math.PI * i / size);
            roots[2 * i + 1] = (float) -Math.sin(Math.PI * i / size);
        }
        places = new int[size + 1];
        for (int bin = 0; bin < size; bin++) {
            for (int rest = size, digits = bin; rest > 1; ) {
                int radix = radix(rest);
                rest /= radix;
                places[bin] += digits % radix * rest * CELL;
                digits /= radix;
            }
        }
    }

    /** Where a bin's cell lies after the transform. The bin of the size is bin 0 again. */
    int place(int bin) {
        return places[bin];
    }

    /** The real part of a bin's root of unity, in a real transform of twice the size. */
    float cos(int bin) {
        return roots[2 * bin];
    }

    /** Its imaginary part. */
    float sin(int bin) {
        return roots[2 * bin + 1];
    }

    void transform(float[] x) {
        for (int rest = size; rest > 1; ) {
            int radix = radix(rest);
            int step = rest / radix * CELL;
            int turn = 4 * size / rest;
            for (int first = 0; first < size * CELL; first += rest * CELL) {
                for (int k = 0; k * CELL < step; k++) {
                    for (int lane = 0; lane < IM; lane += LANES) {
                        int at = first + k * CELL + lane;
                        switch (radix) {
                            case 5 -> five(x, at, step, roots, k * turn);
                            case 4 -> four(x, at, step, roots, k * turn);
                            case 3 -> three(x, at, step, roots, k * turn);
                            default -> two(x, at, step, roots, k * turn);
                        }
                    }
                }
            }
            rest /= radix;
        }
    }

    private static int radix(int size) {
        return size % 5 == 0 ? 5 : size % 4 == 0 ? 4 : size % 3 == 0 ? 3 : 2;
    }

    private static void two(float[] x, int at, int step, float[] roots, int turn) {
        FloatVector r0 = FloatVector.fromArray(SPECIES, x, at);
        FloatVector i0 = FloatVector.fromArray(SPECIES, x, at + IM);
        FloatVector r1 = FloatVector.fromArray(SPECIES, x, at + step);
        FloatVector i1 = FloatVector.fromArray(SPECIES, x, at + step + IM);
        r0.add(r1).intoArray(x, at);
        i0.add(i1).intoArray(x, at + IM);
        FloatVector cos = FloatVector.broadcast(SPECIES, roots[turn]);
        FloatVector sin = FloatVector.broadcast(SPECIES, roots[turn + 1]);
        FloatVector re = r0.sub(r1);
        FloatVector im = i0.sub(i1);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + step + IM);
    }

    private static void three(float[] x, int at, int step, float[] roots, int turn) {
        FloatVector r0 = FloatVector.fromArray(SPECIES, x, at);
        FloatVector i0 = FloatVector.fromArray(SPECIES, x, at + IM);
        FloatVector r1 = FloatVector.fromArray(SPECIES, x, at + step);
        FloatVector i1 = FloatVector.fromArray(SPECIES, x, at + step + IM);
        FloatVector r2 = FloatVector.fromArray(SPECIES, x, at + 2 * step);
        FloatVector i2 = FloatVector.fromArray(SPECIES, x, at + 2 * step + IM);
        FloatVector sumR = r1.add(r2);
        FloatVector sumI = i1.add(i2);
        FloatVector turnR = r1.sub(r2).mul(SIN_THIRD);
        FloatVector turnI = i1.sub(i2).mul(SIN_THIRD);
        FloatVector middleR = r0.sub(sumR.mul(0.5f));
        FloatVector middleI = i0.sub(sumI.mul(0.5f));
        r0.add(sumR).intoArray(x, at);
        i0.add(sumI).intoArray(x, at + IM);
        FloatVector cos = FloatVector.broadcast(SPECIES, roots[turn]);
        FloatVector sin = FloatVector.broadcast(SPECIES, roots[turn + 1]);
        FloatVector re = middleR.add(turnI);
        FloatVector im = middleI.sub(turnR);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + step + IM);
        cos = FloatVector.broadcast(SPECIES, roots[2 * turn]);
        sin = FloatVector.broadcast(SPECIES, roots[2 * turn + 1]);
        re = middleR.sub(turnI);
        im = middleI.add(turnR);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + 2 * step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + 2 * step + IM);
    }

    private static void four(float[] x, int at, int step, float[] roots, int turn) {
        FloatVector r0 = FloatVector.fromArray(SPECIES, x, at);
        FloatVector i0 = FloatVector.fromArray(SPECIES, x, at + IM);
        FloatVector r1 = FloatVector.fromArray(SPECIES, x, at + step);
        FloatVector i1 = FloatVector.fromArray(SPECIES, x, at + step + IM);
        FloatVector r2 = FloatVector.fromArray(SPECIES, x, at + 2 * step);
        FloatVector i2 = FloatVector.fromArray(SPECIES, x, at + 2 * step + IM);
        FloatVector r3 = FloatVector.fromArray(SPECIES, x, at + 3 * step);
        FloatVector i3 = FloatVector.fromArray(SPECIES, x, at + 3 * step + IM);
        FloatVector evenR = r0.add(r2);
        FloatVector evenI = i0.add(i2);
        FloatVector oddR = r1.add(r3);
        FloatVector oddI = i1.add(i3);
        FloatVector middleR = r0.sub(r2);
        FloatVector middleI = i0.sub(i2);
        FloatVector turnR = r1.sub(r3);
        FloatVector turnI = i1.sub(i3);
        evenR.add(oddR).intoArray(x, at);
        evenI.add(oddI).intoArray(x, at + IM);
        FloatVector cos = FloatVector.broadcast(SPECIES, roots[turn]);
        FloatVector sin = FloatVector.broadcast(SPECIES, roots[turn + 1]);
        FloatVector re = middleR.add(turnI);
        FloatVector im = middleI.sub(turnR);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + step + IM);
        cos = FloatVector.broadcast(SPECIES, roots[2 * turn]);
        sin = FloatVector.broadcast(SPECIES, roots[2 * turn + 1]);
        re = evenR.sub(oddR);
        im = evenI.sub(oddI);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + 2 * step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + 2 * step + IM);
        cos = FloatVector.broadcast(SPECIES, roots[3 * turn]);
        sin = FloatVector.broadcast(SPECIES, roots[3 * turn + 1]);
        re = middleR.sub(turnI);
        im = middleI.add(turnR);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + 3 * step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + 3 * step + IM);
    }

    private static void five(float[] x, int at, int step, float[] roots, int turn) {
        FloatVector r0 = FloatVector.fromArray(SPECIES, x, at);
        FloatVector i0 = FloatVector.fromArray(SPECIES, x, at + IM);
        FloatVector r1 = FloatVector.fromArray(SPECIES, x, at + step);
        FloatVector i1 = FloatVector.fromArray(SPECIES, x, at + step + IM);
        FloatVector r2 = FloatVector.fromArray(SPECIES, x, at + 2 * step);
        FloatVector i2 = FloatVector.fromArray(SPECIES, x, at + 2 * step + IM);
        FloatVector r3 = FloatVector.fromArray(SPECIES, x, at + 3 * step);
        FloatVector i3 = FloatVector.fromArray(SPECIES, x, at + 3 * step + IM);
        FloatVector r4 = FloatVector.fromArray(SPECIES, x, at + 4 * step);
        FloatVector i4 = FloatVector.fromArray(SPECIES, x, at + 4 * step + IM);
        FloatVector nearCos = FloatVector.broadcast(SPECIES, COS_FIFTH);
        FloatVector farCos = FloatVector.broadcast(SPECIES, COS_TWO_FIFTHS);
        FloatVector nearSin = FloatVector.broadcast(SPECIES, SIN_FIFTH);
        FloatVector farSin = FloatVector.broadcast(SPECIES, SIN_TWO_FIFTHS);
        FloatVector outerSumR = r1.add(r4);
        FloatVector outerSumI = i1.add(i4);
        FloatVector innerSumR = r2.add(r3);
        FloatVector innerSumI = i2.add(i3);
        FloatVector outerR = r1.sub(r4);
        FloatVector outerI = i1.sub(i4);
        FloatVector innerR = r2.sub(r3);
        FloatVector innerI = i2.sub(i3);
        r0.add(outerSumR).add(innerSumR).intoArray(x, at);
        i0.add(outerSumI).add(innerSumI).intoArray(x, at + IM);
        FloatVector oneR = outerSumR.fma(nearCos, innerSumR.fma(farCos, r0));
        FloatVector oneI = outerSumI.fma(nearCos, innerSumI.fma(farCos, i0));
        FloatVector twoR = outerSumR.fma(farCos, innerSumR.fma(nearCos, r0));
        FloatVector twoI = outerSumI.fma(farCos, innerSumI.fma(nearCos, i0));
        FloatVector oneTurnR = outerR.fma(nearSin, innerR.mul(farSin));
        FloatVector oneTurnI = outerI.fma(nearSin, innerI.mul(farSin));
        FloatVector twoTurnR = outerR.mul(farSin).sub(innerR.mul(nearSin));
        FloatVector twoTurnI = outerI.mul(farSin).sub(innerI.mul(nearSin));
        FloatVector cos = FloatVector.broadcast(SPECIES, roots[turn]);
        FloatVector sin = FloatVector.broadcast(SPECIES, roots[turn + 1]);
        FloatVector re = oneR.add(oneTurnI);
        FloatVector im = oneI.sub(oneTurnR);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + step + IM);
        cos = FloatVector.broadcast(SPECIES, roots[2 * turn]);
        sin = FloatVector.broadcast(SPECIES, roots[2 * turn + 1]);
        re = twoR.add(twoTurnI);
        im = twoI.sub(twoTurnR);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + 2 * step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + 2 * step + IM);
        cos = FloatVector.broadcast(SPECIES, roots[3 * turn]);
        sin = FloatVector.broadcast(SPECIES, roots[3 * turn + 1]);
        re = twoR.sub(twoTurnI);
        im = twoI.add(twoTurnR);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + 3 * step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + 3 * step + IM);
        cos = FloatVector.broadcast(SPECIES, roots[4 * turn]);
        sin = FloatVector.broadcast(SPECIES, roots[4 * turn + 1]);
        re = oneR.sub(oneTurnI);
        im = oneI.add(oneTurnR);
        re.mul(cos).sub(im.mul(sin)).intoArray(x, at + 4 * step);
        re.fma(sin, im.mul(cos)).intoArray(x, at + 4 * step + IM);
    }
}
