package org.quell.cancellation.internal.suggest;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.quell.statistics.internal.Welch;
import org.quell.work.Parallel;

/**
 * Cross-spectra, less all that the references taken so far predict. What is left of a channel's power is its power times
 * one minus its multiple coherence with them.
 */
final class Residuals {
    /** Below this share of its power, what is left of a channel is rounding. */
    private static final double FLOOR = 1e-10;

    private final List<Integer> channels;
    private final double independent;
    /** By row, column and bin, real and imaginary parts in turn. */
    private final double[][][] cross;

    private final double[][] powers;
    private int taken;

    Residuals(FrameSpectra frames, List<Integer> channels) {
        this.channels = channels;
        independent = Welch.independent(frames.segments().size());
        int size = channels.size();
        cross = new double[size][size][2 * frames.bins()];
        Parallel.forEach(size, row -> {
            for (int column = 0; column <= row; column++) {
                double[] sum = cross[row][column];
                for (int k = 0; k < frames.segments().size(); k++) {
                    float[] x = frames.of(channels.get(row)).get(k);
                    float[] y = frames.of(channels.get(column)).get(k);
                    for (int i = 0; i < sum.length; i += 2) {
                        sum[i] += (double) x[i] * y[i] + (double) x[i + 1] * y[i + 1];
                        sum[i + 1] += (double) x[i + 1] * y[i] - (double) x[i] * y[i + 1];
                    }
                }
                Arrays.setAll(cross[column][row], i -> i % 2 == 0 ? sum[i] : -sum[i]);
            }
        });
        powers = new double[size][frames.bins()];
        for (int row = 0; row < size; row++) {
            double[] own = cross[row][row];
            Arrays.setAll(powers[row], bin -> own[2 * bin]);
        }
    }

    /** Whether there are segments enough to judge one more reference. */
    boolean hasRoom() {
        return taken + 1 <= independent / 4;
    }

    /** Takes from every channel what a reference predicts. */
    void take(int reference) {
        int r = channels.indexOf(reference);
        for (int row = 0; row < cross.length; row++) {
            for (int column = 0; column < cross.length; column++) {
                for (int i = 0; i < cross[r][r].length && row != r && column != r; i += 2) {
                    double[] a = cross[row][r];
                    double[] b = cross[r][column];
                    double weight = inverse(r, i / 2);
                    cross[row][column][i] -= (a[i] * b[i] - a[i + 1] * b[i + 1]) * weight;
                    cross[row][column][i + 1] -= (a[i] * b[i + 1] + a[i + 1] * b[i]) * weight;
                }
            }
        }
        taken++;
    }

    /** By bin, the channels' mean power before any reference, each as a share of its own total. */
    double[] before(List<Integer> targets) {
        return mean(targets, (row, bin) -> powers[row][bin]);
    }

    /** The same, as it is now. */
    double[] left(List<Integer> targets) {
        return mean(targets, (row, bin) -> unbiased(cross[row][row][2 * bin], row, bin, taken));
    }

    /** The same, were one more reference taken: each channel's power falls by its partial coherence with that one. */
    double[] leftWith(List<Integer> targets, int reference) {
        int r = channels.indexOf(reference);
        return mean(targets, (row, bin) -> {
            double[] shared = cross[row][r];
            double predicted =
                    (shared[2 * bin] * shared[2 * bin] + shared[2 * bin + 1] * shared[2 * bin + 1]) * inverse(r, bin);
            return unbiased(cross[row][row][2 * bin] - predicted, row, bin, taken + 1);
        });
    }

    /** Fitting q references to N segments takes q / N of any noise with it. */
    private double unbiased(double power, int row, int bin, int references) {
        return Math.max(power, FLOOR * powers[row][bin]) * independent / (independent - references);
    }

    private double inverse(int row, int bin) {
        double power = cross[row][row][2 * bin];
        return power > FLOOR * powers[row][bin] ? 1 / power : 0;
    }

    private double[] mean(List<Integer> targets, ToDoubleBiFunction<Integer, Integer> power) {
        double[] mean = new double[powers[0].length];
        for (int target : targets) {
            int row = channels.indexOf(target);
            double total = Arrays.stream(powers[row]).sum();
            for (int bin = 0; bin < mean.length && total > 0; bin++) {
                mean[bin] += power.applyAsDouble(row, bin) / total / targets.size();
            }
        }
        return mean;
    }
}
