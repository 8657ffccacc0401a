package org.quell.viewer.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.work.Progress;

class SpectrumFigureTest {
    private static final Excerpts ALL = Excerpts.whole(0, 100);

    private static Recording noise(float gain) {
        Random random = new Random(1);
        float[][] rows = new float[3][10_000];
        Arrays.stream(rows)
                .forEach(row ->
                        IntStream.range(0, row.length).forEach(i -> row[i] = gain * (float) random.nextGaussian()));
        List<Channel> channels = Stream.of("X.A..Z", "X.A..N", "X.B..Z")
                .map(ChannelId::parse)
                .map(Channel::inCounts)
                .toList();
        return Recordings.of(channels, new Sampling(0, 100), rows);
    }

    private static Spectra spectra(float gain) {
        return Spectra.estimate(noise(gain), new int[] {0, 1, 2}, ALL, 1, Progress.NONE);
    }

    @Test
    void aTenthOfTheAmplitudeReadsAsMinusTwentyDecibelsEverywhere() {
        List<EnergyChange> changes = EnergyChange.byChannel(
                Energies.measure(noise(10), ALL, Progress.NONE),
                Energies.measure(noise(1), ALL, Progress.NONE),
                id -> true);
        List<Panel> panels =
                SpectrumFigure.compared(spectra(10), spectra(1), changes, new SpectralAxes(true, KeptBand.ALL), true)
                        .cells()
                        .stream()
                        .map(Figure.Cell::panel)
                        .toList();
        // White noise of variance 100 at 100 Hz has 2 counts²/Hz.
        Layer.Line before = (Layer.Line) panels.get(0).layers().get(2);
        assertThat(Quantiles.of(before.y().stream()).median()).isCloseTo(3.01, within(0.15));
        assertThat(panels.get(0).y().label()).isEqualTo("PSD (dB counts²/Hz)");
        assertThat(ReadOut.ofCurves(panels.get(1), 20.2)).isEqualTo("20 Hz     Ratio -20 dB");
        assertThat(panels.get(2).title()).isEqualTo("Array −20.0 dB (−99.0 %)");
        assertThat(ReadOut.ofCurves(panels.get(2), 1.1)).isEqualTo("A N     Energy change -20 dB");
    }
}
