package org.quell.app.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Stage;
import org.quell.imaging.internal.Advanced;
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
    private static final double GAIN_STEP = Math.sqrt(2);
    private static final double MOST_GAIN = 1e6;
    private static final long SEEN_BYTES = 16 << 20;

    private final Workspace workspace;
    private final Viewport viewport;
    private final Channels channels;
    private final Markers markers;
    private final Overviews overviews;
    // Apart from the shared budget, so that going back to a row that was seen reads nothing.
    private final Cache seen;
    private final Computed<List<TraceFigure.Section>> sections;
    private final ObjectProperty<Comparison> comparison = new SimpleObjectProperty<>(Comparison.AFTER);
    private final BooleanProperty image = new SimpleBooleanProperty();
    private final BooleanProperty lanes = new SimpleBooleanProperty(true);
    private final ObjectProperty<List<Layer>> picks = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Moveout>> arrivals = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<ChannelId, Double>> lagsSeconds = new SimpleObjectProperty<>(Map.of());
    private final BooleanProperty perTrace = new SimpleBooleanProperty();
    private final BooleanProperty scaleToBefore = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<RatioCurves>> ratios = new SimpleObjectProperty<>(Optional.empty());
    private final DoubleProperty gain = new SimpleDoubleProperty(1);
    private final IntegerProperty columns = new SimpleIntegerProperty(1000);
    private Supplier<Optional<Pointer>> pointer = Optional::empty;

    Traces(
            Tasks tasks,
            Workspace workspace,
            Viewport viewport,
            Channels channels,
            Markers markers,
            Overviews overviews,
            Cache cache) {
        seen = cache.reserve(SEEN_BYTES);
        this.markers = markers;
        this.workspace = workspace;
        this.viewport = viewport;
        this.channels = channels;
        this.overviews = overviews;
        sections = new Computed<>(tasks, Tasks.Priority.SCREEN, "Drawing traces");
        Watch.changes(
                this::update,
                workspace.shown(),
                viewport.window(),
                channels.onTracks(),
                comparison,
                scaleToBefore,
                columns);
        Watch.changes(this::update, lagsSeconds);
    }

    public Computed<List<TraceFigure.Section>> sections() {
        return sections;
    }

    public ObjectProperty<Comparison> comparison() {
        return comparison;
    }

    public BooleanProperty image() {
        return image;
    }

    /** Whether the noise types' lanes stand over the traces. */
    public BooleanProperty lanes() {
        return lanes;
    }

    /** The STA/LTA that is drawn over the traces. */
    public ObjectProperty<Optional<RatioCurves>> ratios() {
        return ratios;
    }

    public BooleanProperty perTrace() {
        return perTrace;
    }

    /** Whether the shared scale is fitted to "before" rather than to "after". */
    public BooleanProperty scaleToBefore() {
        return scaleToBefore;
    }

    public DoubleProperty gain() {
        return gain;
    }

    /** The pane's width in device pixels. */
    public IntegerProperty columns() {
        return columns;
    }

    /** Where the pointer is, if it is on the traces. */
    public Optional<Pointer> pointer() {
        return pointer.get();
    }

    public void locatePointerBy(Supplier<Optional<Pointer>> locator) {
        pointer = locator;
    }

    public void changeGain(double steps) {
        setGain(gain.get() * Math.pow(GAIN_STEP, steps));
    }

    void setGain(double wanted) {
        gain.set(Math.max(1 / MOST_GAIN, Math.min(MOST_GAIN, wanted)));
    }

    /** The realisations that are drawn over the traces and the spectrogram. */
    public ObjectProperty<List<Layer>> picks() {
        return picks;
    }

    /** The predicted arrivals that are drawn over the traces. */
    public ObjectProperty<Optional<Moveout>> arrivals() {
        return arrivals;
    }

    /** How much earlier each channel is drawn, to flatten an event. */
    ObjectProperty<Map<ChannelId, Double>> lagsSeconds() {
        return lagsSeconds;
    }

    /** The latest sections, over the window as it is now, so that panning shows at once. */
    public Optional<Figure> figure() {
        return plainFigure()
                .map(plain -> MoveoutFigure.over(plain, sections.get().orElseThrow(), arrivals.get()));
    }

    /** The traces as they stand, with a bin to each of a page's dots, and nothing shown as selected. */
    public Optional<Printable> printable() {
        return request().map(request -> {
            Scope scope = request.scope;
            TraceFigure.Style style = style();
            Map<ChannelId, String> names = scope.ids().stream().collect(Collectors.toMap(id -> id, channels::name));
            List<Layer> marks = Stream.concat(
                            picks.get().stream(),
                            Marks.printed(scope.snapshot(), markers.layer(scope.ids()), lanes.get()).stream())
                    .toList();
            Optional<RatioCurves> curves = ratios.get();
            Optional<Moveout> moveout = arrivals.get();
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

    private TraceFigure.Style style() {
        return new TraceFigure.Style(
                image.get(), perTrace.get(), gain.get(), channels.references().get());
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
                            style(),
                            channels::name,
                            channels.selected().get(),
                            Stream.concat(
                                            picks.get().stream(),
                                            Marks.of(snapshot, viewport, markers.layer(present.get(0)), true).stream())
                                    .filter(layer -> lanes.get() || !(layer instanceof Layer.Lanes))
                                    .toList());
                    return ratios.get()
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
                shown.map(snapshot -> Channels.inBoth(snapshot, tracks)).orElse(List.of());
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
        return Optional.of(
                new Request(scope, scaleToBefore.get() && ids.equals(both), columns.get(), lagsSeconds.get()));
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
            int[] indices = Channels.indices(stage, ids);
            Overview overview = overviews.of(stage.recording(), stage.key());
            List<Double> lags = List.of();
            if (!lagsSeconds.isEmpty()) {
                Advanced flat = Advanced.by(stage.recording(), lagsSeconds);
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
