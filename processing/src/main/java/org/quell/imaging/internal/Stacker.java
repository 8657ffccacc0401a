package org.quell.imaging.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.StackKernel;
import org.quell.recording.Block;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.work.Cancellation;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * The diffraction stack on one grid, for any number of images. It works through a few thousand origin times at once and
 * keeps only maxima, so memory grows with the nodes plus the samples, and not with their product.
 *
 * <p>For a node n and an origin time t, the sum is I(n, t) = Σ u(t + T(n)) over the channels, where T is a channel's
 * travel time and u is what the {@link Stack} makes of its samples. The image is the maximum over t, as in the imaging
 * of Birnie et al. (2016), doi:10.1190/segam2016-13858910.1.
 */
public final class Stacker {
    /** The most origin times of one image. */
    public static final int MOST_ORIGINS = 20_000_000;

    private static final int CHUNK = 4096;

    /** Neighbouring nodes read nearly the same samples, so this many go through each block of times together. */
    private static final int TEAM = 32;

    private final Spread spread;
    private final Grid grid;
    private final Stack stack;
    private final Sampling sampling;
    private final int window;
    private final Delays delays;

    /** For recordings with one sampling. {@code matched} takes those that its filter has been applied to. */
    public Stacker(Spread spread, Grid grid, Stack stack, Sampling sampling) {
        this.spread = spread;
        this.grid = grid;
        this.stack = stack;
        this.sampling = sampling;
        window = stack.windowSamples(sampling);
        delays = new Delays(spread, grid, sampling.rateHz(), CHUNK + window + StackKernel.BLOCK);
    }

    /** The image of some origin times, which may begin before the recording does. */
    public Image image(Recording input, Span origins, Progress progress) {
        return image(input, origins, Optional.empty(), progress);
    }

    /** The image of just those origin times, at each node, whose first arrival falls in {@code arrivals}. */
    public Image image(Recording input, Span origins, Optional<Span> arrivals, Progress progress) {
        if (origins.isEmpty() || origins.length() > MOST_ORIGINS) {
            throw new DataException("An image takes from one sample to "
                    + Numbers.format(sampling.seconds(MOST_ORIGINS), 3) + " s of origin times.");
        }
        float[] values = lowest(grid.nodes());
        float[] curve = lowest(origins.size());
        List<Span> blocks = delays.blocks();
        List<Span> chunks = new Span(0, origins.length()).split(CHUNK);
        double total = (double) blocks.size() * chunks.size();
        AtomicLong done = new AtomicLong();
        for (Span chunk : chunks) {
            Samples samples =
                    new Samples(input, Span.ofLength(origins.from() + chunk.from(), chunk.length()), arrivals);
            Parallel.forEach(blocks.size(), block -> {
                float[] own = samples.stack(blocks.get(block), values);
                synchronized (curve) {
                    for (int i = 0, at = (int) chunk.from(); i < own.length; i++, at++) {
                        curve[at] = Math.max(curve[at], own[i]);
                    }
                }
                progress.report("Imaging", done.incrementAndGet() / total);
            });
        }
        if (arrivals.isPresent()) {
            floor(values);
            floor(curve);
        }
        return new Image(grid, values, sampling, origins, curve);
    }

