package org.quell.app.feature.spectrum;

import java.util.List;
import java.util.stream.Stream;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.spectral.Coherence;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectral.Pairs;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.CoherenceFigure;
import org.quell.viewer.internal.plot.SpectralAxes;
import org.quell.viewer.internal.plot.Titled;

/** The coherence of pairs of channels, against frequency or against distance too, on each side of the comparison. */
record CoherenceMeasurement(boolean byDistance)
        implements WelchMeasurement<CoherenceMeasurement.Settings, CoherenceMeasurement.Measured> {
    /**
     * The segment and the pairs.
     *
     * @param shown the channels that a single one is paired with
     * @param mostSegmentSamples the segment at the highest rate that the same pairs must serve, which bounds their number
     */
    record Settings(double segmentSeconds, List<ChannelId> shown, long mostSegmentSamples) {}

    record Measured(List<Titled<Coherence>> sides, Pairs pairs, KeptBand band, String caption) {}

    @Override
    public Settings settings(ViewState view, Scope scope) {
        double segment = WelchMeasurement.segmentSeconds(view, scope, SegmentRule.COHERENCE);
        return new Settings(
                segment,
                view.summarised().on(view.channels().shown()).ids(),
                Math.max(
                        scope.before().recording().sampling().samples(segment),
                        scope.after().recording().sampling().samples(segment)));
    }

    @Override
    public Measured measure(Scope scope, Settings settings, Work work) {
        double segment = settings.segmentSeconds;
        Excerpts excerpts = scope.excerpts(3 * segment);
        return scope.measuring(segment, "segment", () -> {
            Pairs pairs = pairs(scope, settings);
            return new Measured(
                    scope.measureSides(
                            work.progress(),
                            (side, part) -> Coherence.estimate(side.recording(), pairs.list(), excerpts, segment, part)
                                    .requireSegments()),
                    pairs,
                    scope.keptBand(),
                    WelchMeasurement.caption(scope, excerpts, segment, 1) + "; " + pairs.describe()
                            + (scope.ids().size() == 1 ? " with " + scope.ids().get(0) : ""));
        });
    }

    @Override
    public Picture picture(Measured measured, SettingValues choices) {
        return new Picture.Plain(
                figure(measured.sides, measured.pairs, WelchMeasurement.axes(choices, measured.band)),
                measured.caption);
    }

    Figure figure(List<Titled<Coherence>> sides, Pairs pairs, SpectralAxes axes) {
        return byDistance ? CoherenceFigure.byDistance(sides, axes) : CoherenceFigure.byFrequency(sides, pairs, axes);
    }

    private Pairs pairs(Scope scope, Settings settings) {
        List<ChannelId> ids = scope.ids();
        List<ChannelId> partners = ids.size() > 1
                ? ids
                : Stream.concat(ids.stream(), settings.shown.stream())
                        .distinct()
                        .toList();
        Pairs all = Pairs.of(ids, partners, scope.snapshot().project().stations());
        return (byDistance ? all.placed() : all).bounded(settings.mostSegmentSamples);
    }
}
