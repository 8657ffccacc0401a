package org.quell.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Block;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Span;
import org.quell.statistics.internal.Moments;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.Band;
import org.quell.work.Cache;
import org.quell.work.Parallel;

/**
 * Takes noise types apart, so that they add up to the recording and nothing is counted twice.
 *
 * <p>A type is recorded on top of the steadier ones. So its realisations are filtered, channel by channel, down to the
 * power that those do not already give: by the root of 1 − beneath / recorded within its band, and to nothing outside.
 */
final class Isolation {
    private static final int MOST_SEGMENTS = 1000;
    private static final int TILE_SAMPLES = 1 << 14;
    private static final int MEDIAN_BINS = 8;

    private final Layout layout;
    private final int length;
    private final double leastShare;
    private final RealFft fft;
    private final List<Layer> layers = new ArrayList<>();

    /** The power that a type gives, by channel and bin, and when. */
    private record Layer(Map<Integer, double[]> power, List<Span> on) {}

    /**
     * A type's realisations, filtered in two ways.
     *
     * @param own down to its own share
     * @param inBand to its band and free of intruders' lines, but with the steadier types still in it
     */
    record Isolated(Learning own, Learning inBand) {}

    /** A lighter noise that could    /** A lighter noise that could not be kept out of a type's realisations. */
    record Intruder(Set<ChannelId> channels, Band band) {}

    /**
     * Prepares to isolate types.
     *
     * @param leastShare what a type keeps of the recorded power in its band, even where steadier types explain it all
     */
    Isolation(Layout layout, int segmentSamples, double leastShare) {
        this.leastShare = leastShare;
        this.layout = layout;
        length = Math.max(16, segmentSamples / 2 * 2);
        fft = new RealFft(length);
    }

    /**
     * A type's own share of its realisations. Types must come steadiest first.
     *
     * @param on when the type is present
     * @param passesZero whether what lies below the first bin is kept too
     */
    Isolated isolate(
            Learning noise, Band band, boolean passesZero, List<Span> on, List<Intruder> intruders, Cache cache) {
        double[][] recorded = power(noise);
        double[] shares = layers.stream()
                .mapToDouble(layer -> 1
                        - Learning.length(Span.without(noise.spans(), layer.on))
                                / (double) Learning.length(noise.spans()))
                .toArray();
        Map<Integer, double[]> own = new HashMap<>();
        List<Moments> moments = noise.moments();
        Map<Integer, Float> means = new HashMap<>();
        Map<Integer, float[]> kernels = new HashMap<>();
        Map<Integer, float[]> bandKernels = new HashMap<>();
        for (int row = 0; row < noise.channels(); row++) {
            int channel = noise.index(row);
            double[] power = withoutLines(
                    recorded[row],
                    intruders.stream()
                            .filter(other -> other.channels.contains(layout.id(channel)))
                            .toList());
            double[] gain = new double[power.length];
            double[] bandGain = new double[power.length];
            for (int bin = 0; bin < power.length; bin++) {
                power[bin] = holds(band, bin) ? power[bin] : 0;
                double inBand = power[bin];
                for (int index = 0; index < shares.length; index++) {
                    double[] beneath = layers.get(index).power.get(channel);
                    power[bin] -= beneath == null ? 0 : shares[index] * beneath[bin];
                }
                power[bin] = Math.max(0, power[bin]);
                if (inBand > 0) {
                    gain[bin] = Math.sqrt(Math.max(power[bin], leastShare * inBand) / recorded[row][bin]);
                    bandGain[bin] = Math.sqrt(inBand / recorded[row][bin]);
                }
            }
            // Segments are demeaned, so the first bin has to speak for what lies below it.
            gain[0] = passesZero ? gain[1] : 0;
            bandGain[0] = passesZero ? bandGain[1] : 0;
            means.put(channel, (float) moments.get(row).mean());
            own.put(channel, power);
            kernels.put(channel, kernel(gain));
            bandKernels.put(channel, kernel(bandGain));
        }
        layers.add(new Layer(own, on));
        return new Isolated(
                filtered(noise, means, kernels, cache.scope("own")),
                filtered(noise, means, bandKernels, cache.scope("in band")));
    }

    double binHz() {
        return layout.sampling().rateHz() / length;
    }

