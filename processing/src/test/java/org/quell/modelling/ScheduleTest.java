package org.quell.modelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.quell.recording.Sampling;
import org.quell.recording.Span;

class ScheduleTest {
    private static final Sampling SAMPLING = new Sampling(0, 10);
    private static final Schedule RECORDED = Schedule.parse("5..8,20..21,40..60,75..77.5", 100);

    private static List<Span> period(Schedule schedule, int turn, long key) {
        return schedule.spans(SAMPLING, Span.ofLength(1000L * turn, 1000), key).stream()
                .map(span -> span.widen(1000L * turn, -1000L * turn))
                .toList();
    }

    @Property(seed = "5", tries = 200)
    void aPeriodThatIsDrawnAfreshHasTheRecordedDurations(@ForAll long key, @ForAll @IntRange(max = 1000) int turn) {
        assertThat(period(RECORDED.withRepetition(Schedule.Repetition.AFRESH), turn, key).stream()
                        .map(Span::length))
                .containsExactlyInAnyOrder(30L, 10L, 200L, 25L);
    }

    @Test
    void onlyAnExactScheduleRepeats() {
        Schedule later = RECORDED.withRepetition(Schedule.Repetition.AFRESH_AFTER_FIRST);
        assertThat(period(later, 0, 1)).isEqualTo(period(RECORDED, 7, 1));
        assertThat(IntStream.range(0, 30).mapToObj(turn -> period(later, turn, 1)))
                .doesNotHaveDuplicates();
        assertThat(period(later, 1, 1)).isNotEqualTo(period(later, 1, 2));
    }
}
