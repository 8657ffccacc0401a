package org.quell.noise.internal.finder;

import java.util.Optional;
import java.util.Set;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.recording.TimeRange;
import org.quell.step.Band;

/** Fits what the finder proposes around the analyst's own types, which stay as they are. */
final class KeptTypes {
    private KeptTypes() {}

    /** A proposed type without what the kept ones already describe, unless nothing is then left of it. */
    static Optional<NoiseType> remainder(NoiseType proposed, NoiseTypes kept) {
        NoiseType left = proposed;
        // A source that runs on is still there while the analyst's examples of something else were recorded.
        boolean runsOn = proposed.behaviour() != NoiseType.Behaviour.NON_STATIONARY
                && !proposed.name().equals(NoiseFinder.BACKGROUND);
        for (NoiseType own : kept.list()) {
            if (covers(own, proposed) && (!runsOn || covers(proposed, own))) {
                for (TimeRange span : own.spans()) {
                    left = left.excluding(span);
                }
            }
        }
        // What an edge leaves over is no type.
        return left.equals(proposed) || left.seconds() >= Math.max(2 * left.patchSeconds(), proposed.seconds() / 10)
                ? Optional.of(left).filter(type -> !type.spans().isEmpty())
                : Optional.empty();
    }

    /** Whether a type has most of another's channels, and at least a third of its octaves. */
    private static boolean covers(NoiseType type, NoiseType other) {
        long shared = other.channels().stream()
                .filter(Set.copyOf(type.channels())::contains)
                .count();
        Band band = other.band();
        double both = Math.min(band.highHz(), type.band().highHz())
                / Math.max(band.lowHz(), type.band().lowHz());
        return 2 * shared >= other.channels().size() && 3 * Math.log(both) >= Math.log(band.highHz() / band.lowHz());
    }
}
