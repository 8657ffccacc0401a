package org.quell.viewer.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectrogram.Mosaic;
import org.quell.statistics.internal.spectrogram.Pooling;
import org.quell.statistics.internal.spectrogram.Stft;
import org.quell.statistics.internal.spectrogram.Tiling;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.paint.ColourMap;
import org.quell.viewer.internal.paint.FigurePainter;
import org.quell.viewer.internal.paint.ImageSurface;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.Plot;
import org.quell.work.Cache;

class SpectrogramFigureTest {
    private static final double RATE_HZ = 100;
    private static final int SECONDS = 43_200;

    /** Half a day of noise with a line at 31.3 Hz, a burst of one second, and a gap. */
    private static Mosaic halfADay() {
        Random random = new Random(3);
        float[] samples = new float[(int) (SECONDS * RATE_HZ)];
        for (int i = 0; i < samples.length; i++) {
            double loudness = i >= 1_234_567 && i < 1_234_667 ? 3000 : 1;
            samples[i] = (float) (loudness * random.nextGaussian() + 30 * Math.sin(2 * Math.PI * 31.3 * i / RATE_HZ));
        }
        Arrays.fill(samples, 3_000_000, 3_200_000, Float.NaN);
        Recording recording = Recordings.of(
                List.of(Channel.inCounts(new ChannelId("XX", "A", "", "Z"))),
                new Sampling(0, RATE_HZ),
                new float[][] {samples});
        Tiling tiling = new Tiling(
                recording,
                new int[] {0},
                Pooling.MAXIMUM,
                Stft.halfOverlapping(RATE_HZ, 1000),
                Cache.withBudget(1 << 26));
        Mosaic mosaic = Mosaic.sketch(tiling, recording.layout().span(), 800);
        while (mosaic.exactFraction() < 1) {
            mosaic = mosaic.refined(() -> {});
        }
        return mosaic;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void zoomedOutALineABurstAndAGapAllReachThePixels(boolean logarithmic) {
        Figure figure = new SpectrogramFigure(
                        List.of(new SpectrogramFigure.Section("Raw", "counts", List.of("A"), List.of(halfADay()))),
                        new SpectralAxes(logarithmic, KeptBand.ALL),
                        128)
                .over(
                        Axis.time(0, 0, SECONDS),
                        new SpectrogramFigure.Range(OptionalDouble.of(0), OptionalDouble.of(15)),
                        List.of());
        ImageSurface surface = new ImageSurface(400, 150, 1);
        BufferedImage image = surface.image();
        Plot plot =
                FigurePainter.paint(figure, surface, Palette.LIGHT, 400, 150).get(0);
        ColourMap map = Palette.LIGHT.map(ColourBar.Ramp.LEVEL);
        assertThat(around(image, plot, 5000, 31.3)).contains(map.at(1));
        assertThat(around(image, plot, 12_346, 10)).contains(map.at(1));
        assertThat(around(image, plot, 5000, 10)).containsOnly(map.at(0));
        assertThat(around(image, plot, 31_000, 10)).containsOnly(Palette.LIGHT.colour(Ink.GAP));
    }

    private static int[] around(BufferedImage image, Plot plot, double seconds, double frequencyHz) {
        return image.getRGB((int) plot.pixelX(seconds) - 1, (int) plot.pixelY(frequencyHz) - 1, 3, 3, null, 0, 3);
    }
}
