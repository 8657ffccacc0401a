package org.quell.app.feature.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TypeSpans;
import org.quell.app.session.results.Analysis;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.Coherence;
import org.quell.statistics.internal.spectral.GroundMotion;
import org.quell.statistics.internal.spectral.Pairs;
import org.quell.statistics.internal.spectral.Peterson;
import org.quell.statistics.internal.spectral.Ppsd;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.ChannelSpectraFigure;
import org.quell.viewer.internal.plot.CoherenceFigure;
import org.quell.viewer.internal.plot.PpsdFigure;
import org.quell.viewer.internal.plot.SpectrumFigure;
import org.quell.viewer.internal.plot.Titled;
import org.quell.work.Progress;

/** What each view of the Spectrum pane computes. */
final class SpectrumRequests {
    private SpectrumRequests() {}

    /** What every view depends on. */
    record Basis(Scope scope, double segment, boolean logarithmic) {
        String caption(Excerpts excerpts) {
            return caption(excerpts, 1);
        }

        String caption(Excerpts excerpts, int segmentsInWindow) {
            return "Over " + scope.describe(excerpts) + scope.notes(excerpts, segmentsInWindow * segment) + "; "
                    + Numbers.format(segment) + " s segments";
        }

        Basis on(Scope changed) {
            return new Basis(changed, segment, logarithmic);
        }

        Spectra spectra(Scope.Side side, List<ChannelId> ids, Excerpts excerpts, Progress progress) {
            return SpectralChange.spectra(side.recording(), ids, excerpts, segment, progress);
        }

        <T> List<Titled<T>> eachSide(Progress progress, BiFunction<Scope.Side, Progress, T> measure) {
            List<Scope.Side> sides = scope.sides();
            double share = 1.0 / sides.size();
            List<Titled<T>> results = new ArrayList<>();
            for (Scope.Side side : sides) {
                Progress part = progress.part(results.size() * share, (results.size() + 1) * share);
                results.add(new Titled<>(side.title(), side.ink(), measure.apply(side, part)));
            }
            return results;
        }
    }

