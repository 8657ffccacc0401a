package org.quell.noise.internal.finder;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.step.Band;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * One pass over a recording: every channel's level in half-octave bands, window by window, and its fine spectrum in a
 * few longer blocks. Levels are in decibels, and NaN where there is no signal.
 */
final class Signatures {
    private static final double SEGMENT_SECONDS = 2;
    private static final int FEWEST_SEGMENT_SAMPLES = 256;
    private static final int MOST_SEGMENT_SAMPLES = 2048;
    private static final int MOST_WINDOWS = 8192;
    private static final int MOST_BLOCKS = 96;
    private static final int FEWEST_BLOCK_WINDOWS = 8;
    private static final int READ_SAMPLES = 1 << 15;

    /** Fewer bins than this scatter too much to tell a change from chance. */
    private static final int FEWEST_BAND_BINS = 6;

    /** The lowest bins hold what leaks from drift. */
    static final int FIRST_BIN = 3;

    private final Layout layout;
    private final Span span;
    private final int length;
    private final int hop;
    private final int segmentsPerWindow;
    private final int windows;
    private final int windowsPerBlock;
    private final int[] edges;
    private final float[][][] levels;
    private final float[][][] spectra;

    private Signatures(Layout layout, Span span) {
        this.layout = layout;
        this.span = span;
        length = segmentSamples(layout.sampling());
        hop = length / 2;
        long segments = (span.length() - length) / hop + 1;
        segmentsPerWindow = (int) ((segments + MOST_WINDOWS - 1) / MOST_WINDOWS);
        windows = (int) ((segments + segmentsPerWindow - 1) / segmentsPerWindow);
        windowsPerBlock = Math.max(FEWEST_BLOCK_WINDOWS, (windows + MOST_BLOCKS - 1) / MOST_BLOCKS);
        edges = IntStream.concat(
                        IntStream.iterate(
                                FIRST_BIN,
                                bin -> bin * 1.2 < hop,
                                bin -> Math.max(bin + FEWEST_BAND_BINS, (int) Math.round(bin * Math.sqrt(2)))),
                        IntStream.of(hop))
                .toArray();
        levels = new float[layout.channelCount()][features()][windows];
        spectra = new float[layout.channelCount()][blocks()][hop];
    }

    static int segmentSamples(Sampling sampling) {
        return (int) Math.max(FEWEST_SEGMENT_SAMPLES, Math.min(MOST_SEGMENT_SAMPLES, sampling.samples(SEGMENT_SECONDS)))
                / 2
                * 2;
    }

    /** Measures a span that holds at least one segment. */
    static Signatures of(Recording recording, Span span, Progress progress) {
        Signatures result = new Signatures(recording.layout(), span);
        int channels = result.layout.channelCount();
        RealFft fft = new RealFft(result.length);
        double[] taper = RealFft.hann(result.length);
        int[][] counts = new int[channels][result.windows];
        List<Span> covered = Span.union(IntStream.range(0, channels)
                .mapToObj(recording::coverage)
                .flatMap(List::stream)
                .toList());
        long stride = (long) result.hop * (READ_SAMPLES / result.hop);
        for (long from = span.from(); from + result.length <= span.to(); from += stride) {
            progress.report("Finding noise types", (from - span.from()) / (double) span.length());
            Span piece = Span.ofLength(from, stride + result.hop).intersect(span);
            if (covered.stream().anyMatch(piece::overlaps)) {
                Block block = recording.read(piece);
                long first = (from - span.from()) / result.hop;
                Parallel.forEach(channels, c -> result.add(c, block.row(c), first, fft, taper, counts[c]));
            }
        }
        Parallel.forEach(channels, channel -> result.finish(channel, counts[channel]));
        return result;
    }

    Layout layout() {
        return layout;
    }

    int channels() {
        return levels.length;
    }

    int bands() {
        return edges.length - 1;
    }

    /** The bands, and after them the largest sample and the largest step, which show a pulse that a window dilutes. */
    int features() {
        return bands() + 2;
    }

    int windows() {
        return windows;
    }

    int blocks() {
        return (windows + windowsPerBlock - 1) / windowsPerBlock;
    }

    int bins() {
        return hop;
    }

    double windowSeconds() {
        return layout.sampling().seconds((long) hop * segmentsPerWindow);
    }

    double frequencyHz(double bin) {
        return bin * layout.sampling().rateHz() / length;
    }

