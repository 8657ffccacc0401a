package org.quell;

import java.util.Optional;
import org.quell.imaging.internal.Location;
import org.quell.recording.GeographicFrame;

/**
 * The maximum of a diffraction stack: a node of the grid, in the stations' frame, and an origin time. Later releases may add
 * components.
 *
 * @param geographic the epicentre, if the stations' places on the Earth are known
 * @param originNanos since 1970, in UTC
 * @param peak the stack's value there
 * @param background the median of the image
 * @param deviations how far the peak stands over the background, in robust standard deviations of the image
 */
public record EventLocation(
        double eastMetres,
        double northMetres,
        double upMetres,
        Optional<GeographicFrame.Geographic> geographic,
        long originNanos,
        double peak,
        double background,
        double deviations,
        PeakWidth width) {
    /**
     * The peak's full width along each axis, half way up from the background; NaN where the grid ends first. It tells the
     * image's resolution, and is no confidence interval.
     */
    public record PeakWidth(double eastMetres, double northMetres, double upMetres) {}

    static EventLocation of(Location found) {
        return new EventLocation(
                found.place().eastMetres(),
                found.place().northMetres(),
                found.place().upMetres(),
                found.geographic(),
                found.originNanos(),
                found.peak(),
                found.background(),
                found.deviations(),
                new PeakWidth(
                        found.widthsMetres().get(0),
                        found.widthsMetres().get(1),
                        found.widthsMetres().get(2)));
    }
}
