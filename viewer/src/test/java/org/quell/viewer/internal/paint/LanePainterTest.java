package org.quell.viewer.internal.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

class LanePainterTest {
    private static final Layer.Lane EARLY = lane(Ink.KIND_2, 0, 6);
    private static final Layer.Lane LATE = lane(Ink.KIND_3, 4, 10);

    private final ImageSurface image = new ImageSurface(600, 300, 1);

    private static Layer.Lane lane(Ink ink, double from, double to) {
        return new Layer.Lane("", ink, Series.of(1, span -> from), Series.of(1, span -> to));
    }

    private Plot paint(double fromSeconds, Layer.Lane... lanes) {
        Panel panel = new Panel(
                "",
                Axis.time(0, fromSeconds, fromSeconds + 10),
                Axis.linear("", "", 0, 1),
                List.of(new Layer.Lanes(List.of(lanes), true)));
        return FigurePainter.paint(Figure.of(panel), image, Palette.LIGHT, 600, 300)
                .get(0);
    }

    private int colour(Plot plot, double seconds, int pixelsAbove) {
        return image.image()
                .getRGB((int) plot.pixelX(seconds), (int) plot.area().top() - pixelsAbove);
    }

    @Test
    void mergedLanesTakeOneRowWhereverTheWindowIs() {
        assertThat(paint(0, EARLY, LATE).area())
                .isEqualTo(paint(50, EARLY, LATE).area())
                .isEqualTo(paint(0, EARLY).area());
        assertThat(paint(0, EARLY).area().top() - paint(0).area().top()).isEqualTo(15);
    }

    @Test
    void theRowIsDividedOnlyWhereLanesOverlap() {
        Plot plot = paint(0, EARLY, LATE);
        assertThat(colour(plot, 5, 13)).isEqualTo(colour(plot, 2, 13)).isEqualTo(colour(plot, 2, 5));
        assertThat(colour(plot, 5, 5))
                .isEqualTo(colour(plot, 8, 5))
                .isEqualTo(colour(plot, 8, 13))
                .isNotEqualTo(colour(plot, 5, 13));
    }
}
