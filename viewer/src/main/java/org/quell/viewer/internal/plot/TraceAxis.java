package org.quell.viewer.internal.plot;

import java.util.Map;
import org.quell.recording.ChannelId;

/**
 * What the traces' vertical axis says.
 *
 * @param name what orders them, such as "Distance from S01"; empty if their names do
 * @param metres each channel's value of that, where it is a length
 * @param toScale whether the traces stand at those lengths, as a record section
 * @param component the one that a record section shows of several, such as "Z"; otherwise empty
 * @param note says which channels are left out or could not be ordered; empty if none
 */
public record TraceAxis(String name, Map<ChannelId, Double> metres, boolean toScale, String component, String note) {
    public static final TraceAxis BY_NAME = unscaled("", "");

    /** An axis whose order is not that of any length. */
    public static TraceAxis unscaled(String name, String note) {
        return new TraceAxis(name, Map.of(), false, "", note);
    }

    /** A channel's place in words, such as "Depth 120 m"; empty if it has none. */
    public String describe(ChannelId id) {
        Double value = metres.get(id);
        return value == null ? "" : name + " " + Labels.fixed(value, Math.abs(value) < 1000 ? 1 : 0) + " m";
    }
}
