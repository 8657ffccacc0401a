package org.quell.imaging.internal;

import java.util.Arrays;
import java.util.Locale;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Sampling;

/**
 * What is summed along the travel times.
 *
 * <p>For M channels x, each delayed by its travel time: squared is (Σx)²; semblance is (Σx)² over M Σx², each summed
 * over 0.04 s; envelope is the sum of the Hilbert envelopes; onset is Σ log max(0.4, STA/LTA); and matched is squared
 * after the filter S⁻¹ and correlation with a wavelet.
 *
 * @param shortSeconds the window after each sample, for {@code onset}
 * @param longSeconds the window before it
 */
public record Stack(Kind kind, double shortSeconds, double longSeconds) {
    public static final double USUAL_SHORT_SECONDS = 0.01;
    public static final double USUAL_LONG_SECONDS = 0.25;

    private static final double SEMBLANCE_SECONDS = 0.04;
    private static final double LEAST_RATIO = 0.4;
    private static final double LONGEST_SECONDS = 600;

    /** The Hilbert transformer's response falls as one over the lag, to under 0.2 % at this many samples. */
    private static final int HILBERT_SAMPLES = 512;

    /** The stacks. */
    public enum Kind {
        SQUARED("The square of the sum. The sharpest, for an event of one polarity"),
        SEMBLANCE("The share of the energy that the channels have in common, from 0 to 1"),
        ENVELOPE("The sum of the envelopes, whatever the polarity"),
        ONSET("The sum of log STA/LTA, whatever the polarity and the gain. Best for real events"),
        MATCHED("Squared, after weighting by the noise and correlating with a wavelet");

        private final String help;

        Kind(String help) {
            this.help = help;
        }

        public String help() {
            return help;
        }

        /** Whether it adds sizes, not waveforms, and so bears a coarse grid and mixed polarities. */
        public boolean ignoresPhase() {
            return this == ENVELOPE || this == ONSET;
        }

        /** The unit of an image of samples in some unit. */
        public String unit(String samples) {
            return switch (this) {
                case SQUARED, MATCHED -> (samples.matches("\\p{L}+") ? samples : "(" + samples + ")") + "²";
                case ENVELOPE -> samples;
                case SEMBLANCE, ONSET -> "";
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Stack {
        if (!allows(shortSeconds, longSeconds)) {
            throw new IllegalArgumentException(
                    "the short window must be above 0 s, and the long one longer but at most 600 s");
        }
    }

    public static boolean allows(double shortSeconds, double longSeconds) {
        return shortSeconds > 0 && longSeconds > shortSeconds && longSeconds <= LONGEST_SECONDS;
    }

    public static Stack of(Kind kind) {
        return new Stack(kind, USUAL_SHORT_SECONDS, USUAL_LONG_SECONDS);
    }

    boolean squares() {
        return kind == Kind.SQUARED || kind == Kind.MATCHED;
    }

    /** How many origin times make one value. */
    int windowSamples(Sampling sampling) {
        return kind == Kind.SEMBLANCE ? (int) Math.max(1, sampling.samples(SEMBLANCE_SECONDS)) : 1;
    }

    /** How far beyond a span {@link #trace} needs samples. */
    int marginSamples(Sampling sampling) {
        return kind == Kind.ENVELOPE
                ? HILBERT_SAMPLES
                : kind == Kind.ONSET ? (int) sampling.samples(longSeconds) + 2 : 0;
    }

    /** What a channel adds to the sum, which is nothing in a gap. It may overwrite the samples. */
    float[] trace(float[] samples, boolean flipped, Sampling sampling) {
        float[] values = kind == Kind.ONSET
                ? StaLta.ratio(samples, (int) Math.max(1, sampling.samples(shortSeconds)), (int)
                        Math.max(2, sampling.samples(longSeconds)))
                : samples;
        for (int i = 0; i < values.length; i++) {
            float value = values[i];
            values[i] = Float.isNaN(value)
                    ? 0
                    : kind == Kind.ONSET ? (float) Math.log(Math.max(LEAST_RATIO, value)) : flipped ? -value : value;
        }
        return kind == Kind.ENVELOPE ? envelope(values) : values;
    }

    private static float[] envelope(float[] samples) {
        RealFft fft = new RealFft(2 * Integer.highestOneBit(samples.length));
        double[] data = new double[2 * fft.bins()];
        Arrays.setAll(data, i -> i < samples.length ? samples[i] : 0);
        fft.forward(data);
        for (int i = 0; i < data.length; i += 2) {
            double real = data[i];
            data[i] = data[i + 1];
            data[i + 1] = i == 0 || i == data.length - 2 ? 0 : -real;
        }
        fft.inverse(data);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.sqrt((double) samples[i] * samples[i] + data[i] * data[i]);
        }
        return samples;
    }
}