    /** The frequencies of some consecutive bands. */
    Band band(int first, int end) {
        return new Band(
                rounded(frequencyHz(edges[first])),
                Math.min(layout.sampling().nyquistHz(), rounded(frequencyHz(edges[end]))));
    }

    /** A channel's level in one of the features, window by window. */
    float[] levels(int channel, int band) {
        return levels[channel][band];
    }

    /** A channel's spectrum in a block. */
    float[] spectrum(int channel, int block) {
        return spectra[channel][block];
    }

    /** The windows of a block. */
    Span windowsOf(int block) {
        return Span.ofLength((long) block * windowsPerBlock, windowsPerBlock).intersect(new Span(0, windows));
    }

    /** The times of some windows, each of which stands for the middle half of its segments. */
    List<TimeRange> times(List<Span> runs) {
        LongUnaryOperator nanos = window -> layout.sampling()
                .timeNanos(
                        window == 0
                                ? span.from()
                                : window == windows
                                        ? span.to()
                                        : span.from() + hop / 2 + window * hop * segmentsPerWindow);
        return runs.stream()
                .map(run -> new TimeRange(nanos.applyAsLong(run.from()), nanos.applyAsLong(run.to()), true))
                .toList();
    }

    /** The window at a time from the recording's start. */
    long windowAt(double seconds) {
        return (layout.sampling().samples(seconds) - span.from() - hop / 2) / ((long) hop * segmentsPerWindow);
    }

    private static double rounded(double hertz) {
        return Double.parseDouble(Numbers.format(hertz, 3));
    }

    private void add(int channel, float[] samples, long firstSegment, RealFft fft, double[] taper, int[] counts) {
        double[] data = new double[2 * fft.bins()];
        for (int from = 0; from + length <= samples.length; from += hop) {
            if (!detrend(samples, from, data)) {
                continue;
            }
            double largest = 0;
            double largestStep = 0;
            for (int i = length - 1; i >= 0; i--) {
                double step = i == 0 ? 0 : Math.abs(data[i] - data[i - 1]) * taper[i];
                largestStep = step > largestStep ? step : largestStep;
                data[i] *= taper[i];
                largest = Math.abs(data[i]) > largest ? Math.abs(data[i]) : largest;
            }
            fft.forward(data);
            int window = (int) ((firstSegment + from / hop) / segmentsPerWindow);
            float[] spectrum = spectra[channel][window / windowsPerBlock];
            counts[window]++;
            levels[channel][bands() + 1][window] += (float) (length * largest * largest);
            levels[channel][bands()][window] += (float) (length * largestStep * largestStep);
            for (int band = 0; band < bands(); band++) {
                double sum = 0;
                for (int bin = edges[band]; bin < edges[band + 1]; bin++) {
                    double power = data[2 * bin] * data[2 * bin] + data[2 * bin + 1] * data[2 * bin + 1];
                    sum += power;
                    spectrum[bin] += (float) power;
                }
                levels[channel][band][window] += (float) sum;
            }
        }
    }

    /** Copies a segment less its straight line. It is no use if it has a gap or is constant. */
    private boolean detrend(float[] samples, int from, double[] into) {
        double middle = (length - 1) / 2.0;
        double sum = 0;
        double moment = 0;
        boolean varies = false;
        for (int i = 0; i < length; i++) {
            sum += samples[from + i];
            moment += (i - middle) * samples[from + i];
            varies |= samples[from + i] != samples[from];
        }
        double slope = moment * 12 / length / ((double) length * length - 1);
        for (int i = 0; i < length; i++) {
            into[i] = samples[from + i] - sum / length - slope * (i - middle);
        }
        return varies && !Double.isNaN(sum);
    }

    private void finish(int channel, int[] counts) {
        for (float[] band : levels[channel]) {
            for (int window = 0; window < windows; window++) {
                band[window] = decibels(band[window], counts[window]);
            }
        }
        for (int block = 0; block < blocks(); block++) {
            int count = Arrays.stream(counts, (int) windowsOf(block).from(), (int)
                            windowsOf(block).to())
                    .sum();
            for (int bin = 0; bin < hop; bin++) {
                spectra[channel][block][bin] = decibels(spectra[channel][block][bin], count);
            }
        }
    }

    private static float decibels(float sum, int count) {
        return sum > 0 && Float.isFinite(sum) ? (float) (10 * Math.log10(sum / count)) : Float.NaN;
    }
}
