package org.quell.statistics.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.history.internal.Stage;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Survey;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class DriftCornerTest {
    private static Survey survey(Recording recording) {
        return Survey.of(recording, recording.layout().span(), Progress.NONE);
    }

    private static double corner(Recording recording) {
        return DriftCorner.hertz(recording, survey(recording).windowSeconds(), Progress.NONE);
    }

    /** Unit noise on an offset and a tone a hundred times as large. */
    private static Recording drifting(double rateHz, double toneHz, int samples) {
        float[][] rows = Fixtures.whiteNoise(1, 3, samples);
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < samples; i++) {
                rows[row][i] += (float) (5000 + 100 * Math.sin(row + 2 * Math.PI * toneHz * i / rateHz));
            }
        }
        return Fixtures.recording(rateHz, rows);
    }

    /** The proposed filter is accepted, ends the hint, and leaves a fit nothing to say about drift. */
    private static void assertNoWarningAfter(Recording recording, double cornerHz, String noise) {
        Stage filtered = Fixtures.stage(recording, "highpass frequency=" + cornerHz);
        assertThat(filtered.warnings()).isEmpty();
        assertThat(survey(filtered.recording()).driftDb()).isLessThan(3);
        assertThat(Fixtures.stage(filtered.recording(), "whiten " + noise).warnings())
                .noneMatch(warning -> warning.contains("Drift"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.002, 40", "20, 0.02, 1", "100, 0.02, 1", "100, 0.2, 1", "2000, 0.1, 1", "20000, 0.5, 0.1"})
    void theCornerLiesJustAboveTheDriftAtAnyRate(double rateHz, double toneHz, double segmentSeconds) {
        int samples = (int) Math.max(20_000, Math.min(200 * rateHz, 200_000));
        Recording recording = drifting(rateHz, toneHz, samples);
        assertThat(survey(recording).driftDb()).isGreaterThan(10);
        double cornerHz = corner(recording);
        assertThat(cornerHz).isBetween(1.5 * toneHz, 12 * toneHz);
        assertNoWarningAfter(recording, cornerHz, "noise=0.." + samples / rateHz + " segment=" + segmentSeconds);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 40, 200})
    void aVeryShortOrFlatRecordingStillGetsACornerThatIsAccepted(int samples) {
        for (Recording recording : List.of(drifting(100, 0.1, samples), Fixtures.recording(100, new float[samples]))) {
            assertThat(Fixtures.stage(recording, "highpass frequency=" + corner(recording))
                            .warnings())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "wellington, 100, 0..210, 0.5",
        "wellington, 20, 0..210, 0.5",
        "hengill, 200, 0..210, 0.7",
        "hengill, 50, 0..210, 0.7",
        "rutford/rutford_3c_first60s.mseed, 1000, 0..60, 0.2",
        "rutford/rutford_3c_first60s.mseed, 250, 0..60, 0.3",
        "dike, 100, 0..450, 0.5",
        "infrasound, 100, 0..210, 0.03"
    })
    void theCornerRaisesNoWarningOnRecordedArrays(String array, String rateHz, String noise, double expectedHz) {
        Recording recording = FileSource.of(List.of(Fixtures.fieldData("arrays/" + array)))
                .withOptions(ImportOptions.parse(Map.of("rate", rateHz)))
                .open(Cache.withBudget(1 << 28), Progress.NONE, new Warnings())
                .recording();
        double cornerHz = corner(recording);
        assertThat(cornerHz).isEqualTo(expectedHz);
        assertNoWarningAfter(recording, cornerHz, "noise=" + noise);
    }
}
