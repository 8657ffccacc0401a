package org.quell.statistics.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.testing.Fixtures;
import org.quell.work.Progress;

class ManySpansTest {
    @ParameterizedTest
    @CsvSource({"2, 1000", "20, 100", "10, 330"})
    void falseAlarmsKeepTheirRateOverSeparateSpans(int count, int samples) {
        Recording noise = Fixtures.recording(100, Fixtures.whiteNoise(count, 600, 4000));
        Layout layout = noise.layout();
        List<Span> spans = IntStream.range(0, count)
                .mapToObj(index -> Span.ofLength(4000L / count * index, samples))
                .toList();
        List<Verdict> verdicts = Verdicts.judge(
                noise,
                layout.allChannels(),
                Excerpts.ofSpans(spans, layout),
                JudgedBand.after(List.of(), layout.sampling()),
                Progress.NONE);
        assertThat(verdicts)
                .noneMatch(verdict -> Double.isNaN(verdict.stationary().p()));
        long rejected = verdicts.stream()
                .filter(verdict -> verdict.stationary().p() < 0.05)
                .count();
        // Thirty are expected at 5 %, with a standard deviation of 5.3.
        assertThat(rejected).isBetween(10L, 46L);
    }
}
