package org.quell.modelling;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.signal.HighPass;
import org.quell.signal.Phase;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.StepContext;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * The part of a recording's noise that is too slow for a patch, such as the microseism and drift. Left in the patches, it
 * would be cut off at every joint, and so raise the higher frequencies. It is drawn from its cross-spectra instead.
 *
 * @param spectra those of the lowest frequencies, on both sides of the crossover
 * @param segmentPatches the length of their segments, in patches
 */
record SlowNoise(CrossSpectral spectra, int segmentPatches) {
    /** The crossovers that are tried, in cycles a patch. */
    private static final List<Double> CORNERS_CYCLES = List.of(0.7, 1.4, 2.8);

    /** The crossover goes up while the octave above it has this many times the power of the next, on most channels. */
    private static final double STEEP_RATIO = 3;

    private static final int ORDER = 4;
    private static final int LONGEST_SEGMENT_PATCHES = 32;
    private static final int SHORTEST_SEGMENT_PATCHES = 4;
    private static final int SEGMENTS_WANTED = 4;
    private static final int MOST_SEGMENTS = 128;

    /** The cross-spectra reach this many times the crossover. */
    private static final double REACH = 3;

    /** The slow noise is modelled by itself where it has this many times the power from the crossover to that reach. */
    private static final double NOTABLE_RATIO = 2;

    /** A segment with this many times a channel's usual power at high frequencies holds an event or a glitch. */
    private static final double LOUD_RATIO = 10;

    /** The recording without the slow noise. */
    Recording removedFrom(Recording recording, double patchSeconds, Cache cache) {
        return new HighPass(cornerCycles() / patchSeconds, ORDER, Phase.ZERO)
                .apply(recording, new StepContext(cache, Stations.NONE, Progress.NONE, new Warnings()));
    }

    /** Measures it, unless the spans are too short to tell. */
    static Optional<SlowNoise> measure(Learning noise, int patch) {
        int patches = LONGEST_SEGMENT_PATCHES;
        while (patches > SHORTEST_SEGMENT_PATCHES
                && noise.windows(patches * patch, patches * patch / 4).size() < SEGMENTS_WANTED) {
            patches /= 2;
        }
        int segment = patches * patch;
        int bins = Math.min(segment / 2, (int) (REACH * Collections.max(CORNERS_CYCLES) * patches) + 1);
        List<Span> segments = noise.windows(segment, segment / 4);
        if (segments.isEmpty() || bins <= REACH * CORNERS_CYCLES.get(0) * patches) {
            return Optional.empty();
        }
        Learning some = noise.during(Span.union(withoutLoud(noise, Screening.thin(segments, MOST_SEGMENTS))));
        return Optional.of(new SlowNoise(CrossSpectral.fit(some, segment, bins, Progress.NONE), patches));
    }

    /** The slow noise has one level, which an earthquake must not set. At least half of the segments stay. */
    private static List<Span> withoutLoud(Learning noise, List<Span> segments) {
        List<double[]> powers = Parallel.map(
                segments.size(),
                index -> Arrays.stream(noise.read(segments.get(index)))
                        .mapToDouble(SlowNoise::stepPower)
                        .toArray());
        double[] usual = IntStream.range(0, noise.channels())
                .mapToDouble(row -> Quantiles.one(0.5, powers.size(), index -> powers.get(index)[row]))
                .toArray();
        double[] ratios = powers.stream()
                .mapToDouble(own -> IntStream.range(0, own.length)
                        .mapToDouble(row -> usual[row] > 0 ? own[row] / usual[row] : 0)
                        .max()
                        .orElse(0))
                .toArray();
        double most = Math.max(LOUD_RATIO, Quantiles.of(Arrays.stream(ratios)).median());
        return IntStream.range(0, ratios.length)
                .filter(index -> ratios[index] <= most)
                .mapToObj(segments::get)
                .toList();
    }

    /** The mean square of the steps between samples, which slow noise hardly reaches. */
    static double stepPower(float[] samples) {
        double sum = 0;
        for (int i = 1; i < samples.length; i++) {
            double step = samples[i] - samples[i - 1];
            sum += step * step;
        }
        return sum / samples.length;
    }

    boolean isNotable() {
        double corner = CORNERS_CYCLES.get(0);
        return IntStream.range(0, spectra.channels())
                .anyMatch(row -> power(row, 0, corner) > NOTABLE_RATIO * power(row, corner, REACH * corner));
    }

    /** What {@link #removedFrom} takes away. */
    CrossSpectral process() {
        double cornerBin = cornerCycles() * segmentPatches;
        return spectra.filtered((int) (REACH * cornerBin) + 1, bin -> Math.sqrt(1 - passed(bin / cornerBin)));
    }

    /** A patch's joints would also spread what lies just above a crossover on a steep slope. */
    private double cornerCycles() {
        List<Double> reached = CORNERS_CYCLES.stream()
                .filter(corner ->
                        REACH * corner * segmentPatches < spectra.root().length(3))
                .toList();
        return reached.stream()
                .filter(corner -> !(Quantiles.one(
                                0.5,
                                spectra.channels(),
                                row -> power(row, corner, 2 * corner) / power(row, 2 * corner, 4 * corner))
                        > STEEP_RATIO))
                .findFirst()
                .orElse(reached.get(reached.size() - 1));
    }

    private double power(int row, double fromCycles, double toCycles) {
        return spectra.power(row, (int) (fromCycles * segmentPatches), (int) (toCycles * segmentPatches));
    }

    /** The share of the power that the high-pass, run forwards and backwards, leaves at a multiple of its corner. */
    private static double passed(double multiple) {
        double rise = Math.pow(multiple, 2 * ORDER);
        return Math.pow(rise / (1 + rise), 2);
    }
}
