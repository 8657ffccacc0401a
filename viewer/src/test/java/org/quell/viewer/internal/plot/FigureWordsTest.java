package org.quell.viewer.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

class FigureWordsTest {
    @Test
    void itGivesTheQuantitiesTheirRangesAndTheCurves() {
        Series values = Series.of(2, i -> i + 1);
        Panel panel = new Panel(
                "Spectrum",
                Axis.logarithmic("Frequency", "Hz", 0.5, 50),
                Axis.linear("Power", "dB", 10, 80),
                List.of(
                        new Layer.Line("Before", values, values, Ink.BEFORE),
                        new Layer.Line("", values, values, Ink.AFTER)));
        assertThat(FigureWords.of(Figure.of(panel)))
                .isEqualTo("Spectrum. Power from 10 to 80 dB, against Frequency from 0.5 to 50 Hz. Curves: Before.");
    }
}
