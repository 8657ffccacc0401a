package org.quell.app.feature.traces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Marks;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Printable;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Channels;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Viewport;
import org.quell.app.session.Watch;
import org.quell.app.session.Workspace;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.results.Surveys;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Stage;
import org.quell.imaging.internal.ShiftedRecording;
import org.quell.imaging.internal.Moveout;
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
import org.quell.viewer.internal.plot.MoveoutFigure;
import org.quell.viewer.internal.plot.RatioCurves;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.viewer.internal.plot.TraceScale;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** The waveforms on screen. All sides of a comparison are drawn to one scale. */
public final class Traces {
    private static final long SEEN_BYTES = 16 << 20;

    private final Workspace workspace;
    private final Viewport viewport;
    private final Channels channels;
    private final Markers markers;
    private final Overviews overviews;
    // Apart from the shared budget, so that going back to a row that was seen reads nothing.
    private final Cache seen;
    private final Computed<List<TraceFigure.Section>> sections;
    private final ObjectProperty<Comparison> comparison;
    private final TraceDisplay display;

    private Traces(Session session) {
        seen = session.cache().reserve(SEEN_BYTES);
        markers = Markers.of(session);
        workspace = session.workspace();
        viewport = session.viewport();
        channels = session.channels();
        comparison = session.comparison();
        display = TraceDisplay.of(session);
        overviews = Surveys.of(session).overviews();
        Tasks tasks = session.tasks();
        sections = new Computed<>(tasks, Tasks.Priority.SCREEN, "Drawing traces");
        Watch.changes(
                this::update,
                workspace.shown(),
                viewport.window(),
                channels.onTracks(),
                comparison,
                display.scaleToBefore(),
                display.columns());
        Watch.changes(this::update, display.lagsSeconds());
        display.lastRead().bind(sections.value());
    }

    public static Traces of(Session session) {
        return session.shared(Traces.class, Traces::new);
    }

    public Computed<List<TraceFigure.Section>> sections() {
        return sections;
    }

    /** The latest sections, over the window as it is now, so that panning shows at once. */
    public Optional<Figure> figure() {
        return plainFigure()
                .map(plain -> MoveoutFigure.over(
                        plain, sections.get().orElseThrow(), display.arrivals().get()));
    }

    /** The traces as they stand, with a bin to each of a page's dots, and nothing shown as selected. */
    public Optional<Printable> printable() {
        return request().map(request -> {
            Scope scope = request.scope;
            TraceFigure.Style style = display.style();
            Map<ChannelId, String> names = scope.ids().stream().collect(Collectors.toMap(id -> id, channels::name));
            List<Layer> marks = Stream.concat(
                            display.picks().get().stream(),
                            Marks.printed(
                                    scope.snapshot(),
                                    markers.layer(scope.ids()),
                                    display.lanes().get())
                                    .stream())
                    .toList();
            Optional<RatioCurves> curves = display.ratios().get();
            Optional<Moveout> moveout = display.arrivals().get();
            Axis time = Axis.time(
                    scope.snapshot().source().sampling().startNanos(),
                    scope.span().fromSeconds(),
                    scope.span().toSeconds());
            return (page, progress) -> {
                List<TraceFigure.Section> fresh = new Request(
                                scope, request.scaleToBefore, page.dotsAcross(), request.lagsSeconds)
                        .compute(overviews, seen, progress);
                Figure plain = TraceFigure.of(fresh, time, style, id -> names.getOrDefault(id, ""), Set.of(), marks);
                return new Picture.Plain(
                        MoveoutFigure.over(
                                curves.map(present -> present.over(plain, fresh))
                                        .orElse(plain),
                                fresh,
                                moveout),
                        Phrases.count(names.size(), "channel") + " over "
                                + Labels.duration(scope.span().seconds()));
            };
        });
    }

    private Optional<Figure> plainFigure() {
        return workspace
                .shown()
                .get()
                .flatMap(snapshot -> sections.get().map(present -> {
                    Interval window = viewport.window().get();
                    Figure traces = TraceFigure.of(
                            present,
                            Axis.time(
                                    snapshot.source().sampling().startNanos(),
                                    window.fromSeconds(),
                                    window.toSeconds()),
                            display.style(),
                            channels::name,
                            channels.selected().get(),
                            Stream.concat(
                                            display.picks().get().stream(),
                                            Marks.of(
                                                    snapshot,
                                                    viewport.selection().get(),
                                                    markers.layer(present.get(0)),
                                                    true)
                                                    .stream())
                                    .filter(layer -> display.lanes().get() || !(layer instanceof Layer.Lanes))
                                    .toList());
                    return display.ratios()
                            .get()
                            .map(curves -> curves.over(traces, present))
                            .orElse(traces);
                }));
    }

    private void update() {
        request()
                .ifPresentOrElse(
                        request -> sections.request(request, progress -> request.compute(overviews, seen, progress)),
                        sections::clear);
    }

    private Optional<Request> request() {
        Optional<Snapshot> shown = workspace.shown().get();
        List<ChannelId> tracks = channels.onTracks().get();
        List<ChannelId> both =
                shown.map(snapshot -> ChannelLists.inBoth(snapshot, tracks)).orElse(List.of());
        // Channels that a step attached have no "before", but can be shown alone.
        List<ChannelId> ids = shown.filter(snapshot -> comparison.get() == Comparison.AFTER)
                .map(snapshot -> tracks.stream()
                        .filter(id -> snapshot.after().recording().layout().indexOf(id) >= 0)
                        .toList())
                .orElse(both);
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        Snapshot snapshot = shown.orElseThrow();
        Scope scope =
                new Scope(snapshot, comparison.get(), ids, viewport.window().get(), false);
        return Optional.of(new Request(
                scope,
                display.scaleToBefore().get() && ids.equals(both),
                display.columns().get(),
                display.lagsSeconds().get()));
    }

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

    private record Request(Scope scope, boolean scaleToBefore, int columns, Map<ChannelId, Double> lagsSeconds) {
        List<TraceFigure.Section> compute(Overviews overviews, Cache seen, Progress progress) {
            Function<Stage, Measured> measure = stage -> seen.get(
                    List.of(stage.key(), scope.ids(), scope.span(), columns, lagsSeconds),
                    () -> measure(stage, overviews, progress),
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
            return result;
        }

        private Measured measure(Stage stage, Overviews overviews, Progress progress) {
            List<ChannelId> ids = scope.ids();
            Interval window = scope.span();
            Sampling sampling = stage.recording().sampling();
            Span span =
                    new Span(sampling.samples(window.fromSeconds()), sampling.samples(window.toSeconds())).widen(2, 2);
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
                    Parallel.map(
                            ids.size(), row -> TraceScale.of(envelope.rows().get(row))),
                    lags);
        }
    }
}
