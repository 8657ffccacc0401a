package org.quell.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** Fits {@link States} to one noise type. */
final class StateFit {
    /** A band this far below a channel's strongest holds leakage, and says nothing of the state. */
    private static final double STOPPED = 1e-5;

    private final TypeLevels levels;
    private final OctaveBands bands;
    private final int patch;
    private final int windows;

    StateFit(TypeLevels levels) {
        this.levels = levels;
        bands = levels.bands();
        patch = bands.patch();
        windows = levels.starts().length;
    }

    /** Sorts a type's isolated realisations into states, and scales each state to the levels of its windows. */
    States fit(Learning own, int overlap, Progress progress) {
        List<Span> chosen = Patches.realisations(own, patch);
        float[][] rows = Patches.read(own, chosen, progress);
        int[] windowOf = chosen.stream().mapToInt(levels::windowAt).toArray();
        IntFunction<double[]> features = features(rows.length);
        StateClusters clusters =
                StateClusters.of(Arrays.stream(windowOf).mapToObj(features).toList());
        List<Integer> stateOf = Parallel.map(windows, window -> clusters.nearest(features.apply(window)));
        int[] order = IntStream.range(0, chosen.size())
                .boxed()
                .sorted(Comparator.comparing(k -> stateOf.get(windowOf[k])))
                .mapToInt(k -> k)
                .toArray();
        float[] states = new float[order.length];
        IntStream.range(0, order.length).forEach(k -> states[k] = stateOf.get(windowOf[order[k]]));
        float[][] gains = new float[rows.length][];
        Parallel.forEach(rows.length, row -> {
            rows[row] = levelled(rows[row], order, k -> total(levels.of(row), windowOf[k]), states);
            gains[row] = gains(rows[row], states, levels.of(row), stateOf);
        });
        float[] windowStates = new float[windows];
        IntStream.range(0, windows).forEach(window -> windowStates[window] = stateOf.get(window));
        return new States(
                new Table(rows, chosen.size(), patch),
                new Table(new float[][] {states}, states.length),
                new LevelCourse(
                        new Table(new float[][] {levels.starts(), windowStates}, windows),
                        new Table(gains, windows, bands.count())),
                overlap,
                Optional.empty());
    }

    /** A window's log level in every band of every channel that holds more than leakage. */
    private IntFunction<double[]> features(int channels) {
        List<float[]> live = new ArrayList<>();
        List<Double> floors = new ArrayList<>();
        for (int row = 0; row < channels; row++) {
            float[][] channel = levels.of(row);
            double[] usual = Arrays.stream(channel)
                    .mapToDouble(band -> Quantiles.one(0.75, band.length, at -> band[at]))
                    .toArray();
            double least = Math.sqrt(STOPPED) * Arrays.stream(usual).max().orElseThrow();
            for (int band = 0; band < channel.length; band++) {
                if (usual[band] > least) {
                    live.add(channel[band]);
                    floors.add(0.1 * usual[band]);
                }
            }
        }
        return window -> IntStream.range(0, live.size())
                .mapToDouble(index -> Math.log(live.get(index)[window] + floors.get(index)))
                .toArray();
    }

    private static double total(float[][] channel, int window) {
        return Math.sqrt(Arrays.stream(channel)
                .mapToDouble(band -> (double) band[window] * band[window])
                .sum());
    }

    /** A channel's U: its realisations in the order of their states, at a common level, and over the root of their count. */
    private float[] levelled(float[] row, int[] order, IntToDoubleFunction expected, float[] states) {
        int[] sizes = sizes(states);
        float[] levelled = new float[row.length];
        for (int k = 0; k < order.length; k++) {
            // A realisation far louder than its window's level must not rule its state.
            double own = Math.sqrt(
                    Arrays.stream(bands.spectrum(row, order[k] * patch)).sum());
            double scale = Math.max(own / 2, expected.applyAsDouble(order[k])) * Math.sqrt(sizes[(int) states[k]]);
            for (int t = 0; t < patch && scale > 0; t++) {
                levelled[k * patch + t] = (float) (row[order[k] * patch + t] / scale);
            }
        }
        return levelled;
    }

    /** For each window and band, its level over that which its state draws. */
    private float[] gains(float[] deviations, float[] states, float[][] channel, List<Integer> stateOf) {
        double[][] drawn = new double[sizes(states).length][bands.count()];
        for (int k = 0; k < states.length; k++) {
            double[] spectrum = bands.spectrum(deviations, k * patch);
            double[] sums = bands.sums(bin -> spectrum[bin]);
            double[] state = drawn[(int) states[k]];
            Arrays.setAll(state, band -> state[band] + sums[band]);
        }
        float[] gains = new float[windows * bands.count()];
        for (int window = 0; window < windows; window++) {
            for (int band = 0; band < bands.count(); band++) {
                double power = drawn[stateOf.get(window)][band];
                gains[window * bands.count() + band] =
                        power > 0 ? (float) (channel[band][window] / Math.sqrt(power)) : 0;
            }
        }
        return gains;
    }

    private static int[] sizes(float[] states) {
        int[] sizes = new int[(int) states[states.length - 1] + 1];
        for (float state : states) {
            sizes[(int) state]++;
        }
        return sizes;
    }
}
