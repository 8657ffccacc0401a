package org.quell.cancellation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.synthetic.internal.site.Component;

/** Figures 10 and 11 of Harris et al. (2017): a strong event under mains and a laptop, notched or cancelled. */
class SignalPreservationTest {
    private static final int SECOND = InjectionScene.RATE_HZ;
    private static final int ONSET = 210 * SECOND;

    /**
     * How the output differs from the true event, with whatever noise is left.
     *
     * @param beforeDb the error's energy in the second before the onset, over the event's
     * @param afterDb the same in the second from the onset
     * @param holeDb the output's spectrum over the event's, where that is least from 10 to 45 Hz
     */
    private record Damage(double beforeDb, double afterDb, double holeDb) {}

    @ParameterizedTest
    @ValueSource(longs = {101, 102})
    void cancellingLeavesNeitherTheRingingNorTheHolesOfNotches(long seed) {
        InjectionScene scene = new InjectionScene(seed, 230, EnumSet.of(Component.BACKGROUND, Component.HUM));
        Damage notched = damage(scene, "notches", InjectionScene.NOTCHES);
        Damage causal = damage(
                scene,
                "causal notches",
                InjectionScene.NOTCHES.stream()
                        .map(line -> line + " phase=causal")
                        .toList());
        List<String> paper = InjectionScene.chain().stream()
                .filter(line -> !line.contains("PUMP"))
                .toList();
        Damage chain = damage(scene, "nlms", paper);
        Damage slow = damage(scene, "nlms, mu 0.01", List.of(paper.get(0), paper.get(1) + " mu=0.01"));
        Damage rls = damage(
                scene, "rls", List.of("cancel method=rls references=XX.MAINS.*.*,XX.COIL.*.* channels=XX.G*.*.*"));
        // Zero-phase notches ring on both sides of the onset, and causal ones all the more after it.
        assertThat(List.of(chain, slow, rls))
                .allSatisfy(cancelled -> assertThat(cancelled.beforeDb).isLessThan(notched.beforeDb - 15));
        assertThat(List.of(notched, causal)).allSatisfy(filtered -> {
            assertThat(filtered.holeDb).isLessThan(-20);
            // At the paper's step size the event itself upsets the filter, which leaves a coda and shallower holes.
            assertThat(chain.afterDb).isLessThan(filtered.afterDb);
            assertThat(chain.holeDb).isGreaterThan(filtered.holeDb + 6);
            assertThat(Math.max(slow.afterDb, rls.afterDb)).isLessThan(filtered.afterDb - 10);
        });
        assertThat(Math.min(slow.holeDb, rls.holeDb)).isGreaterThan(-3);
    }

    private static Damage damage(InjectionScene scene, String name, List<String> steps) {
        float[] event = scene.events(20_000, ONSET);
        float[] output = scene.process(event, steps);
        float[] error = InjectionScene.sum(output, -1, event);
        double energy = InjectionScene.energy(event, ONSET, ONSET + SECOND);
        Damage damage = new Damage(
                InjectionScene.decibels(InjectionScene.energy(error, ONSET - SECOND, ONSET) / energy),
                InjectionScene.decibels(InjectionScene.energy(error, ONSET, ONSET + SECOND) / energy),
                IntStream.rangeClosed(200, 900)
                        .mapToDouble(
                                step -> InjectionScene.decibels(power(output, step / 20.0) / power(event, step / 20.0)))
                        .min()
                        .orElseThrow());
        System.out.println(name + ": " + damage);
        return damage;
    }

    /** The energy spectrum of the second before the onset and the second after. */
    private static double power(float[] samples, double hz) {
        double real = 0;
        double imaginary = 0;
        for (int i = -SECOND; i < SECOND; i++) {
            real += samples[ONSET + i] * Math.cos(2 * Math.PI * hz * i / SECOND);
            imaginary += samples[ONSET + i] * Math.sin(2 * Math.PI * hz * i / SECOND);
        }
        return real * real + imaginary * imaginary;
    }
}