    private Learning filtered(Learning noise, Map<Integer, Float> means, Map<Integer, float[]> kernels, Cache cache) {
        Recording input = noise.recording();
        return noise.through(Recordings.byChannel(
                layout,
                input::coverage,
                cache,
                TILE_SAMPLES,
                (channel, tile) -> filter(
                        input.read(channel, tile.widen(length / 2, length / 2)),
                        means.getOrDefault(channel, 0f),
                        Objects.requireNonNull(kernels.get(channel)))));
    }

    /** Whether a bin is in a band, or within the one bin that a line leaks into. */
    private boolean holds(Band band, int bin) {
        return bin > 0 && holds(band, bin * binHz());
    }

    boolean holds(Band band, double hertz) {
        return band.lowHz() - binHz() <= hertz && hertz <= band.highHz() + binHz();
    }

    /** An intruder that never stops can be told apart only by its lines, which stand above the spectrum's running median. */
    private double[] withoutLines(double[] power, List<Intruder> intruders) {
        return IntStream.range(0, power.length)
                .mapToDouble(bin -> intruders.stream().noneMatch(other -> holds(other.band, bin))
                        ? power[bin]
                        : Math.min(
                                power[bin],
                                Quantiles.of(Arrays.stream(
                                                power,
                                                Math.max(0, bin - MEDIAN_BINS),
                                                Math.min(power.length, bin + MEDIAN_BINS + 1)))
                                        .median()))
                .toArray();
    }

    private double[][] power(Learning noise) {
        List<Span> all = noise.windows(length, length / 2);
        int count = Math.min(all.size(), MOST_SEGMENTS);
        double[] hann = RealFft.hann(length);
        double[][] power = new double[noise.channels()][fft.bins()];
        for (int k = 0; k < count; k++) {
            float[][] rows = noise.read(all.get((int) ((long) k * all.size() / count)));
            Parallel.forEach(rows.length, row -> {
                double mean = IntStream.range(0, length)
                        .mapToDouble(i -> rows[row][i])
                        .average()
                        .orElseThrow();
                double[] data = new double[2 * fft.bins()];
                Arrays.setAll(data, i -> i < length ? (rows[row][i] - mean) * hann[i] : 0);
                fft.forward(data);
                Arrays.setAll(
                        power[row],
                        bin -> power[row][bin]
                                + (data[2 * bin] * data[2 * bin] + data[2 * bin + 1] * data[2 * bin + 1]) / count);
            });
        }
        return power;
    }

    /** The zero-phase filter with some gains, under a Hann window. Its gain at 0 Hz is exact, as drift may be huge. */
    private float[] kernel(double[] gain) {
        double[] data = new double[2 * gain.length];
        Arrays.setAll(data, i -> i % 2 == 0 ? gain[i / 2] : 0);
        fft.inverse(data);
        IntToDoubleFunction window = tap -> 0.5 - 0.5 * Math.cos(2 * Math.PI * tap / length);
        double[] taps = IntStream.rangeClosed(0, length)
                .mapToDouble(tap -> window.applyAsDouble(tap) * data[(tap + length / 2) % length])
                .toArray();
        double constant = (Arrays.stream(taps).sum() - gain[0]) / (length / 2.0);
        float[] kernel = new float[length + 1];
        IntStream.rangeClosed(0, length)
                .forEach(tap -> kernel[tap] = (float) (taps[tap] - constant * window.applyAsDouble(tap)));
        return kernel;
    }

    /** Filters samples that have half a kernel's margin. A gap is bridged by its nearest sample, and stays a gap. */
    private float[] filter(float[] padded, float mean, float[] kernel) {
        float[] bridged = padded.clone();
        float last = Block.stretches(padded, 0).stream()
                .findFirst()
                .map(span -> padded[(int) span.from()])
                .orElse(0f);
        for (int i = 0; i < bridged.length; i++) {
            last = Float.isNaN(bridged[i]) ? last : bridged[i];
            bridged[i] = last - mean;
        }
        float[] output = Convolution.valid(bridged, kernel, 0, kernel.length);
        for (int i = 0; i < output.length; i++) {
            output[i] = Float.isNaN(padded[i + length / 2]) ? Float.NaN : output[i];
        }
        return output;
    }
}
