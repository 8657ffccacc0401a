package org.quell.scoring.internal;

import java.util.List;

/**
 * What some steps do to test events, against the band-pass alone.
 *
 * @param arrayDb the rise in the array's SNR, rms over rms, counting only what has the true event's shape as signal
 * @param stackDb the rise in the SNR of the sum along the true moveout, peak over rms, which is what imaging gains
 * @param correlation of what passed with the true event, over all channels
 */
public record Gain(Quartiles arrayDb, Quartiles stackDb, double correlation) {
    static Gain of(List<EventResponse> before, List<EventResponse> after) {
        int count = after.size();
        return new Gain(
                Quartiles.of(
                        count,
                        k -> after.get(k).snrDb(row -> true) - before.get(k).snrDb(row -> true)),
                Quartiles.of(
                        count, k -> after.get(k).stackSnrDb() - before.get(k).stackSnrDb()),
                Quartiles.of(count, k -> after.get(k).correlation()).median());
    }
}
