package org.quell.modelling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quell.internal.Numbers;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.Coherence;
import org.quell.statistics.internal.spectral.Pairs;
import org.quell.work.Progress;

/**
 * What is measured of a noise in order to compare it with another.
 *
 * @param levelsDb each channel's mean square about its mean
 * @param coherence empty for one channel
 */
public record Profile(Spectra spectra, List<Double> levelsDb, Optional<Coherence> coherence, PatchLevels patches) {
    private static final double PATCH_SECONDS = 1;
    private static final int FEWEST_PATCH_SAMPLES = 32;

    /** What two noises are both measured on. Its excerpts count from each one's own start. */
    public record Plan(List<ChannelId> ids, Stations stations, Excerpts excerpts) {}

    /** A second, or more at a low rate. A spectrum's segment is twice as long. */
    public static double patchSeconds(Sampling sampling) {
        return Math.max(PATCH_SECONDS, sampling.seconds(FEWEST_PATCH_SAMPLES));
    }

    /**
     * Measures a noise.
     *
     * @throws DataException if the excerpts are too short
     */
    public static Profile measure(Recording noise, Plan plan, Progress progress) {
        Layout layout = noise.layout();
        int[] channels = plan.ids.stream().mapToInt(layout::indexOf).toArray();
        double patchSeconds = patchSeconds(layout.sampling());
        double segmentSeconds = 2 * patchSeconds;
        if (plan.excerpts.eachSeconds() < 2 * segmentSeconds) {
            throw new DataException(
                    "A comparison needs at least " + Numbers.format(2 * segmentSeconds, 3) + " s. Take a longer span.");
        }
        Spectra spectra = Spectra.estimate(noise, channels, plan.excerpts, segmentSeconds, progress.part(0, 0.5))
                .requireSegments();
        Optional<Coherence> coherence = channels.length < 2
                ? Optional.empty()
                : Optional.of(Coherence.estimate(
                        noise,
                        Pairs.of(plan.ids, plan.ids, plan.stations)
                                .bounded(layout.sampling().samples(segmentSeconds))
                                .list(),
                        plan.excerpts,
                        segmentSeconds,
                        progress.part(0.5, 0.8)));
        Energies energies = Energies.measure(noise, plan.excerpts, progress.part(0.8, 0.9));
        List<Span> patches = Screening.tile(
                plan.excerpts.spans(layout), (int) layout.sampling().samples(patchSeconds));
        return new Profile(
                spectra,
                Arrays.stream(channels).mapToObj(energies::levelDb).toList(),
                coherence,
                PatchLevels.measure(noise, channels, patches, progress.part(0.9, 1)));
    }
}
