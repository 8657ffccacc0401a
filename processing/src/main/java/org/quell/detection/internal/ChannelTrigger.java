package org.quell.detection.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quell.recording.ChannelId;

/** One channel's two thresholds, which follow its ratio from piece to piece. */
final class ChannelTrigger {
    private final ChannelId channel;
    private final int station;
    private final double on;
    private final double off;
    private long next = Long.MIN_VALUE;
    private boolean armed;
    private boolean raised;
    private float peak;

    /** A channel switches on, or off after a greatest ratio of {@code peak}. */
    record Edge(ChannelId channel, int station, long sample, boolean rising, float peak) {}

    ChannelTrigger(ChannelId channel, int station, double on, double off) {
        this.channel = channel;
        this.station = station;
        this.on = on;
        this.off = off;
    }

    /** The edges in the next piece of the ratio. */
    List<Edge> follow(float[] ratio, long from) {
        List<Edge> edges = new ArrayList<>();
        if (from != next) {
            end().ifPresent(edges::add);
        }
        next = from;
        for (float value : ratio) {
            if (raised && value >= off) {
                peak = Math.max(peak, value);
            } else if (raised) {
                end().ifPresent(edges::add);
            } else if (armed && value >= on) {
                raised = true;
                peak = value;
                edges.add(new Edge(channel, station, next, true, value));
            }
            // A ratio that comes out of a gap above the threshold has no onset.
            armed = value < on;
            next++;
        }
        return edges;
    }

    /** Switches off, as the samples end. */
    Optional<Edge> end() {
        Optional<Edge> edge = raised ? Optional.of(new Edge(channel, station, next, false, peak)) : Optional.empty();
        raised = false;
        armed = false;
        return edge;
    }
}
