package org.quell.synthetic.internal.site;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Span;

/**
 * The emitters' waves at every station. Each signal is convolved with its responses by overlap-save, so tiles are parts
 * of one continuous field and have no joints.
 */
final class Wavefield {
    static final int FFT_SAMPLES = 4096;
    static final int TILE_SAMPLES = 2560;

    /** Room for a response's delay. What is left after the tile is room for plane waves that arrive early. */
    private static final int LEAD_SAMPLES = 896;

    private final RealFft fft = new RealFft(FFT_SAMPLES);
    private final List<Emitter> emitters;

    Wavefield(List<Emitter> emitters) {
        this.emitters = emitters;
    }

    /** Gives each station's samples over a tile of at most {@link #TILE_SAMPLES}. */
    IntFunction<double[]> over(Span tile) {
        List<double[]> spectra = emitters.stream()
                .map(emitter -> spectrum(emitter, tile.from() - LEAD_SAMPLES))
                .toList();
        return station -> {
            double[] sum = new double[2 * fft.bins()];
            for (int index = 0; index < emitters.size(); index++) {
                addProduct(spectra.get(index), emitters.get(index).responses().get(station), sum);
            }
            fft.inverse(sum);
            return Arrays.copyOfRange(sum, LEAD_SAMPLES, LEAD_SAMPLES + tile.size());
        };
    }

    /** Empty while the emitter is silent. */
    private double[] spectrum(Emitter emitter, long from) {
        double[] data = new double[2 * fft.bins()];
        boolean silent = true;
        for (int i = 0; i < FFT_SAMPLES; i++) {
            data[i] = emitter.signal().applyAsDouble(from + i);
            silent &= data[i] == 0;
        }
        if (silent) {
            return new double[0];
        }
        fft.forward(data);
        return data;
    }

    private static void addProduct(double[] a, double[] b, double[] sum) {
        int end = Math.min(a.length, b.length);
        for (int i = 0; i < end; i += 2) {
            sum[i] += a[i] * b[i] - a[i + 1] * b[i + 1];
            sum[i + 1] += a[i] * b[i + 1] + a[i + 1] * b[i];
        }
    }
}
