package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Every channel's spectrum as a row of a map. */
public final class ChannelSpectraFigure {
    private static final double MOST_RANGE_DB = 60;

    private ChannelSpectraFigure() {}

    /** One side's levels in the bins that can be estimated, row by row. */
    private record Side(String title, Spectra spectra, EstimableBins bins, Series decibels) {
        static Side of(Titled<Spectra> side) {
            Spectra spectra = side.result();
            EstimableBins bins = EstimableBins.ofAny(spectra);
            return new Side(
                    side.title(), spectra, bins, Series.of(spectra.channels().size() * bins.count(), cell -> {
                        double density = spectra.density(cell / bins.count(), bins.first() + cell % bins.count());
                        return density > 0 ? 10 * Math.log10(density) : Double.NaN;
                    }));
        }

        String unit() {
            return SpectralAxes.densityUnit(spectra.channels());
        }

        DoubleStream rulingLevels(SpectralAxes axes, Axis frequency) {
            Series hertz = SpectralAxes.centres(bins, spectra.frequencyHz(1));
            DoublePredicate ruling = axes.ruling(frequency, hertz.stream());
            return IntStream.range(0, decibels.size())
                    .filter(cell -> ruling.test(hertz.get(cell % hertz.size())))
                    .mapToDouble(decibels::get);
        }
    }

    /** A map for each side, on one colour scale where they share a unit. The selected channels are marked. */
    public static Figure of(List<Titled<Spectra>> results, Set<ChannelId> selected, SpectralAxes axes) {
        List<Side> sides = results.stream().map(Side::of).toList();
        double highestHz = sides.stream()
                .mapToDouble(side -> side.spectra.frequencyHz(side.spectra.bins() - 1))
                .max()
                .orElseThrow();
        Axis frequency = axes.frequency(sides.get(0).spectra.frequencyHz(1), highestHz);
        return Figure.row(sides.stream()
                .map(side -> panel(side, frequency, scale(sides, side.unit(), axes, frequency), selected))
                .toList());
    }

    private static Axis scale(List<Side> sides, String unit, SpectralAxes axes, Axis frequency) {
        Quantiles levels = Quantiles.of(sides.stream()
                .filter(side -> side.unit().equals(unit))
                .flatMapToDouble(side -> side.rulingLevels(axes, frequency)));
        double top = Double.isNaN(levels.median()) ? 0 : levels.at(0.999);
        double range = Double.isNaN(levels.median()) ? 0 : top - levels.at(0.02);
        return Axis.linear("PSD", unit, top - Math.max(10, Math.min(MOST_RANGE_DB, range)), top);
    }

    private static Panel panel(Side side, Axis frequency, Axis scale, Set<ChannelId> selected) {
        List<ChannelId> ids = side.spectra.channels().stream().map(Channel::id).toList();
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Grid(
                SpectralAxes.edges(side.bins, side.spectra.frequencyHz(1)),
                Series.of(ids.size() + 1, row -> row - 0.5),
                side.decibels,
                Ink.GAP));
        List<Layer.Point> marks = IntStream.range(0, ids.size())
                .filter(row -> selected.contains(ids.get(row)))
                .mapToObj(row -> new Layer.Point("", frequency.start(), row, Double.NaN, true))
                .toList();
        layers.add(new Layer.Points(marks, List.of()));
        return new Panel(
                side.title(),
                frequency,
                new Axis("Channel", "", ids.size() - 0.5, -0.5, new Axis.Names(Labels.channels(ids))),
                layers,
                Optional.of(new ColourBar(scale, ColourBar.Ramp.LEVEL)),
                false);
    }
}
