package org.quell.cancellation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Welch;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * Finds another recorder's clock from the interference that both record.
 *
 * <p>The offset is the peak of a whitened cross-correlation, so it includes the interference's travel time. The drift
 * is the one that makes the two most coherent, over ever longer spans; no path from source to sensor biases it.
 */
public final class ClockSearch {
    /** How far from the given drift the search reaches. */
    public static final double MOST_PPM = 500;
    /** A correlation's window is this many times the longest lag. */
    public static final int WINDOW_LAGS = 4;

    private static final int MOST_CHANNELS = 6;
    private static final int WINDOWS = 5;
    private static final int LEAST_WINDOW_SAMPLES = 8192;
    /** In standard deviations. Unrelated noise stays below it at a billion lags. */
    private static final double CLEAR_PEAK = 7;

    private static final int SEGMENTS = 64;
    private static final int FEWEST_SEGMENTS = 12;
    private static final int GROWTH = 4;
    /** How many samples of slip, across a span, the shorter span before it may have missed. */
    private static final double MISSED_SAMPLES = 12;

    private final Recording recording;
    private final Recording other;
    private final int[] targets;
    private final int[] references;
    private final Welch welch;
    /** The share of the recording's band that resampling keeps. */
    private final double band;

    /** A clock, and whether anything but tones, which fit many offsets, stood for its offset. */
    public record Found(Clock clock, boolean offsetKnown) {}

    private record Peak(long centre, long lag, double height) {}

    /** A search that compares a few of {@code targets} with a few of the other's channels. */
    public ClockSearch(Recording recording, int[] targets, Recording other) {
        this.recording = recording;
        this.other = other;
        this.targets = spread(targets, MOST_CHANNELS);
        references = spread(other.layout().allChannels(), MOST_CHANNELS);
        Sampling sampling = recording.sampling();
        band = 0.8 * Math.min(1, other.sampling().rateHz() / sampling.rateHz());
        long samples = Math.max(Math.round(128 / band), Math.min(1024, sampling.samples(2)));
        welch = new Welch(sampling, sampling.seconds(samples));
    }

    /** At most {@code most} of some channels, evenly spread. */
    public static int[] spread(int[] channels, int most) {
        int count = Math.min(most, channels.length);
        return IntStream.range(0, count)
                .map(k -> channels[(int) ((long) k * channels.length / count)])
                .toArray();
    }

    /**
     * The clock within {@code searchSeconds} and {@link #MOST_PPM} of a guess; empty if the two share nothing.
     *
     * @throws DataException if they overlap too little
     */
    public Optional<Found> near(Clock guess, double searchSeconds, Progress progress) {
        Sampling sampling = recording.sampling();
        long reach = Math.max(1, sampling.samples(searchSeconds));
        Retimed guessed = new Retimed(other, guess, recording.layout());
        List<Span> common = common(guessed);
        long leastSamples = (long) FEWEST_SEGMENTS * welch.length();
        if (length(common) < leastSamples) {
            throw new DataException(
                    "the file and the recording share " + Numbers.format(sampling.seconds(length(common)), 3)
                            + " s, and an estimate takes " + Numbers.format(sampling.seconds(leastSamples), 3) + " s");
        }
        int window = (int) Math.min(
                length(common), Long.highestOneBit(2 * Math.max(LEAST_WINDOW_SAMPLES, WINDOW_LAGS * reach) - 1));
        int windows = (int) Math.min(WINDOWS, length(common) / window);
        Peak best = new Peak(0, 0, -1);
        for (int k = 0; k < windows; k++) {
            progress.report("Finding the clock's offset", 0.3 * k / windows);
            Peak peak = correlate(guessed, at(common, (k + 0.5) / windows), window, reach);
            best = peak.height > best.height ? peak : best;
        }
        boolean known = best.height > CLEAR_PEAK;
        Clock clock = known ? guess.ahead(sampling.seconds(best.lag)) : guess;
        long centre = known ? best.centre : at(common, 0.5);

        double rangePpm = MOST_PPM;
        long whole = recording.layout().length();
        for (long half = (long) SEGMENTS * welch.hop() / 2; ; half *= GROWTH) {
            progress.report(
                    "Finding the clock's drift",
                    0.3 + 0.7 * Math.min(1, Math.log((double) half) / Math.log(2.0 * whole)));
            Retimed retimed = new Retimed(other, clock, recording.layout());
            List<Span> all = common(retimed);
            Span around = new Span(centre - half, centre + half);
            List<Span> near =
                    all.stream().filter(around::overlaps).map(around::intersect).toList();
            boolean last = near.equals(all);
            boolean shared = false;
            if (length(near) >= leastSamples) {
                DriftCoherence slip = slip(retimed, near, centre);
                double ppm = slip.bestPpm(rangePpm);
                shared = slip.isCoherent(ppm);
                if (shared) {
                    clock = clock.faster(ppm, sampling.seconds(centre));
                    rangePpm = Math.min(MOST_PPM, 1e6 * MISSED_SAMPLES / band / (2.0 * half * GROWTH));
                }
            }
            if (last) {
                if (!shared) {
                    return Optional.empty();
                }
                break;
            }
        }
        // With the drift gone, the peak is sharper.
        Peak peak =
                correlate(new Retimed(other, clock, recording.layout()), centre, window, known ? welch.hop() : reach);
        if (peak.height > CLEAR_PEAK) {
            clock = clock.ahead(sampling.seconds(peak.lag));
        }
        return Optional.of(new Found(clock.rounded(), known || peak.height > CLEAR_PEAK));
    }

