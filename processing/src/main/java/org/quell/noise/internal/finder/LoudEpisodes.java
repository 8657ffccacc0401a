package org.quell.noise.internal.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.recording.Span;
import org.quell.statistics.internal.KMeans;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.Band;
import org.quell.work.Parallel;

/**
 * The times at which the whole array is louder than at its quietest, in one way. Such changes are often only a few
 * decibels and last for minutes, so they are found in the median over the channels, which scatters little.
 *
 * @param riseDb how much louder it then is in each band
 */
record LoudEpisodes(List<Span> windows, List<Double> riseDb) {
    private static final int MOST_CLUSTERS = 5;
    private static final int MOST_KINDS = 2;

    /** Clusters that differ by less than this in every band are one. */
    private static final double DISTINCT_DB = 4;

    /** The background is the quietest state that lasts for this share of the time. */
    private static final double BACKGROUND_SHARE = 0.2;

    /** Levels are running medians over this many windows each way, and a shorter run is no episode. */
    private static final int REACH_WINDOWS = 4;

    private static final double STOPPED_DB = 60;
    private static final double LOUD_DB = 8;

    /** Windows that are alike, and their mean level in each band. */
    private record Cluster(List<Integer> windows, List<Double> levelsDb) {
        static Cluster of(List<Integer> windows, double[][] levels) {
            return new Cluster(
                    windows,
                    IntStream.range(0, levels[0].length)
                            .mapToObj(band -> windows.stream()
                                    .mapToDouble(window -> levels[window][band])
                                    .average()
                                    .orElseThrow())
                            .toList());
        }

        double meanDb() {
            return levelsDb.stream().mapToDouble(db -> db).average().orElseThrow();
        }

        List<Double> over(Cluster other) {
            return IntStream.range(0, levelsDb.size())
                    .mapToObj(band -> levelsDb.get(band) - other.levelsDb.get(band))
                    .toList();
        }

        double distanceDb(Cluster other) {
            return over(other).stream().mapToDouble(Math::abs).max().orElseThrow();
        }
    }

    /** The kinds of episode among some windows, the loudest last. */
    static List<LoudEpisodes> find(Signatures signatures, List<Span> among) {
        List<Integer> windows = among.stream()
                .flatMap(
                        run -> IntStream.range((int) run.from(), (int) run.to()).boxed())
                .toList();
        if (windows.size() < 4 * (2 * REACH_WINDOWS + 1)) {
            return List.of();
        }
        double[][] levels = arrayLevels(signatures, windows);
        List<double[]> centres = KMeans.centres(Arrays.asList(levels), MOST_CLUSTERS);
        List<Cluster> clusters = IntStream.range(0, levels.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        at -> KMeans.nearest(centres, levels[at]), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> Cluster.of(members, levels))
                .collect(Collectors.toCollection(ArrayList::new));
        merge(clusters, levels);
        int[] kinds = new int[levels.length];
        IntStream.range(0, clusters.size())
                .forEach(kind -> clusters.get(kind).windows.forEach(at -> kinds[at] = kind));
        absorbShortRuns(kinds);
        return IntStream.range(1, clusters.size())
                .mapToObj(kind -> new LoudEpisodes(
                        Span.union(IntStream.range(0, kinds.length)
                                .filter(at -> kinds[at] == kind)
                                .mapToObj(at -> Span.ofLength(windows.get(at), 1))
                                .toList()),
                        clusters.get(kind).over(clusters.get(0))))
                .filter(found -> !found.windows.isEmpty() && Collections.max(found.riseDb) >= DISTINCT_DB)
                .toList();
    }

