package org.quell.synthetic.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Span;
import org.quell.signal.internal.Interpolator;

/** A wavelet cut from a trace, less its mean and with tapered ends. Its first break is where the cut starts. */
public final class RecordedWavelet implements Wavelet {
    public static final int FEWEST_SAMPLES = 5;
    public static final int MOST_SAMPLES = 20_000;

    /** Straight lines between this many points to a sample err by under 0.1 % at any frequency. */
    private static final int FINE = 40;

    private static final int PAD_SAMPLES = 48;
    private static final double TAPER_SHARE = 0.05;
    private static final double LEAST_ENERGY_KEPT = 0.95;

    private final float[] fine;
    private final double fineHz;
    private final int peak;
    private final double leadSeconds;

    private RecordedWavelet(float[] fine, double fineHz, double padSeconds) {
        this.fine = fine;
        this.fineHz = fineHz;
        int largest = 0;
        for (int i = 0; i < fine.length; i++) {
            largest = Math.abs(fine[i]) > Math.abs(fine[largest]) ? i : largest;
        }
        peak = largest;
        leadSeconds = Math.max(0, peak / fineHz - padSeconds);
    }

    /**
     * A wavelet for a recording at {@code targetHz}, from samples without a gap.
     *
     * @throws IllegalArgumentException if it is flat, or does not suit that rate
     */
    public static RecordedWavelet of(float[] samples, double rateHz, double targetHz) {
        if (rateHz / targetHz > 100 || targetHz / rateHz > 100) {
            throw new IllegalArgumentException("the wavelet's rate, " + Numbers.format(rateHz, 6)
                    + " Hz, is over a hundred times from the recording's");
        }
        double lowerHz = Math.min(rateHz, targetHz);
        int pad = (int) Math.ceil(PAD_SAMPLES * rateHz / lowerHz);
        float[] padded = tapered(samples, pad);
        double energy = energy(padded) / rateHz;
        if (energy == 0) {
            throw new IllegalArgumentException("the wavelet is flat");
        }
        float[] limited = lowerHz < rateHz ? resampled(padded, rateHz, lowerHz) : padded;
        float[] fine = resampled(limited, lowerHz, FINE * lowerHz);
        double kept = energy(fine) / (FINE * lowerHz) / energy;
        if (kept < LEAST_ENERGY_KEPT) {
            throw new IllegalArgumentException(Numbers.format(100 * (1 - kept), 2)
                    + " % of the wavelet's energy lies near or above the Nyquist frequency, "
                    + Numbers.format(lowerHz / 2, 6) + " Hz. Low-pass it first");
        }
        return new RecordedWavelet(fine, FINE * lowerHz, pad / rateHz);
    }

    @Override
    public double at(double seconds) {
        double position = peak + seconds * fineHz;
        if (position < 0 || position >= fine.length - 1) {
            return 0;
        }
        int before = (int) position;
        return (fine[before] + (position - before) * (fine[before + 1] - fine[before])) / Math.abs(fine[peak]);
    }

    @Override
    public double peakHz() {
        int samples = fine.length / FINE;
        int length = 4 * Integer.highestOneBit(samples);
        RealFft fft = new RealFft(length);
        double[] data = new double[2 * fft.bins()];
        for (int i = 0; i < samples; i++) {
            data[i] = fine[i * FINE];
        }
        fft.forward(data);
        int highest = IntStream.range(1, fft.bins())
                .boxed()
                .max(Comparator.comparingDouble(bin -> Math.hypot(data[2 * bin], data[2 * bin + 1])))
                .orElseThrow();
        return highest * fineHz / FINE / length;
    }

    @Override
    public double leadSeconds() {
        return leadSeconds;
    }

    @Override
    public double reachSeconds() {
        return Math.max(peak, fine.length - peak) / fineHz;
    }

    public long heldBytes() {
        return (long) Float.BYTES * fine.length;
    }

    private static float[] tapered(float[] samples, int pad) {
        double mean =
                IntStream.range(0, samples.length).mapToDouble(i -> samples[i]).sum() / samples.length;
        double ramp = Math.max(1, TAPER_SHARE * samples.length);
        float[] padded = new float[samples.length + 2 * pad];
        for (int i = 0; i < samples.length; i++) {
            double fromEnd = Math.min(i, samples.length - 1 - i) + 0.5;
            double sine = StrictMath.sin(Math.PI / 2 * Math.min(1, fromEnd / ramp));
            padded[pad + i] = (float) (sine * sine * (samples[i] - mean));
        }
        return padded;
    }

    private static float[] resampled(float[] samples, double fromHz, double toHz) {
        Span output = new Span(0, Interpolator.length(samples.length, fromHz, toHz));
        return new Interpolator(fromHz, toHz).resample(samples, 0, 0, output);
    }

    private static double energy(float[] samples) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> (double) samples[i] * samples[i])
                .sum();
    }
}
