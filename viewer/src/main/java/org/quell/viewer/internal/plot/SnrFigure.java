package org.quell.viewer.internal.plot;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quell.recording.DataException;
import org.quell.recording.Station;
import org.quell.synthetic.internal.Snr;
import org.quell.synthetic.internal.StationSnr;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Each station's SNR for one event in several kinds of noise. */
public final class SnrFigure {
    /** A station within this share of the array's width from a line is on it. */
    private static final double ON_LINE = 0.05;

    private static final int FEWEST_ON_LINE = 3;

    private SnrFigure() {}

    /** All stations, in the order of their names. */
    public static Figure byStation(StationSnr result, Snr definition) {
        List<StationSnr.Site> sites = result.sites().stream()
                .sorted(Comparator.comparing(StationSnr.Site::name))
                .toList();
        Axis names = new Axis(
                "Station, by name",
                "",
                -0.5,
                sites.size() - 0.5,
                new Axis.Names(sites.stream().map(StationSnr.Site::name).toList()));
        return Figure.of(panel(
                "SNR by station, " + definition.title(),
                names,
                Series.of(sites.size(), i -> i),
                sites,
                result,
                definition));
    }

    /**
     * The stations on the north–south and the west–east line through the array's median place.
     *
     * @throws DataException if neither line has three stations
     */
    public static Figure profiles(StationSnr result, Snr definition) {
        List<Panel> panels = Stream.concat(
                        profile("N–S", "North", Station::northMetres, Station::eastMetres, result, definition).stream(),
                        profile("W–E", "East", Station::eastMetres, Station::northMetres, result, definition).stream())
                .toList();
        if (panels.isEmpty()) {
            throw new DataException(
                    "Profiles need three stations on a north–south or a west–east line through the array's middle. Choose Stations.");
        }
        return Figure.row(panels);
    }

    private static Optional<Panel> profile(
            String title,
            String axis,
            ToDoubleFunction<Station> along,
            ToDoubleFunction<Station> across,
            StationSnr result,
            Snr definition) {
        List<Station> places =
                result.sites().stream().map(StationSnr.Site::place).toList();
        double line = places.stream().mapToDouble(across).sorted().toArray()[places.size() / 2];
        DoubleSummaryStatistics extent = places.stream().mapToDouble(along).summaryStatistics();
        double reach = ON_LINE * (extent.getMax() - extent.getMin());
        List<StationSnr.Site> near = result.sites().stream()
                .filter(site -> Math.abs(across.applyAsDouble(site.place()) - line) < reach)
                .toList();
        // Beside a crossing, the other line's stations are near this one too: of those that share a place along it,
        // keep the nearest.
        Map<Double, StationSnr.Site> nearest = new TreeMap<>();
        near.forEach(site -> nearest.merge(
                along.applyAsDouble(site.place()),
                site,
                BinaryOperator.minBy(
                        Comparator.comparingDouble(one -> Math.abs(across.applyAsDouble(one.place()) - line)))));
        List<StationSnr.Site> sites = List.copyOf(nearest.values());
        if (sites.size() < FEWEST_ON_LINE) {
            return Optional.empty();
        }
        Series metres =
                Series.of(sites.size(), i -> along.applyAsDouble(sites.get(i).place()));
        // Half a pane has no room for "in dB", which the axis says.
        String ratio = (definition == Snr.DB ? Snr.RMS : definition).title();
        return Optional.of(panel(
                title + ", " + ratio, Axis.around(axis, "m", metres.stream(), 1), metres, sites, result, definition));
    }

    private static Panel panel(
            String title, Axis x, Series places, List<StationSnr.Site> sites, StationSnr result, Snr definition) {
        List<Layer> lines = result.noises().stream()
                .<Layer>map(noise -> new Layer.Line(
                        noise.name(),
                        places,
                        Series.of(sites.size(), i -> noise.at(sites.get(i), definition)),
                        ink(noise)))
                .toList();
        DoubleStream all = result.noises().stream()
                .flatMapToDouble(noise -> result.sites().stream().mapToDouble(site -> noise.at(site, definition)));
        Axis y = definition == Snr.DB
                ? Axis.around("SNR", "dB", all, 6)
                : Axis.linear(
                        "SNR", "", 0, 1.1 * all.filter(value -> value > 0).max().orElse(1));
        return new Panel(title, x, y, lines);
    }

    /** The paper's red, blue and black, and other colours for the models that it lacks. */
    private static Ink ink(StationSnr.Noise noise) {
        return switch (noise.name()) {
            case "WGN" -> Ink.KIND_6;
            case "ICOVA" -> Ink.KIND_3;
            case "COVA" -> Ink.KIND_5;
            case "CONV" -> Ink.KIND_4;
            case "SPECTRAL" -> Ink.KIND_7;
            case "ICOVA-LPF" -> Ink.KIND_2;
            default -> Ink.TEXT;
        };
    }
}
