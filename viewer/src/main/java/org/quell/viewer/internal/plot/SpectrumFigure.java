package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Spectra before and after, their ratio, and each channel's change in energy. */
public final class SpectrumFigure {
    /** A filter's stop band must not squeeze the pass band into a sliver. */
    private static final double MOST_RANGE_DB = 60;

    /** Where both spectra are this far below their peaks, their ratio would compare leakage with leakage. */
    private static final double EMPTY_DB = 50;

    private static final double SPREAD = 0.1;

    /** Room for a label over the highest line, as a share of the axis below it. */
    private static final double HEADROOM = 0.3;

    private SpectrumFigure() {}

    /** One stage's spectrum, with its lines and combs if it is to be {@code labelled}. */
    public static Figure single(Spectra spectra, String name, boolean logarithmic, boolean labelled) {
        Curve curve = Curve.of(spectra);
        Layer.Peaks peaks = labelled ? CombLabels.of(spectra) : new Layer.Peaks(List.of());
        return Figure.of(new Panel(
                subject(spectra),
                frequency(curve, logarithmic),
                density(spectra, curve.values(), peaks),
                List.of(curve.spread(Ink.AFTER), curve.median(name, Ink.AFTER), peaks)));
    }

    /** Two stages' spectra of the same channels, estimated with the same segment. */
    public static Figure compared(
            Spectra before, Spectra after, List<EnergyChange> changes, boolean logarithmic, boolean labelled) {
        return compared(before, after, changes, logarithmic, labelled, false);
    }

    /** With {@code generated}, the two are named as a recording and the noise that was generated in its place. */
    public static Figure compared(
            Spectra before,
            Spectra after,
            List<EnergyChange> changes,
            boolean logarithmic,
            boolean labelled,
            boolean generated) {
        Layer.Peaks peaks = labelled ? CombLabels.of(before, after) : new Layer.Peaks(List.of());
        List<Panel> panels = overlaid(
                new Titled<>(generated ? ModelFigure.RECORDED : "Before", Ink.BEFORE, before),
                new Titled<>(generated ? ModelFigure.GENERATED : "After", Ink.AFTER, after),
                logarithmic,
                peaks);
        return new Figure(List.of(
                new Figure.Cell(panels.get(0), new Box(0, 0, 0.42, 1)),
                new Figure.Cell(panels.get(1), new Box(0.42, 0, 0.28, 1)),
                new Figure.Cell(energy(changes), new Box(0.7, 0, 0.3, 1))));
    }

    /** Some named spectra, each as its median over channels, in a panel for each side. Sides in one unit share a scale. */
    public static Figure several(List<Titled<List<Titled<Spectra>>>> sides, boolean logarithmic) {
        List<Panel> panels = new ArrayList<>();
        for (Titled<List<Titled<Spectra>>> side : sides) {
            Spectra first = side.result().get(0).result();
            String unit = SpectralAxes.densityUnit(channels(side));
            DoubleStream shown = sides.stream()
                    .filter(other -> SpectralAxes.densityUnit(channels(other)).equals(unit))
                    .flatMap(other -> other.result().stream())
                    .flatMapToDouble(one -> Curve.of(one.result()).medians());
            panels.add(new Panel(
                    side.title(),
                    frequency(Curve.of(first), logarithmic),
                    Axis.around("Median PSD", unit, shown, 10),
                    side.result().stream()
                            .map(one -> Curve.of(one.result())
                                    .median(
                                            one.title() + " ("
                                                    + one.result().channels().size() + " ch.)",
                                            one.ink()))
                            .toList()));
        }
        return Figure.row(panels);
    }

    private static List<Channel> channels(Titled<List<Titled<Spectra>>> side) {
        return side.result().stream()
                .flatMap(one -> one.result().channels().stream())
                .toList();
    }

    /** Recorded and modelled spectra of the same channels, and their ratio. */
    public static Figure modelled(Spectra recorded, Spectra modelled) {
        return Figure.row(overlaid(
                new Titled<>(ModelFigure.RECORDED, Ink.BEFORE, recorded),
                new Titled<>(ModelFigure.MODELLED, Ink.AFTER, modelled),
                false,
                new Layer.Peaks(List.of())));
    }

