package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.quell.recording.Channel;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;

/** The spectra of several results on the same channels, and how each differs from one reference. */
public final class SpectrumOverlayFigure {
    private SpectrumOverlayFigure() {}

    /**
     * One result.
     *
     * @param reference the reference's spectra over the same times, unless this is the reference or has another unit
     */
    public record Result(String label, Ink ink, KeptBand band, Spectra spectra, Optional<Spectra> reference) {
        /** A result with a narrower band than the others must not stretch their axis with its stop band. */
        SpectralAxes own(SpectralAxes shared) {
            return new SpectralAxes(shared.logarithmic(), shared.band().within(band));
        }
    }

    /**
     * A panel of medians for each unit, and then one of the changes if there are any.
     *
     * @param labelled the result whose lines and combs are labelled
     */
    public static Figure of(List<Result> results, String referenceLabel, Optional<String> labelled, SpectralAxes axes) {
        Axis frequency = SpectrumFigure.frequency(results.stream().map(Result::spectra), axes);
        List<Panel> panels = new ArrayList<>();
        results.stream()
                .collect(Collectors.groupingBy(
                        result -> result.spectra.channels().stream()
                                .map(Channel::unit)
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> panels.add(levels(alike, labelled, axes, frequency)));
        List<Layer> changes = new ArrayList<>();
        DoubleStream.Builder shown = DoubleStream.builder().add(0);
        for (Result result : results) {
            result.reference.ifPresent(reference -> {
                SpectrumCurve ratio = SpectrumCurve.ratio(reference, result.spectra);
                changes.add(ratio.median(result.label, result.ink));
                // An unfiltered row rises steeply outside the band, which would flatten the methods that are compared.
                SpectralAxes own = result.own(axes);
                double top = SpectralAxes.where(
                                own.ruling(frequency, ratio.hertz().stream()), ratio.hertz(), ratio.middle())
                        .max()
                        .orElse(0);
                ratio.medians(own, frequency)
                        .map(decibels -> Math.min(top, decibels))
                        .forEach(shown);
            });
        }
        if (!changes.isEmpty()) {
            panels.add(new Panel(
                    "Change from " + referenceLabel, frequency, Axis.around("Ratio", "dB", shown.build(), 6), changes));
        }
        return Figure.row(panels);
    }

    private static Panel levels(List<Result> results, Optional<String> labelled, SpectralAxes axes, Axis frequency) {
        List<Layer> layers = new ArrayList<>();
        DoubleStream.Builder shown = DoubleStream.builder();
        for (Result result : results) {
            SpectrumCurve curve = SpectrumCurve.of(result.spectra);
            layers.add(curve.median(result.label, result.ink));
            curve.medians(result.own(axes), frequency).forEach(shown);
        }
        Layer.Peaks peaks = new Layer.Peaks(results.stream()
                .filter(result -> labelled.equals(Optional.of(result.label)))
                .flatMap(result -> CombLabels.of(result.spectra).peaks().stream())
                .toList());
        layers.add(peaks);
        Spectra first = results.get(0).spectra;
        List<Channel> channels = first.channels();
        return new Panel(
                channels.size() == 1 ? channels.get(0).id().toString() : "Median of " + channels.size(),
                frequency,
                SpectrumFigure.density(first, shown.build(), peaks, frequency),
                layers);
    }
}
