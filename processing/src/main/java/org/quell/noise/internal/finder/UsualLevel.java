package org.quell.noise.internal.finder;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.quell.statistics.internal.Quantiles;

/** The level that a band has most often, and how much it scatters about that. The level is −∞ if there is none. */
record UsualLevel(double levelDb, double scatterDb) {
    /** The densest such share of the levels is one state of the noise, where a median could fall between two. */
    private static final double SHARE = 0.3;

    /** The width of that share of a Gaussian, and the median distance between two draws, in standard deviations. */
    private static final double SHARE_WIDTH = 0.771;

    private static final double MEDIAN_DISTANCE = 0.954;
    private static final double LEAST_SCATTER_DB = 0.4;
    private static final int SMOOTHING_WINDOWS = 2;

    static UsualLevel of(float[] levels) {
        double[] smooth = IntStream.range(0, levels.length)
                .mapToDouble(at -> IntStream.rangeClosed(
                                Math.max(0, at - SMOOTHING_WINDOWS),
                                Math.min(levels.length - 1, at + SMOOTHING_WINDOWS))
                        .mapToDouble(near -> levels[near])
                        .average()
                        .orElseThrow())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (smooth.length == 0) {
            return new UsualLevel(Double.NEGATIVE_INFINITY, Double.NaN);
        }
        int count = (int) (SHARE * smooth.length);
        int first = IntStream.range(0, smooth.length - count)
                .boxed()
                .min(Comparator.comparingDouble(start -> smooth[start + count] - smooth[start]))
                .orElseThrow();
        // Chance within a window, from windows that share no sample, or else slow wander, which counts double as it
        // moves many bands at once.
        double chance = Quantiles.of(levels.length - 2, at -> Math.abs(levels[at + 2] - levels[at]))
                        .median()
                / MEDIAN_DISTANCE;
        double wander = (smooth[first + count] - smooth[first]) / SHARE_WIDTH;
        return new UsualLevel(smooth[first + count / 2], Math.max(LEAST_SCATTER_DB, Math.max(chance, 2 * wander)));
    }
}