    /** Gives the least value to what no origin time or node counted for. */
    private static void floor(float[] values) {
        float least = (float) IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(least, values[i]);
        }
    }

    private static float[] lowest(int count) {
        float[] values = new float[count];
        Arrays.fill(values, Float.NEGATIVE_INFINITY);
        return values;
    }

    /** What the taps add up for one chunk of origin times, a row after another. */
    private final class Samples {
        private final int count;
        /** The first arrivals that count, in samples after the first origin time. */
        private final Optional<Span> counted;

        private final float[] data = new float[spread.taps().size() * delays.pitch()];

        /** For semblance, each tap's energy in the window that starts at a sample. */
        private final float[] energy = new float[stack.kind() == Stack.Kind.SEMBLANCE ? data.length : 0];

        Samples(Recording input, Span origins, Optional<Span> arrivals) {
            counted = arrivals.map(wanted -> Span.ofLength(wanted.from() - origins.from(), wanted.length()));
            count = origins.size();
            int margin = stack.marginSamples(sampling);
            Span span = Span.ofLength(
                    origins.from() + delays.least() - window / 2,
                    (long) count + window + delays.most() - delays.least());
            Block block = input.read(
                    spread.taps().stream()
                            .mapToInt(tap -> input.layout().indexOf(tap.id()))
                            .toArray(),
                    span.widen(margin, margin));
            Parallel.forEach(spread.taps().size(), tap -> {
                float[] trace =
                        stack.trace(block.row(tap), spread.taps().get(tap).flipped(), sampling);
                System.arraycopy(trace, margin, data, tap * delays.pitch(), span.size());
                if (energy.length > 0) {
                    double[] sums = StaLta.sums(trace, window);
                    for (int i = 0; i < sums.length; i++) {
                        energy[tap * delays.pitch() + i] = (float) sums[i];
                    }
                }
            });
        }

        /** Raises a block's values, and gives the greatest of its nodes at each origin time. */
        float[] stack(Span block, float[] values) {
            int[] offsets = delays.offsets(block);
            int length = (count + window - 2) / StackKernel.BLOCK * StackKernel.BLOCK + StackKernel.BLOCK;
            float[][] sums = new float[TEAM][length];
            float[][] energies = new float[energy.length > 0 ? TEAM : 0][length];
            float[] curve = lowest(count);
            for (int first = 0; first < block.size(); first += TEAM) {
                Cancellation.check();
                int nodes = Math.min(TEAM, block.size() - first);
                sum(data, offsets, first, nodes, sums);
                if (energy.length > 0) {
                    sum(energy, offsets, first, nodes, energies);
                }
                for (int k = 0, node = (int) block.from() + first; k < nodes; k++, node++) {
                    float[] series = energy.length > 0 ? semblance(sums[k], energies[k]) : sums[k];
                    if (counted.isPresent()) {
                        blank(series, offsets, first + k, counted.get());
                    }
                    values[node] =
                            Math.max(values[node], StackKernel.BEST.raise(series, count, stack.squares(), curve));
                }
            }
            return curve;
        }

        private void blank(float[] series, int[] offsets, int node, Span kept) {
            int taps = spread.taps().size();
            long soonest = Long.MAX_VALUE;
            for (int tap = 0; tap < taps; tap++) {
                soonest = Math.min(soonest, offsets[node * taps + tap] - tap * delays.pitch() + delays.least());
            }
            float nothing = stack.squares() ? 0 : Float.NEGATIVE_INFINITY;
            Arrays.fill(series, 0, (int) Math.max(0, Math.min(count, kept.from() - soonest)), nothing);
            Arrays.fill(series, (int) Math.max(0, Math.min(count, kept.to() - soonest)), count, nothing);
        }

        private void sum(float[] rows, int[] offsets, int first, int nodes, float[][] sums) {
            int taps = spread.taps().size();
            for (int at = 0; at < sums[0].length; at += StackKernel.BLOCK) {
                for (int k = 0; k < nodes; k++) {
                    StackKernel.BEST.sum(rows, offsets, (first + k) * taps, (first + k + 1) * taps, at, sums[k]);
                }
            }
        }

        /** Overwrites the energies. */
        private float[] semblance(float[] sums, float[] energies) {
            int taps = spread.taps().size();
            double[] shared = StaLta.sums(sums, window);
            for (int i = 0; i < count; i++) {
                energies[i] = energies[i] >= Float.MIN_NORMAL ? (float) shared[i] / (taps * energies[i]) : 0;
            }
            return energies;
        }
    }
}
