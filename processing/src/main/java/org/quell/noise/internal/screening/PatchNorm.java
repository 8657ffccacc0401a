package org.quell.noise.internal.screening;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.quell.statistics.internal.Quantiles;
import org.quell.work.Parallel;

/** What is usual among some patches: the median and the robust spread of each of their features. */
final class PatchNorm {
    /** Among Gaussian patches, even the furthest of a thousand features seldom lies this many deviations out. */
    private static final double LEAST_LIMIT = 5;

    private static final double MAD_TO_DEVIATION = 1.4826;

    private final PatchFeatures features;
    private final Spread[][] usual;
    /** Whether a channel has samples in most of the patches. */
    private final boolean[] present;

    private final double limit;
    private final double overallLimit;

    /** A median, and the standard deviation that the median absolute deviation stands for. */
    record Spread(double median, double deviation) {
        static Spread of(double[] values) {
            double median = Quantiles.of(Arrays.stream(values)).median();
            return new Spread(
                    median,
                    MAD_TO_DEVIATION
                            * Quantiles.of(Arrays.stream(values).map(value -> Math.abs(value - median)))
                                    .median());
        }

        double above(double deviations) {
            return median + deviations * deviation;
        }
    }

    /** A patch's furthest feature, and the root mean square of them all, in deviations; NaN if it has no samples. */
    record Distance(double furthest, int row, int feature, double overall) {}

    PatchNorm(PatchFeatures features, List<PatchFeatures.Measured> patches) {
        this.features = features;
        usual = new Spread[features.channels()][features.count()];
        present = new boolean[features.channels()];
        Parallel.forEach(usual.length, row -> {
            long whole = patches.stream()
                    .filter(patch -> !Float.isNaN(patch.values()[row][0]))
                    .count();
            present[row] = 2 * whole >= patches.size();
            Arrays.setAll(usual[row], feature -> {
                Spread spread = Spread.of(patches.stream()
                        .mapToDouble(patch -> patch.values()[row][feature])
                        .toArray());
                // The median and the spread of a few patches are themselves uncertain.
                double doubt = 1 + 6.0 / Math.max(1, whole);
                return new Spread(spread.median, doubt * Math.max(spread.deviation, features.leastSpread(feature)));
            });
        });
        List<Distance> own = patches.stream().map(this::distance).toList();
        // Recorded noise has longer tails than Gaussian noise, so the limit also follows the distances themselves.
        double followed = Spread.of(own.stream().mapToDouble(Distance::furthest).toArray())
                .above(4);
        limit = followed > LEAST_LIMIT ? followed : LEAST_LIMIT;
        Spread overall = Spread.of(own.stream().mapToDouble(Distance::overall).toArray());
        overallLimit = Math.max(overall.above(3), 1.25 * Math.max(1, overall.median));
    }

    double limit() {
        return limit;
    }

    Distance distance(PatchFeatures.Measured patch) {
        double furthest = -1;
        int atRow = 0;
        int atFeature = 0;
        double squares = 0;
        int count = 0;
        for (int row = 0; row < usual.length; row++) {
            for (int feature = 0; feature < features.count(); feature++) {
                Spread spread = usual[row][feature];
                double score = Math.abs(patch.values()[row][feature] - spread.median) / spread.deviation;
                if (!Double.isNaN(score)) {
                    squares += score * score;
                    count++;
                }
                if (score > furthest) {
                    furthest = score;
                    atRow = row;
                    atFeature = feature;
                }
            }
        }
        return new Distance(count == 0 ? Double.NaN : furthest, atRow, atFeature, Math.sqrt(squares / count));
    }

    /** Stricter than being no outlier: a patch that is a little off in every feature is another noise. */
    boolean resembles(PatchFeatures.Measured patch) {
        Distance distance = distance(patch);
        return distance.furthest <= limit
                && distance.overall <= overallLimit
                && gapRow(patch).isEmpty();
    }

    /** The first channel that has a gap in this patch, although it seldom has. */
    OptionalInt gapRow(PatchFeatures.Measured patch) {
        return IntStream.range(0, usual.length)
                .filter(row -> present[row] && Float.isNaN(patch.values()[row][0]))
                .findFirst();
    }

    String symptom(PatchFeatures.Measured patch, Distance distance) {
        return features.describe(
                distance.row,
                distance.feature,
                patch.values()[distance.row][distance.feature],
                usual[distance.row][distance.feature].median);
    }
}
