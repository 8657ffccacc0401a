package org.quell.viewer.internal.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;
import org.quell.scoring.internal.ImageGrid;
import org.quell.scoring.internal.NoiseKind;
import org.quell.scoring.internal.Scorecard;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** A test event's images, with a column for each kind of noise and a row for each SNR. */
public final class ImageGridFigure {
    /** The share of the width that the colour bar takes. */
    private static final double BAR_SHARE = 0.08;

    /** The share that the vertical axis's name takes, which the first column alone has. */
    private static final double NAME_SHARE = 0.025;

    private static final double KILOMETRE = 1000;

    private static final Axis VALUES = Axis.linear("Normalised stack", "", 0, 1);

    private ImageGridFigure() {}

    public static Figure of(ImageGrid grid) {
        int count = grid.columns().size();
        double width = (1 - BAR_SHARE - NAME_SHARE) / count;
        return new Figure(IntStream.range(0, count)
                .mapToObj(index -> new Figure.Cell(
                        column(grid, grid.columns().get(index), index == 0, index == count - 1),
                        new Box(
                                index == 0 ? 0 : NAME_SHARE + index * width,
                                0,
                                width + (index == 0 ? NAME_SHARE : 0) + (index == count - 1 ? BAR_SHARE : 0),
                                1)))
                .toList());
    }

    /** What was imaged, and how. */
    public static String caption(ImageGrid grid) {
        Scorecard.Setting setting = grid.setting();
        return "An explosion of " + Numbers.format(setting.peakHz()) + " Hz at " + LocationText.place(setting.place())
                + " and " + ScoreText.plain(grid.originSeconds(), 1) + " s"
                + (setting.synthetic() ? " (synthetic site)" : "")
                + ". Each " + (grid.sliceAxis() == 0 ? "west–east" : "south–north") + " slice of the " + setting.stack()
                + " stack passes through the source (ring). The cross is the whole volume's maximum, and the error its distance."
                + " SNRs are the array's, rms over rms after the "
                + setting.band().toString().replace("..", "–")
                + " Hz band-pass.";
    }

    /** A column's heading. */
    public static String title(NoiseKind noise) {
        return switch (noise) {
            case WHITE -> "White Gaussian noise";
            case ICOVA -> "ICOVA noise";
            case RECORDED -> "Recorded noise";
        };
    }

    /** A location error, to two digits. */
    public static String metres(double error) {
        double rounded = Numbers.parse(Numbers.format(error, 2));
        return rounded < KILOMETRE ? Numbers.format(rounded) + " m" : Numbers.format(rounded / KILOMETRE) + " km";
    }

    private static Panel column(ImageGrid grid, ImageGrid.Column column, boolean first, boolean last) {
        Optional<ColourBar> bar = Optional.of(new ColourBar(VALUES, ColourBar.Ramp.LEVEL, last));
        List<Panel> slices = IntStream.range(0, grid.snrs().size())
                .mapToObj(
                        row -> slice(grid, grid.snrs().get(row), column.images().get(row), bar))
                .toList();
        Axis up = slices.get(0).y();
        return new Panel(
                title(column.noise()),
                slices.get(0).x(),
                first ? up : Axis.linear("", "", up.start(), up.end()),
                List.of(new Layer.Strips(slices)),
                bar,
                false);
    }

    private static Panel slice(ImageGrid grid, double snr, Image image, Optional<ColourBar> bar) {
        Series across = edges(image.grid().axes().get(grid.sliceAxis()));
        Series up = edges(image.grid().up());
        double[] values = grid.slice(image);
        return new Panel(
                "SNR " + Numbers.format(snr) + ", error " + metres(grid.errorMetres(image)),
                axis(grid.sliceAxis() == 0 ? "East" : "North", across),
                axis("Elevation", up),
                List.of(
                        new Layer.Grid(across, up, Series.of(values.length, cell -> values[cell]), Ink.GAP),
                        symbol(grid, grid.setting().place(), Layer.Shape.RING, Ink.MARKER),
                        symbol(grid, image.peakPlace(), Layer.Shape.CROSS, Ink.TEXT)),
                bar,
                false);
    }

    private static Layer symbol(ImageGrid grid, Place place, Layer.Shape shape, Ink ink) {
        return new Layer.Symbols(
                Series.of(1, i -> place.along(grid.sliceAxis()) / KILOMETRE),
                Series.of(1, i -> place.upMetres() / KILOMETRE),
                shape,
                ink);
    }

    private static Axis axis(String name, Series edges) {
        return Axis.linear(name, "km", edges.get(0), edges.get(edges.size() - 1));
    }

    private static Series edges(Grid.Range range) {
        return Series.of(range.count() + 1, index -> (range.metres(index) - range.stepMetres() / 2) / KILOMETRE);
    }
}
