package org.quell.whitening;

import java.util.List;
import java.util.function.Supplier;
import org.quell.array.internal.MaskedWindow;
import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.WindowGrid;
import org.quell.kernel.internal.FrameFft;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.step.Noise;

/** The short-time Fourier transform of the spectral methods: periodic Hann windows that overlap by three quarters. */
final class Segments {
    private static final int FEWEST_SAMPLES = 8;
    private static final int TILE_VALUES = 1 << 19;
    private static final int LONGEST_TILE = 1 << 14;
    private static final int FEWEST_HOPS = 16;

    private final WindowGrid grid;
    private final RealFft fft;
    private final Supplier<FrameFft> frames;
    private final double[] analysis;
    private final double[] synthesis;

    Segments(WindowGrid grid) {
        this.grid = grid;
        fft = new RealFft(grid.length());
        analysis = grid.analysisTaper();
        synthesis = grid.synthesisTaper();
        frames = FrameFft.plan(analysis, synthesis);
    }

    /** The segments of some seconds, once the noise has been seen to hold enough of them. */
    static WindowGrid plan(double seconds, Noise noise, Layout layout) {
        List<Span> ranges = noise.resolve(layout);
        int length = MethodChecks.window("segment", seconds, FEWEST_SAMPLES, layout);
        WindowGrid grid = new WindowGrid(length, length / 4);
        MethodChecks.requireWindows("noise", ranges, grid, "overlapping segments", layout);
        return grid;
    }

    WindowGrid grid() {
        return grid;
    }

    int bins() {
        return fft.bins();
    }

    /** The window steps in a tile: enough that its margins cost little, and few enough for a quick preview. */
    int tileHops(int channels) {
        int hops = Math.max(FEWEST_HOPS, Math.min(LONGEST_TILE, TILE_VALUES / channels) / grid.hop());
        // The segments that reach into the tile fill whole batches.
        int margin = (int) grid.firstFrom(0);
        return (hops + margin + FrameFft.BATCH / 2) / FrameFft.BATCH * FrameFft.BATCH - margin;
    }

    /** A transform of many segments at once, for one thread. */
    FrameFft newFrames() {
        return frames.get();
    }

    double[] newSpectrum() {
        return new double[2 * bins()];
    }

    /** The spectrum of a segment with no gap. */
    void forward(float[] row, int start, double[] spectrum) {
        for (int i = 0; i < analysis.length; i++) {
            spectrum[i] = analysis[i] * row[start + i];
        }
        fft.forward(spectrum);
    }

    /** The spectrum of a cut. */
    void forward(float[] row, MaskedWindow cut, double[] spectrum) {
        if (cut.whole(grid.length())) {
            forward(row, cut.start(), spectrum);
            return;
        }
        float[] filled = new float[grid.length()];
        cut.fill(row, filled, 0, filled.length);
        forward(filled, 0, spectrum);
    }

    /** Adds a spectrum's tapered samples to a row, and overwrites the spectrum. */
    void addInverse(double[] spectrum, MaskedWindow cut, float[] row) {
        fft.inverse(spectrum);
        int start = cut.start();
        for (Span stretch : cut.stretches()) {
            int to = (int) stretch.to();
            for (int i = (int) stretch.from(); i < to; i++) {
                row[start + i] += (float) (synthesis[i] * spectrum[i]);
            }
        }
    }
}
