package org.quell.scoring.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;

/**
 * Diffraction images of one test event, at several SNRs in several kinds of noise (Birnie et al. 2016,
 * doi:10.1190/segam2016-13858910.1, Figure 4).
 *
 * @param setting its place is the true source, which is a node of every image
 * @param snrs the array's, rms over rms after the band-pass
 * @param sliceAxis which of {@link Grid#axes} the vertical slice runs along
 */
public record ImageGrid(
        Scorecard.Setting setting,
        double originSeconds,
        List<Double> snrs,
        int sliceAxis,
        List<Column> columns,
        List<String> warnings) {
    public static final int MOST_SNRS = 6;

    /** An image for each of the SNRs. */
    public record Column(NoiseKind noise, List<Image> images) {}

    /**
     * Reads SNRs such as {@code 1.5,1,0.25}. A blank text gives none.
     *
     * @throws IllegalArgumentException if it is not such a list
     */
    public static List<Double> parseSnrs(String text) {
        List<String> words = Arrays.stream(text.split("[,\\s]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() > MOST_SNRS
                || !words.stream()
                        .allMatch(word ->
                                Numbers.isNumber(word) && Numbers.parse(word) >= 1e-6 && Numbers.parse(word) <= 1e6)) {
            throw new IllegalArgumentException("'" + text + "' is not a list of up to " + MOST_SNRS
                    + " ratios from 1e-6 to 1e6, such as 1.5,1,0.25");
        }
        return words.stream().map(Numbers::parse).toList();
    }

    /** How far an image's maximum, in its whole volume, is from the true source. */
    public double errorMetres(Image image) {
        // The nodes' coordinates are sums, so the source's own is not exact.
        return Math.rint(100 * image.peakPlace().distanceMetres(setting.place())) / 100;
    }

    /** The vertical slice through the source, from 0 at its least to 1 at its greatest, row by row from the bottom. */
    public double[] slice(Image image) {
        Grid.Range across = image.grid().axes().get(sliceAxis);
        Grid.Range up = image.grid().up();
        Place source = setting.place();
        double[] values = new double[across.count() * up.count()];
        Arrays.setAll(
                values,
                cell -> image.at(source.moved(sliceAxis, across.metres(cell % across.count()) - source.along(sliceAxis))
                        .moved(2, up.metres(cell / across.count()) - source.upMetres())));
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double length = range.getMax() - range.getMin();
        return Arrays.stream(values)
                .map(value -> length > 0 ? (value - range.getMin()) / length : 0)
                .toArray();
    }
}
