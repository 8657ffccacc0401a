package org.quell.app.feature.spectrum;

import java.util.List;
import java.util.Set;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.statistics.internal.spectral.SpectralChange;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.ChannelSpectraFigure;
import org.quell.viewer.internal.plot.Titled;

/** Each channel's spectrum as a row of a map, on each side of the comparison. */
record ChannelSpectraMeasurement()
        implements WelchMeasurement<ChannelSpectraMeasurement.Settings, ChannelSpectraMeasurement.Measured> {
    record Settings(double segmentSeconds, Set<ChannelId> selected) {}

    record Measured(
            List<Titled<Spectra>> sides, List<ChannelId> ids, Set<ChannelId> selected, KeptBand band, String caption) {}

    /** A picture with a channel at each whole y from 0. */
    record Rows(Figure figure, String caption, List<ChannelId> ids) implements Picture {
        ChannelId at(double y) {
            return ids.get((int) Math.max(0, Math.min(ids.size() - 1, Math.round(y))));
        }
    }

    /** The map keeps all shown channels, or a click would leave it one row. */
    @Override
    public Scope scope(ViewState view) {
        return view.summarised().on(view.channels().shown());
    }

    @Override
    public Settings settings(ViewState view, Scope scope) {
        return new Settings(
                WelchMeasurement.segmentSeconds(view, scope, SegmentRule.MAP),
                view.channels().selected());
    }

    @Override
    public Measured measure(Scope scope, Settings settings, Work work) {
        double segment = settings.segmentSeconds;
        Excerpts excerpts = scope.excerpts(2 * segment);
        List<Titled<Spectra>> sides = scope.measuring(
                segment,
                "segment",
                () -> scope.measureSides(
                        work.progress(),
                        (side, part) ->
                                SpectralChange.spectra(side.recording(), scope.ids(), excerpts, segment, part)));
        return new Measured(
                sides,
                scope.ids(),
                settings.selected,
                scope.keptBand(),
                WelchMeasurement.caption(scope, excerpts, segment, 1));
    }

    @Override
    public Picture picture(Measured measured, SettingValues choices) {
        return new Rows(
                ChannelSpectraFigure.of(
                        measured.sides, measured.selected, WelchMeasurement.axes(choices, measured.band)),
                measured.caption,
                measured.ids);
    }
}
