package org.quell.app.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quell.recording.Sampling;
import org.quell.recording.Times;

class ClockTimesTest {
    private static final Sampling SAMPLING = new Sampling(Times.parse("2017-06-09T23:50:00"), 100);

    @Test
    void timesOfDayBecomeSecondsAcrossMidnight() {
        assertThat(ClockTimes.ranges("23:51..23:52:30.5, 5..9, 23:59..00:01:screened", SAMPLING))
                .isEqualTo("60..150.5, 5..9,540..660:screened");
        assertThat(ClockTimes.ranges("10..23:51", SAMPLING)).isEqualTo("10..60");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClockTimes.ranges("23:51..23:61", SAMPLING))
                .withMessageContaining("23:61");
    }

    @Test
    void whatCommandsReadIsLeftAlone() {
        for (String text : List.of(
                "0..210:screened",
                "2017-06-09T23:51:00..2017-06-09T23:52:00",
                "trucks at 12:30",
                "type:1:00..2:00",
                "12:30/../site.qnm",
                "")) {
            assertThat(ClockTimes.ranges(text, SAMPLING)).isEqualTo(text);
        }
    }
}
