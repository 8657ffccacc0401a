package org.quell.viewer.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quell.recording.Times;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

class ReadOutTest {
    @Test
    void curvesAgainstTimeAreReadInUtcWithoutThoseThatAreSwitchedOff() {
        Series seconds = Series.of(3, i -> 60 * i);
        Figure figure = Figure.of(new Panel(
                "",
                Axis.time(Times.parse("2020-01-01"), 0, 120),
                Axis.linear("Removed", "dB", 0, 9),
                List.of(
                        new Layer.Line("First", seconds, seconds, Ink.BEFORE),
                        new Layer.Line("Second", seconds, Series.of(3, i -> i), Ink.AFTER))));
        Panel shown = Adjustments.NONE
                .withHidden("First", true)
                .applyOnScreen(figure)
                .cells()
                .get(0)
                .panel();
        assertThat(ReadOut.of(shown, 55, 0)).isEqualTo("2020-01-01 00:01:00.000 UTC     Second 1 dB");
    }
}