    /** Such as "loud episodes at 6-25 Hz", by the bands that rise by at least half as much as any. */
    String name(Signatures signatures) {
        double peakDb = Collections.max(riseDb);
        IntSummaryStatistics bands = IntStream.range(0, riseDb.size())
                .filter(band -> riseDb.get(band) >= peakDb / 2)
                .summaryStatistics();
        Band band = signatures.band(bands.getMin(), bands.getMax() + 1);
        return (peakDb >= LOUD_DB ? "loud" : "moderate") + " episodes at " + rounded(band.lowHz()) + "-"
                + rounded(band.highHz()) + " Hz";
    }

    private static String rounded(double hertz) {
        return Numbers.format(hertz, hertz < 10 ? 1 : 2);
    }

    /** For each of the windows and each band, the median over the channels of the change from their own median. */
    private static double[][] arrayLevels(Signatures signatures, List<Integer> windows) {
        double[][] usual = new double[signatures.channels()][signatures.bands()];
        Parallel.forEach(usual.length, channel -> {
            double[] own = usual[channel];
            Arrays.setAll(
                    own,
                    band -> Quantiles.one(
                            0.5, windows.size(), at -> signatures.levels(channel, band)[windows.get(at)]));
            double leakage = Quantiles.of(Arrays.stream(own)).at(1) - STOPPED_DB;
            Arrays.setAll(own, band -> own[band] > leakage ? own[band] : Double.NaN);
        });
        double[][] levels = new double[windows.size()][signatures.bands()];
        Parallel.forEach(signatures.bands(), band -> {
            double[] changes = windows.stream()
                    .mapToDouble(window -> Quantiles.one(
                            0.5,
                            usual.length,
                            channel -> signatures.levels(channel, band)[window] - usual[channel][band]))
                    .toArray();
            for (int at = 0; at < changes.length; at++) {
                int from = Math.max(0, at - REACH_WINDOWS);
                double median = Quantiles.one(
                        0.5, Math.min(changes.length, at + REACH_WINDOWS + 1) - from, near -> changes[from + near]);
                levels[at][band] = Double.isNaN(median) ? 0 : median;
            }
        });
        return levels;
    }

    /** Leaves the background first, and after it a few distinct clusters in order of level. */
    private static void merge(List<Cluster> clusters, double[][] levels) {
        while (clusters.size() > 1) {
            clusters.sort(Comparator.comparingDouble(Cluster::meanDb));
            boolean rare = clusters.get(0).windows.size() < BACKGROUND_SHARE * levels.length;
            List<Cluster> pair = IntStream.range(0, rare ? 1 : clusters.size())
                    .boxed()
                    .flatMap(one -> clusters.subList(one + 1, clusters.size()).stream()
                            .map(other -> List.of(clusters.get(one), other)))
                    .min(Comparator.comparingDouble(two -> two.get(0).distanceDb(two.get(1))))
                    .orElseThrow();
            if (!rare && clusters.size() <= 1 + MOST_KINDS && pair.get(0).distanceDb(pair.get(1)) >= DISTINCT_DB) {
                return;
            }
            clusters.removeAll(pair);
            clusters.add(Cluster.of(
                    pair.stream().flatMap(cluster -> cluster.windows.stream()).toList(), levels));
        }
    }

    /** A short run, such as the slope between two levels, joins the longer of its neighbours. */
    private static void absorbShortRuns(int[] kinds) {
        for (int shortest = 1; shortest <= 2 * REACH_WINDOWS; shortest++) {
            for (int from = 0; from < kinds.length; ) {
                int to = from + runLength(kinds, from, 1);
                if (to - from <= shortest && to - from < kinds.length) {
                    boolean earlier = runLength(kinds, from - 1, -1) > runLength(kinds, to, 1);
                    Arrays.fill(kinds, from, to, kinds[earlier ? from - 1 : to]);
                }
                from += runLength(kinds, from, 1);
            }
        }
    }

    private static int runLength(int[] kinds, int from, int direction) {
        int at = from;
        while (at >= 0 && at < kinds.length && kinds[at] == kinds[from]) {
            at += direction;
        }
        return Math.abs(at - from);
    }
}
