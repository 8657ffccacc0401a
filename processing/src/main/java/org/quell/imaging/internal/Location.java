package org.quell.imaging.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.imaging.internal.ground.Grid;
import org.quell.recording.DataException;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;

/**
 * What an image says of its event.
 *
 * @param background the median of the image
 * @param deviations how far the peak stands over the background, in robust standard deviations of the image
 * @param widthsMetres the peak's full width along east, north and up, half way up from the background; NaN where the grid
 *     ends first
 */
public record Location(
        Place place,
        Optional<GeographicFrame.Geographic> geographic,
        long originNanos,
        double originSeconds,
        double peak,
        double background,
        double deviations,
        List<Double> widthsMetres,
        List<String> warnings) {
    /** The interquartile range of a Gaussian, in standard deviations. */
    private static final double QUARTILES_APART = 1.349;

    private static final List<List<String>> SIDES =
            List.of(List.of("west", "east"), List.of("south", "north"), List.of("bottom", "top"));

    /**
     * Measures an image's peak.
     *
     * @throws DataException if the image is flat
     */
    public static Location of(Image image, Optional<GeographicFrame> frame) {
        Quantiles levels = image.quantiles();
        if (!Double.isFinite(image.peak())) {
            throw new DataException("The samples are too large to stack.");
        }
        if (image.peak() == 0 && levels.at(0) == 0) {
            throw new DataException(
                    "The image is empty: no channel has a signal when waves from these origin times arrive.");
        }
        Place place = image.peakPlace();
        double background = levels.median();
        return new Location(
                place,
                frame.map(earth -> earth.toGeographic(place.eastMetres(), place.northMetres())),
                image.sampling().timeNanos(image.peakSample()),
                image.sampling().seconds(image.peakSample()),
                image.peak(),
                background,
                (image.peak() - background) * QUARTILES_APART / (levels.at(0.75) - levels.at(0.25)),
                IntStream.range(0, 3)
                        .mapToObj(axis -> reach(image, axis, -1, background) + reach(image, axis, 1, background))
                        .toList(),
                warnings(image));
    }

    /** The peak over the background; NaN if that is not above zero, as an {@code onset} stack's may not be. */
    public double contrast() {
        return background > 0 ? peak / background : Double.NaN;
    }

    private static double reach(Image image, int axis, int direction, double background) {
        Grid.Range range = image.grid().axes().get(axis);
        double half = (image.peak() + background) / 2;
        int start = range.nearest(image.peakPlace().along(axis));
        double last = image.peak();
        for (int steps = 1; start + direction * steps >= 0 && start + direction * steps < range.count(); steps++) {
            double value = image.at(image.peakPlace().moved(axis, direction * steps * range.stepMetres()));
            if (value < half) {
                return range.stepMetres() * (steps - (half - value) / (last - value));
            }
            last = value;
        }
        return Double.NaN;
    }

    private static List<String> warnings(Image image) {
        List<String> edges = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Grid.Range range = image.grid().axes().get(axis);
            int index = range.nearest(image.peakPlace().along(axis));
            if (range.count() > 1 && (index == 0 || index == range.count() - 1)) {
                edges.add(SIDES.get(axis).get(index == 0 ? 0 : 1));
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!edges.isEmpty()) {
            warnings.add("The maximum lies on the grid's " + String.join(" and ", edges)
                    + " edge, so the event may lie beyond it. Widen the grid there.");
        }
        Span origins = image.origins();
        if (origins.length() > 2 && (image.peakSample() == origins.from() || image.peakSample() == origins.to() - 1)) {
            warnings.add("The maximum lies at an end of the origin times, so the event may lie beyond them.");
        }
        return List.copyOf(warnings);
    }
}
