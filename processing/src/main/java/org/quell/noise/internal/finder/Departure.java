package org.quell.noise.internal.finder;

import java.util.Collections;
import java.util.List;
import org.quell.recording.Span;

/**
 * A run of windows in which one channel is louder, or quieter, than usual.
 *
 * @param sign 1 for louder and -1 for quieter
 * @param profileDb the size of the change in each window of the run
 * @param spectrumDb the mean size of the change in each band
 */
record Departure(int channel, int sign, Span windows, List<Double> profileDb, List<Double> spectrumDb) {
    double strength() {
        return profileDb.stream().mapToDouble(db -> db).sum();
    }

    double peakDb() {
        return Collections.max(profileDb);
    }

    /** The cosine between two runs' profiles, at the best of the shifts up to {@code reach} windows. */
    double likeness(Departure other, int reach) {
        double best = 0;
        for (int shift = -reach; shift <= reach; shift++) {
            Span shared = windows.intersect(other.windows.widen(-shift, shift));
            double sum = 0;
            for (long window = shared.from(); window < shared.to(); window++) {
                sum += profileDb.get((int) (window - windows.from()))
                        * other.profileDb.get((int) (window - shift - other.windows.from()));
            }
            best = Math.max(best, sum);
        }
        return best / Math.sqrt(energy() * other.energy());
    }

    private double energy() {
        return profileDb.stream().mapToDouble(db -> db * db).sum();
    }
}
