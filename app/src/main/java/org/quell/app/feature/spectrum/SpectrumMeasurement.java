package org.quell.app.feature.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.DefaultSegments;
import org.quell.statistics.internal.spectral.SpectralChange;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.SpectralAxes;
import org.quell.viewer.internal.plot.SpectrumFigure;

/** The spectra of one side or, with two, what the steps between them did to the spectra and the energy. */
record SpectrumMeasurement() implements WelchMeasurement<SpectrumMeasurement.Settings, SpectrumMeasurement.Measured> {
    /** With {@code everyEnergy}, channels outside the scope get a change in energy too. */
    record Settings(double segmentSeconds, boolean everyEnergy) {}

    /** The first side's spectra and, if there is a second, the change. */
    record Measured(
            Scope scope, Excerpts excerpts, double segmentSeconds, Spectra first, Optional<SpectralChange> change) {
        Figure figure(boolean logarithmic, boolean labelled, boolean generated) {
            SpectralAxes axes = new SpectralAxes(logarithmic, scope.keptBand());
            return change.map(both -> SpectrumFigure.compared(
                            both.before(), both.after(), both.changes(), axes, labelled, generated))
                    .orElseGet(() -> SpectrumFigure.single(first, scope.after().title(), axes, labelled));
        }
    }

    /** Both sides are drawn at once, whatever the comparison, if they can share a scale. */
    @Override
    public Scope scope(ViewState view) {
        Scope scope = WelchMeasurement.super.scope(view);
        return scope.sharesUnits()
                ? scope.overlaid()
                : new Scope(
                        scope.snapshot(),
                        Comparison.AFTER,
                        scope.ids(),
                        scope.span(),
                        scope.selected(),
                        scope.summary(),
                        scope.mostSamples());
    }

    @Override
    public Settings settings(ViewState view, Scope scope) {
        return new Settings(WelchMeasurement.segmentSeconds(view, scope, DefaultSegments.IN_PANE), true);
    }

    @Override
    public Measured measure(Scope scope, Settings settings, Work work) {
        double segment = settings.segmentSeconds;
        Excerpts excerpts = scope.excerpts(2 * segment);
        List<Scope.Side> sides = scope.sides();
        Recording first = sides.get(0).recording();
        return scope.measuring(segment, "segment", () -> {
            if (sides.size() == 1) {
                Spectra spectra = SpectralChange.spectra(first, scope.ids(), excerpts, segment, work.progress());
                return new Measured(scope, excerpts, segment, spectra, Optional.empty());
            }
            SpectralChange change = SpectralChange.measure(
                    first,
                    sides.get(1).recording(),
                    scope.ids(),
                    settings.everyEnergy ? id -> true : Set.copyOf(scope.ids())::contains,
                    excerpts,
                    segment,
                    work.progress());
            return new Measured(scope, excerpts, segment, change.before(), Optional.of(change));
        });
    }

    @Override
    public Picture picture(Measured measured, SettingValues choices) {
        return new Picture.Plain(
                measured.figure(
                        choices.get(LOGARITHMIC),
                        choices.get(LINES),
                        measured.scope.snapshot().comparesWithGenerated()),
                WelchMeasurement.caption(measured.scope, measured.excerpts, measured.segmentSeconds, 1));
    }
}
