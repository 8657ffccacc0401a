package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Spectra before and after, their ratio, and each channel's change in energy. */
public final class SpectrumFigure {

    /** Room for a label over the highest line, as a share of the axis below it. */
    private static final double HEADROOM = 0.3;

    private SpectrumFigure() {}

    /** One stage's spectrum, with its lines and combs if it is to be {@code labelled}. */
    public static Figure single(Spectra spectra, String name, SpectralAxes axes, boolean labelled) {
        SpectrumCurve curve = SpectrumCurve.of(spectra);
        Layer.Peaks peaks = labelled ? CombLabels.of(spectra) : new Layer.Peaks(List.of());
        Axis frequency = frequency(Stream.of(spectra), axes);
        return Figure.of(new Panel(
                subject(spectra),
                frequency,
                density(spectra, curve.values(axes, frequency), peaks, frequency),
                List.of(curve.spread(Ink.AFTER), curve.median(name, Ink.AFTER), peaks)));
    }

    /** Two stages' spectra of the same channels, estimated with the same segment. */
    public static Figure compared(
            Spectra before, Spectra after, List<EnergyChange> changes, SpectralAxes axes, boolean labelled) {
        return compared(before, after, changes, axes, labelled, false);
    }

    /** With {@code generated}, the two are named as a recording and the noise that was generated in its place. */
    public static Figure compared(
            Spectra before,
            Spectra after,
            List<EnergyChange> changes,
            SpectralAxes axes,
            boolean labelled,
            boolean generated) {
        Layer.Peaks peaks = labelled ? CombLabels.of(before, after) : new Layer.Peaks(List.of());
        List<Panel> panels = overlaid(
                new Titled<>(generated ? ModelFigure.RECORDED : "Before", Ink.BEFORE, before),
                new Titled<>(generated ? ModelFigure.GENERATED : "After", Ink.AFTER, after),
                axes,
                peaks);
        return new Figure(List.of(
                new Figure.Cell(panels.get(0), new Box(0, 0, 0.42, 1)),
                new Figure.Cell(panels.get(1), new Box(0.42, 0, 0.28, 1)),
                new Figure.Cell(energy(changes), new Box(0.7, 0, 0.3, 1))));
    }

    /** Some named spectra, each as its median over channels, in a panel for each side. Sides in one unit share a scale. */
    public static Figure several(List<Titled<List<Titled<Spectra>>>> sides, SpectralAxes axes) {
        Axis frequency =
                frequency(sides.stream().flatMap(side -> side.result().stream()).map(Titled::result), axes);
        List<Panel> panels = new ArrayList<>();
        for (Titled<List<Titled<Spectra>>> side : sides) {
            String unit = SpectralAxes.densityUnit(channels(side));
            DoubleStream shown = sides.stream()
                    .filter(other -> SpectralAxes.densityUnit(channels(other)).equals(unit))
                    .flatMap(other -> other.result().stream())
                    .flatMapToDouble(one -> SpectrumCurve.of(one.result()).medians(axes, frequency));
            panels.add(new Panel(
                    side.title(),
                    frequency,
                    Axis.around("Median PSD", unit, shown, 10),
                    side.result().stream()
                            .map(one -> SpectrumCurve.of(one.result()).median(one.title(), one.ink()))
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
    public static Figure modelled(Spectra recorded, Spectra modelled, KeptBand band) {
        return Figure.row(overlaid(
                new Titled<>(ModelFigure.RECORDED, Ink.BEFORE, recorded),
                new Titled<>(ModelFigure.MODELLED, Ink.AFTER, modelled),
                new SpectralAxes(false, band),
                new Layer.Peaks(List.of())));
    }

    private static List<Panel> overlaid(
            Titled<Spectra> first, Titled<Spectra> second, SpectralAxes axes, Layer.Peaks peaks) {
        Spectra before = first.result();
        Spectra after = second.result();
        SpectrumCurve earlier = SpectrumCurve.of(before);
        SpectrumCurve later = SpectrumCurve.of(after);
        Axis frequency = frequency(Stream.of(before, after), axes);
        Panel overlay = new Panel(
                subject(after),
                frequency,
                density(
                        after,
                        DoubleStream.concat(earlier.values(axes, frequency), later.values(axes, frequency)),
                        peaks,
                        frequency),
                List.of(
                        earlier.spread(first.ink()),
                        later.spread(second.ink()),
                        earlier.median(first.title(), first.ink()),
                        later.median(second.title(), second.ink()),
                        peaks));
        SpectrumCurve ratio = SpectrumCurve.ratio(before, after);
        DoubleStream shown = DoubleStream.concat(DoubleStream.of(0), ratio.values(axes, frequency));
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
                new Axis("Channel, by name", "", -0.6, changes.size() - 0.4, new Axis.Names(names)),
                Axis.around("Energy change", "dB", DoubleStream.concat(DoubleStream.of(0), decibels.stream()), 1),
                List.of(new Layer.Bars(decibels, Ink.AFTER)));
    }

    private static String subject(Spectra spectra) {
        List<Channel> channels = spectra.channels();
        return channels.size() == 1 ? channels.get(0).id().toString() : "Median of " + channels.size() + ", 10–90 %";
    }

    static Axis frequency(Stream<Spectra> all, SpectralAxes axes) {
        Spectra fastest = all.max(Comparator.comparingInt(Spectra::bins)).orElseThrow();
        return axes.frequency(fastest.frequencyHz(1), fastest.frequencyHz(fastest.bins() - 1));
    }

    static Axis density(Spectra spectra, DoubleStream decibels, Layer.Peaks peaks, Axis frequency) {
        Axis axis = Axis.around("PSD", SpectralAxes.densityUnit(spectra.channels()), decibels, 10);
        double highest = peaks.peaks().stream()
                .flatMapToDouble(peak -> SpectralAxes.where(SpectralAxes.shown(frequency), peak.x(), peak.y()))
                .filter(level -> level <= axis.end())
                .max()
                .orElse(axis.start());
        return axis.withRange(axis.start(), Math.max(axis.end(), highest + HEADROOM * (highest - axis.start())));
    }
}