    private static List<Panel> overlaid(
            Titled<Spectra> first, Titled<Spectra> second, boolean logarithmic, Layer.Peaks peaks) {
        Spectra before = first.result();
        Spectra after = second.result();
        Curve earlier = Curve.of(before);
        Curve later = Curve.of(after);
        Axis frequency = frequency(before.bins() > after.bins() ? earlier : later, logarithmic);
        Panel overlay = new Panel(
                subject(after),
                frequency,
                density(after, DoubleStream.concat(earlier.values(), later.values()), peaks),
                List.of(
                        earlier.spread(first.ink()),
                        later.spread(second.ink()),
                        earlier.median(first.title(), first.ink()),
                        later.median(second.title(), second.ink()),
                        peaks));
        double earlierFloor = earlier.peak() - EMPTY_DB;
        double laterFloor = later.peak() - EMPTY_DB;
        Curve ratio = Curve.of(after, Math.min(before.bins(), after.bins()), (row, bin) -> {
            int same = Math.max(1, Math.min(before.bins() - 1, before.bin(after.frequencyHz(bin))));
            boolean empty = earlier.middle.get(same - 1) < earlierFloor && later.middle.get(bin - 1) < laterFloor;
            return empty ? Double.NaN : after.density(row, bin) / before.density(row, same);
        });
        DoubleStream shown = DoubleStream.concat(DoubleStream.of(0), ratio.values());
        Panel gain = new Panel(
                second.title() + " over " + first.title().toLowerCase(Locale.ROOT),
                frequency,
                Axis.around("Ratio", "dB", shown, 6),
                List.of(ratio.spread(Ink.REMOVED), ratio.median("", Ink.REMOVED)));
        return List.of(overlay, gain);
    }

    private static Panel energy(List<EnergyChange> changes) {
        List<String> names = Labels.channels(
                changes.stream().map(change -> ChannelId.parse(change.name())).toList());
        Series decibels = Series.of(changes.size(), index -> changes.get(index).decibels());
        EnergyChange total = EnergyChange.total(changes);
        String title =
                "Array " + Labels.signed(total.decibels(), 1) + " dB (" + Labels.signed(total.percent(), 1) + " %)";
        return new Panel(
                title,
                new Axis("Channel", "", -0.6, changes.size() - 0.4, new Axis.Names(names)),
                Axis.around("Energy change", "dB", DoubleStream.concat(DoubleStream.of(0), decibels.stream()), 1),
                List.of(new Layer.Bars(decibels, Ink.AFTER)));
    }

    private static String subject(Spectra spectra) {
        List<Channel> channels = spectra.channels();
        return channels.size() == 1 ? channels.get(0).id().toString() : "Median of " + channels.size() + ", 10–90 %";
    }

    private static Axis frequency(Curve curve, boolean logarithmic) {
        return SpectralAxes.frequency(curve.hertz.get(0), curve.hertz.get(curve.hertz.size() - 1), logarithmic);
    }

    private static Axis density(Spectra spectra, DoubleStream decibels, Layer.Peaks peaks) {
        Axis axis = Axis.around("PSD", SpectralAxes.densityUnit(spectra.channels()), decibels, 10);
        double highest = peaks.peaks().stream()
                .flatMapToDouble(peak -> peak.y().stream())
                .max()
                .orElse(axis.start());
        return axis.withRange(axis.start(), Math.max(axis.end(), highest + HEADROOM * (highest - axis.start())));
    }

    private interface Power {
        double at(int row, int bin);
    }

    /** Quantiles over channels, in decibels, for every bin above 0 Hz. */
    private record Curve(Series hertz, Series low, Series middle, Series high) {
        static Curve of(Spectra spectra) {
            return of(spectra, spectra.bins(), spectra::density);
        }

        static Curve of(Spectra spectra, int bins, Power power) {
            List<Quantiles> quantiles = IntStream.range(1, bins)
                    .mapToObj(bin ->
                            Quantiles.of(IntStream.range(0, spectra.channels().size())
                                    .mapToDouble(row -> 10 * Math.log10(power.at(row, bin)))
                                    .filter(Double::isFinite)))
                    .toList();
            DoubleFunction<Series> at = fraction ->
                    Series.of(quantiles.size(), i -> quantiles.get(i).at(fraction));
            return new Curve(
                    Series.of(quantiles.size(), i -> spectra.frequencyHz(i + 1)),
                    at.apply(SPREAD),
                    at.apply(0.5),
                    at.apply(1 - SPREAD));
        }

        double peak() {
            return middle.stream().filter(Double::isFinite).max().orElse(0);
        }

        /** The values that an axis should hold. */
        DoubleStream values() {
            double floor = peak() - MOST_RANGE_DB;
            return DoubleStream.concat(low.stream(), high.stream()).map(db -> Math.max(floor, db));
        }

        DoubleStream medians() {
            double floor = peak() - MOST_RANGE_DB;
            return middle.stream().map(db -> Math.max(floor, db));
        }

        Layer spread(Ink ink) {
            return new Layer.Ribbon(hertz, low, high, ink, low.equals(high) ? 0 : 0.2);
        }

        Layer median(String label, Ink ink) {
            return new Layer.Line(label, hertz, middle, ink);
        }
    }
}
