package org.quell.cancellation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.quell.array.internal.FrameBatch;
import org.quell.array.internal.NoiseWindows;
import org.quell.kernel.internal.CellKernel;
import org.quell.kernel.internal.FrameFft;
import org.quell.recording.Span;
import org.quell.step.Fits;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** The noise's cross-spectra, up to a constant factor, for only those pairs of channels that the Wiener filter needs. */
final class PairSpectra {
    private static final int WORK_VALUES = 5 << 20;
    private static final int MOST_BATCHES = 16;

    private final int bins;

    /** For each channel, those from itself on that it is paired with, in order. */
    private final int[][] partners;

    /** For each channel: by bin, then by partner, a real and an imaginary part. */
    private final double[][] sums;

    PairSpectra(
            NoiseWindows noise,
            Framing framing,
            Neighbours neighbours,
            int channelCount,
            Progress progress,
            Fits fits) {
        bins = framing.bins();
        partners = partners(neighbours, channelCount);
        sums = new double[channelCount][];
        Arrays.setAll(sums, channel -> new double[2 * bins * partners[channel].length]);
        fits.fill("cross-spectra", sums, () -> sum(noise, framing, progress));
    }

    private void sum(NoiseWindows noise, Framing framing, Progress progress) {
        int channelCount = partners.length;
        int[] fitted = noise.fitted().stream().toArray();
        int most =
                (int) Math.max(1, Math.min(MOST_BATCHES, WORK_VALUES / ((long) fitted.length * bins * FrameFft.CELL)));
        int stride = most * FrameFft.CELL;
        float[][] cells = new float[channelCount][];
        Arrays.setAll(cells, channel -> new float[noise.fitted().get(channel) ? bins * stride : 0]);

        noise.read(progress, (rows, starts) -> {
            // Each channel is scaled so that its products stay within single precision's range.
            float[] scales = new float[channelCount];
            Parallel.forEach(fitted.length, k -> scales[fitted[k]] = Framing.scale(rows[k], 1));
            List<FrameBatch> batches = FrameBatch.whole(framing.grid(), starts);
            List<Span> teams = new Span(0, fitted.length).split(8);
            for (Span part : new Span(0, batches.size()).split(most)) {
                Parallel.forEach(teams.size(), team -> {
                    FrameFft fft = framing.newTransform();
                    for (int k = (int) teams.get(team).from();
                            k < teams.get(team).to();
                            k++) {
                        for (int i = 0; i < part.size(); i++) {
                            batches.get((int) part.from() + i)
                                    .forward(
                                            fft,
                                            rows[k],
                                            scales[fitted[k]],
                                            cells[fitted[k]],
                                            i * FrameFft.CELL,
                                            stride);
                        }
                    }
                });
                Parallel.forEach(
                        bins,
                        bin -> add(
                                cells, scales, bin, Span.ofLength((long) bin * stride, part.length() * FrameFft.CELL)));
            }
        });
    }

    long bytes() {
        return Arrays.stream(sums)
                .mapToLong(row -> (long) Double.BYTES * row.length)
                .sum();
    }

    int bins() {
        return bins;
    }

    /** Writes the sums of X(channel) conj(X(other)) at a bin, for some other channels. */
    void row(int bin, int channel, int[] others, double[] re, double[] im) {
        for (int k = 0; k < others.length; k++) {
            int first = Math.min(channel, others[k]);
            int at = 2
                    * (bin * partners[first].length
                            + Arrays.binarySearch(partners[first], Math.max(channel, others[k])));
            re[k] = sums[first][at];
            im[k] = channel == others[k] ? 0 : first == channel ? sums[first][at + 1] : -sums[first][at + 1];
        }
    }

    private void add(float[][] cells, float[] scales, int bin, Span range) {
        float[] scratch = new float[FrameFft.CELL];
        double[] sum = new double[2];
        for (int channel = 0; channel < partners.length; channel++) {
            int at = 2 * bin * partners[channel].length;
            for (int other : partners[channel]) {
                sum[0] = 0;
                sum[1] = 0;
                CellKernel.BEST.correlate(
                        cells[channel], cells[other], (int) range.from(), (int) range.to(), scratch, sum);
                double unscale = 1 / ((double) scales[channel] * scales[other]);
                sums[channel][at++] += unscale * sum[0];
                sums[channel][at++] += unscale * sum[1];
            }
        }
    }

    private static int[][] partners(Neighbours neighbours, int channelCount) {
        List<BitSet> paired = Stream.generate(BitSet::new).limit(channelCount).toList();
        for (int channel = 0; channel < channelCount; channel++) {
            BitSet references = new BitSet();
            neighbours.of(channel).forEach(references::set);
            paired.get(channel).or(references);
            for (int reference : neighbours.of(channel)) {
                paired.get(reference).or(references);
                paired.get(reference).set(channel);
            }
        }
        int[][] partners = new int[channelCount][];
        Arrays.setAll(
                partners,
                channel -> paired.get(channel).stream()
                        .filter(other -> other >= channel)
                        .toArray());
        return partners;
    }
}
