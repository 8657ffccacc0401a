package org.quell.statistics.internal.higher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Block;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.step.ParameterException;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * Estimates the f1–f2 plane from segments that do not overlap.
 *
 * <p>With means over segments, squared bicoherence is |mean X(f1) X(f2) X*(f1 + f2)|² over a {@link Normalisation}:
 * either mean |X(f1) X(f2)|² × mean |X(f1 + f2)|², or the product of the three mean powers, as in equation 3 of Birnie
 * et al. (2016), doi:10.1093/gji/ggw203. Tricoherence, its equation 4, has X(f3) as a further factor and f1 + f2 + f3
 * as the sum. N segments of Gaussian noise give about 1 / N.
 *
 * @param thirdBin the bin of f3 for a slice of tricoherence; none for bicoherence
 */
public record Polyspectrum(int segmentSamples, OptionalInt thirdBin, Normalisation normalisation) {
    public static final double USUAL_SEGMENT_SECONDS = 2;
    public static final int SHORTEST_SAMPLES = 8;
    public static final int LONGEST_SAMPLES = 8192;

    /** The f3 of a slice until one is chosen, as a share of Nyquist. */
    public static final double USUAL_THIRD_SHARE = 0.1;

    /** Segments are summed as floats in batches of this many, and the batches as doubles. */
    private static final int BATCH = 32;

    private static final long GROUP_BYTES = 96L << 20;

    /**
     * The slice of tricoherence at the bin nearest to a frequency.
     *
     * @throws ParameterException if that leaves no room for f1 and f2
     */
    public Polyspectrum sliceAt(double thirdHz, Sampling sampling) {
        double bin = Math.rint(thirdHz / binHz(sampling));
        if (!(thirdHz > 0 && bin <= bins() - 3)) {
            throw new ParameterException(
                    "f3",
                    "must be above 0 and at most " + Numbers.format((bins() - 3) * binHz(sampling), 6) + " Hz here");
        }
        return new Polyspectrum(segmentSamples, OptionalInt.of(Math.max(1, (int) bin)), normalisation);
    }

    public int bins() {
        return segmentSamples / 2 + 1;
    }

    public double binHz(Sampling sampling) {
        return sampling.rateHz() / segmentSamples;
    }

    /**
     * Hands over each channel's plane, with its place in {@code channels}, in order.
     *
     * @throws DataException if no channel has an estimate
     */
    public void forEach(
            Recording recording, int[] channels, List<Span> spans, Progress progress, ObjIntConsumer<Plane> use) {
        RealFft fft = new RealFft(segmentSamples);
        double[] taper = RealFft.hann(segmentSamples);
        List<Span> reads = reads(spans);
        // Channels are read together, which a step over the whole array needs, as far as their sums fit in memory.
        int group = (int) Math.max(1, GROUP_BYTES / (7L * bins() * bins() + 4L * BATCH * segmentSamples));
        boolean found = false;
        for (Span part : new Span(0, channels.length).split(group)) {
            int[] some = Arrays.copyOfRange(channels, (int) part.from(), (int) part.to());
            List<PlaneSums> sums =
                    Parallel.map(some.length, row -> new PlaneSums(bins(), thirdBin.orElse(SegmentSpectra.NO_THIRD)));
            for (int index = 0; index < reads.size(); index++) {
                progress.report(
                        "Estimating " + quantity(),
                        (part.from() + some.length * (double) index / reads.size()) / channels.length);
                Block block = recording.read(some, reads.get(index));
                Parallel.forEach(
                        some.length,
                        row -> sums.get(row)
                                .add(new SegmentSpectra(
                                        block.row(row), 0, block.span().size(), fft, taper, 1)));
            }
            List<Plane> planes = Parallel.map(some.length, row -> sums.get(row).plane(normalisation));
            for (int row = 0; row < some.length; row++) {
                found |= !planes.get(row).segments().isEmpty();
                use.accept(planes.get(row), (int) part.from() + row);
            }
        }
        if (!found) {
            throw new DataException("No channel has two whole segments of "
                    + Numbers.format(recording.sampling().seconds(segmentSamples), 3)
                    + " s here that vary and are free of gaps. Take a longer span or a shorter segment.");
        }
    }

    /** The mean of the planes of those channels that have one. */
    public Plane mean(Recording recording, int[] channels, List<Span> spans, Progress progress) {
        List<Plane> mean = new ArrayList<>();
        forEach(
                recording,
                channels,
                spans,
                progress,
                (plane, row) -> mean.add(row == 0 ? plane : mean.remove(0).and(plane)));
        return mean.get(0);
    }

    public String quantity() {
        return thirdBin.isPresent() ? "tricoherence" : "bicoherence";
    }

    private List<Span> reads(List<Span> spans) {
        List<Span> reads = new ArrayList<>();
        long batch = (long) BATCH * segmentSamples;
        for (Span span : spans) {
            for (long from = span.from(); from + segmentSamples <= span.to(); from += batch) {
                reads.add(Span.ofLength(from, batch).intersect(span));
            }
        }
        return reads;
    }
}
