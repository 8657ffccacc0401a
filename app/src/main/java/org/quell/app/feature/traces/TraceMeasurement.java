package org.quell.app.feature.traces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
import org.quell.viewer.internal.print.Sheet;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * The waveforms' envelopes over the visible span. The sides of a comparison get their scales by a {@link ScaleFit}.
 *
 * @param seen keeps the envelopes that were read
 * @param columns how many bins each trace gets
 * @param lagsSeconds how much earlier each channel is drawn, to flatten an event
 */
record TraceMeasurement(Overviews overviews, Cache seen, int columns, Map<ChannelId, Double> lagsSeconds)
        implements Measurement<ScaleFit, TraceMeasurement.Drawn> {
    static final List<Setting<?>> CHOICES = List.of(
            ViewSettings.IMAGE,
            ViewSettings.LANES,
            ViewSettings.GAIN_PER_TRACE,
            ViewSettings.SCALE_TO_BEFORE,
            ViewSettings.GAIN,
            TraceSettings.SCALE);

    /** With less room than this, a trace cannot carry a label. */
    private static final double LEAST_LABELLED_PIXELS = 10;

    /** With less than this, wiggles merge. */
    private static final double LEAST_WIGGLE_PIXELS = 4;

    /** A section for each side of a scope. */
    record Drawn(Scope scope, List<TraceFigure.Section> sections) {}

    private record Measured(Envelope envelope, List<TraceScale> scales, List<Double> lagsSeconds) {
        Measured withEvents() {
            return new Measured(
                    envelope,
                    Parallel.map(
                            scales.size(),
                            row -> new TraceScale(
                                    scales.get(row).centre(),
                                    scales.get(row).withEvents(envelope.rows().get(row)))),
                    lagsSeconds);
        }

        long sizeBytes() {
            return envelope.rows().stream()
                    .mapToLong(bins -> 2L * Float.BYTES * bins.size())
                    .sum();
        }

        List<Double> amplitudes() {
            return scales.stream().map(TraceScale::amplitude).toList();
        }

        List<String> units() {
            return envelope.channels().stream().map(Channel::unit).toList();
        }
    }

    /** A view's traces with a bin to each of a page's dots, under its overlays. */
    static Picture onPage(ViewState view, Page page, Work work) {
        TraceMeasurement traces = new TraceMeasurement(
                new Overviews(work.cache(), DiskCache.shared()), work.cache(), page.dotsAcross(), Map.of());
        TraceOrder order = TraceOrder.of(TraceOrder.Request.of(view), work);
        List<ChannelId> tracks = ChannelLists.onTracks(
                order.ids(),
                view.get(ViewSettings.FIRST_TRACK).intValue(),
                view.get(ViewSettings.TRACKS).intValue());
        return traces.pictureOf(view.withTracks(tracks), order, List.of(), page, work);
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

    /** A channel that a step attached has no "before" to fit a scale to. */
    @Override
    public ScaleFit settings(ViewState view, Scope scope) {
        ScaleFit fit = ScaleFit.of(view.settings());
        return fit == ScaleFit.BEFORE && !scope.ids().equals(ChannelLists.inBoth(scope.snapshot(), scope.ids()))
                ? ScaleFit.AFTER
                : fit;
    }

    @Override
    public Drawn measure(Scope scope, ScaleFit fit, Work work) {
        return measure(scope, fit, UnaryOperator.identity(), work);
    }

    private Drawn measure(Scope scope, ScaleFit fit, UnaryOperator<Measured> rescale, Work work) {
        Map<Object, Measured> read = new HashMap<>();
        Function<Scope.Side, Measured> measure = side -> read.computeIfAbsent(
                side.stage().key(),
                key -> rescale.apply(seen.get(
                        List.of(key, scope.ids(), scope.span(), columns, lagsSeconds),
                        () -> read(side.stage(), scope, work.progress()),
                        Measured::sizeBytes)));
        List<Scope.Side> sides = scope.sides();
        List<Measured> measured = sides.stream().map(measure).toList();
        Optional<List<Double>> shared = fit == ScaleFit.EACH
                ? Optional.empty()
                : sharedAmplitudes(
                        measured, measure.apply(fit == ScaleFit.BEFORE ? scope.before() : scope.after()), fit);
        List<TraceFigure.Section> result = new ArrayList<>();
        for (Scope.Side side : sides) {
            Measured own = measured.get(result.size());
            result.add(new TraceFigure.Section(
                    side.title(),
                    side.ink(),
                    own.envelope,
                    own.scales.stream().map(TraceScale::centre).toList(),
                    shared.orElseGet(own::amplitudes),
                    own.lagsSeconds));
        }
        return new Drawn(scope, result);
    }

    /** The amplitudes that all sides are drawn against, if they have one scale. */
    private static Optional<List<Double>> sharedAmplitudes(List<Measured> sides, Measured reference, ScaleFit fit) {
        // Counts and metres per second have no scale to share.
        if (!sides.stream().allMatch(side -> side.units().equals(reference.units()))) {
            return Optional.empty();
        }
        List<Double> fitted = fit == ScaleFit.AUTOMATIC && sides.size() == 2
                ? ScaleFit.larger(sides.get(0).amplitudes(), sides.get(1).amplitudes())
                : reference.amplitudes();
        return Optional.of(fitted)
                .filter(amplitudes -> fit != ScaleFit.AUTOMATIC
                        || sides.stream().allMatch(side -> ScaleFit.isReadable(side.amplitudes(), amplitudes)));
    }

    @Override
    public Picture picture(Drawn drawn, SettingValues choices) {
        return picture(
                drawn,
                choices,
                style(choices, ChannelLists.references(drawn.scope.snapshot())),
                TraceOrder.BY_NAME,
                List.of());
    }

    /** Measures a view, and draws it over some layers and under its overlays, with nothing shown as selected. */
    Picture pictureOf(ViewState view, TraceOrder order, List<Layer> under, Page page, Work work) {
        Scope scope = scope(view);
        if (scope.ids().isEmpty()) {
            throw FigureKind.nothingToDraw();
        }
        ScaleFit fit = settings(view, scope);
        // An image keeps the colours that it has on the screen.
        boolean fitsEvents = fit == ScaleFit.AUTOMATIC && !view.get(ViewSettings.IMAGE);
        Drawn drawn = measure(scope, fit, fitsEvents ? Measured::withEvents : UnaryOperator.identity(), work);
        Picture plain =
                picture(drawn, view.settings(), printedStyle(drawn, view.settings(), order, page), order, under);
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

    /**
     * Nobody can turn the gain of a page, so with the automatic scale all of its traces are made readable: by factors that
     * are written on them, by a gain for each where those find no room, or as an image. A typed setting stands.
     */
    private static TraceFigure.Style printedStyle(Drawn drawn, SettingValues choices, TraceOrder order, Page page) {
        TraceFigure.Style chosen = style(choices, ChannelLists.references(drawn.scope.snapshot()));
        if (ScaleFit.of(choices) != ScaleFit.AUTOMATIC) {
            return chosen;
        }
        double pixels = Sheet.trackPixels(
                picture(drawn, choices, chosen, order, List.of()).figure(), page);
        boolean image = chosen.image()
                || (pixels < LEAST_WIGGLE_PIXELS && !choices.typed().contains(ViewSettings.IMAGE));
        // An image gets no factors, so that its colour bar holds for every trace.
        boolean evened = !image && !choices.typed().contains(ViewSettings.GAIN_PER_TRACE);
        TraceFigure.Style labelled =
                new TraceFigure.Style(image, chosen.perTrace(), chosen.gain(), chosen.references(), evened);
        return labelled.givesFactors(drawn.sections)
                        && (pixels < LEAST_LABELLED_PIXELS || order.axis().toScale())
                ? new TraceFigure.Style(image, true, chosen.gain(), chosen.references())
                : labelled;
    }

    private static Picture picture(
            Drawn drawn, SettingValues choices, TraceFigure.Style style, TraceOrder order, List<Layer> under) {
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
                        order.axis(),
                        style,
                        ChannelLists.naming(snapshot),
                        Set.of(),
                        Stream.concat(under.stream(), marks.stream()).toList()),
                Phrases.count(drawn.scope.ids().size(), "channel") + " over " + Labels.duration(span.seconds())
                        + order.describe());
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
