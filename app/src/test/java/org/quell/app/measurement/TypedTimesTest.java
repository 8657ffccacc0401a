package org.quell.app.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.recording.Sampling;
import org.quell.recording.Times;

class TypedTimesTest {
    private static final Sampling EVENING = new Sampling(Times.parse("2017-06-09T22:25:10"), 100);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    215.5                     | 215.5
                    215 s                     | 215
                    22:45:10                  | 1200
                    22:45:10.25Z              | 1200.25
                    22:45 UTC                 | 1190
                    22:25                     | -10
                    0:25:10                   | 7200
                    24:00                     | 5690
                    2017-06-09T22:45:10       | 1200
                    2017-06-09 22:45:10 utc   | 1200
                    2017-06-10T10:45:10+12:00 | 1200
                    """)
    void aTimeIsSecondsOrUtc(String text, double seconds) {
        assertThat(TypedTimes.seconds(text, EVENING)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0..210                                  | 0     | 210
                    -5..0.5                                 | -5    | 0.5
                    22:45:10 .. 22:46:10                    | 1200  | 1260
                    22:45:10 to 22:46:10                    | 1200  | 1260
                    22:45:10–22:46:10                       | 1200  | 1260
                    100..22:45:10                           | 100   | 1200
                    22:45:10..1300                          | 1200  | 1300
                    23:25:10..00:25:10                      | 3600  | 7200
                    22:00:10..22:30:10                      | -1500 | 300
                    2017-06-10 22:25:10..22:26:10           | 86400 | 86460
                    2017-06-09 22:45:10..2017-06-09T22:46Z  | 1200  | 1250
                    """)
    void aRangeTakesEitherAtEachEnd(String text, double from, double to) {
        assertThat(TypedTimes.range(text, EVENING)).isEqualTo(new Interval(from, to));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    22:45                   | is not a range
                    1...2                   | is not a range
                    5..                     | is not a range
                    22:50..22:40            | must end after it starts
                    7..7                    | must end after it starts
                    22:61..23:00            | is not a time of day
                    1,5..2                  | Write decimals with a point
                    noon..5                 | 22:25:10 or 2017-06-09 22:25:10
                    09/06/2017 22:45..23:00 | is not a time
                    2017-06-31 22:45..23:00 | is not a date and time
                    0..1e300                | far outside
                    """)
    void aRefusalNamesItsCause(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TypedTimes.range(text, EVENING))
                .withMessageContaining(cause);
    }

    @Property(seed = "1", tries = 200)
    void theThreeSpellingsOfATimeInTheFirstDayAgree(
            @ForAll @IntRange(min = -200_000, max = 200_000) int startSeconds,
            @ForAll @IntRange(max = 8_630_000) int sample) {
        Sampling sampling = new Sampling(startSeconds * 1_000_000_000L, 100);
        String iso = Times.format(sampling.timeNanos(sample));
        double seconds = TypedTimes.seconds(Double.toString(sample / 100.0), sampling);
        assertThat(sampling.samples(seconds)).isEqualTo(sample);
        assertThat(TypedTimes.seconds(iso, sampling)).isEqualTo(seconds);
        assertThat(TypedTimes.seconds(iso.substring(11), sampling)).isEqualTo(seconds);
    }
}
