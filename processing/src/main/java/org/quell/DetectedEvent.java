package org.quell;

import java.util.List;
import java.util.Optional;
import org.quell.detection.internal.Detection;
import org.quell.recording.ChannelId;

/**
 * One event that a detector found. Times count from 1970, in UTC. Later releases may add components.
 *
 * @param timeNanos when the first station switched on or, with a location, the origin time
 * @param endNanos when the last station switched off or, with a location, the last arrival
 * @param strength the median of the stations' greatest STA/LTA or, with a location, the stack's robust standard deviations
 *     over its running background
 * @param stations how many took part
 * @param arrivals one for each station and phase, the earliest first
 * @param location present if the detector locates
 */
public record DetectedEvent(
        long timeNanos,
        long endNanos,
        double strength,
        int stations,
        List<Arrival> arrivals,
        Optional<EventLocation> location) {
    /**
     * When the event reached a channel.
     *
     * @param phase "P" or "S", or "" if that is not known
     * @param predicted whether the time follows from the location, and was not measured on the channel
     */
    public record Arrival(ChannelId channel, long timeNanos, String phase, boolean predicted) {}

    public DetectedEvent {
        arrivals = List.copyOf(arrivals);
    }

    static DetectedEvent of(Detection found) {
        boolean located = found.location().isPresent();
        return new DetectedEvent(
                found.timeNanos(),
                found.endNanos(),
                found.strength(),
                found.stations(),
                found.picks().stream()
                        .map(pick -> new Arrival(pick.channel(), pick.timeNanos(), pick.phase(), located))
                        .toList(),
                found.location().map(EventLocation::of));
    }
}
