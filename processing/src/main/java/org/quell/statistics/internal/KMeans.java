package org.quell.statistics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/** k-means clustering from a fixed seed, so that the same points always give the same clusters. */
public final class KMeans {
    private static final int MOST_ITERATIONS = 20;

    private KMeans() {}

    /** The centres of up to {@code count} clusters. Points that are nearly all equal make one. */
    public static List<double[]> centres(List<double[]> points, int count) {
        if (count < 2 || points.stream().map(Arrays::hashCode).distinct().count() < 2L * count) {
            return points.subList(0, 1);
        }
        return new KMeansPlusPlusClusterer<DoublePoint>(
                        count, MOST_ITERATIONS, new EuclideanDistance(), new Well19937c(1))
                .cluster(points.stream().map(DoublePoint::new).toList()).stream()
                        .map(cluster -> cluster.getCenter().getPoint())
                        .toList();
    }

    /** The index of the centre that is nearest to a point. */
    public static int nearest(List<double[]> centres, double[] point) {
        double[] distances = centres.stream()
                .mapToDouble(centre -> MathArrays.distance(centre, point))
                .toArray();
        return IntStream.range(0, distances.length)
                .boxed()
                .min(Comparator.comparingDouble(index -> distances[index]))
                .orElseThrow();
    }
}
