package org.quell.modelling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.quell.statistics.internal.Quantiles;

/**
 * Takes from a run of measured powers the scatter that chance alone gives a short window of Gaussian noise. Drawn noise has
 * that scatter of its own, and would otherwise have it twice.
 *
 * <p>The log power is split into its median, the changes of a long and of a short running median, and the rest. Each is
 * shrunk by the non-negative garrote, x·max(0, 1 − (kσ/x)²), with σ its chance scatter. So a steady noise comes out level,
 * and a burst of one window keeps its height.
 */
final class LevelSmoothing {
    private static final int[] REACHES = {15, 2, 0};
    private static final double THRESHOLD_DEVIATIONS = 1.5;

    /** A window this far below the loudest counts as that, since silence has no logarithm. */
    private static final double DYNAMIC_RANGE = 1e-16;

    private LevelSmoothing() {}

    /**
     * The powers without their chance scatter.
     *
     * @param independentBins how many independent complex values each power sums
     */
    static double[] of(double[] powers, double independentBins) {
        double floor = DYNAMIC_RANGE * Arrays.stream(powers).max().orElse(0);
        if (!(floor > 0)) {
            return powers.clone();
        }
        double[] logs = Arrays.stream(powers)
                .map(power -> Math.log(Math.max(floor, power)))
                .toArray();
        double deviation = Math.sqrt(Gamma.trigamma(Math.max(0.5, independentBins)));
        double[] smooth = new double[logs.length];
        Arrays.fill(smooth, Quantiles.of(Arrays.stream(logs)).median());
        for (int reach : REACHES) {
            // A median of n values has π/2n of their variance.
            double threshold = THRESHOLD_DEVIATIONS * deviation * Math.sqrt(Math.min(1, Math.PI / 2 / (2 * reach + 1)));
            for (int at = 0; at < logs.length; at++) {
                int from = Math.max(0, at - reach);
                int count = Math.min(logs.length, at + reach + 1) - from;
                double change = Quantiles.one(0.5, count, index -> logs[from + index]) - smooth[at];
                smooth[at] += Math.abs(change) > threshold ? change - threshold * threshold / change : 0;
            }
        }
        // A median of logarithms lies below the mean power.
        double bias = IntStream.range(0, logs.length)
                .mapToDouble(at -> Math.exp(logs[at] - smooth[at]))
                .average()
                .orElseThrow();
        return Arrays.stream(smooth).map(log -> bias * Math.exp(log)).toArray();
    }
}
