package org.quell.imaging.internal;

import java.util.Optional;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;

/** Says when a grid is too coarse for a stack that adds waveforms in phase. */
final class Aliasing {
    private static final int SAMPLES = 1000;

    private Aliasing() {}

    /**
     * A node can lie half a spacing from the source. Once that is a quarter of a wavelength, arrivals from opposite
     * sides are half a period apart there, and cancel.
     */
    static Optional<String> warning(Search.Prepared search, Image image) {
        if (search.stack().kind().ignoresPhase()) {
            return Optional.empty();
        }
        double spacing = search.grid().axes().stream()
                .filter(axis -> axis.count() > 1)
                .mapToDouble(Grid.Range::stepMetres)
                .max()
                .orElse(0);
        Place place = image.peakPlace();
        double wavelength = Quantiles.of(search.spread().taps().stream()
                        .mapToDouble(tap -> {
                            Recording input = search.input();
                            double seconds = search.spread().travelSeconds(place, tap);
                            long arrival = image.peakSample() + input.sampling().samples(seconds);
                            float[] samples = input.read(
                                    input.layout().indexOf(tap.id()), Span.ofLength(arrival - SAMPLES / 2, SAMPLES));
                            return place.distanceMetres(tap.place())
                                    / seconds
                                    / (cyclesPerSample(samples)
                                            * input.sampling().rateHz());
                        })
                        .filter(Double::isFinite))
                .median();
        return Optional.of(wavelength)
                .filter(metres -> spacing > metres / 2)
                .map(metres -> "The grid's " + Numbers.format(spacing, 3)
                        + " m spacing is over half the waves' length, about " + Numbers.format(metres, 2) + " m, so "
                        + search.stack().kind() + " can miss the event. Use the stack onset, or a finer grid.");
    }

    /** The frequency of the sine whose differences are as large, against its samples, as these are. Gaps are skipped. */
    static double cyclesPerSample(float[] samples) {
        double power = 0;
        double change = 0;
        for (int i = 1; i < samples.length; i++) {
            double step = (double) samples[i] - samples[i - 1];
            if (!Double.isNaN(step)) {
                power += (double) samples[i] * samples[i];
                change += step * step;
            }
        }
        return Math.asin(Math.min(1, Math.sqrt(change / power) / 2)) / Math.PI;
    }
}
