package org.quell.statistics.internal.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.Survey;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * Proposes the corner of a high-pass that removes drift, and as little else as it can.
 *
 * <p>Drift is what the mean of a short block holds. Its share after a filter follows from the spectrum, the filter's
 * response and that of the mean, so no filter has to be run.
 */
public final class DriftCorner {
    /** That of the high-pass as it is first offered, which runs forwards and backwards. */
    private static final int ORDER = 4;

    /** Fits warn of a channel whose means over a second hold more than the rest. This leaves them a margin. */
    private static final double MOST_IN_ANY_CHANNEL = 0.1;

    /** The survey calls it drift from ten times this. */
    private static final double MOST_IN_MEDIAN_CHANNEL = 1;

    private static final int FEWEST_BLOCK_SAMPLES = 10;
    private static final int BLOCKS_IN_SEGMENT = 100;
    private static final int MOST_SEGMENT_SAMPLES = 1 << 15;
    private static final int CHANNELS_AT_ONCE = 64;

    /** The lowest corner, in bins, whose effect the segments can show. */
    private static final int LOWEST_BIN = EstimableBins.LOWEST + 1;

    private DriftCorner() {}

    /**
     * The lowest round corner that leaves drift well below the rest of every channel.
     *
     * @param surveyWindowSeconds the window whose means {@link Survey#driftDb} judges by
     */
    public static double hertz(Recording recording, double surveyWindowSeconds, Progress progress) {
        Layout layout = recording.layout();
        Sampling sampling = layout.sampling();
        double blockSeconds = Math.max(1, sampling.seconds(FEWEST_BLOCK_SAMPLES));
        double segmentSeconds = sampling.seconds(segmentSamples(recording, blockSeconds));
        List<Double> corners = corners(LOWEST_BIN / segmentSeconds, sampling.nyquistHz() / 2);
        Excerpts excerpts = Excerpts.ofSpans(
                        Arrays.stream(layout.allChannels())
                                .mapToObj(recording::coverage)
                                .flatMap(List::stream)
                                .toList(),
                        layout)
                .bounded(layout, 2 * segmentSeconds);
        int count = layout.channelCount();
        double[][] inBlocks = new double[corners.size()][count];
        double[][] inWindows = new double[corners.size()][count];
        for (Span group : new Span(0, count).split(CHANNELS_AT_ONCE)) {
            int first = (int) group.from();
            Spectra spectra = Spectra.estimate(
                    recording,
                    IntStream.range(first, (int) group.to()).toArray(),
                    excerpts,
                    segmentSeconds,
                    progress.part(first / (double) count, group.to() / (double) count));
            Parallel.forEach(corners.size(), corner -> {
                double[] gains = gains(spectra, corners.get(corner), sampling.rateHz());
                driftShares(spectra, gains, blockSeconds, inBlocks[corner], first);
                driftShares(spectra, gains, surveyWindowSeconds, inWindows[corner], first);
            });
        }
        return corners.get(IntStream.range(0, corners.size())
                .filter(corner -> Quantiles.of(Arrays.stream(inBlocks[corner])).at(1) <= MOST_IN_ANY_CHANNEL
                        && Quantiles.of(Arrays.stream(inWindows[corner])).median() <= MOST_IN_MEDIAN_CHANNEL)
                .findFirst()
                .orElse(corners.size() - 1));
    }

    /** A segment must fit between the gaps of most channels. */
    private static long segmentSamples(Recording recording, double blockSeconds) {
        double stretch = Quantiles.of(Arrays.stream(recording.layout().allChannels())
                        .mapToDouble(channel -> recording.coverage(channel).stream()
                                .mapToDouble(Span::length)
                                .max()
                                .orElse(Double.NaN)))
                .median();
        long wanted = Math.min(MOST_SEGMENT_SAMPLES, recording.sampling().samples(BLOCKS_IN_SEGMENT * blockSeconds));
        return Math.max(Spectra.SHORTEST_SAMPLES, Math.min(wanted, (long) (stretch / 2)));
    }

    /** The round frequencies in a range or, if it has none, the highest below it. */
    private static List<Double> corners(double lowestHz, double highestHz) {
        List<Double> round = IntStream.rangeClosed(-12, 9)
                .boxed()
                .flatMap(power -> Stream.of(1, 2, 3, 5, 7).map(factor -> Double.parseDouble(factor + "e" + power)))
                .filter(hertz -> hertz <= highestHz)
                .toList();
        double fromHz = Math.min(lowestHz, round.get(round.size() - 1));
        return round.stream().filter(hertz -> hertz >= fromHz).toList();
    }

    /** The gain in power of a zero-phase Butterworth high-pass, in each bin that can be estimated. */
    private static double[] gains(Spectra spectra, double cornerHz, double rateHz) {
        double corner = Math.tan(Math.PI * cornerHz / rateHz);
        return IntStream.range(0, spectra.bins())
                .mapToDouble(bin -> bin < EstimableBins.LOWEST
                        ? 0
                        : Math.pow(
                                1 + Math.pow(corner / Math.tan(Math.PI * spectra.frequencyHz(bin) / rateHz), 2 * ORDER),
                                -2))
                .toArray();
    }

    /** Writes each channel's power in the means of blocks over that within them, which is NaN for a dead one. */
    private static void driftShares(Spectra spectra, double[] gains, double blockSeconds, double[] into, int first) {
        double[] inMean = IntStream.range(0, gains.length)
                .mapToDouble(bin -> Math.PI * spectra.frequencyHz(bin) * blockSeconds)
                .map(phase -> phase == 0 ? 1 : Math.pow(Math.sin(phase) / phase, 2))
                .toArray();
        for (int row = 0; row < spectra.channels().size(); row++) {
            double slow = 0;
            double all = 0;
            for (int bin = 0; bin < gains.length; bin++) {
                double power = gains[bin] * spectra.density(row, bin);
                slow += inMean[bin] * power;
                all += power;
            }
            into[first + row] = slow / (all - slow);
        }
    }
}
