package org.quell.whitening;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.NoiseWindows;
import org.quell.array.internal.OverlapAdd;
import org.quell.array.internal.WindowFilter;
import org.quell.array.internal.WindowGrid;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Band;
import org.quell.step.Noise;
import org.quell.step.StepContext;
import org.quell.work.Progress;

/** Fits and applies a filter V g V*, whose gains g follow by some rule from the noise's eigenvalues. */
record SpectralFit(Noise noise, double segmentSeconds, double regularisation, Optional<Band> band) {
    /** Segments that overlap by three quarters are worth about half as many independent ones. */
    private static final int SEGMENTS_PER_CHANNEL = 2;

    /** Turns eigenvalues into gains. Both are indexed by frequency bin, then by eigenvalue. */
    interface Rule {
        /** Too few segments leave directions unseen, whose tiny eigenvalues must then not earn huge gains. */
        double[][] gains(double[][] eigenvalues, double binHz, boolean enoughSegments);
    }

    Layout plan(Layout input) {
        WindowGrid grid = Segments.plan(segmentSeconds, noise, input);
        band.ifPresent(pass -> SpectralGains.check(pass, grid, input.sampling()));
        int channels = input.channelCount();
        MethodChecks.requireMemory(
                "segment",
                grid.length(),
                length -> CrossSpectra.bytes(channels, length / 2 + 1) + SpectralFilter.bytes(channels, length / 2 + 1),
                input);
        return input;
    }

    Recording apply(Recording input, StepContext context, Rule gains) {
        Layout layout = input.layout();
        Recording learnt = context.noiseRecording(input);
        Segments segments = new Segments(Segments.plan(segmentSeconds, noise, learnt.layout()));
        WindowGrid grid = segments.grid();
        Progress progress = context.progress();
        NoiseWindows windows =
                NoiseWindows.reviewed(learnt, noise.resolve(learnt.layout()), grid, progress.part(0, 0.2), context);
        BitSet fitted = windows.fitted();
        int channels = fitted.cardinality();
        int count = windows.count();
        if (count < SEGMENTS_PER_CHANNEL * channels) {
            context.warn("The noise holds " + count + " segments, too few for " + channels
                    + " channels, so less noise and more signal is removed. Use at least "
                    + MethodChecks.seconds(layout.sampling(), grid.samplesFor((long) SEGMENTS_PER_CHANNEL * channels))
                    + " of noise, or a shorter segment.");
        }
        CrossSpectra spectra = new CrossSpectra(windows, segments, progress.part(0.2, 0.6), context.fits());
        context.hold((long) CrossSpectra.bytes(channels, segments.bins()));
        UnaryOperator<double[][]> rule = eigenvalues -> gains.gains(
                eigenvalues,
                layout.sampling().rateHz() / grid.length(),
                count >= SEGMENTS_PER_CHANNEL * eigenvalues[0].length);
        BiFunction<BitSet, Progress, WindowFilter> fit = (subset, part) -> new SpectralFilter(
                segments, spectra, NoiseWindows.positions(subset, fitted), regularisation, rule, part);
        return new OverlapAdd(
                        grid,
                        fitted,
                        fit.apply(fitted, progress.part(0.6, 1)),
                        subset -> fit.apply(subset, Progress.NONE))
                .heldBy(context)
                .recording(input, context.cache(), segments.tileHops(layout.channelCount()));
    }
}
