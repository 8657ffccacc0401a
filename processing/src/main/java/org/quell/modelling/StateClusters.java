package org.quell.modelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quell.statistics.internal.KMeans;
import org.quell.work.Cancellation;

/** Sorts windows into noise states, by k-means on their log powers in every band of every channel. */
final class StateClusters {
    private static final int MOST_STATES = 16;

    /** With fewer realisations to a state, its covariance is too rough. */
    private static final int USUAL_REALISATIONS = 50;

    private static final int FEWEST_REALISATIONS = 20;

    private final List<double[]> centres;

    private StateClusters(List<double[]> centres) {
        this.centres = centres;
    }

    /** The states of some realisations, each of which is nearest to enough of them. */
    static StateClusters of(List<double[]> features) {
        int wanted = Math.min(MOST_STATES, features.size() / USUAL_REALISATIONS);
        StateClusters clusters = new StateClusters(new ArrayList<>(KMeans.centres(features, wanted)));
        while (true) {
            Cancellation.check();
            int[] sizes = new int[clusters.centres.size()];
            features.forEach(point -> sizes[clusters.nearest(point)]++);
            int smallest = IntStream.range(0, sizes.length)
                    .boxed()
                    .min(Comparator.comparingInt(state -> sizes[state]))
                    .orElseThrow();
            if (sizes.length == 1 || sizes[smallest] >= FEWEST_REALISATIONS) {
                return clusters;
            }
            clusters.centres.remove(smallest);
        }
    }

    int nearest(double[] point) {
        return KMeans.nearest(centres, point);
    }
}
