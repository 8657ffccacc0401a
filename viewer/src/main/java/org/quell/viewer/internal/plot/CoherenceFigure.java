package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.spectral.Coherence;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.statistics.internal.spectral.Pairs;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Coherence against frequency, and against distance too. */
public final class CoherenceFigure {
    private static final double SPREAD = 0.1;
    private static final Axis SCALE = Axis.linear("Coherence", "", 0, 1);

    private CoherenceFigure() {}

    /** Each side's one pair, or its median over pairs with the spread, and the level that incoherent noise gives. */
    public static Figure byFrequency(List<Titled<Coherence>> sides, Pairs pairs, SpectralAxes axes) {
        List<Layer> layers = new ArrayList<>();
        List<Layer> lines = new ArrayList<>();
        for (Titled<Coherence> side : sides) {
            Coherence coherence = side.result();
            EstimableBins estimable = EstimableBins.ofMedian(coherence);
            List<Quantiles> bins = IntStream.rangeClosed(estimable.first(), estimable.last())
                    .mapToObj(coherence::overPairs)
                    .toList();
            DoubleFunction<Series> at =
                    fraction -> Series.of(bins.size(), i -> bins.get(i).at(fraction));
            Series hertz = SpectralAxes.centres(estimable, coherence.frequencyHz(1));
            if (pairs.list().size() > 1) {
                layers.add(new Layer.Ribbon(hertz, at.apply(SPREAD), at.apply(1 - SPREAD), side.ink(), 0.2));
            }
            lines.add(new Layer.Line(side.title(), hertz, at.apply(0.5), side.ink()));
        }
        layers.addAll(lines);
        Axis frequency = frequency(sides, axes);
        double level = sides.stream()
                .mapToDouble(side -> side.result().noiseLevel())
                .max()
                .orElseThrow();
        double lowestHz = sides.get(0).result().frequencyHz(EstimableBins.LOWEST);
        layers.add(new Layer.Line(
                "Incoherent, 95 %",
                Series.of(2, end -> end == 0 ? lowestHz : highestHz(sides)), Series.of(2, end -> level), Ink.TEXT));
        return Figure.of(new Panel(subject(pairs), frequency, SCALE.withRange(0, 1.03), layers));
    }

    /** A map for each side, of the median in each class of distance. */
    public static Figure byDistance(List<Titled<Coherence>> sides, SpectralAxes axes) {
        Axis frequency = frequency(sides, axes);
        return Figure.row(sides.stream().map(side -> map(side, frequency)).toList());
    }

    private static Panel map(Titled<Coherence> side, Axis frequency) {
        Coherence coherence = side.result();
        List<Coherence.DistanceClass> classes = coherence.classes();
        Series metres = Series.of(
                classes.size() + 1,
                edge -> edge == 0
                        ? classes.get(0).fromMetres()
                        : classes.get(edge - 1).toMetres());
        EstimableBins bins = EstimableBins.ofMedian(coherence);
        int columns = bins.count();
        Layer grid = new Layer.Grid(
                SpectralAxes.edges(bins, coherence.frequencyHz(1)),
                metres,
                Series.of(
                        classes.size() * columns,
                        cell -> coherence.median(classes.get(cell / columns), bins.first() + cell % columns)),
                Ink.GAP);
        return new Panel(
                side.title() + " · incoherent below " + Numbers.format(coherence.noiseLevel(), 2),
                frequency,
                Axis.linear("Distance", "m", metres.get(0), metres.get(classes.size())),
                List.of(grid),
                Optional.of(new ColourBar(SCALE, ColourBar.Ramp.LEVEL)),
                false);
    }

    private static String subject(Pairs pairs) {
        if (pairs.list().size() > 1) {
            return "Median of " + pairs.describe() + ", 10–90 %";
        }
        Pairs.Pair pair = pairs.list().get(0);
        return String.join(" and ", Labels.channels(List.of(pair.one(), pair.other())))
                + (Double.isNaN(pair.metres()) ? "" : ", " + Numbers.format(pair.metres(), 3) + " m apart");
    }

    private static Axis frequency(List<Titled<Coherence>> sides, SpectralAxes axes) {
        return axes.frequency(sides.get(0).result().frequencyHz(1), highestHz(sides));
    }

    private static double highestHz(List<Titled<Coherence>> sides) {
        return sides.stream()
                .mapToDouble(side -> side.result().frequencyHz(side.result().bins() - 1))
                .max()
                .orElseThrow();
    }
}
