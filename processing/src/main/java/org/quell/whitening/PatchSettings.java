package org.quell.whitening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.NoiseWindows;
import org.quell.array.internal.OverlapAdd;
import org.quell.array.internal.WindowFilter;
import org.quell.array.internal.WindowGrid;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.step.Noise;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.work.Progress;

/** What the methods of Birnie et al. (2017) share: their patches, their checks and their fit. */
record PatchSettings(WindowGrid grid, double regularisation) {
    /** Below this, single precision cannot apply the factor. */
    static final double LEAST_REGULARISATION = 1e-8;

    /** A tile passes the whole factor through the processor's caches once, so it takes this many patches along. */
    private static final int TILE_PATCHES = 36;

    private static final int SHORTEST_TILE = 4096;
    private static final int MOST_TILE_VALUES = 1 << 22;
    private static final int FEW_PATCHES = 20;

    /** Checks the lengths and turns them into samples. */
    static PatchSettings of(double patchSeconds, double overlapSeconds, double regularisation, Layout layout) {
        int length = MethodChecks.window("patch", patchSeconds, 2, layout);
        if (2 * overlapSeconds > patchSeconds) {
            throw new ParameterException(
                    "overlap",
                    Numbers.format(overlapSeconds) + " s is over half the patch; use at most "
                            + Numbers.format(patchSeconds / 2) + " s");
        }
        int overlap = (int) Math.min(length / 2, layout.sampling().samples(overlapSeconds));
        return new PatchSettings(new WindowGrid(length, length - overlap), regularisation);
    }

    /** The noise's patches, which do not overlap. */
    WindowGrid realisations() {
        return new WindowGrid(grid.length(), grid.length());
    }

    /** Refuses, naming {@code parameter}, ranges that are too short to fit or too long for the memory. */
    void check(String parameter, List<Span> ranges, Layout layout) {
        MethodChecks.requireWindows(parameter, ranges, realisations(), "patches", layout);
        long used = realisations().countIn(ranges) * grid.length();
        MethodChecks.requireMemory(parameter, used, samples -> peakBytes(layout, samples), layout);
    }

    /** What a fit of so many samples of noise takes while it is made. */
    double peakBytes(Layout layout, long samples) {
        return PatchCovariance.peakBytes(
                (double) layout.channelCount() * grid.length(),
                Math.max(MethodChecks.FEWEST_WINDOWS, (double) samples / grid.length()));
    }

    /** The whole recording, whitened by one fit. */
    Recording whiten(Recording input, Noise noise, StepContext context) {
        Recording learnt = context.noiseRecording(input);
        return fit(learnt, noise.resolve(learnt.layout()), context)
                .recording(input, context.cache(), tileHops(input.layout()));
    }

    /** Fits the noise, for as long as the step lives. */
    OverlapAdd fit(Recording input, List<Span> ranges, StepContext context) {
        Progress progress = context.progress();
        NoiseWindows noise = NoiseWindows.reviewed(input, ranges, realisations(), progress.part(0, 0.3), context);
        if (noise.count() < FEW_PATCHES) {
            context.warn("The noise holds only " + noise.count()
                    + " patches, so little of it will be removed. Use more noise or a shorter patch.");
        }
        PatchCovariance covariance = PatchCovariance.of(noise, grid.length(), progress.part(0.3, 0.4), context.fits());
        context.hold(covariance.bytes());
        return whitener(covariance, noise.fitted(), progress.part(0.4, 1)).heldBy(context);
    }

    OverlapAdd whitener(PatchCovariance covariance, BitSet fitted, Progress progress) {
        float[] taper = taper();
        BiFunction<BitSet, Progress, WindowFilter> fit = (subset, part) -> new PatchFilter(
                covariance.factor(
                        NoiseWindows.positions(subset, fitted),
                        regularisation,
                        fraction -> part.report(NoiseWindows.ACTIVITY, fraction)),
                taper);
        return new OverlapAdd(grid, fitted, fit.apply(fitted, progress), subset -> fit.apply(subset, Progress.NONE));
    }

    /** A patch's weights, with sin² ramps that sum to one with its neighbours'. */
    float[] taper() {
        float[] taper = new float[grid.length()];
        Arrays.fill(taper, 1);
        for (int i = 0; i < grid.overlap(); i++) {
            taper[i] = (float) Math.pow(Math.sin(Math.PI * (i + 0.5) / (2 * grid.overlap())), 2);
            taper[taper.length - 1 - i] = taper[i];
        }
        return taper;
    }

    /** The window steps in a tile. Where patches overlap, one more reaches into it. */
    int tileHops(Layout layout) {
        int wanted = Math.max(TILE_PATCHES - Integer.signum(grid.overlap()), SHORTEST_TILE / grid.hop());
        return Math.max(2, Math.min(wanted, MOST_TILE_VALUES / layout.channelCount() / grid.hop()));
    }
}
