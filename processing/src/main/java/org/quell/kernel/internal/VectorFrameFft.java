package org.quell.kernel.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Transforms with a frame in each lane. Samples are first dealt into rows by their place within a hop: the same sample
 * of consecutive frames then lies side by side, and overlapping frames share the dealing.
 */
final class VectorFrameFft implements Supplier<FrameFft> {
    private static final VectorSpecies<Float> SPECIES = VectorFloatKernel.SPECIES;
    private static final int LANES = SPECIES.length();
    private static final int BATCH = FrameFft.BATCH;

    private final VectorButterflies butterflies;
    private final int length;
    private final int half;

    private final float[] analysis;
    private final float[] synthesis;

    VectorFrameFft(double[] analysis, double[] synthesis) {
        length = analysis.length;
        half = length / 2;
        butterflies = new VectorButterflies(half);
        this.analysis = new float[length];
        this.synthesis = new float[length];
        for (int i = 0; i < length; i++) {
            this.analysis[i] = (float) (analysis[i] / 2);
            // The inverse is the forward transform of the conjugate, which leaves the odd samples negated.
            this.synthesis[i] = (float) (synthesis[i] / (i % 2 == 0 ? length : -length));
        }
    }

    @Override
    public FrameFft get() {
        return new Worker();
    }

    private final class Worker implements FrameFft {
        private final float[] work = new float[length * BATCH];
        private final float[] dealt = new float[(BATCH + 1) * length];

        @Override
        public void forward(
                float[] samples, int from, int hop, int count, float scale, float[] cells, int at, int stride) {
            int width = width(hop);
            int size = (count - 1) * hop + length;
            for (int row = 0; row < hop; row++) {
                deal(samples, from + row, from + size, hop, row * width, scale);
            }
            for (int row = 0; row < hop; row++) {
                for (int i = row, place = row * width; i < length; i += hop, place++) {
                    taper(place, i);
                }
            }
            butterflies.transform(work);
            for (int bin = 0; 2 * bin <= half; bin++) {
                for (int lane = 0; lane < BATCH; lane += LANES) {
                    unpack(bin, lane, cells, at + lane, stride);
                }
            }
            for (int part = 0; count < BATCH && part < 2 * (half + 1); part++) {
                int first = at + part / 2 * stride + part % 2 * BATCH;
                Arrays.fill(cells, first + count, first + BATCH, 0);
            }
        }

        @Override
        public void addInverse(float[] cells, int at, int stride, float[] samples, int from, int hop, int count) {
            for (int bin = 0; 2 * bin <= half; bin++) {
                for (int lane = 0; lane < BATCH; lane += LANES) {
                    pack(bin, lane, cells, at + lane, stride);
                }
            }
            butterflies.transform(work);
            for (int i = 0; count < BATCH && i < length; i++) {
                Arrays.fill(work, i * BATCH + count, (i + 1) * BATCH, 0);
            }
            int width = width(hop);
            Arrays.fill(dealt, 0, hop * width, 0);
            for (int first = 0; first < length; first += hop) {
                for (int row = 0, column = first / hop; row < Math.min(hop, length - first); row++) {
                    overlap(first + row, row * width + column);
                }
            }
            int size = (count - 1) * hop + length;
            for (int row = 0; row < hop; row++) {
                collect(samples, from + row, from + size, hop, row * width);
            }
        }

        private int width(int hop) {
            return BATCH + (length - 1) / hop;
        }

        private void deal(float[] samples, int from, int to, int hop, int place, float scale) {
            for (int i = from, next = place; i < to; i += hop, next++) {
                dealt[next] = scale * samples[i];
            }
        }

        private void collect(float[] samples, int from, int to, int hop, int place) {
            for (int i = from, next = place; i < to; i += hop, next++) {
                samples[i] += dealt[next];
            }
        }

