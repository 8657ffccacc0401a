package org.quell.viewer.internal.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Panel;

class TicksTest {
    private static List<Double> minor(Axis axis, double length, double label) {
        return Ticks.minor(axis, Ticks.of(axis, length, text -> label), length).stream()
                .map(value -> Math.rint(value * 1e6) / 1e6)
                .toList();
    }

    @Test
    void minorTicksFallOnRoundValuesBetweenTheLabels() {
        assertThat(minor(Axis.linear("", "", -1, 11), 120, 45))
                .containsExactly(-1.0, 1.0, 2.0, 3.0, 4.0, 6.0, 7.0, 8.0, 9.0, 11.0);
        assertThat(minor(Axis.logarithmic("", "", 1, 30), 300, 150))
                .containsExactly(2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 20.0, 30.0);
        assertThat(minor(Axis.time(0, 0, 60), 200, 90))
                .containsExactly(5.0, 10.0, 15.0, 20.0, 25.0, 35.0, 40.0, 45.0, 50.0, 55.0);
    }

    @Test
    void everyBarIsNamedUprightWhereTheNamesWouldNotFitAcross() {
        List<String> names =
                IntStream.range(0, 27).mapToObj(index -> "STN" + index + " BHZ").toList();
        Figure figure = Figure.of(new Panel(
                "",
                new Axis("Channel", "", -0.6, 26.6, new Axis.Names(names)),
                Axis.linear("Change", "dB", 0, 1),
                List.of()));
        AxisMarks marks = FigurePainter.paintFrame(
                        figure, new ImageSurface(400, 260, 1), Palette.LIGHT, new Box(0, 0, 400, 260), Margins.NONE)
                .panels()
                .get(0)
                .parts()
                .get(0)
                .across();
        assertThat(marks.upright()).isTrue();
        assertThat(marks.major()).extracting(Ticks.Tick::label).isEqualTo(names);
    }
}
