package org.quell.detection.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Stations;

/** The stations that some channels belong to. A code with sensors at several places, as in a borehole, is several. */
final class StationGroups {
    private static final double USUAL_METRES_PER_SECOND = 3000;
    private static final double USUAL_MOVEOUT_SECONDS = 1;

    private final List<Site> ofChannels;
    private final List<Site> distinct;

    private record Site(String network, String code, Optional<Place> place) {}

    StationGroups(Layout layout, Stations stations) {
        ofChannels = Arrays.stream(layout.groundChannels())
                .mapToObj(layout::id)
                .map(id ->
                        new Site(id.network(), id.station(), stations.find(id).map(Place::of)))
                .toList();
        distinct = ofChannels.stream().distinct().toList();
    }

    int count() {
        return distinct.size();
    }

    /** For each ground channel, its station's number. */
    int[] numbers() {
        return ofChannels.stream().mapToInt(distinct::indexOf).toArray();
    }

    /** The time that P takes between the two farthest stations: no event's first arrivals spread over more. */
    double moveoutSeconds(Optional<VelocityModel> velocity, Consumer<String> warn) {
        List<Place> places =
                distinct.stream().flatMap(site -> site.place.stream()).toList();
        if (places.size() < 2) {
            if (count() > 1) {
                warn.accept("The stations have no coordinates, so the moveout assumes "
                        + Numbers.format(USUAL_MOVEOUT_SECONDS) + " s across the array.");
            }
            return USUAL_MOVEOUT_SECONDS;
        }
        Place one = places.get(0);
        Place other = one;
        double aperture = 0;
        for (Place from : places) {
            for (Place to : places) {
                double metres = from.distanceMetres(to);
                if (metres > aperture) {
                    aperture = metres;
                    one = from;
                    other = to;
                }
            }
        }
        if (velocity.isEmpty()) {
            warn.accept("No velocity is given, so the moveout assumes " + Numbers.format(USUAL_METRES_PER_SECOND)
                    + " m/s.");
            return aperture / USUAL_METRES_PER_SECOND;
        }
        return velocity.get()
                .travelSeconds(VelocityModel.Wave.P, one.upMetres(), other.upMetres(), one.offsetMetres(other));
    }
}
