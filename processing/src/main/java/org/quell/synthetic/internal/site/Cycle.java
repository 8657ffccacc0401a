package org.quell.synthetic.internal.site;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A periodic wave, tabulated over one turn. */
final class Cycle {
    private static final int STEPS = 8192;
    private static final double[] SINES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> StrictMath.sin(2 * Math.PI * step / STEPS))
            .toArray();

    /** A sine of unit amplitude. */
    static final Cycle SINE = new Cycle(SINES);

    private final double[] table;

    private Cycle(double[] table) {
        this.table = table;
    }

    /** Harmonics of random strength and phase, with unit rms in all. */
    static Cycle harmonics(int count, Random random) {
        double[] table = new double[STEPS + 1];
        double power = 0;
        for (int harmonic = 1; harmonic <= count; harmonic++) {
            double amplitude = (0.5 + random.nextDouble()) / Math.sqrt(harmonic);
            int phase = random.nextInt(STEPS);
            for (int step = 0; step <= STEPS; step++) {
                table[step] += amplitude * SINES[(harmonic * step + phase) % STEPS];
            }
            power += amplitude * amplitude / 2;
        }
        double rms = Math.sqrt(power);
        return new Cycle(Arrays.stream(table).map(value -> value / rms).toArray());
    }

    double at(double turns) {
        double position = (turns - Math.floor(turns)) * STEPS;
        int step = Math.min(STEPS - 1, (int) position);
        return table[step] + (position - step) * (table[step + 1] - table[step]);
    }
}
