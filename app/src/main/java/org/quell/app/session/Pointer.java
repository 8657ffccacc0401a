package org.quell.app.session;

import org.quell.recording.ChannelId;

/**
 * A place on the traces.
 *
 * @param seconds from the recording's start
 * @param channel that of the track there
 * @param belowTopPixels how far below the top of all the tracks it is
 * @param intoTrackPixels how far below the top of its own track it is
 */
public record Pointer(
        double seconds, ChannelId channel, double secondsPerPixel, double belowTopPixels, double intoTrackPixels) {}
