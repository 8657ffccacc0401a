package org.quell.cancellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.history.internal.Stage;
import org.quell.recording.Recording;
import org.quell.testing.Fixtures;

class MarkReferencesTest {
    private static final String MARK = "references channels=*.S003.*.*";

    @ParameterizedTest
    @ValueSource(strings = {"spectral", "channel", "patch", "rolling", "rolling-covariance memory=20"})
    void whiteningNeitherUsesNorChangesAReference(String method) {
        float[][] rows = Fixtures.whiteNoise(1, 4, 4000);
        for (int i = 0; i < 4000; i++) {
            rows[0][i] += 5 * rows[3][i];
        }
        String whiten = "whiten noise=0..30 method=" + method;
        Stage marked = Fixtures.stage(Fixtures.recording(100, rows), MARK, "calibrate", whiten);
        float[][] got = Fixtures.samples(marked.recording());
        float[][] alone = Fixtures.process(Fixtures.recording(100, Arrays.copyOf(rows, 3)), whiten);

        assertThat(got[3]).isEqualTo(rows[3]);
        assertThat(got[0]).containsExactly(alone[0], within(1e-3f));
        assertThat(marked.warnings()).noneMatch(warning -> warning.contains("S003"));
    }

    @Test
    void theRoleOutlastsConditioningAndCannotTakeEveryChannel() {
        Recording input = Fixtures.recording(100, Fixtures.whiteNoise(1, 4, 1000));
        assertThat(Fixtures.stage(input, MARK, "balance", "resample rate=50", "calibrate")
                        .recording()
                        .layout()
                        .groundChannels())
                .containsExactly(0, 1, 2);
        assertThatThrownBy(() -> Fixtures.stage(input, "references channels=*"))
                .hasMessageContaining("leave no channel");
        assertThatThrownBy(() -> Fixtures.stage(input, "references channels=Q*"))
                .hasMessageContaining("matches no channel");
    }
}
