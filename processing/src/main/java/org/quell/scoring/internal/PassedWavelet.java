package org.quell.scoring.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.kernel.internal.RealFft;

/**
 * The wavelet after some steps: the one filter that best turns the events that were sent into those that passed, on all
 * channels and trials, applied to the Ricker wavelet.
 *
 * @param amplitudesDb re the true wavelet's peak, at multiples of {@code stepHz} from one
 * @param samples at multiples of {@code stepSeconds}, with the true peak, of height one, in the middle
 */
public record PassedWavelet(
        double stepHz,
        List<Double> amplitudesDb,
        List<Double> phasesDegrees,
        double stepSeconds,
        List<Double> samples) {
    private static final int PERIODS = 32;
    private static final int SHOWN_PERIODS = 4;
    private static final int SAMPLES_A_PERIOD = 100;

    /** Beyond this many times its peak frequency, a Ricker wavelet is 50 dB down. */
    private static final double REACH = 3;

    private static final double ONSET_LEVEL = 0.1;

    static PassedWavelet of(List<EventResponse> responses, double peakHz) {
        double rateHz = responses.get(0).layout().sampling().rateHz();
        int length = (int) Math.round(PERIODS * rateHz / peakHz);
        int bins = Math.min((length - 1) / 2, (int) (REACH * PERIODS));
        RealFft fft = new RealFft(length);
        double[][] sums = new double[3][bins];
        for (EventResponse response : responses) {
            for (int row = 0; row < response.layout().channelCount(); row++) {
                int first = (int) Math.round(response.arrival(row)) - length / 2;
                double[] sent = spectrum(fft, response.sent(row), first, length);
                double[] passed = spectrum(fft, response.passed(row), first, length);
                for (int bin = 0, i = 2; bin < bins; bin++, i += 2) {
                    sums[0][bin] += passed[i] * sent[i] + passed[i + 1] * sent[i + 1];
                    sums[1][bin] += passed[i + 1] * sent[i] - passed[i] * sent[i + 1];
                    sums[2][bin] += sent[i] * sent[i] + sent[i + 1] * sent[i + 1];
                }
            }
        }
        return filtered(
                rateHz / length,
                peakHz,
                IntStream.range(0, bins)
                        .mapToDouble(bin -> Math.hypot(sums[0][bin], sums[1][bin]) / sums[2][bin])
                        .toArray(),
                IntStream.range(0, bins)
                        .mapToDouble(bin -> Math.atan2(sums[1][bin], sums[0][bin]))
                        .toArray());
    }

    /** The wavelet as it is sent. */
    public static PassedWavelet sent(double peakHz) {
        int bins = (int) (REACH * PERIODS);
        return filtered(
                peakHz / PERIODS,
                peakHz,
                DoubleStream.generate(() -> 1).limit(bins).toArray(),
                new double[bins]);
    }

    /** The time of a sample, from the true peak. */
    public double seconds(int index) {
        return (index - SHOWN_PERIODS * SAMPLES_A_PERIOD) * stepSeconds;
    }

    /** When it first reaches a tenth of its own peak. */
    double onsetSeconds() {
        double level =
                ONSET_LEVEL * samples.stream().mapToDouble(Math::abs).max().orElseThrow();
        return IntStream.range(0, samples.size())
                .filter(i -> Math.abs(samples.get(i)) >= level)
                .mapToDouble(this::seconds)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static PassedWavelet filtered(double stepHz, double peakHz, double[] gains, double[] radians) {
        double[] ricker = IntStream.range(0, gains.length)
                .mapToDouble(bin -> Math.pow((bin + 1) * stepHz / peakHz, 2))
                .map(square -> square * Math.exp(1 - square))
                .toArray();
        double total = Arrays.stream(ricker).sum();
        double stepSeconds = 1 / peakHz / SAMPLES_A_PERIOD;
        int half = SHOWN_PERIODS * SAMPLES_A_PERIOD;
        return new PassedWavelet(
                stepHz,
                IntStream.range(0, gains.length)
                        .mapToObj(bin -> EventResponse.decibels(gains[bin] * ricker[bin]))
                        .toList(),
                Arrays.stream(radians).mapToObj(Math::toDegrees).toList(),
                stepSeconds,
                IntStream.rangeClosed(-half, half)
                        .mapToObj(i -> IntStream.range(0, gains.length)
                                        .mapToDouble(bin -> gains[bin]
                                                * ricker[bin]
                                                * Math.cos(2 * Math.PI * (bin + 1) * stepHz * i * stepSeconds
                                                        + radians[bin]))
                                        .sum()
                                / total)
                        .toList());
    }

    private static double[] spectrum(RealFft fft, float[] samples, int first, int length) {
        double[] data = new double[2 * fft.bins()];
        for (int i = Math.max(0, -first); i < Math.min(length, samples.length - first); i++) {
            data[i] = samples[first + i];
        }
        fft.forward(data);
        return data;
    }
}
