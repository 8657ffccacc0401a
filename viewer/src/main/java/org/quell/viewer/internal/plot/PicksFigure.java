package org.quell.viewer.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.quell.internal.Numbers;
import org.quell.noise.internal.Ensemble;
import org.quell.noise.internal.Picks;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.higher.Shape;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** What a noise type's realisations add up to. */
public final class PicksFigure {
    private static final double LEAST_SHARE = 1e-8;

    private PicksFigure() {}

    /** The mean and the variance as realisations are added, against the number that is wanted. */
    public static Figure convergence(List<Ensemble.Estimate> estimates) {
        Function<ToDoubleFunction<Ensemble.Estimate>, Series> series =
                value -> Series.of(estimates.size(), i -> value.applyAsDouble(estimates.get(i)));
        Series counts = series.apply(Ensemble.Estimate::count);
        Axis x = Axis.linear("Realisations", "", 0, Math.max(1.1 * Picks.WANTED, estimates.size() + 1));
        Layer wanted = new Layer.Shade(Picks.WANTED + " wanted", Picks.WANTED, Picks.WANTED, Ink.MUTED);
        Series mean = series.apply(Ensemble.Estimate::mean);
        Series variance = series.apply(estimate -> decibels(estimate.variance()));
        Series chance = Series.of((int) x.end(), i -> i + 1);
        double reach = variance.stream().filter(Double::isFinite).map(Math::abs).reduce(2, Math::max);
        return Figure.row(List.of(
                new Panel(
                        "Mean patch",
                        x,
                        Axis.linear("Rms", "σ", 0, 1.05 * mean.stream().reduce(0.75, Math::max)),
                        List.of(
                                wanted,
                                new Layer.Line(
                                        "If independent",
                                        chance,
                                        Series.of(chance.size(), i -> 1 / Math.sqrt(i + 1)),
                                        Ink.MUTED),
                                new Layer.Line("Picked", counts, mean, Ink.AFTER))),
                new Panel(
                        "Variance over its final value, with the channels' range",
                        x,
                        Axis.linear("Ratio", "dB", -1.1 * reach, 1.1 * reach),
                        List.of(
                                wanted,
                                new Layer.Ribbon(
                                        counts,
                                        series.apply(estimate -> decibels(estimate.lowestVariance())),
                                        series.apply(estimate -> decibels(estimate.highestVariance())),
                                        Ink.AFTER,
                                        0.25),
                                new Layer.Line("", counts, variance, Ink.AFTER)))));
    }

    /** Skewness and excess kurtosis by channel and time in the patch. */
    public static Figure shapes(List<Ensemble.Shapes> shapes, double pointSeconds, int realisations) {
        return Figure.row(List.of(
                map("Skewness", shapes, Shape::skewness, pointSeconds, Math.sqrt(6.0 / realisations)),
                map("Excess kurtosis", shapes, Shape::excessKurtosis, pointSeconds, Math.sqrt(24.0 / realisations))));
    }

    /** The eigenvalues, largest first, as shares of their sum. */
    public static Figure eigenvalues(List<Double> values) {
        double[] sums = values.stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        double total = sums[sums.length - 1];
        Series ranks = Series.of(sums.length, i -> i + 1);
        Series shares = Series.of(sums.length, i -> 100 * Math.max(LEAST_SHARE, values.get(i) / total));
        Axis x = Axis.linear("Eigenvalue, largest first", "", 0, sums.length + 1);
        return Figure.row(List.of(
                new Panel(
                        "Each one's share of the variance",
                        x,
                        Axis.logarithmic("Share", "%", shares.get(sums.length - 1) / 2, 2 * shares.get(0)),
                        List.of(new Layer.Line("", ranks, shares, Ink.AFTER))),
                new Panel(
                        "Cumulative share",
                        x,
                        Axis.linear("Share", "%", 0, 105),
                        List.of(new Layer.Line(
                                "", ranks, Series.of(sums.length, i -> 100 * sums[i] / total), Ink.AFTER)))));
    }

    /** The colours reach at least four times the scatter of Gaussian noise, so that such noise looks pale. */
    private static Panel map(
            String title, List<Ensemble.Shapes> shapes, ToDoubleFunction<Shape> value, double seconds, double scatter) {
        int rows = shapes.size();
        int columns = shapes.get(0).points().size();
        Series values = Series.of(
                rows * columns,
                cell -> value.applyAsDouble(shapes.get(cell / columns).points().get(cell % columns)));
        double high = Quantiles.of(values.stream().map(Math::abs)).at(0.99);
        double reach = high > 4 * scatter ? high : 4 * scatter;
        List<String> names =
                Labels.channels(shapes.stream().map(Ensemble.Shapes::id).toList());
        return new Panel(
                title + " (Gaussian: 0 ± " + Numbers.format(scatter, 2) + ")",
                Axis.linear("Time in the patch", "s", 0, columns * seconds),
                new Axis("", "", rows - 0.5, -0.5, new Axis.Names(names)),
                List.of(new Layer.Grid(
                        Series.of(columns + 1, t -> t * seconds),
                        Series.of(rows + 1, row -> row - 0.5),
                        values,
                        Ink.GAP)),
                Optional.of(new ColourBar(Axis.linear(title, "", -reach, reach), ColourBar.Ramp.SIGNED)),
                false);
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(Math.max(LEAST_SHARE, ratio));
    }
}