        private void taper(int place, int i) {
            int to = i * BATCH;
            for (int lane = 0; lane < BATCH; lane += LANES) {
                FloatVector.fromArray(SPECIES, dealt, place + lane)
                        .mul(analysis[i])
                        .intoArray(work, to + lane);
            }
        }

        private void overlap(int i, int place) {
            int from = butterflies.place(i >> 1) + (i & 1) * BATCH;
            for (int lane = 0; lane < BATCH; lane += LANES) {
                FloatVector.fromArray(SPECIES, work, from + lane)
                        .mul(synthesis[i])
                        .add(FloatVector.fromArray(SPECIES, dealt, place + lane))
                        .intoArray(dealt, place + lane);
            }
        }

        /** Separates the spectra of the even and the odd samples at a bin, and joins them into the frame's there and at its mirror. */
        private void unpack(int bin, int lane, float[] cells, int at, int stride) {
            int own = butterflies.place(bin) + lane;
            int mirror = butterflies.place(half - bin) + lane;
            FloatVector cos = FloatVector.broadcast(SPECIES, butterflies.cos(bin));
            FloatVector sin = FloatVector.broadcast(SPECIES, butterflies.sin(bin));
            FloatVector ownR = FloatVector.fromArray(SPECIES, work, own);
            FloatVector ownI = FloatVector.fromArray(SPECIES, work, own + BATCH);
            FloatVector mirrorR = FloatVector.fromArray(SPECIES, work, mirror);
            FloatVector mirrorI = FloatVector.fromArray(SPECIES, work, mirror + BATCH);
            FloatVector evenR = ownR.add(mirrorR);
            FloatVector evenI = ownI.sub(mirrorI);
            FloatVector oddR = ownI.add(mirrorI);
            FloatVector oddI = mirrorR.sub(ownR);
            FloatVector turnedR = oddR.mul(cos).sub(oddI.mul(sin));
            FloatVector turnedI = oddR.fma(sin, oddI.mul(cos));
            evenR.sub(turnedR).intoArray(cells, at + (half - bin) * stride);
            turnedI.sub(evenI).intoArray(cells, at + (half - bin) * stride + BATCH);
            evenR.add(turnedR).intoArray(cells, at + bin * stride);
            evenI.add(turnedI).intoArray(cells, at + bin * stride + BATCH);
        }

        /** Undoes {@link #unpack}, and conjugates. */
        private void pack(int bin, int lane, float[] cells, int at, int stride) {
            int own = bin * CELL + lane;
            // The mirror of bin 0 is that bin again, which is written last.
            int mirror = bin == 0 ? own : (half - bin) * CELL + lane;
            FloatVector cos = FloatVector.broadcast(SPECIES, butterflies.cos(bin));
            FloatVector sin = FloatVector.broadcast(SPECIES, butterflies.sin(bin));
            FloatVector ownR = FloatVector.fromArray(SPECIES, cells, at + bin * stride);
            FloatVector ownI = FloatVector.fromArray(SPECIES, cells, at + bin * stride + BATCH);
            FloatVector mirrorR = FloatVector.fromArray(SPECIES, cells, at + (half - bin) * stride);
            FloatVector mirrorI = FloatVector.fromArray(SPECIES, cells, at + (half - bin) * stride + BATCH);
            FloatVector evenR = ownR.add(mirrorR);
            FloatVector evenI = mirrorI.sub(ownI);
            FloatVector oddR = ownR.sub(mirrorR);
            FloatVector oddI = ownI.add(mirrorI);
            FloatVector turnedR = oddR.mul(sin).sub(oddI.mul(cos));
            FloatVector turnedI = oddR.fma(cos, oddI.mul(sin));
            evenR.sub(turnedR).intoArray(work, mirror);
            evenI.add(turnedI).neg().intoArray(work, mirror + BATCH);
            evenR.add(turnedR).intoArray(work, own);
            evenI.sub(turnedI).intoArray(work, own + BATCH);
        }
    }
}
