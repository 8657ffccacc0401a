package org.quell.imaging.internal.ground;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.quell.internal.Numbers;

/** The places to look for an event, in the stations' frame. Written {@code X0:X1:DX,Y0:Y1:DY,Z0:Z1:DZ}, in metres. */
public record Grid(Range east, Range north, Range up) {
    /** The most nodes that a grid may have. */
    public static final int MOST_NODES = 20_000_000;

    private static final double FARTHEST_METRES = 1e8;

    /** Evenly spaced coordinates. The last is {@code toMetres} if the steps land on that. */
    public record Range(double fromMetres, double toMetres, double stepMetres) {
        public Range {
            if (!(Math.abs(fromMetres) <= FARTHEST_METRES && Math.abs(toMetres) <= FARTHEST_METRES)) {
                throw new IllegalArgumentException("a grid's ends must lie within 100,000 km of the origin");
            }
            if (toMetres < fromMetres) {
                throw new IllegalArgumentException("an axis runs from low to high, and z is up: write "
                        + Numbers.format(toMetres) + ":" + Numbers.format(fromMetres));
            }
            if (!(stepMetres > 0 && stepMetres <= FARTHEST_METRES)) {
                throw new IllegalArgumentException("a grid's spacing must be above 0, and at most 100,000 km");
            }
        }

        public int count() {
            return (int) nodes(stepMetres);
        }

        public double metres(int index) {
            return fromMetres + index * stepMetres;
        }

        /** The index of the nearest coordinate. */
        public int nearest(double metres) {
            return (int) Math.max(0, Math.min(count() - 1, Math.round((metres - fromMetres) / stepMetres)));
        }

        private double nodes(double step) {
            return Math.floor((toMetres - fromMetres) / step + 1e-9) + 1;
        }

        @Override
        public String toString() {
            return Numbers.format(fromMetres) + ":" + Numbers.format(toMetres) + ":" + Numbers.format(stepMetres);
        }
    }

    /** Refuses a grid of over {@link #MOST_NODES}, and names a spacing that would do. */
    public Grid {
        double nodes = east.nodes(east.stepMetres) * north.nodes(north.stepMetres) * up.nodes(up.stepMetres);
        if (nodes > MOST_NODES) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the grid has %,.0f nodes, and the limit is %,d. A spacing of %s m would do",
                    nodes,
                    MOST_NODES,
                    Numbers.format(spacing(List.of(east, north, up), MOST_NODES))));
        }
    }

    /** Reads the form that {@link #toString} writes. */
    public static Grid parse(String text) {
        List<List<String>> axes = Arrays.stream(text.replace('−', '-').split(",", -1))
                .map(axis ->
                        Arrays.stream(axis.split(":", -1)).map(String::strip).toList())
                .toList();
        if (axes.size() != 3
                || !axes.stream()
                        .allMatch(axis -> axis.size() == 3 && axis.stream().allMatch(Numbers::isNumber))) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a grid such as -400:400:25,-400:400:25,-2000:-1200:50");
        }
        List<Range> ranges = axes.stream()
                .map(axis ->
                        new Range(Numbers.parse(axis.get(0)), Numbers.parse(axis.get(1)), Numbers.parse(axis.get(2))))
                .toList();
        return new Grid(ranges.get(0), ranges.get(1), ranges.get(2));
    }

    /** A grid that covers the extents of three ranges with about {@code mostNodes} or fewer, at one round spacing. */
    public static Grid covering(Range east, Range north, Range up, int mostNodes) {
        double step = spacing(List.of(east, north, up), mostNodes);
        UnaryOperator<Range> round = range -> new Range(
                Numbers.parse(Numbers.format(step * Math.floor(range.fromMetres / step), 9)),
                Numbers.parse(Numbers.format(step * Math.ceil(range.toMetres / step), 9)),
                step);
        return new Grid(round.apply(east), round.apply(north), round.apply(up));
    }

    public int nodes() {
        return east.count() * north.count() * up.count();
    }

    /** East, north and up. */
    public List<Range> axes() {
        return List.of(east, north, up);
    }

    /** The same volume at some times the spacing. */
    public Grid coarser(int factor) {
        UnaryOperator<Range> thin = range -> new Range(range.fromMetres, range.toMetres, factor * range.stepMetres);
        return new Grid(thin.apply(east), thin.apply(north), thin.apply(up));
    }

    @Override
    public String toString() {
        return east + "," + north + "," + up;
    }

    private static double spacing(List<Range> ranges, int mostNodes) {
        for (int power = -2; ; power++) {
            for (String digits : List.of("1", "2", "2.5", "5")) {
                double step = Double.parseDouble(digits + "e" + power);
                if (ranges.stream().mapToDouble(range -> range.nodes(step)).reduce(1, (a, b) -> a * b)
                        <= Math.max(1, mostNodes)) {
                    return step;
                }
            }
        }
    }
}
