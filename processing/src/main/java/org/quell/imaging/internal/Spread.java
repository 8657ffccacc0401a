package org.quell.imaging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.synthetic.internal.Receivers;

/** The channels that take part in an image: P on the vertical ones and, given Vs, S on the horizontal ones. */
public record Spread(List<Tap> taps, VelocityModel velocity) {
    private static final int FEWEST_PLACES = 3;
    private static final int USUAL_NODES = 500_000;
    private static final double LEAST_APERTURE_METRES = 10;

    /** Induced and glacial events seldom lie much deeper than this and half an array's aperture. */
    private static final double USUAL_DEPTH_METRES = 2500;

    /** A channel, and the wave that is looked for on it. A {@code flipped} one points down. */
    public record Tap(ChannelId id, Place place, VelocityModel.Wave wave, boolean flipped) {}

    /**
     * Those of some channels that can be used. References never are.
     *
     * @throws DataException if they lie at fewer than three places
     */
    public static Spread of(
            Layout layout,
            Predicate<ChannelId> wanted,
            Stations stations,
            VelocityModel velocity,
            Consumer<String> warn) {
        List<Tap> taps = new ArrayList<>();
        List<ChannelId> unplaced = new ArrayList<>();
        int horizontals = 0;
        for (ChannelId id : Arrays.stream(layout.groundChannels())
                .mapToObj(layout::id)
                .filter(wanted)
                .toList()) {
            Optional<Station> station = stations.find(id);
            double up = Receivers.direction(stations, id, layout.sampling().startNanos(), guessed -> {})
                    .up();
            boolean vertical = up * up > 0.3;
            if (station.isEmpty()) {
                unplaced.add(id);
            } else if (vertical || velocity.hasS()) {
                taps.add(new Tap(
                        id,
                        Place.of(station.get()),
                        vertical ? VelocityModel.Wave.P : VelocityModel.Wave.S,
                        vertical && up < 0));
            } else {
                horizontals++;
            }
        }
        long places = taps.stream().map(Tap::place).distinct().count();
        if (places < FEWEST_PLACES) {
            String lack = "An image needs channels at three places or more, and these are at " + places + ".";
            throw unplaced.isEmpty()
                    ? new DataException(lack + (horizontals > 0 ? " Give Vs, to use the horizontal channels." : ""))
                    : new Refusal(lack + " Load the stations' coordinates.", Remedy.LOAD_STATIONS);
        }
        if (!unplaced.isEmpty()) {
            warn.accept("These channels have no coordinates, and are left out of the image: "
                    + Receivers.names(unplaced) + ".");
        }
        Spread spread = new Spread(List.copyOf(taps), velocity);
        if (spread.isLine()) {
            warn.accept("The stations lie on a line, so the image is the same all round it.");
        }
        return spread;
    }

    /** When a wave from a place reaches a tap. */
    public double travelSeconds(Place from, Tap tap) {
        return velocity.travelSeconds(tap.wave, from.upMetres(), tap.place.upMetres(), from.offsetMetres(tap.place));
    }

    /** The taps' coordinates along one of {@link Grid#axes}. */
    public DoubleSummaryStatistics extent(int axis) {
        return taps.stream().mapToDouble(tap -> tap.place.along(axis)).summaryStatistics();
    }

    /** The array's length along an axis. */
    public double lengthMetres(int axis) {
        return extent(axis).getMax() - extent(axis).getMin();
    }

    /** The greatest of its three lengths. */
    public double apertureMetres() {
        return IntStream.range(0, 3).mapToDouble(this::lengthMetres).reduce(LEAST_APERTURE_METRES, Math::max);
    }

    /** Whether the array is taller than it is wide, as in a borehole. */
    public boolean isString() {
        return lengthMetres(2) >= apertureMetres();
    }

    /** A grid under a surface array, or round a string. */
    public Grid fittedGrid() {
        double aperture = apertureMetres();
        double half = (isString() ? 0.9 : 0.6) * aperture;
        IntFunction<Grid.Range> level = axis -> new Grid.Range(
                extent(axis).getMin() + lengthMetres(axis) / 2 - half,
                extent(axis).getMin() + lengthMetres(axis) / 2 + half,
                1);
        double depth = isString() ? aperture / 2 : Math.min(2 * aperture, aperture / 2 + USUAL_DEPTH_METRES);
        // Nodes beside the sensors would pick up one station's own noise.
        double top = isString() ? extent(2).getMax() + depth : extent(2).getMin() - depth / 20;
        return Grid.covering(
                level.apply(0), level.apply(1), new Grid.Range(extent(2).getMin() - depth, top, 1), USUAL_NODES);
    }

    /** The least and the greatest time that a wave from any node could take to any tap. */
    public DoubleSummaryStatistics travelBoundsSeconds(Grid grid) {
        DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
        for (Tap tap : taps) {
            DoubleSummaryStatistics speeds = velocity.layers().stream()
                    .mapToDouble(layer -> layer.metresPerSecond(tap.wave))
                    .summaryStatistics();
            double nearest = 0;
            double farthest = 0;
            for (int axis = 0; axis < 3; axis++) {
                double below = grid.axes().get(axis).fromMetres() - tap.place.along(axis);
                double above = tap.place.along(axis) - grid.axes().get(axis).toMetres();
                nearest = Math.hypot(nearest, Math.max(0, Math.max(below, above)));
                farthest = Math.hypot(farthest, Math.min(below, above));
            }
            bounds.accept(nearest / speeds.getMax());
            bounds.accept(farthest / speeds.getMin());
        }
        return bounds;
    }

    /** The least and about the greatest time that a node's wave takes to its first tap. */
    public DoubleSummaryStatistics firstArrivalsSeconds(Grid grid) {
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        times.accept(travelBoundsSeconds(grid).getMin());
        List<Grid.Range> thin = grid.axes().stream()
                .map(range -> new Grid.Range(
                        range.fromMetres(),
                        range.toMetres(),
                        Math.max(1e-3, (range.toMetres() - range.fromMetres()) / 4)))
                .toList();
        Grid lattice = new Grid(thin.get(0), thin.get(1), thin.get(2));
        for (int node = 0; node < lattice.nodes(); node++) {
            Place from = Place.of(lattice, node);
            times.accept(taps.stream()
                    .mapToDouble(tap -> travelSeconds(from, tap))
                    .min()
                    .orElseThrow());
        }
        return times;
    }

    private boolean isLine() {
        Place one = farthestFrom(taps.get(0).place);
        Place other = farthestFrom(one);
        double length = one.distanceMetres(other);
        return taps.stream()
                .allMatch(tap -> one.distanceMetres(tap.place) + tap.place.distanceMetres(other) < 1.0002 * length);
    }

    private Place farthestFrom(Place place) {
        return taps.stream()
                .map(Tap::place)
                .max(Comparator.comparingDouble(place::distanceMetres))
                .orElseThrow();
    }
}
