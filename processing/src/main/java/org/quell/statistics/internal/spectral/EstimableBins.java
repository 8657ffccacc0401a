package org.quell.statistics.internal.spectral;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;

/**
 * The run of bins in which Welch's segments estimate the spectrum itself.
 *
 * <p>Bins 0 and 1 never do. The mean that is taken off a segment is not tapered, so it holds power from every frequency,
 * and the Hann window puts that constant into exactly those two bins. Beyond them, either end of the spectrum may lie so
 * far below the rest that it holds only the window's side lobes, or the rounding of float32 samples.
 *
 * @param last the last such bin, which is never below {@code first}
 */
public record EstimableBins(int first, int last) {
    /** The first bin outside the Hann window's main lobe around 0 Hz. */
    public static final int LOWEST = 2;

    /** A bin must hold this many times what would leak into it, which then adds less than half a decibel. */
    private static final double LEAST_EXCESS = 10;

    /** The main lobe reaches two bins to each side. */
    private static final int NEAREST_SIDE_LOBE = 3;

    /** Side lobes farther away than this are below the rounding, whatever the segment. */
    private static final int FARTHEST_SIDE_LOBE = 2000;

    /** The mean square of the error in rounding to float32, over that of the sample. */
    private static final double ROUNDING = 6.4e-16;

    /** The share of a bin's power that lies d bins away: the mean of (sin πd / (πd (d² − 1)))², over its sum, 1.5. */
    private static final double[] SIDE_LOBES = IntStream.rangeClosed(0, FARTHEST_SIDE_LOBE)
            .mapToDouble(d -> d < NEAREST_SIDE_LOBE ? 0 : 1 / (3 * Math.pow(Math.PI * d * (d * (double) d - 1), 2)))
            .toArray();

    /** Those of one spectrum, from 0 Hz to Nyquist. If none passes, as with a dead channel, it is all but the lowest. */
    public static EstimableBins of(int bins, IntToDoubleFunction power) {
        return find(bins, power).orElseGet(() -> all(bins));
    }

    /** Those of the median over channels. */
    public static EstimableBins ofMedian(Spectra spectra) {
        return ofMedian(spectra.channels().size(), spectra.bins(), spectra::density);
    }

    /** Those of the median over the pairs' first channels. */
    public static EstimableBins ofMedian(Coherence coherence) {
        return ofMedian(coherence.pairs().size(), coherence.bins(), coherence::power);
    }

    /** Those that any channel has. */
    public static EstimableBins ofAny(Spectra spectra) {
        return IntStream.range(0, spectra.channels().size())
                .mapToObj(row -> find(spectra.bins(), bin -> spectra.density(row, bin)))
                .flatMap(Optional::stream)
                .reduce((one, other) ->
                        new EstimableBins(Math.min(one.first, other.first), Math.max(one.last, other.last)))
                .orElseGet(() -> all(spectra.bins()));
    }

    public int count() {
        return last - first + 1;
    }

    public boolean contains(int bin) {
        return first <= bin && bin <= last;
    }

    /** The power of one of several spectra in a bin. */
    interface Powers {
        double at(int row, int bin);
    }

    static EstimableBins ofMedian(int rows, int bins, Powers powers) {
        return of(
                bins,
                bin -> Quantiles.one(0.5, rows, row -> powers.at(row, bin) > 0 ? powers.at(row, bin) : Double.NaN));
    }

    private static EstimableBins all(int bins) {
        return new EstimableBins(LOWEST, Math.max(LOWEST, bins - 1));
    }

    private static Optional<EstimableBins> find(int bins, IntToDoubleFunction power) {
        double[] powers = IntStream.range(0, bins).mapToDouble(power).toArray();
        double rounding = ROUNDING * Arrays.stream(powers).sum() / bins;
        int first = LOWEST;
        while (first < bins && !standsOut(powers, first, rounding)) {
            first++;
        }
        int last = bins - 1;
        while (last > first && !standsOut(powers, last, rounding)) {
            last--;
        }
        return first < last ? Optional.of(new EstimableBins(first, last)) : Optional.empty();
    }

    private static boolean standsOut(double[] powers, int bin, double rounding) {
        double allowed = powers[bin] / LEAST_EXCESS;
        double leaked = rounding;
        int nyquist = powers.length - 1;
        for (int d = NEAREST_SIDE_LOBE; d <= Math.min(nyquist, FARTHEST_SIDE_LOBE) && leaked < allowed; d++) {
            // The spectrum is mirrored at 0 Hz and at Nyquist.
            leaked += SIDE_LOBES[d] * (powers[Math.abs(bin - d)] + powers[nyquist - Math.abs(nyquist - bin - d)]);
        }
        return leaked < allowed;
    }
}
