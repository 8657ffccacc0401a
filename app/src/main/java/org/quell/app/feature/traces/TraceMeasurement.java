package org.quell.app.feature.traces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Marks;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TraceOverlay;
import org.quell.app.measurement.ViewSettings;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Stage;
import org.quell.imaging.internal.ShiftedRecording;
import org.quell.internal.cache.DiskCache;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Envelope;
import org.quell.statistics.internal.Overview;
import org.quell.statistics.internal.Overviews;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.viewer.internal.plot.TraceScale;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * The waveforms' envelopes over the visible span. All sides of a comparison get one scale.
 *
 * @param seen keeps the envelopes that were read
 * @param columns how many bins each trace gets
 * @param lagsSeconds how much earlier each channel is drawn, to flatten an event
 */
record TraceMeasurement(Overviews overviews, Cache seen, int columns, Map<ChannelId, Double> lagsSeconds)
        implements Measurement<Boolean, TraceMeasurement.Drawn> {
    static final List<Setting<?>> CHOICES = List.of(
            ViewSettings.IMAGE,
            ViewSettings.LANES,
            ViewSettings.GAIN_PER_TRACE,
            ViewSettings.SCALE_TO_BEFORE,
            ViewSettings.GAIN);

    /** A section for each side of a scope. */
    record Drawn(Scope scope, List<TraceFigure.Section> sections) {}

    private record Measured(Envelope envelope, List<TraceScale> scales, List<Double> lagsSeconds) {
        long sizeBytes() {
            return envelope.rows().stream()
                    .mapToLong(bins -> 2L * Float.BYTES * bins.size())
                    .sum();
        }

        List<String> units() {
            return envelope.channels().stream().map(Channel::unit).toList();
        }
    }

    /** A view's traces with a bin to each of a page's dots, under its overlays. */
    static Picture onPage(ViewState view, Page page, Work work) {
        TraceMeasurement traces = new TraceMeasurement(
                new Overviews(work.cache(), DiskCache.shared()), work.cache(), page.dotsAcross(), Map.of());
        return traces.pictureOf(view, List.of(), page, work);
    }

    @Override
    public String activity() {
        return "Drawing traces";
    }

    @Override
    public List<Setting<?>> choices() {
        return CHOICES;
    }

    /** The channels on the tracks, which may be none. Those that a step attached have no "before", but can be shown alone. */
    @Override
    public Scope scope(ViewState view) {
        Snapshot snapshot = view.snapshot();
        List<ChannelId> tracks = view.channels().onTracks();
        List<ChannelId> ids = view.comparison() == Comparison.AFTER
                ? tracks.stream()
                        .filter(id -> snapshot.after().recording().layout().indexOf(id) >= 0)
                        .toList()
                : ChannelLists.inBoth(snapshot, tracks);
        return new Scope(snapshot, view.comparison(), ids, view.window(), false);
    }

    /** Whether the scale is fitted to "before". */
    @Override
    public Boolean settings(ViewState view, Scope scope) {
        return view.get(ViewSettings.SCALE_TO_BEFORE)
                && scope.ids().equals(ChannelLists.inBoth(scope.snapshot(), scope.ids()));
    }

    @Override
    public Drawn measure(Scope scope, Boolean scaleToBefore, Work work) {
        Function<Stage, Measured> measure = stage -> seen.get(
                List.of(stage.key(), scope.ids(), scope.span(), columns, lagsSeconds),
                () -> read(stage, scope, work.progress()),
                Measured::sizeBytes);
        List<Scope.Side> sides = scope.sides();
        Scope.Side ruler = scaleToBefore ? scope.before() : scope.after();
        Measured reference = measure.apply(ruler.stage());
        List<TraceFigure.Section> result = new ArrayList<>();
        for (Scope.Side side : sides) {
            Measured own = side.stage().equals(ruler.stage()) ? reference : measure.apply(side.stage());
            // Counts and metres per second have no scale to share.
            Measured scale = own.units().equals(reference.units()) ? reference : own;
            result.add(new TraceFigure.Section(
                    side.title(),
                    side.ink(),
                    own.envelope,
                    own.scales.stream().map(TraceScale::centre).toList(),
                    scale.scales.stream().map(TraceScale::amplitude).toList(),
                    own.lagsSeconds));
        }
        return new Drawn(scope, result);
    }

    @Override
    public Picture picture(Drawn drawn, SettingValues choices) {
        return picture(drawn, choices, List.of());
    }

    /** Measures a view, and draws it over some layers and under its overlays, with nothing shown as selected. */
    Picture pictureOf(ViewState view, List<Layer> under, Page page, Work work) {
        Scope scope = scope(view);
        if (scope.ids().isEmpty()) {
            throw FigureKind.nothingToDraw();
        }
        Drawn drawn = measure(scope, settings(view, scope), work);
        Picture plain = picture(drawn, view.settings(), under);
        Figure figure = plain.figure();
        for (TraceOverlay overlay : view.overlays()) {
            figure = overlay.over(figure, drawn.sections, view, page, work);
        }
        return new Picture.Plain(figure, plain.caption());
    }

    static TraceFigure.Style style(SettingValues choices, Set<ChannelId> references) {
        return new TraceFigure.Style(
                choices.get(ViewSettings.IMAGE),
                choices.get(ViewSettings.GAIN_PER_TRACE),
                choices.get(ViewSettings.GAIN),
                references);
    }

    private static Picture picture(Drawn drawn, SettingValues choices, List<Layer> under) {
        Snapshot snapshot = drawn.scope.snapshot();
        Interval span = drawn.scope.span();
        // Flattened traces show times beyond the window's end.
        double mostLagSeconds = drawn.sections.get(0).lagsSeconds().stream().reduce(0.0, Math::max);
        List<Layer> marks = Marks.printed(
                snapshot,
                drawn.scope.ids(),
                new Interval(span.fromSeconds(), span.toSeconds() + mostLagSeconds),
                choices.get(ViewSettings.LANES));
        return new Picture.Plain(
                TraceFigure.of(
                        drawn.sections,
                        Axis.time(snapshot.source().sampling().startNanos(), span.fromSeconds(), span.toSeconds()),
                        style(choices, ChannelLists.references(snapshot)),
                        ChannelLists.naming(snapshot),
                        Set.of(),
                        Stream.concat(under.stream(), marks.stream()).toList()),
                Phrases.count(drawn.scope.ids().size(), "channel") + " over " + Labels.duration(span.seconds()));
    }

    private Measured read(Stage stage, Scope scope, Progress progress) {
        List<ChannelId> ids = scope.ids();
        Interval window = scope.span();
        Sampling sampling = stage.recording().sampling();
        Span span = new Span(sampling.samples(window.fromSeconds()), sampling.samples(window.toSeconds())).widen(2, 2);
        int[] indices = ChannelLists.indices(stage, ids);
        Overview overview = overviews.of(stage.recording(), stage.key());
        List<Double> lags = List.of();
        if (!lagsSeconds.isEmpty()) {
            ShiftedRecording flat = ShiftedRecording.by(stage.recording(), lagsSeconds);
            overview = overviews.of(flat, List.of(stage.key(), flat.samples()));
            lags = Arrays.stream(indices)
                    .mapToObj(index -> sampling.seconds(flat.samples().get(index)))
                    .toList();
        }
        Envelope envelope = overview.envelope(indices, span, columns, progress);
        return new Measured(
                envelope,
                Parallel.map(ids.size(), row -> TraceScale.of(envelope.rows().get(row))),
                lags);
    }
}
