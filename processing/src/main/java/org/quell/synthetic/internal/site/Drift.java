package org.quell.synthetic.internal.site;

import java.util.Random;

/** A rotation whose frequency wanders by up to {@code wanderHz}, in two slow swings. */
record Drift(double frequencyHz, double wanderHz, double slowHz, double quickHz) {
    static Drift draw(Description.Interval frequencyHz, double wanderHz, Random random) {
        return new Drift(
                frequencyHz.draw(random),
                wanderHz,
                1 / (170 + 130 * random.nextDouble()),
                1 / (35 + 30 * random.nextDouble()));
    }

    /** The phase: the integral of the frequency, in closed form so that any time can be had alone. */
    double turns(double seconds) {
        double swings =
                0.7 * Cycle.SINE.at(slowHz * seconds) / slowHz + 0.3 * Cycle.SINE.at(quickHz * seconds) / quickHz;
        return frequencyHz * seconds + wanderHz * swings / (2 * Math.PI);
    }
}
