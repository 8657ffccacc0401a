package org.quell.whitening;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.quell.history.internal.Stage;
import org.quell.testing.Fixtures;

/** Small test signals, and measures of them. */
final class Samples {
    static final double RATE_HZ = 100;

    private Samples() {}

    /** Weak independent noise, and a strong coloured wave that reaches each channel a sample after the one before. */
    static float[][] coherent(long seed, int channels, int samples) {
        float[][] rows = Fixtures.whiteNoise(seed, channels, samples);
        float[] wave = Fixtures.whiteNoise(~seed, 1, samples + channels)[0];
        for (int i = 2; i < wave.length; i++) {
            wave[i] = 3 * wave[i] + 1.4f * wave[i - 1] - 0.9f * wave[i - 2];
        }
        for (int channel = 0; channel < channels; channel++) {
            for (int i = 0; i < samples; i++) {
                rows[channel][i] += wave[i + channels - channel];
            }
        }
        return rows;
    }

    static float[][] process(float[][] rows, String line) {
        return Fixtures.process(Fixtures.recording(RATE_HZ, rows), line);
    }

    static List<String> warnings(float[][] rows, String line) {
        Stage stage = Fixtures.stage(Fixtures.recording(RATE_HZ, rows), line);
        Fixtures.samples(stage.recording());
        return stage.warnings();
    }

    static float[][] map(float[][] rows, DoubleUnaryOperator function) {
        float[][] mapped = new float[rows.length][rows[0].length];
        for (int channel = 0; channel < rows.length; channel++) {
            for (int i = 0; i < rows[channel].length; i++) {
                mapped[channel][i] = (float) function.applyAsDouble(rows[channel][i]);
            }
        }
        return mapped;
    }

    /** a + scale b. */
    static float[][] add(float[][] a, double scale, float[][] b) {
        float[][] sum = map(b, value -> scale * value);
        for (int channel = 0; channel < sum.length; channel++) {
            for (int i = 0; i < sum[channel].length; i++) {
                sum[channel][i] += a[channel][i];
            }
        }
        return sum;
    }

    static float[][] slice(float[][] rows, int from, int to) {
        return Arrays.stream(rows).map(row -> Arrays.copyOfRange(row, from, to)).toArray(float[][]::new);
    }

    static double dot(float[][] a, float[][] b) {
        double sum = 0;
        for (int channel = 0; channel < a.length; channel++) {
            for (int i = 0; i < a[channel].length; i++) {
                sum += (double) a[channel][i] * b[channel][i];
            }
        }
        return sum;
    }

    static double rms(float[]... rows) {
        return Math.sqrt(dot(rows, rows) / rows.length / rows[0].length);
    }

    static double misfit(float[][] got, float[][] wanted) {
        return rms(add(got, -1, wanted)) / rms(wanted);
    }
}
