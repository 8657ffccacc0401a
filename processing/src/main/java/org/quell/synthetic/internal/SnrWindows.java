package org.quell.synthetic.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.signal.BandPass;
import org.quell.signal.Phase;
import org.quell.step.Band;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * The time after each channel's first break, in which signal and noise are measured.
 *
 * @param band what both are band-passed to first; empty to take them as they are
 */
public record SnrWindows(EventWaves waves, double seconds, Optional<Band> band) {
    /** The window of Birnie et al. (2016). */
    public static final double USUAL_SECONDS = 0.2;

    /** A digitiser's offset is not noise. It is taken from this much on each side, so that slow noise still counts. */
    private static final double OFFSET_SECONDS = 5;

    /** The band-pass has settled after this many periods of its lower corner. */
    private static final double SETTLING_PERIODS = 10;

    private static final double HIGHEST_SHARE_OF_NYQUIST = 0.9;

    /** A channel's mean squares and largest absolute values in its window. */
    public record Level(int channel, double signalPower, double signalPeak, double noisePower, double noisePeak) {}

    /** These windows, measured from a third to twice the wavelet's peak frequency, as the paper's 10–60 Hz is for 30 Hz. */
    public SnrWindows inWaveletBand() {
        double peakHz = waves.wavelet().peakHz();
        double highestHz = HIGHEST_SHARE_OF_NYQUIST * waves.layout().sampling().nyquistHz();
        return new SnrWindows(waves, seconds, Optional.of(new Band(peakHz / 3, Math.min(2 * peakHz, highestHz))));
    }

    /** The same windows for other waves. */
    public SnrWindows of(EventWaves other) {
        return new SnrWindows(other, seconds, band);
    }

    /** How much is read on each side of a window. */
    public double marginSeconds() {
        return Math.max(
                OFFSET_SECONDS,
                band.map(pass -> SETTLING_PERIODS / pass.lowHz()).orElse(0.0));
    }

    /** A channel's window; empty if it has no coordinates, or the window is not wholly in the recording. */
    public Optional<Span> window(int channel) {
        Layout layout = waves.layout();
        double from = waves.firstBreakSeconds(channel);
        return Optional.of(from)
                .filter(start -> start >= 0 && start < layout.durationSeconds())
                .map(start -> Span.ofLength(
                        (long) Math.ceil(start * layout.sampling().rateHz() - Sampling.TOLERANCE_SAMPLES),
                        layout.sampling().samples(seconds)))
                .filter(span -> !span.isEmpty() && layout.span().contains(span));
    }

    /** The levels of the channels that have a window, with no gap in it and a noise that is not flat. */
    public List<Level> measure(Recording signal, Recording noise) {
        return Parallel.map(
                        waves.layout().channelCount(),
                        channel -> window(channel).flatMap(span -> level(signal, noise, channel, span)))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * The event's amplitude that gives an SNR in some noise, by a {@code ratio} that is proportional to it.
     *
     * @throws ParameterException naming {@code snr}, if the noise or the event is silent in the windows
     */
    public double amplitudeFor(ToDoubleFunction<List<Level>> ratio, double wanted, Recording noise) {
        List<Level> levels = measure(waves.withAmplitude(1).recording(), noise);
        if (levels.isEmpty()) {
            throw new ParameterException(
                    "snr",
                    "the noise is silent or missing on every channel when the event arrives, so no ratio to it exists. Choose another time, or give an amplitude");
        }
        double unit = ratio.applyAsDouble(levels);
        if (!(unit > 0)) {
            throw new ParameterException(
                    "snr",
                    "the event moves no live channel in the " + Numbers.format(seconds)
                            + " s after the first break. Move it, lengthen the window, or give an amplitude");
        }
        return wanted / unit;
    }

    private Optional<Level> level(Recording signal, Recording noise, int channel, Span window) {
        int margin = (int) noise.sampling().samples(marginSeconds());
        Span wide = window.widen(margin, margin);
        float[] recorded = noise.read(channel, wide);
        DoubleSummaryStatistics swing = values(recorded, margin, window.size()).summaryStatistics();
        if (!(swing.getMax() > swing.getMin())) {
            return Optional.empty();
        }
        float[] around = filtered(recorded, channel);
        double offset = values(around, 0, around.length)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        DoubleSummaryStatistics range = values(around, margin, window.size()).summaryStatistics();
        float[] event =
                Arrays.copyOfRange(filtered(signal.read(channel, wide), channel), margin, margin + window.size());
        double signalPower = values(event, 0, event.length)
                .map(value -> value * value)
                .average()
                .orElseThrow();
        if (Double.isNaN(signalPower + range.getMax())) {
            return Optional.empty();
        }
        return Optional.of(new Level(
                channel,
                signalPower,
                values(event, 0, event.length).map(Math::abs).max().orElseThrow(),
                values(around, margin, window.size())
                        .map(value -> (value - offset) * (value - offset))
                        .average()
                        .orElseThrow(),
                Math.max(range.getMax() - offset, offset - range.getMin())));
    }

    private float[] filtered(float[] samples, int channel) {
        Layout layout = waves.layout();
        return band.map(pass -> new BandPass(pass.lowHz(), pass.highHz(), 4, Phase.ZERO)
                        .apply(
                                Recordings.of(
                                        List.of(layout.channels().get(channel)),
                                        layout.sampling(),
                                        new float[][] {samples}),
                                new StepContext(Cache.withBudget(0), Stations.NONE, Progress.NONE, new Warnings()))
                        .read(0, new Span(0, samples.length)))
                .orElse(samples);
    }

    private static DoubleStream values(float[] samples, int from, int count) {
        return IntStream.range(from, from + count).mapToDouble(i -> samples[i]);
    }
}
