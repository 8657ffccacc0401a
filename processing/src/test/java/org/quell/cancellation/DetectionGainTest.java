package org.quell.cancellation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.synthetic.internal.site.Component;

/** Figure 12 of Harris et al. (2017), with a detector in place of the eye: how much weaker an event can be found. */
class DetectionGainTest {
    private static final int SECOND = InjectionScene.RATE_HZ;
    /** The filters have adapted by then, and the pump runs until after the end. */
    private static final int FROM_SECONDS = 140;

    private static final int TO_SECONDS = 740;
    private static final int FALSE_ALARMS = 5;
    private static final double STRONGEST_DB = 80;
    private static final int SHORT_SAMPLES = SECOND / 12;
    private static final int LONG_SAMPLES = 5 * SECOND;
    private static final int[] ONSETS = IntStream.range(0, 30)
            .map(k -> (FROM_SECONDS + 5) * SECOND + k * 4937)
            .toArray();
    private static final String BAND = "bandpass low=15 high=40";

    @ParameterizedTest
    @ValueSource(longs = {101, 102})
    void anEventTenDecibelsWeakerIsDetectedAtTheSameFalseAlarmRate(long seed) {
        InjectionScene scene =
                new InjectionScene(seed, TO_SECONDS + 5, EnumSet.complementOf(EnumSet.of(Component.EVENTS)));
        double raw = weakestDb(scene, "raw", List.of());
        double band = weakestDb(scene, "band-pass", List.of(BAND));
        double notched = weakestDb(scene, "notches, band-pass", banded(InjectionScene.NOTCHES));

        double before = Math.min(raw, Math.min(band, notched));
        assertThat(before).as("filters find the strongest events").isLessThan(STRONGEST_DB);

        float[] weaker = scene.events(Math.pow(10, (before - 10) / 20), ONSETS);
        assertThat(finds(scene, weaker, banded(InjectionScene.NOTCHES))).isFalse();
        assertThat(finds(scene, weaker, banded(InjectionScene.chain()))).isTrue();
        assertThat(weakestDb(scene, "nlms, band-pass", banded(InjectionScene.chain())))
                .isLessThanOrEqualTo(before - 10);
        assertThat(weakestDb(scene, "rls, band-pass", banded(InjectionScene.RLS)))
                .isLessThanOrEqualTo(before - 10);
    }

    private static boolean finds(InjectionScene scene, float[] events, List<String> steps) {
        return detects(scene.process(events, steps), threshold(scene.process(scene.events(0), steps)));
    }

    private static List<String> banded(List<String> steps) {
        return Stream.concat(steps.stream(), Stream.of(BAND)).toList();
    }

    /** The weakest amplitude, in dB re 1 count, down to which half the events are found. */
    private static double weakestDb(InjectionScene scene, String name, List<String> steps) {
        float[] noise = scene.process(scene.events(0), steps);
        // Every step is linear in the ground channel, so one run with events serves for all their sizes.
        float[] events = InjectionScene.sum(scene.process(scene.events(1000, ONSETS), steps), -1, noise);
        double threshold = threshold(noise);
        double db = STRONGEST_DB;
        while (db > 0 && detects(InjectionScene.sum(noise, Math.pow(10, (db - 0.5) / 20) / 1000, events), threshold)) {
            db -= 0.5;
        }
        double rms = InjectionScene.decibels(InjectionScene.energy(noise, FROM_SECONDS * SECOND, TO_SECONDS * SECOND)
                / ((TO_SECONDS - FROM_SECONDS) * SECOND));
        System.out.printf(Locale.ROOT, "%s: noise %.1f dB, weakest event %.1f dB%n", name, rms, db);
        return db;
    }

    /** The ratio that noise alone exceeds in just {@link #FALSE_ALARMS} of its seconds. */
    private static double threshold(float[] noise) {
        double[] energy = cumulativeEnergy(noise);
        double[] peaks = IntStream.range(FROM_SECONDS, TO_SECONDS)
                .mapToDouble(second -> peakRatio(energy, second * SECOND, SECOND))
                .sorted()
                .toArray();
        return peaks[peaks.length - 1 - FALSE_ALARMS];
    }

    private static boolean detects(float[] samples, double threshold) {
        double[] energy = cumulativeEnergy(samples);
        return 2
                        * Arrays.stream(ONSETS)
                                .filter(onset -> peakRatio(energy, onset, SECOND / 5) > threshold)
                                .count()
                >= ONSETS.length;
    }

    /** The largest STA/LTA of the short windows that end within a stretch. */
    private static double peakRatio(double[] energy, int from, int count) {
        return IntStream.range(from, from + count)
                .mapToDouble(end -> {
                    int start = end - SHORT_SAMPLES;
                    return (energy[end] - energy[start])
                            / SHORT_SAMPLES
                            / ((energy[start] - energy[start - LONG_SAMPLES]) / LONG_SAMPLES);
                })
                .max()
                .orElseThrow();
    }

    private static double[] cumulativeEnergy(float[] samples) {
        double[] energy = new double[samples.length + 1];
        for (int i = 0; i < samples.length; i++) {
            energy[i + 1] = energy[i] + (double) samples[i] * samples[i];
        }
        return energy;
    }
}
