package org.quell.synthetic.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.quell.kernel.internal.RealFft;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Station;

/** The injection site's sources of interference, and their paths to the ground stations and then to the references. */
record Interference(InjectionSite.Plan plan, long seed, List<Station> ground) {
    private static final int MAINS = 0;
    private static final int COIL = 1;
    private static final int PUMP = 2;
    private static final int MOTORS = 3;
    private static final double SURFACE_METRES_PER_SECOND = 1800;

    /**
     * A drifting tone with its harmonics.
     *
     * @param hiss the source's white noise over its tones, in rms
     * @param counts the usual rms of the tones at a ground station
     */
    record Tones(Description.Interval frequencyHz, double wanderHz, int harmonics, double hiss, double counts) {}

    /** Bursts of further hiss, as when a disk spins up. */
    record Transients(double everySeconds, double seconds, double hiss) {}

    Emitter mains() {
        Random random = new WhiteNoise(seed, "mains").random();
        DoubleUnaryOperator tone = tones(plan.mains(), random);
        List<double[]> responses = silence();
        for (int station = 0; station < ground.size(); station++) {
            responses.set(station, path(uneven(plan.mains().counts(), random), random.nextInt(5), 1, random));
        }
        responses.set(ground.size() + MAINS, path(plan.referenceCounts(), 0, 1, random));
        responses.set(ground.size() + COIL, path(plan.referenceCounts(), 2, 1, random));
        return new Emitter(sample -> tone.applyAsDouble(sample / plan.rateHz()), responses);
    }

    Emitter laptop() {
        WhiteNoise noise = new WhiteNoise(seed, "laptop");
        Random random = noise.random();
        DoubleUnaryOperator comb = tones(plan.laptop(), random);
        List<double[]> responses = silence();
        for (int station = 0; station < ground.size(); station++) {
            responses.set(station, path(uneven(plan.laptop().counts(), random), 0, 9, random));
        }
        responses.set(ground.size() + COIL, path(plan.referenceCounts() / 4, 0, 1, random));
        Transients bursts = plan.transients();
        return new Emitter(
                sample -> {
                    double seconds = sample / plan.rateHz();
                    double along = seconds % bursts.everySeconds / bursts.seconds;
                    double burst = along > 0 && along < 1 ? bursts.hiss * Cycle.SINE.at(along / 2) : 0;
                    return comb.applyAsDouble(seconds) + (plan.laptop().hiss() + burst) * noise.at(sample);
                },
                responses);
    }

    /** The pump's motors. Each shakes one component of the pump's sensor most, and the others too. */
    List<Emitter> motors(double stopSeconds) {
        return IntStream.range(0, MOTORS)
                .mapToObj(index -> motor(index, stopSeconds))
                .toList();
    }

    private Emitter motor(int index, double stopSeconds) {
        WhiteNoise noise = new WhiteNoise(seed, "motor " + index);
        Random random = noise.random();
        DoubleUnaryOperator tones = tones(plan.motor(), random);
        List<double[]> responses = silence();
        for (int k = 0; k < ground.size(); k++) {
            double metres =
                    StrictMath.hypot(ground.get(k).eastMetres(), ground.get(k).northMetres());
            double counts = plan.motor().counts() * Math.sqrt(plan.ringMetres().get(0) / metres);
            int delay = (int) (metres / SURFACE_METRES_PER_SECOND * plan.rateHz());
            responses.set(k, path(uneven(counts, random), delay, 25, random));
        }
        for (int axis = 0; axis < MOTORS; axis++) {
            boolean own = axis == index;
            responses.set(
                    ground.size() + PUMP + axis,
                    path(plan.referenceCounts() * (own ? 1 : 0.25), 0, own ? 1 : 5, random));
        }
        double runDown = plan.runDownSeconds();
        return new Emitter(
                sample -> {
                    double seconds = sample / plan.rateHz();
                    double speed = Math.min(1, (stopSeconds - seconds) / runDown);
                    // The speed falls evenly, so the shaft lags by the square of what it has lost.
                    double lag = runDown * (1 - speed) * (1 - speed) / 2;
                    return speed <= 0
                            ? 0
                            : speed
                                    * (tones.applyAsDouble(seconds - lag)
                                            + plan.motor().hiss() * noise.at(sample));
                },
                responses);
    }

    private List<double[]> silence() {
        return new ArrayList<>(Collections.nCopies(ground.size() + PUMP + MOTORS, new double[0]));
    }

    private static DoubleUnaryOperator tones(Tones tones, Random random) {
        Drift drift = Drift.draw(tones.frequencyHz, tones.wanderHz, random);
        Cycle cycle = Cycle.harmonics(tones.harmonics, random);
        return seconds -> cycle.at(drift.turns(seconds));
    }

    private static double uneven(double counts, Random random) {
        return counts * (0.7 + 0.6 * random.nextDouble());
    }

    /** The spectrum of a train of fading echoes, which multiplies white noise's rms by {@code gain}. */
    private static double[] path(double gain, int delaySamples, int echoes, Random random) {
        RealFft fft = new RealFft(Wavefield.FFT_SAMPLES);
        double[] taps = new double[2 * fft.bins()];
        double energy = 0;
        for (int echo = 0; echo < echoes; echo++) {
            double tap = random.nextGaussian() * (echoes - echo);
            taps[delaySamples + echo] = tap;
            energy += tap * tap;
        }
        double scale = gain / Math.sqrt(energy);
        Arrays.setAll(taps, i -> taps[i] * scale);
        fft.forward(taps);
        return taps;
    }
}
