package org.quell.app.feature.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.quell.modelling.ModelFile;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Part;
import org.quell.modelling.Schedule;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;

class PartEditsTest {
    private static final Sampling EACH_SECOND = new Sampling(0, 1);

    private static boolean isOn(Schedule schedule, int second) {
        return !schedule.spans(EACH_SECOND, new Span(second, second + 1L)).isEmpty();
    }

    @Property(seed = "5", tries = 200)
    void aDragChangesItsRangeInEveryRepeatAndNothingElse(
            @ForAll @IntRange(max = 2) int kind,
            @ForAll @IntRange(max = 99) int from,
            @ForAll @IntRange(min = 1, max = 100) int length,
            @ForAll boolean on) {
        Schedule before = List.of(
                        Schedule.parse("5..12,30..40", 0), Schedule.parse("5..12,30..40", 40), Schedule.ALWAYS)
                .get(kind);
        int period = List.of(1000, 40, 200).get(kind);
        Schedule after = PartEdits.switched(before, TimeRange.ofSeconds(from, from + length), on, 200);
        for (int second = 0; second < 400; second++) {
            boolean dragged = Math.floorMod(second - from, period) < length;
            assertThat(isOn(after, second)).isEqualTo(dragged ? on : isOn(before, second));
        }
    }

    @Test
    void aPartTakesEachKindOfScheduleByItsWordAndGetsItsRecordedOneBack() {
        NoiseModel model =
                ModelFile.read(Path.of("../processing/src/test/resources/org/quell/modelling/version-2.qnm"));
        Part traffic = model.parts().get(1);
        for (String word : List.of("always", "never", "afresh", "recorded")) {
            traffic = PartEdits.scheduled(traffic, word, 0);
            assertThat(Timing.of(traffic)).hasToString(word.toUpperCase(Locale.ROOT));
        }
        assertThat(PartEdits.scheduleText(traffic)).isEqualTo("40..70");
        assertThat(Timing.of(PartEdits.scheduled(traffic, "10..20", 0))).isEqualTo(Timing.OWN);

        Part afresh = Timing.AFRESH.applyToAll(model).parts().get(1);
        Span shown = new Span(0, model.sampling().samples(500));
        assertThat(PartEdits.asDrawn(afresh, model.sampling(), 500, 3).spans(model.sampling(), shown, 4))
                .isEqualTo(afresh.spans(model.sampling(), shown, 3))
                .isNotEqualTo(afresh.spans(model.sampling(), shown, 4));
    }

    @Test
    void textIsReadAsPeopleTypeIt() {
        assertThat(PartEdits.gain("\u00a0−20 dB")).isEqualTo(0.1);
        assertThat(PartEdits.seconds("\ufeff90 s", 1)).isEqualTo(90);
        assertThat(PartEdits.schedule("30…70; 200..240", 300).text()).isEqualTo("30..70,200..240");
        assertThat(PartEdits.schedule("Always", 300).isAlways()).isTrue();
    }

    @Test
    void whatWouldBeMisreadIsRefused() {
        assertThatThrownBy(() -> PartEdits.schedule("30..70,290..310", 300))
                .hasMessageContaining("290..310 ends after the repeat of 300 s");
        assertThatThrownBy(() -> PartEdits.schedule("1,5..2,5", 0)).hasMessageContaining("not a range");
        assertThatThrownBy(() -> PartEdits.gain("1,5")).hasMessageContaining("point");
        assertThatThrownBy(() -> PartEdits.gain("900")).hasMessageContaining("200 dB");
        assertThatThrownBy(() -> PartEdits.period("0.5")).hasMessageContaining("from 1");
        assertThatThrownBy(() -> PartEdits.seed("1.5")).hasMessageContaining("whole number");
    }
}