    /** Where both may have samples. */
    private List<Span> common(Retimed retimed) {
        List<Span> ours = Span.union(Arrays.stream(targets)
                .mapToObj(recording::coverage)
                .flatMap(List::stream)
                .toList());
        List<Span> theirs = Span.union(Arrays.stream(references)
                .mapToObj(retimed::coverage)
                .flatMap(List::stream)
                .toList());
        return Span.without(ours, Span.without(ours, theirs));
    }

    private static long length(List<Span> spans) {
        return spans.stream().mapToLong(Span::length).sum();
    }

    /** The sample that a fraction of the spans' samples come before. */
    private static long at(List<Span> spans, double fraction) {
        long left = (long) (fraction * length(spans));
        for (Span span : spans) {
            if (left < span.length()) {
                return span.from() + left;
            }
            left -= span.length();
        }
        return spans.get(spans.size() - 1).to();
    }

    /** The clearest peak of any pair. At a positive lag, the other recorder shows things later. */
    private Peak correlate(Retimed retimed, long centre, int window, long reach) {
        Span span = Span.ofLength(centre - window / 2, window);
        RealFft fft = new RealFft(window);
        List<double[]> ours = Parallel.map(targets.length, k -> phases(recording.read(targets[k], span), fft));
        List<double[]> theirs = Parallel.map(references.length, k -> phases(retimed.read(references[k], span), fft));
        int lags = window / WINDOW_LAGS;
        return Parallel.map(ours.size() * theirs.size(), pair -> {
                    double[] y = ours.get(pair / theirs.size());
                    double[] x = theirs.get(pair % theirs.size());
                    double[] product = new double[y.length];
                    for (int i = 2; i < band * (y.length - 2); i += 2) {
                        product[i] = x[i] * y[i] + x[i + 1] * y[i + 1];
                        product[i + 1] = x[i + 1] * y[i] - x[i] * y[i + 1];
                    }
                    fft.inverse(product);
                    double squares = 0;
                    int top = 0;
                    for (int lag = -lags; lag <= lags; lag++) {
                        double value = Math.abs(product[Math.floorMod(lag, window)]);
                        squares += value * value;
                        top = Math.abs(lag) <= reach && value > Math.abs(product[Math.floorMod(top, window)])
                                ? lag
                                : top;
                    }
                    double height = Math.abs(product[Math.floorMod(top, window)]);
                    return new Peak(centre, top, squares > 0 ? height / Math.sqrt(squares / (2 * lags + 1)) : 0);
                })
                .stream()
                .max(Comparator.comparingDouble(Peak::height))
                .orElseThrow();
    }

    /** A spectrum with every bin at unit size. Gaps count as silence. */
    private static double[] phases(float[] samples, RealFft fft) {
        double mean = IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double[] taper = RealFft.hann(samples.length);
        double[] data = new double[2 * fft.bins()];
        for (int i = 0; i < samples.length; i++) {
            data[i] = Float.isNaN(samples[i]) ? 0 : (samples[i] - mean) * taper[i];
        }
        fft.forward(data);
        for (int i = 0; i < data.length; i += 2) {
            double size = Math.max(Double.MIN_NORMAL, Math.sqrt(data[i] * data[i] + data[i + 1] * data[i + 1]));
            data[i] /= size;
            data[i + 1] /= size;
        }
        return data;
    }

    private DriftCoherence slip(Retimed retimed, List<Span> spans, long centre) {
        long total = length(spans);
        int count = (int) Math.min(SEGMENTS, total / welch.hop() - 1);
        // Uneven steps, where there is room for them, or a tone would fit many drifts.
        double play = Math.max(0, 1 - (double) count * welch.length() / total);
        List<Span> segments = IntStream.range(0, count)
                .mapToObj(
                        k -> at(spans, (k + play * (k * k * 0.6180339887 % 1)) / count * (total - welch.hop()) / total))
                .map(from -> Span.ofLength(from, welch.length()))
                .toList();
        return new DriftCoherence(
                Parallel.map(targets.length, k -> transforms(segments, span -> recording.read(targets[k], span))),
                Parallel.map(references.length, k -> transforms(segments, span -> retimed.read(references[k], span))),
                segments.stream()
                        .mapToDouble(span -> (double) (span.from() + welch.hop() - centre))
                        .toArray(),
                welch.length(),
                (int) (band * (welch.bins() - 1)));
    }

    /** Each segment's transform, which is zero if it touches a gap. */
    private double[][] transforms(List<Span> segments, Function<Span, float[]> read) {
        double[][] all = new double[segments.size()][2 * welch.bins()];
        for (int k = 0; k < all.length; k++) {
            welch.transform(read.apply(segments.get(k)), 0, all[k]);
        }
        return all;
    }
}
