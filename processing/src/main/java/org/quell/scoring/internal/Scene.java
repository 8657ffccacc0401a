package org.quell.scoring.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.Spread;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.Numbers;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Stations;
import org.quell.signal.BandPass;
import org.quell.signal.Phase;
import org.quell.step.Band;
import org.quell.step.ParameterException;
import org.quell.synthetic.internal.Mechanism;
import org.quell.synthetic.internal.PointEvent;
import org.quell.synthetic.internal.Receivers;
import org.quell.synthetic.internal.Ricker;
import org.quell.work.Warnings;

/**
 * The test events of one array: explosions with a Ricker wavelet, in uniform ground round one place.
 *
 * @param ground the data as read, with every channel that is not scored marked as a reference
 * @param grid round the place, as fine as the array can resolve
 */
record Scene(
        Layout ground, Stations stations, Spread spread, Place centre, Grid grid, double peakHz, BandPass bandPass) {
    private static final double USUAL_VP = 3000;
    private static final double USUAL_HZ = 30;

    /** An event is this deep, as a share of the aperture, and at least some wavelengths. */
    private static final double DEPTH_SHARE = 0.6;

    private static final double LEAST_WAVELENGTHS = 5;
    private static final int[] HALF_NODES = {10, 10, 5};

    /** From node to node the arrivals' pattern changes by this many periods, rms. */
    private static final double PERIODS_A_STEP = 1.0 / 16;

    /** The scene for a history whose output has some layout. */
    static Scene of(Project project, Layout read, Layout output, TestPlan plan, Warnings warnings) {
        Set<ChannelId> scored =
                Arrays.stream(output.groundChannels()).mapToObj(output::id).collect(Collectors.toSet());
        Layout ground = new Layout(
                read.channels().stream()
                        .map(channel -> channel.withReference(!scored.contains(channel.id())
                                || project.stations().find(channel.id()).isEmpty()))
                        .toList(),
                read.sampling(),
                read.length());
        if (ground.groundChannels().length == 0) {
            throw new Refusal(Scorecard.NO_STATIONS, Remedy.LOAD_STATIONS);
        }
        double rateHz = Math.min(read.sampling().rateHz(), output.sampling().rateHz());
        double highestHz = rateHz / Ricker.FEWEST_SAMPLES_PER_PERIOD;
        Optional<Band> band = plan.band().or(project.history()::passBand);
        double peakHz = plan.peakHz()
                .orElse(rounded(band.map(pass -> Math.min(
                                rateHz / 6, Math.max(pass.highHz() / 2, Math.sqrt(pass.lowHz() * pass.highHz()))))
                        .orElse(Math.min(USUAL_HZ, rateHz / 10))));
        if (peakHz > highestHz) {
            throw new ParameterException(
                    "frequency",
                    "a wavelet of " + Numbers.format(peakHz) + " Hz is too sharp for this rate. Take at most "
                            + Numbers.format(highestHz, 6) + " Hz");
        }
        double vp = project.velocity()
                .map(model -> model.layers().stream()
                        .mapToDouble(VelocityModel.Layer::pMetresPerSecond)
                        .average()
                        .orElseThrow())
                .orElse(USUAL_VP);
        Spread spread = Spread.of(
                ground,
                id -> true,
                project.stations(),
                VelocityModel.uniform(vp, OptionalDouble.empty()),
                warnings::add);
        Place centre = plan.place().orElseGet(() -> usualPlace(spread, vp / peakHz));
        Band pass = band.orElse(new Band(rounded(peakHz / 3), 2 * peakHz));
        BandPass filter = project.history().activeSteps().stream()
                .flatMap(step -> step instanceof BandPass own && own.passBand().equals(Optional.of(pass))
                        ? Stream.of(own)
                        : Stream.empty())
                .findFirst()
                .orElse(new BandPass(pass.lowHz(), pass.highHz(), 4, Phase.ZERO));
        return new Scene(ground, project.stations(), spread, centre, grid(spread, centre, peakHz), peakHz, filter);
    }

    /** The channels that are scored. */
    List<ChannelId> ids() {
        return Arrays.stream(ground.groundChannels()).mapToObj(ground::id).toList();
    }

    double vp() {
        return spread.velocity().layers().get(0).pMetresPerSecond();
    }

    /** The noise that a trial has on each side of its arrivals: more than any step smears an event over. */
    double marginSeconds() {
        return Math.max(1.8, 27 / peakHz);
    }

    /** A place within a few nodes of the centre, and on none. */
    Place draw(Random random) {
        Place place = centre;
        for (int axis = 0; axis < 3; axis++) {
            place = place.moved(
                    axis,
                    (random.nextDouble() - 0.5)
                            * 0.6
                            * HALF_NODES[axis]
                            * grid.axes().get(axis).stepMetres());
        }
        return place;
    }

    /** When waves from a place reach the taps. */
    DoubleSummaryStatistics travelSeconds(Place from) {
        return spread.taps().stream()
                .mapToDouble(tap -> spread.travelSeconds(from, tap))
                .summaryStatistics();
    }

    Receivers receivers(Warnings warnings) {
        return Receivers.of(ground, stations, ground.sampling().startNanos(), warnings::add);
    }

    PointEvent event(Place place, double originSeconds) {
        return new PointEvent(
                place.eastMetres(),
                place.northMetres(),
                place.upMetres(),
                originSeconds,
                vp(),
                OptionalDouble.empty(),
                new Mechanism.Explosion(),
                new Ricker(peakHz));
    }

    private static Place usualPlace(Spread spread, double wavelengthMetres) {
        double away = Math.max(DEPTH_SHARE * spread.apertureMetres(), LEAST_WAVELENGTHS * wavelengthMetres);
        IntToDoubleFunction middle = axis -> Math.rint(spread.extent(axis).getMin() + spread.lengthMetres(axis) / 2);
        // Straight below a string, an event would travel along it as tube waves do.
        return spread.isString()
                ? new Place(
                        middle.applyAsDouble(0) + rounded(away),
                        middle.applyAsDouble(1),
                        Math.rint(spread.extent(2).getMin() - away / 4))
                : new Place(
                        middle.applyAsDouble(0),
                        middle.applyAsDouble(1),
                        Math.rint(spread.extent(2).getMin() - rounded(away)));
    }

    private static Grid grid(Spread spread, Place centre, double peakHz) {
        double distance = Math.max(
                1,
                spread.taps().stream()
                        .mapToDouble(tap -> centre.distanceMetres(tap.place()))
                        .average()
                        .orElseThrow());
        List<Grid.Range> axes = IntStream.range(0, 3)
                .mapToObj(axis -> {
                    double[] slopes = spread.taps().stream()
                            .mapToDouble(tap -> spread.travelSeconds(centre.moved(axis, 1), tap)
                                    - spread.travelSeconds(centre, tap))
                            .toArray();
                    double mean = Arrays.stream(slopes).average().orElseThrow();
                    double deviation = Math.sqrt(Arrays.stream(slopes)
                            .map(slope -> (slope - mean) * (slope - mean))
                            .average()
                            .orElseThrow());
                    double step = rounded(Math.min(PERIODS_A_STEP / peakHz / deviation, distance / 25));
                    return new Grid.Range(
                            centre.along(axis) - HALF_NODES[axis] * step,
                            centre.along(axis) + HALF_NODES[axis] * step,
                            step);
                })
                .toList();
        return new Grid(axes.get(0), axes.get(1), axes.get(2));
    }

    static double rounded(double value) {
        return Numbers.parse(Numbers.format(value, 2));
    }
}
