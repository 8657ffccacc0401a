package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/**
 * Diffraction images as three slices each, on one scale of metres and one of colours, and their stacks against origin time.
 *
 * <p>A step can change the amplitudes a hundredfold, and scaling each image to its own peak makes noise look like an event.
 * So two images are both drawn in standard deviations over their own backgrounds.
 *
 * @param grid the whole grid, of which a coarse image may lack the last nodes
 * @param known the places of events that are known
 */
public record ImageFigure(List<Side> sides, Grid grid, List<Place> stations, List<Place> known) {
    /** What the symbols stand for. */
    public static final String KEY = "+ peak  ○ known  ▽ station";

    /** Each slice's axes: across, upward and through. */
    private static final int[][] PLANES = {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}};

    private static final List<String> AXES = List.of("x, east", "y, north", "z, up");
    private static final int MOST_CURVE_POINTS = 1500;
    private static final double LARGE_METRES = 2000;
    /** The axes take in the stations, unless that would lengthen them by more than this. */
    private static final double MOST_STRETCH = 1.35;

    /** One image of a comparison. */
    public record Side(String title, Ink ink, Image image, Location location, String unit) {}

    /** A place to slice through, and the stack there on one of the sides. */
    public record Probe(Place place, int side, Image stack) {}

    /** The figure for a page of some pixels. Its panels are each side's three slices, and then the curve. */
    public Figure figure(Optional<Probe> probe, double width, double height) {
        ImageLayout layout = ImageLayout.of(sides.size(), width, height);
        Axis values = values();
        List<Figure.Cell> cells = new ArrayList<>();
        for (Side side : sides) {
            for (int[] plane : PLANES) {
                ColourBar bar = new ColourBar(values, ColourBar.Ramp.LEVEL, cells.size() == layout.barred());
                cells.add(new Figure.Cell(
                        slice(side, plane, probe.map(Probe::place), bar),
                        layout.slices().get(cells.size())));
            }
        }
        cells.add(new Figure.Cell(curves(probe, values), layout.curve()));
        return new Figure(cells);
    }

    /** The figure for a page that can be as tall as it needs. */
    public Figure figure(Optional<Probe> probe, double width) {
        return figure(probe, width, ImageLayout.height(sides.size(), width));
    }

    /** The node at a point of one of the figure's panels, if that is a slice and the point is on the grid. */
    public Optional<Place> placeAt(int panel, double across, double upward, Optional<Place> through) {
        if (panel >= PLANES.length * sides.size()) {
            return Optional.empty();
        }
        int[] plane = PLANES[panel % PLANES.length];
        double[] metres = new double[3];
        metres[plane[0]] = across * unitMetres();
        metres[plane[1]] = upward * unitMetres();
        metres[plane[2]] =
                through.orElse(sides.get(sideOf(panel)).location.place()).along(plane[2]);
        for (int axis = 0; axis < 3; axis++) {
            Grid.Range range = grid.axes().get(axis);
            double node = range.metres(range.nearest(metres[axis]));
            if (Math.abs(node - metres[axis]) > range.stepMetres()) {
                return Optional.empty();
            }
            metres[axis] = node;
        }
        return Optional.of(new Place(metres[0], metres[1], metres[2]));
    }

    /** The side that one of the slices belongs to. */
    public static int sideOf(int panel) {
        return panel / PLANES.length;
    }

    private Panel slice(Side side, int[] plane, Optional<Place> point, ColourBar bar) {
        List<Grid.Range> ranges = side.image.grid().axes();
        Grid.Range across = ranges.get(plane[0]);
        Grid.Range upward = ranges.get(plane[1]);
        Grid.Range through = ranges.get(plane[2]);
        int[] node = new int[3];
        node[plane[2]] = through.nearest(point.orElse(side.location.place()).along(plane[2]));
        DoubleUnaryOperator scale = scale(side);
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Grid(
                edges(across),
                edges(upward),
                Series.of(across.count() * upward.count(), cell -> {
                    node[plane[0]] = cell % across.count();
                    node[plane[1]] = cell / across.count();
                    return scale.applyAsDouble(side.image.at(node[0], node[1], node[2]));
                }),
                Ink.GAP));
        point.ifPresent(place -> layers.add(crosshair(place, plane)));
        layers.add(symbols(stations, plane, Layer.Shape.TRIANGLE, Ink.TEXT));
        layers.add(symbols(known, plane, Layer.Shape.RING, Ink.MARKER));
        layers.add(symbols(List.of(side.location.place()), plane, Layer.Shape.CROSS, Ink.TEXT));
        String title = (sides.size() > 1 ? name(side) + ", " : "") + "xyz".charAt(plane[2]) + " = "
                + Numbers.format(through.metres(node[plane[2]]) / unitMetres(), 7)
                        .replace('-', '−') + (unitMetres() == 1 ? " m" : " km");
        return new Panel(title, axis(plane[0], 0), axis(plane[1], 2), layers, Optional.of(bar), true);
    }

    /** Every slice has y or one other axis in each direction. Giving those one length gives all slices one scale. */
    private Axis axis(int axis, int other) {
        double half = Math.max(length(extent(1)), length(extent(other))) / 2;
        double middle = extent(axis).getMin() + length(extent(axis)) / 2;
        return Axis.linear(AXES.get(axis), unitMetres() == 1 ? "m" : "km", middle - half, middle + half);
    }

    private DoubleSummaryStatistics extent(int axis) {
        Series edges = edges(grid.axes().get(axis));
        DoubleSummaryStatistics own = edges.stream().summaryStatistics();
        double room = 0.03 * length(own);
        DoubleSummaryStatistics wider = DoubleStream.concat(
                        edges.stream(),
                        stations.stream()
                                .flatMapToDouble(at -> DoubleStream.of(along(at, axis) - room, along(at, axis) + room)))
                .summaryStatistics();
        return length(wider) <= MOST_STRETCH * length(own) ? wider : own;
    }

    private Layer crosshair(Place place, int[] plane) {
        Series across = edges(grid.axes().get(plane[0]));
        Series upward = edges(grid.axes().get(plane[1]));
        double x = along(place, plane[0]);
        double y = along(place, plane[1]);
        double[] xs = {across.get(0), across.get(across.size() - 1), x, x, x};
        double[] ys = {y, y, Double.NaN, upward.get(0), upward.get(upward.size() - 1)};
        return new Layer.Line("", Series.of(xs.length, i -> xs[i]), Series.of(ys.length, i -> ys[i]), Ink.SELECTION);
    }

    private Panel curves(Optional<Probe> probe, Axis values) {
        List<Layer.Line> lines = new ArrayList<>();
        sides.forEach(side -> lines.add(curve(
                sides.size() > 1 ? name(side) : probe.isPresent() ? "Any node" : "",
                side.image,
                scale(side),
                side.ink)));
        probe.ifPresent(at -> lines.add(curve("Point", at.stack, scale(sides.get(at.side)), Ink.SELECTION)));
        Image first = sides.get(0).image;
        Sampling sampling = first.sampling();
        return new Panel(
                lines.size() > 1 ? "" : "Best of all nodes",
                Axis.linear(
                        "Origin time",
                        "s",
                        sampling.seconds(first.origins().from()),
                        sampling.seconds(first.origins().to())),
                Axis.around(
                        values.name(),
                        values.unit(),
                        lines.stream().flatMapToDouble(line -> line.y().stream()),
                        0.01 * (values.end() - values.start())),
                List.copyOf(lines));
    }

    /** Keeps the highest sample of each stretch. */
    private static Layer.Line curve(String label, Image image, DoubleUnaryOperator scale, Ink ink) {
        int[] kept = new Span(0, image.origins().length())
                .split(1 + image.origins().length() / MOST_CURVE_POINTS).stream()
                        .mapToInt(part -> IntStream.range((int) part.from(), (int) part.to())
                                .reduce((a, b) -> image.curve(b) > image.curve(a) ? b : a)
                                .orElseThrow())
                        .toArray();
        return new Layer.Line(
                label,
                Series.of(
                        kept.length,
                        i -> image.sampling().seconds(image.origins().from() + kept[i])),
                Series.of(kept.length, i -> scale.applyAsDouble(image.curve(kept[i]))),
                ink);
    }

    private Axis values() {
        double high = sides.stream()
                .mapToDouble(side -> scale(side).applyAsDouble(side.location.peak()))
                .max()
                .orElseThrow();
        double low = sides.stream()
                .mapToDouble(side -> scale(side).applyAsDouble(side.location.background()))
                .min()
                .orElseThrow();
        // A little below the background, so that its texture shows.
        double start = high > low
                ? Math.max(low >= 0 && sides.size() == 1 ? 0 : Double.NEGATIVE_INFINITY, low - 0.15 * (high - low))
                : high - 1;
        return sides.size() == 1
                ? Axis.linear(
                        "Stack",
                        (power() == 0 ? "" : "1e" + power() + " ")
                                .concat(sides.get(0).unit)
                                .strip(),
                        start,
                        high)
                : Axis.linear(inDeviations() ? "σ over own median" : "Share of own peak", "", start, high);
    }

    private DoubleUnaryOperator scale(Side side) {
        Location found = side.location;
        if (sides.size() == 1) {
            double unit = Math.pow(10, power());
            return value -> value / unit;
        }
        if (!inDeviations()) {
            return value -> found.peak() == 0 ? 0 : value / Math.abs(found.peak());
        }
        return value -> found.deviations() * (value - found.background()) / (found.peak() - found.background());
    }

    /** A lone image is in a power of ten of its unit, as nine digits would leave no room for the slices. */
    private int power() {
        double peak = Math.abs(sides.get(0).location.peak());
        return peak == 0 || (peak >= 0.1 && peak < 1000) ? 0 : 3 * (int) Math.floor(Math.log10(peak) / 3);
    }

    /** An image that is mostly one value has no deviation. */
    private boolean inDeviations() {
        return sides.stream()
                .allMatch(side -> Double.isFinite(side.location.deviations()) && side.location.deviations() > 0);
    }

    private static String name(Side side) {
        return side.title.replaceFirst(":.*", "");
    }

    private static double length(DoubleSummaryStatistics extent) {
        return extent.getMax() - extent.getMin();
    }

    /** Kilometres leave room for more ticks on a large grid. */
    private double unitMetres() {
        return grid.axes().stream().anyMatch(range -> range.toMetres() - range.fromMetres() >= LARGE_METRES) ? 1000 : 1;
    }

    private double along(Place place, int axis) {
        return place.along(axis) / unitMetres();
    }

    private Series edges(Grid.Range range) {
        double unit = unitMetres();
        return Series.of(range.count() + 1, index -> (range.metres(index) - range.stepMetres() / 2) / unit);
    }

    private Layer symbols(List<Place> places, int[] plane, Layer.Shape shape, Ink ink) {
        return new Layer.Symbols(
                Series.of(places.size(), i -> along(places.get(i), plane[0])),
                Series.of(places.size(), i -> along(places.get(i), plane[1])),
                shape,
                ink);
    }
}
