package org.quell.app.feature.spectrum;

import java.util.List;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.Numbers;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.spectral.GroundMotion;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectral.Peterson;
import org.quell.statistics.internal.spectral.Ppsd;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.PpsdFigure;
import org.quell.viewer.internal.plot.Titled;

/** The probabilistic power spectral density, on each side of the comparison. */
record PpsdMeasurement() implements WelchMeasurement<Ppsd.Settings, PpsdMeasurement.Measured> {
    record Measured(List<Titled<Ppsd>> sides, KeptBand band, String caption) {
        Ppsd last() {
            return sides.get(sides.size() - 1).result();
        }
    }

    @Override
    public Ppsd.Settings settings(ViewState view, Scope scope) {
        return new Ppsd.Settings(
                WelchMeasurement.segmentSeconds(view, scope, SegmentRule.PROBABILITY), view.get(SMOOTHING_OCTAVES));
    }

    @Override
    public Measured measure(Scope scope, Ppsd.Settings settings, Work work) {
        double segment = settings.segmentSeconds();
        double window = Ppsd.SEGMENTS_LONG * segment;
        Excerpts excerpts = scope.excerpts((Ppsd.SEGMENTS_LONG + 1) * segment);
        List<Titled<Ppsd>> sides = scope.measuring(
                window,
                "window",
                () -> scope.measureSides(
                        work.progress(),
                        (side, part) -> Ppsd.estimate(
                                side.recording(),
                                side.indices(scope.ids()),
                                excerpts,
                                settings,
                                motion(scope.snapshot(), side),
                                part)));
        String channels = scope.ids().size() == 1
                ? scope.ids().get(0).toString()
                : scope.ids().size() + " channels together";
        return new Measured(
                sides,
                scope.keptBand(),
                WelchMeasurement.caption(scope, excerpts, segment, Ppsd.SEGMENTS_LONG) + " in " + Numbers.format(window)
                        + " s windows; " + channels);
    }

    @Override
    public Picture picture(Measured measured, SettingValues choices) {
        String models = measured.sides.stream()
                .flatMap(side -> side.result().lack().stream())
                .findFirst()
                .orElse(
                        measured.last().frequencyHz(0) < Peterson.HIGHEST_HZ
                                ? ""
                                : "Peterson's models need longer segments.");
        return new Picture.Plain(
                PpsdFigure.of(measured.sides, WelchMeasurement.axes(choices, measured.band)),
                (measured.caption + "; curves at 10, 50 and 90 %. " + models).strip());
    }

    private static GroundMotion motion(Snapshot snapshot, Scope.Side side) {
        // What was removed has been through the steps of both sides.
        int row = side.ink() == Ink.BEFORE
                ? snapshot.beforeRow()
                : side.ink() == Ink.AFTER ? snapshot.row() : Math.max(snapshot.row(), snapshot.beforeRow());
        return GroundMotion.after(
                snapshot.project().stations(), snapshot.history().first(row).activeSteps(), snapshot.source());
    }
}
