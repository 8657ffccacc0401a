package org.quell.statistics.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;

class KeptBandTest {
    @ParameterizedTest
    @CsvSource({
        "demean, 0, Infinity",
        "bandpass low=10 high=60, 10, 60",
        "highpass frequency=2, 2, Infinity",
        "highpass frequency=2; lowpass frequency=30; notch frequency=20, 2, 30",
        "bandpass low=10 high=60; bandpass low=5 high=40, 10, 40",
        "bandpass low=10 high=60; resample rate=100, 10, 40",
        "resample rate=1000, 0, 200",
        "resample rate=500.01, 0, Infinity",
        "highpass frequency=50; lowpass frequency=20, 20, 50",
        "bandpass low=10 high=60; whiten noise=0..9, 10, 60",
        "bandpass low=10 high=60; whiten noise=0..9 strength=full, 0, Infinity",
        "whiten noise=0..9 strength=full band=8..70, 8, 70"
    })
    void stepsNarrowTheBand(String steps, double lowHz, double highHz) {
        History history = Recipe.parse(steps.replace(';', '\n'), StepCatalog.installed());
        assertThat(KeptBand.after(history.activeSteps(), 500)).isEqualTo(new KeptBand(lowHz, highHz));
    }
}
