package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.noise.NoiseType;
import org.quell.recording.ChannelId;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.statistics.internal.Energies;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** The stations from above or from the side, coloured by their noise level. */
public final class MapFigure {
    private static final double KILOMETRES_FROM_METRES = 1500;
    private static final double LEAST_RANGE_DB = 6;
    private static final double LEAST_RELIEF_METRES = 2;

    /** The two coordinates that are drawn. */
    private enum View {
        PLAN,
        EAST_UP,
        NORTH_UP;

        static View side(Collection<Station> stations) {
            return spread(stations, Station::northMetres) > spread(stations, Station::eastMetres) ? NORTH_UP : EAST_UP;
        }

        double x(Station station) {
            return this == NORTH_UP ? station.northMetres() : station.eastMetres();
        }

        double y(Station station) {
            return this == PLAN ? station.northMetres() : station.upMetres();
        }
    }

    private MapFigure() {}

    /** The stations that recorded any of the channels. A station's level is that of its channels' mean energy, and its ring shows that it has one of the {@code references} or else is of the most local of its noise types. */
    public static Figure of(
            Stations stations,
            Energies energies,
            Set<ChannelId> selected,
            List<NoiseType> types,
            List<ChannelId> references,
            boolean inDepth) {
        Map<Station, List<Integer>> recorded = new LinkedHashMap<>();
        for (int index = 0; index < energies.channels().size(); index++) {
            int channel = index;
            stations.find(energies.channels().get(channel).id())
                    .ifPresent(station -> recorded.computeIfAbsent(station, first -> new ArrayList<>())
                            .add(channel));
        }
        View view = inDepth ? View.side(recorded.keySet()) : View.PLAN;
        List<Layer.Point> points = new ArrayList<>();
        List<Layer.Ring> rings = new ArrayList<>();
        recorded.forEach((station, channels) -> {
            List<ChannelId> ids =
                    channels.stream().map(c -> energies.channels().get(c).id()).toList();
            Optional<Ink> ring = ids.stream().anyMatch(references::contains)
                    ? Optional.of(Ink.TEXT)
                    : types.stream()
                            .filter(type -> ids.stream().anyMatch(type.channels()::contains))
                            .min(Comparator.comparingInt(type -> type.channels().size()))
                            .map(type -> Ink.ofKind(type.colour()));
            ring.ifPresent(ink -> rings.add(new Layer.Ring(view.x(station), view.y(station), ink)));
            double energy = channels.stream()
                    .mapToDouble(energies.meanSquares()::get)
                    .filter(value -> value > 0)
                    .average()
                    .orElse(Double.NaN);
            points.add(new Layer.Point(
                    label(station),
                    view.x(station),
                    view.y(station),
                    10 * Math.log10(energy),
                    ids.stream().anyMatch(selected::contains)));
        });
        Axis level = Axis.around(
                "Level",
                "dB re 1 " + Labels.unit(energies.channels()).replace("counts", "count"),
                points.stream().mapToDouble(Layer.Point::value),
                LEAST_RANGE_DB);
        return map(points, rings, level, view);
    }

    /** A map with a title and a key to its rings, for a page, which has no list of the noise types beside it. */
    public static Figure withKey(Figure map, String title, List<NoiseType> types) {
        Panel panel = map.cells().get(0).panel();
        Set<Ink> rings = panel.layers(Layer.Points.class).stream()
                .flatMap(points -> points.rings().stream())
                .map(Layer.Ring::ink)
                .collect(Collectors.toSet());
        Series none = Series.of(0, index -> 0);
        Stream<Layer.Line> key = Stream.concat(
                types.stream()
                        .map(type -> new Layer.Line("Ring: " + type.name(), none, none, Ink.ofKind(type.colour()))),
                Stream.of(new Layer.Line("Ring: reference", none, none, Ink.TEXT)));
        List<Layer> layers = Stream.concat(panel.layers().stream(), key.filter(line -> rings.contains(line.ink())))
                .toList();
        return Figure.of(new Panel(title, panel.x(), panel.y(), layers, panel.bar(), panel.equalScales()));
    }

    /** What a station's point is called. The levels of a borehole may differ in their location code alone. */
    public static String label(Station station) {
        return station.location().isEmpty() || station.location().equals(Station.BLANK_LOCATION)
                ? station.code()
                : station.code() + "." + station.location();
    }

    /** Whether some stations spread further in depth than across, as a borehole's do. */
    public static boolean isString(Collection<Station> stations) {
        return spread(stations, Station::upMetres)
                > Math.max(spread(stations, Station::eastMetres), spread(stations, Station::northMetres));
    }

    /** Whether some stations differ enough in elevation for a view from the side. */
    public static boolean hasRelief(Collection<Station> stations) {
        return spread(stations, Station::upMetres) >= LEAST_RELIEF_METRES || isString(stations);
    }

    /** Stations coloured by their elevation. */
    public static Figure ofElevations(List<Station> stations) {
        return map(
                stations.stream()
                        .map(station -> new Layer.Point(
                                station.code(), station.eastMetres(), station.northMetres(), station.upMetres(), false))
                        .toList(),
                List.of(),
                Axis.around("Elevation", "m", stations.stream().mapToDouble(Station::upMetres), LEAST_RELIEF_METRES),
                View.PLAN);
    }

    private static Figure map(List<Layer.Point> inMetres, List<Layer.Ring> rings, Axis level, View view) {
        double extent = Math.max(spread(inMetres, Layer.Point::x), spread(inMetres, Layer.Point::y));
        boolean kilometres = extent > KILOMETRES_FROM_METRES;
        double metres = kilometres ? 1000 : 1;
        String unit = kilometres ? "km" : "m";
        List<Layer.Point> points = inMetres.stream()
                .map(point -> new Layer.Point(
                        point.label(), point.x() / metres, point.y() / metres, point.value(), point.selected()))
                .toList();
        double least = Math.max(1, extent) / metres * 1.1;
        return Figure.of(new Panel(
                "",
                Axis.around(
                        view == View.NORTH_UP ? "North" : "East",
                        unit,
                        points.stream().mapToDouble(Layer.Point::x),
                        least),
                Axis.around(
                        view == View.PLAN ? "North" : "Elevation",
                        unit,
                        points.stream().mapToDouble(Layer.Point::y),
                        view == View.PLAN ? least : LEAST_RELIEF_METRES / metres),
                List.of(new Layer.Points(
                        points,
                        rings.stream()
                                .map(ring -> new Layer.Ring(ring.x() / metres, ring.y() / metres, ring.ink()))
                                .toList())),
                Optional.of(new ColourBar(level, ColourBar.Ramp.LEVEL)),
                view == View.PLAN));
    }

    private static <T> double spread(Collection<T> points, ToDoubleFunction<T> coordinate) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
        return Math.max(0, range.getMax() - range.getMin());
    }
}
