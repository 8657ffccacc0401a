package org.quell.modelling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.signal.HighPass;
import org.quell.signal.Phase;
import org.quell.step.StepContext;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * The part of a recording's noise that is too slow for a patch, such as the microseism and drift. Left in the patches, it
 * would be cut off at every joint, and so raise the higher frequencies. It is drawn from its cross-spectra instead.
 *
 * @param spectra those of the lowest frequencies, on both sides of the crossover
 */
record SlowNoise(CrossSpectral spectra, double cornerBin) {
    /** The crossover, in cycles a patch. */
    private static final double CORNER_CYCLES = 0.7;

    private static final int ORDER = 4;
    private static final int LONGEST_SEGMENT_PATCHES = 32;
    private static final int SHORTEST_SEGMENT_PATCHES = 4;
    private static final int SEGMENTS_WANTED = 8;
    private static final int MOST_SEGMENTS = 256;

    /** The cross-spectra reach this many times the crossover. */
    private static final double REACH = 3;

    /** The slow noise needs a part of its own where it has this share of the power in the octaves above the crossover. */
    private static final double NOTABLE_SHARE = 0.5;

    static double cornerHz(double patchSeconds) {
        return CORNER_CYCLES / patchSeconds;
    }

    /** The recording without the slow noise. */
    static Recording removedFrom(Recording recording, double patchSeconds, Cache cache) {
        return new HighPass(cornerHz(patchSeconds), ORDER, Phase.ZERO)
                .apply(recording, new StepContext(cache, Stations.NONE, Progress.NONE, new Warnings()));
    }

    /** Measures it, unless the spans are too short to tell. */
    static Optional<SlowNoise> measure(Learning noise, int patch) {
        int patches = LONGEST_SEGMENT_PATCHES;
        while (patches > SHORTEST_SEGMENT_PATCHES && noise.windows(patches * patch, patches * patch / 4).size() < SEGMENTS_WANTED) {
            patches /= 2;
        }
        int segment = patches * patch;
        double cornerBin = CORNER_CYCLES * patches;
        int bins = (int) (REACH * cornerBin) + 1;
        List<Span> segments = noise.windows(segment, segment / 4);
        if (segments.isEmpty() || bins > segment / 2) {
            return Optional.empty();
        }
        Learning some = segments.size() <= 4 * MOST_SEGMENTS
                ? noise
                : noise.during(Span.union(Screening.thin(segments, MOST_SEGMENTS)));
        return Optional.of(new SlowNoise(CrossSpectral.fit(some, segment, bins, Progress.NONE), cornerBin));
    }

    boolean isNotable() {
        int corner = (int) cornerBin;
        return IntStream.range(0, spectra.channels())
                .anyMatch(row -> spectra.power(row, 0, corner) > NOTABLE_SHARE * spectra.power(row, corner, Integer.MAX_VALUE));
    }

    /** What {@link #removedFrom} takes away. */
    CrossSpectral process() {
        return spectra.filtered(bin -> Math.sqrt(1 - passed(bin / cornerBin)));
    }

    /** The share of the power that the high-pass, run forwards and backwards, leaves at a multiple of its corner. */
    private static double passed(double multiple) {
        double rise = Math.pow(multiple, 2 * ORDER);
        return Math.pow(rise / (1 + rise), 2);
    }
}
