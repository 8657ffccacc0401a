package org.quell.imaging.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The direction in which an array is longest: the first principal axis of its places.
 *
 * @param vertical whether that is steeper than 45°, as in a borehole
 * @param azimuthDegrees clockwise from north, from 0 up to 180
 * @param startMetres the first place's offset along that azimuth
 */
public record ArrayAxis(boolean vertical, double azimuthDegrees, double startMetres) {
    /** The axis of one or more places. */
    public static ArrayAxis of(List<Place> places) {
        Place centre = centre(places);
        DMatrixRMaj scatter = new DMatrixRMaj(3, 3);
        for (Place place : places) {
            for (int i = 0; i < 9; i++) {
                scatter.plus(
                        i, (place.along(i / 3) - centre.along(i / 3)) * (place.along(i % 3) - centre.along(i % 3)));
            }
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(3, 3, false, true, true);
        svd.decompose(scatter);
        DMatrixRMaj axes = svd.getV(null, false);
        SingularOps_DDRM.descendingOrder(null, false, svd.getSingularValues(), 3, axes, false);
        double east = axes.get(0, 0);
        double north = axes.get(1, 0);
        // Rounding must not turn a line that runs north into one that runs south.
        double azimuth = (Math.rint(1e6 * Math.toDegrees(Math.atan2(east, north))) / 1e6 + 360) % 180;
        ArrayAxis unshifted = new ArrayAxis(Math.abs(axes.get(2, 0)) > Math.hypot(east, north), azimuth, 0);
        return new ArrayAxis(
                unshifted.vertical,
                azimuth,
                places.stream().mapToDouble(unshifted::metres).min().orElse(0));
    }

    /** The mean of one or more places. */
    public static Place centre(List<Place> places) {
        double[] mean = IntStream.range(0, 3)
                .mapToDouble(axis -> places.stream()
                        .mapToDouble(place -> place.along(axis))
                        .average()
                        .orElseThrow())
                .toArray();
        return new Place(mean[0], mean[1], mean[2]);
    }

    /** A place's depth if the axis is vertical, and otherwise its horizontal offset along it from the first place. */
    public double metres(Place place) {
        double radians = Math.toRadians(azimuthDegrees);
        return vertical
                ? 0 - place.upMetres()
                : place.eastMetres() * Math.sin(radians) + place.northMetres() * Math.cos(radians) - startMetres;
    }
}
