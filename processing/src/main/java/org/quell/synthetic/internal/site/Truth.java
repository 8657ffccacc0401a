package org.quell.synthetic.internal.site;

import java.util.List;
import org.quell.recording.Station;
import org.quell.recording.TimeRange;

/**
 * What a demo site was generated from. Times count from the recording's start, and places are in the stations' frame.
 *
 * @param events in order of time
 * @param pause when every machine is still; they run down just before it and start up just after
 * @param cars in order of time
 * @param velocityMetresPerSecond of P waves, the same everywhere
 */
public record Truth(List<Event> events, TimeRange pause, List<Car> cars, Hum hum, double velocityMetresPerSecond) {
    public Truth {
        events = List.copyOf(events);
        cars = List.copyOf(cars);
    }

    /** When the peak of an event's wavelet reaches a station. */
    public double arrivalSeconds(Event event, Station station) {
        return event.originSeconds() + event.distanceMetres(station) / velocityMetresPerSecond;
    }

    /**
     * A source whose P wave is recorded as a Ricker wavelet.
     *
     * @param amplitudeCounts the wavelet's peak straight above the event or, on the borehole and injection sites,
     *     along the ray to the nearest station, before any radiation pattern
     */
    public record Event(
            double eastMetres,
            double northMetres,
            double upMetres,
            double originSeconds,
            double peakHz,
            double amplitudeCounts) {
        /** The straight distance to a station. */
        public double distanceMetres(Station station) {
            double east = station.eastMetres() - eastMetres;
            double north = station.northMetres() - northMetres;
            double up = station.upMetres() - upMetres;
            return Math.sqrt(east * east + north * north + up * up);
        }
    }

    /** A car that passes a station in the middle of {@code span}. The station's neighbours hear it faintly. */
    public record Car(String station, TimeRange span) {}

    /** A steady tone on one station. */
    public record Hum(String station, double frequencyHz) {}
}
