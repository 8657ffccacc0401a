package org.quell.synthetic.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Station;
import org.quell.recording.TimeRange;
import org.quell.work.Parallel;

/** Makes a site's sources of surface waves. */
final class Emitters {
    private Emitters() {}

    /** Plane waves from all round the compass. */
    static List<Emitter> far(Description site, long seed) {
        Description.Background background = site.background();
        Propagation propagation = new Propagation(site, background.far());
        double share = 1 / Math.sqrt(background.farSources());
        return Parallel.map(background.farSources(), index -> {
            WhiteNoise noise = new WhiteNoise(seed, "far " + index);
            double azimuthTurns = (index + noise.random().nextDouble()) / background.farSources();
            return new Emitter(sample -> share * noise.at(sample), propagation.plane(azimuthTurns));
        });
    }

    /** Machines round the centre of the array, each with its own broadband noise and harmonics. */
    static List<Emitter> machines(Description site, long seed, TimeRange pause) {
        Description.Machinery machinery = site.machinery();
        Propagation propagation = new Propagation(site, machinery.emission());
        int count = machinery.fundamentalsHz().size();
        return Parallel.map(count, index -> {
            WhiteNoise noise = new WhiteNoise(seed, "machine " + index);
            Random random = noise.random();
            double metres = machinery.distanceMetres().draw(random);
            double azimuthTurns = (index + random.nextDouble()) / count;
            DoubleUnaryOperator tones =
                    tones(site, machinery.fundamentalsHz().get(index).draw(random), random);
            LongToDoubleFunction signal = sample -> {
                double seconds = sample / site.rateHz();
                double outside = Math.max(pause.fromNanos() / 1e9 - seconds, seconds - pause.toNanos() / 1e9);
                return ramp(outside / machinery.rampSeconds()) * (noise.at(sample) + tones.applyAsDouble(seconds));
            };
            return new Emitter(
                    signal,
                    propagation.point(
                            metres * Cycle.SINE.at(azimuthTurns),
                            metres * Cycle.SINE.at(azimuthTurns + 0.25),
                            machinery.quality()));
        });
    }

    /** For each roadside station, the nearest point of its road, which crosses the line just beyond it. */
    static List<Emitter> roads(Description site, long seed, List<Truth.Car> cars) {
        Description.Traffic traffic = site.traffic();
        Propagation propagation = new Propagation(site, traffic.emission());
        List<Emitter> roads = new ArrayList<>();
        for (Station station : site.array().stations()) {
            if (traffic.stations().contains(station.code())) {
                WhiteNoise noise = new WhiteNoise(seed, "road " + station.code());
                WhiteNoise bumps = new WhiteNoise(seed, "bumps " + station.code());
                List<TimeRange> passes = cars.stream()
                        .filter(car -> car.station().equals(station.code()))
                        .map(Truth.Car::span)
                        .toList();
                double outward =
                        1 + traffic.roadMetres() / StrictMath.hypot(station.eastMetres(), station.northMetres());
                roads.add(new Emitter(
                        sample -> noise.at(sample) * loudness(passes, bumps, sample / site.rateHz()),
                        propagation.point(
                                outward * station.eastMetres(), outward * station.northMetres(), traffic.quality())));
            }
        }
        return roads;
    }

    /** Harmonics that share the slow wander of one shaft. */
    private static DoubleUnaryOperator tones(Description site, double fundamentalHz, Random random) {
        Description.Machinery machinery = site.machinery();
        double highHz = machinery.emission().highHz();
        Cycle cycle = Cycle.harmonics((int) (1.5 * highHz / fundamentalHz), random);
        double wanderHz = 1 / (25 + 20 * random.nextDouble());
        double wanderTurns = machinery.speedWander() * fundamentalHz / (2 * Math.PI * wanderHz);
        // Only this share of the white noise lies in the emitted band.
        double rms = machinery.toneRatio() * Math.sqrt(2 * highHz / site.rateHz());
        return seconds -> rms * cycle.at(fundamentalHz * seconds + wanderTurns * Cycle.SINE.at(wanderHz * seconds));
    }

    /** A car swells and fades as it passes, and the road's bumps make that ragged. */
    private static double loudness(List<TimeRange> passes, WhiteNoise bumps, double seconds) {
        for (TimeRange pass : passes) {
            double along = 2 * (seconds * 1e9 - pass.fromNanos()) / (pass.toNanos() - pass.fromNanos()) - 1;
            if (Math.abs(along) < 1) {
                long bump = (long) (4 * seconds);
                double blend = ramp(4 * seconds - bump);
                double rough = StrictMath.exp(0.35 * ((1 - blend) * bumps.at(bump) + blend * bumps.at(bump + 1)));
                return rough * ramp(4 * (1 - Math.abs(along))) / (1 + 16 * along * along);
            }
        }
        return 0;
    }

    /** Rises smoothly from 0 at 0 to 1 at 1. */
    private static double ramp(double x) {
        return x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x);
    }
}
