package org.quell.whitening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.quell.array.internal.MaskedWindow;
import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.NoiseWindows;
import org.quell.array.internal.OverlapAdd;
import org.quell.array.internal.WindowFilter;
import org.quell.array.internal.WindowGrid;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.Band;
import org.quell.step.Fits;
import org.quell.step.Noise;
import org.quell.step.Param;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** The ordinary per-trace whitening: {@link SpectralWhitening} at full strength, with a diagonal matrix. */
@StepInfo(
        name = "whiten",
        method = "channel",
        title = "Whiten",
        help = "Flattens each channel's noise spectrum on its own. It is zero-phase, so it can put a precursor before a"
                + " sharp onset; patch and the rolling methods cannot.")
public record ChannelWhitening(
        @Param(name = "noise", help = WhiteningHelp.NOISE) Noise noise,

        @Param(name = "segment", unit = "s", byDefault = "1", above = 0, help = WhiteningHelp.SEGMENT)
        double segmentSeconds,

        @Param(name = "band", unit = "Hz", help = WhiteningHelp.BAND)
        Optional<Band> band)
        implements Step {

    /** For each sample of a segment: the powers, the gains, and a tile's input and output. */
    private static final double BYTES_PER_SAMPLE = 64;

    @Override
    public Layout plan(Layout input) {
        WindowGrid grid = Segments.plan(segmentSeconds, noise, input);
        band.ifPresent(pass -> SpectralGains.check(pass, grid, input.sampling()));
        MethodChecks.requireMemory(
                "segment", grid.length(), length -> BYTES_PER_SAMPLE * length * input.channelCount(), input);
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        Layout layout = input.layout();
        Recording learnt = context.noiseRecording(input);
        Segments segments = new Segments(Segments.plan(segmentSeconds, noise, learnt.layout()));
        WindowGrid grid = segments.grid();
        NoiseWindows windows = NoiseWindows.reviewed(
                learnt, noise.resolve(learnt.layout()), grid, context.progress().part(0, 0.4), context);
        double[][] powers = context.fits()
                .learn(
                        "powers",
                        Fits.Validity.CHANNELS,
                        () -> powers(windows, segments, context.progress().part(0.4, 1)),
                        rows -> rows,
                        rows -> Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
        SpectralGains.makePositive(powers);
        double rateHz = layout.sampling().rateHz();
        double[][] gains = SpectralGains.full(powers, band, rateHz / grid.length(), rateHz, true);
        SpectralGains.warnOfStopBand(gains, band, context);
        // No channel's gain depends on another's samples, so one filter serves every subset.
        Filter filter = new Filter(segments, windows.fitted(), List.of(gains));
        context.hold(filter.bytes());
        return new OverlapAdd(grid, windows.fitted(), filter, subset -> filter)
                .recording(input, context.cache(), segments.tileHops(layout.channelCount()));
    }

    /** The diagonal of S, by bin and fitted channel. */
    private static double[][] powers(NoiseWindows windows, Segments segments, Progress progress) {
        double[][] sums = new double[windows.fitted().cardinality()][segments.bins()];
        windows.read(
                progress,
                (rows, starts) -> Parallel.forEach(rows.length, channel -> {
                    double[] spectrum = segments.newSpectrum();
                    for (int start : starts) {
                        segments.forward(rows[channel], start, spectrum);
                        for (int i = 0; i < spectrum.length; i++) {
                            sums[channel][i / 2] += spectrum[i] * spectrum[i];
                        }
                    }
                }));
        double[][] powers = new double[segments.bins()][];
        Arrays.setAll(
                powers, bin -> Arrays.stream(sums).mapToDouble(sum -> sum[bin]).toArray());
        return powers;
    }

    private record Filter(Segments segments, BitSet fitted, List<double[]> gains) implements WindowFilter {
        @Override
        public void add(Block input, int[] channels, List<MaskedWindow> cuts, float[][] output) {
            Parallel.forEach(channels.length, index -> {
                int channel = channels[index];
                int position = fitted.get(0, channel).cardinality();
                double[] gain = gains.stream().mapToDouble(bin -> bin[position]).toArray();
                double[] spectrum = segments.newSpectrum();
                for (MaskedWindow cut : cuts) {
                    if (cut.wanted().get(channel)) {
                        segments.forward(input.row(channel), cut, spectrum);
                        for (int i = 0; i < spectrum.length; i++) {
                            spectrum[i] *= gain[i / 2];
                        }
                        segments.addInverse(spectrum, cut, output[channel]);
                    }
                }
            });
        }

        @Override
        public long bytes() {
            return (long) Double.BYTES * gains.size() * fitted.cardinality();
        }
    }
}
