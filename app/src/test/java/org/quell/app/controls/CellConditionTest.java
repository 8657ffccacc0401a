package org.quell.app.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.quell.viewer.internal.plot.Labels;

class CellConditionTest {
    private static final List<String> CELLS =
            List.of("XX.STN12..BHZ", "Yes, p = 0.27", "No, p < 1e-6", "−3.5", "+12.0", "");

    private static List<String> kept(String typed) {
        return CELLS.stream().filter(CellCondition.parse(typed)).toList();
    }

    @Test
    void wordsNumbersExclusionsAndAlternatives() {
        assertThat(kept(" ")).isEqualTo(CELLS);
        assertThat(kept("bhz stn")).containsExactly("XX.STN12..BHZ");
        assertThat(kept("12..bhz")).containsExactly("XX.STN12..BHZ");
        assertThat(kept("< 0")).containsExactly("−3.5");
        assertThat(kept("0..0.01")).containsExactly("No, p < 1e-6");
        assertThat(kept("yes, =−3.5")).containsExactly("Yes, p = 0.27", "−3.5");
        assertThat(kept("not p")).containsExactly("XX.STN12..BHZ", "−3.5", "+12.0", "");
        assertThatIllegalArgumentException().isThrownBy(() -> kept("> loud")).withMessageContaining("loud");
    }

    @Property(seed = "1", tries = 200)
    void boundsAgreeWithTheNumbersShown(
            @ForAll @IntRange(min = -99, max = 99) int value, @ForAll @IntRange(min = -99, max = 99) int bound) {
        String cell = Labels.signed(value, 1) + " dB";
        assertThat(CellCondition.parse("> " + bound).test(cell)).isEqualTo(value > bound);
        assertThat(CellCondition.parse("<=" + bound).test(cell)).isEqualTo(value <= bound);
        assertThat(CellCondition.parse(bound + "..100").test(cell)).isEqualTo(value >= bound);
    }
}
