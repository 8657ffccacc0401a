package org.quell.imaging.internal;

import java.util.Arrays;
import java.util.List;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;
import org.quell.recording.Station;

/** A point in the stations' frame. */
public record Place(double eastMetres, double northMetres, double upMetres) {
    public static Place of(Station station) {
        return new Place(station.eastMetres(), station.northMetres(), station.upMetres());
    }

    /** Reads {@code X,Y,Z}. */
    public static Place parse(String text) {
        List<String> parts = Arrays.stream(text.replace('−', '-').split(",", -1))
                .map(String::strip)
                .toList();
        if (parts.size() != 3
                || !parts.stream().allMatch(part -> Numbers.isNumber(part) && Math.abs(Numbers.parse(part)) < 1e7)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a place such as 0,0,-1600: metres east, north and up");
        }
        return new Place(Numbers.parse(parts.get(0)), Numbers.parse(parts.get(1)), Numbers.parse(parts.get(2)));
    }

    /** A grid's node. East runs fastest, and up slowest. */
    public static Place of(Grid grid, int node) {
        int row = node / grid.east().count();
        return new Place(
                grid.east().metres(node % grid.east().count()),
                grid.north().metres(row % grid.north().count()),
                grid.up().metres(row / grid.north().count()));
    }

    /** The coordinate along one of {@link Grid#axes}. */
    public double along(int axis) {
        return axis == 0 ? eastMetres : axis == 1 ? northMetres : upMetres;
    }

    public Place moved(int axis, double metres) {
        return new Place(
                eastMetres + (axis == 0 ? metres : 0),
                northMetres + (axis == 1 ? metres : 0),
                upMetres + (axis == 2 ? metres : 0));
    }

    public double offsetMetres(Place other) {
        double east = eastMetres - other.eastMetres;
        double north = northMetres - other.northMetres;
        return Math.sqrt(east * east + north * north);
    }

    public double distanceMetres(Place other) {
        return Math.hypot(offsetMetres(other), upMetres - other.upMetres);
    }
}