    /** A view whose refusals name their cause. A {@code windowed} one needs several segments in a row. */
    record Checked(Basis basis, boolean windowed, Analysis.Request<Picture> view) implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            return basis.scope.measuring(
                    (windowed ? Ppsd.SEGMENTS_LONG : 1) * basis.segment,
                    windowed ? "window" : "segment",
                    () -> view.compute(progress));
        }
    }

    /** A curve for each type, on each side of the comparison. */
    record ByType(Basis basis, List<Scope> each) implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            TypeSpans types = basis.scope.types().orElseThrow();
            List<TypeSpans> order = types.each();
            List<Titled<List<Titled<Spectra>>>> sides = basis.eachSide(
                    progress,
                    (side, part) -> types.spectra(part, (one, share) -> {
                        Scope own = each.get(order.indexOf(one));
                        return basis.spectra(side, own.ids(), own.excerpts(2 * basis.segment), share);
                    }));
            boolean whole = each.stream()
                    .allMatch(own -> own.excerpts(2 * basis.segment).isWhole());
            return new Picture.Plain(
                    SpectrumFigure.several(sides, basis.logarithmic),
                    "Each type over " + (whole ? "all" : "excerpts") + " of its spans"
                            + basis.scope.notes(basis.scope.excerpts(2 * basis.segment), basis.segment) + "; "
                            + Numbers.format(basis.segment) + " s segments");
        }
    }

    record Overlay(Basis basis, boolean labelled) implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            Scope scope = basis.scope;
            Excerpts excerpts = scope.excerpts(2 * basis.segment);
            if (!scope.snapshot().compares() || !scope.sharesUnits()) {
                Spectra after = basis.spectra(scope.after(), scope.ids(), excerpts, progress);
                return new Picture.Plain(
                        SpectrumFigure.single(after, scope.after().title(), basis.logarithmic, labelled),
                        basis.caption(excerpts));
            }
            SpectralChange change = SpectralChange.measure(
                    scope.before().recording(),
                    scope.after().recording(),
                    scope.ids(),
                    id -> true,
                    excerpts,
                    basis.segment,
                    progress);
            return new Picture.Plain(
                    change.figure(basis.logarithmic, labelled, scope.snapshot().comparesWithGenerated()),
                    basis.caption(excerpts));
        }
    }

    record Probability(Basis basis, double smoothingOctaves) implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            Scope scope = basis.scope;
            Excerpts excerpts = scope.excerpts((Ppsd.SEGMENTS_LONG + 1) * basis.segment);
            Ppsd.Settings settings = new Ppsd.Settings(basis.segment, smoothingOctaves);
            List<Titled<Ppsd>> sides = basis.eachSide(
                    progress,
                    (side, part) -> Ppsd.estimate(
                            side.recording(), side.indices(scope.ids()), excerpts, settings, motion(side), part));
            Ppsd last = sides.get(sides.size() - 1).result();
            String models = sides.stream()
                    .flatMap(side -> side.result().lack().stream())
                    .findFirst()
                    .orElse(last.frequencyHz(0) < Peterson.HIGHEST_HZ ? "" : "Peterson's models need longer segments.");
            String channels = scope.ids().size() == 1
                    ? scope.ids().get(0).toString()
                    : scope.ids().size() + " channels together";
            return new Picture.Plain(
                    PpsdFigure.of(sides, basis.logarithmic),
                    (basis.caption(excerpts, Ppsd.SEGMENTS_LONG) + " in "
                                    + Numbers.format(Ppsd.SEGMENTS_LONG * basis.segment) + " s windows; " + channels
                                    + "; curves at 10, 50 and 90 %. " + models)
                            .strip());
        }

        private GroundMotion motion(Scope.Side side) {
            Snapshot snapshot = basis.scope.snapshot();
            // What was removed has been through the steps of both sides.
            int row = side.ink() == Ink.BEFORE
                    ? snapshot.beforeRow()
                    : side.ink() == Ink.AFTER ? snapshot.row() : Math.max(snapshot.row(), snapshot.beforeRow());
            return GroundMotion.after(snapshot.project(), row, snapshot.source());
        }
    }

    /** The map keeps all shown channels, or a click would leave it one row. */
    record ByChannel(Basis basis, Set<ChannelId> selected) implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            List<ChannelId> shown = basis.scope.ids();
            Excerpts excerpts = basis.scope.excerpts(2 * basis.segment);
            List<Titled<Spectra>> sides =
                    basis.eachSide(progress, (side, part) -> basis.spectra(side, shown, excerpts, part));
            return new Rows(
                    ChannelSpectraFigure.of(sides, selected, basis.logarithmic),
                    basis.caption(excerpts) + ". A click selects a channel",
                    shown);
        }
    }

    /** A picture with a channel at each whole y from 0. */
    record Rows(Figure figure, String caption, List<ChannelId> ids) implements Picture {}

    /** One selected channel is paired with all that are shown. */
    record Coherent(Basis basis, List<ChannelId> shown, boolean byDistance) implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            Scope scope = basis.scope;
            Excerpts excerpts = scope.excerpts(3 * basis.segment);
            List<ChannelId> ids = scope.ids();
            List<ChannelId> partners = ids.size() > 1
                    ? ids
                    : Stream.concat(ids.stream(), shown.stream()).distinct().toList();
            Pairs all = Pairs.of(ids, partners, scope.snapshot().project().stations());
            Pairs pairs = (byDistance ? all.placed() : all)
                    .bounded(Math.max(
                            scope.before().recording().sampling().samples(basis.segment),
                            scope.after().recording().sampling().samples(basis.segment)));
            List<Titled<Coherence>> sides = basis.eachSide(
                    progress,
                    (side, part) -> Coherence.estimate(side.recording(), pairs.list(), excerpts, basis.segment, part)
                            .requireSegments());
            return new Picture.Plain(
                    byDistance
                            ? CoherenceFigure.byDistance(sides, basis.logarithmic)
                            : CoherenceFigure.byFrequency(sides, pairs, basis.logarithmic),
                    basis.caption(excerpts) + "; " + pairs.describe() + (ids.size() == 1 ? " with " + ids.get(0) : ""));
        }
    }
}
