package org.quell.app.feature.traces;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Marks;
import org.quell.app.measurement.Printable;
import org.quell.app.measurement.TraceOverlay;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.app.session.Channels;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Viewport;
import org.quell.app.session.Watch;
import org.quell.app.session.Workspace;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.results.CurrentView;
import org.quell.app.session.results.Surveys;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.imaging.internal.Moveout;
import org.quell.noise.NoiseType;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Overviews;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.plot.MoveoutFigure;
import org.quell.viewer.internal.plot.RatioCurves;
import org.quell.viewer.internal.plot.ReadOut;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** The waveforms on screen. */
public final class Traces {
    private static final long SEEN_BYTES = 16 << 20;

    private final Session session;
    private final Workspace workspace;
    private final Viewport viewport;
    private final Channels channels;
    private final Markers markers;
    private final Overviews overviews;
    // Apart from the shared budget, so that going back to a row that was seen reads nothing.
    private final Cache seen;
    private final Computed<List<TraceFigure.Section>> sections;
    private final TraceDisplay display;
    private final TraceSorting sorting;

    private Traces(Session session) {
        this.session = session;
        seen = session.cache().reserve(SEEN_BYTES);
        markers = Markers.of(session);
        workspace = session.workspace();
        viewport = session.viewport();
        channels = session.channels();
        display = TraceDisplay.of(session);
        sorting = TraceSorting.of(session);
        overviews = Surveys.of(session).overviews();
        Tasks tasks = session.tasks();
        sections = new Computed<>(tasks, Tasks.Priority.SCREEN, "Drawing traces");
        Watch.changes(
                this::update,
                workspace.shown(),
                viewport.window(),
                channels.onTracks(),
                session.comparison(),
                display.scaleToBefore(),
                display.columns());
        Watch.changes(this::update, display.lagsSeconds(), session.remembered().property(TraceSettings.SCALE));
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
    Optional<Printable> printable() {
        Optional<RatioCurves> curves = display.ratios().get();
        Optional<Moveout> arrivals = display.arrivals().get();
        TraceOverlay onScreen = (plain, fresh, view, page, work) -> MoveoutFigure.over(
                curves.map(present -> present.over(plain, fresh)).orElse(plain), fresh, arrivals);
        TraceOrder order = sorting.order().get().orElse(TraceOrder.BY_NAME);
        List<Layer> picks = display.picks().get();
        Map<ChannelId, Double> lagsSeconds = display.lagsSeconds().get();
        return view().filter(view -> !measurement().scope(view).ids().isEmpty())
                .map(view -> (page, progress) -> new TraceMeasurement(overviews, seen, page.dotsAcross(), lagsSeconds)
                        .pictureOf(view.withOverlays(List.of(onScreen)), order, picks, page, work(progress)));
    }

    /** What the status bar says of a point on a section's track: its sample, its place, and the noise types at that time. */
    String readOut(TraceFigure.Section section, int row, double seconds) {
        double trueSeconds = seconds + section.lagSeconds(row);
        String types = workspace.shown().get().stream()
                .flatMap(snapshot -> Marks.types(snapshot).stream()
                        .filter(type -> Marks.isPresent(
                                type, snapshot.source().sampling(), new Interval(trueSeconds, trueSeconds))))
                .map(NoiseType::name)
                .collect(Collectors.joining(", "));
        return ReadOut.joined(
                ReadOut.ofTrace(section, row, seconds),
                sorting.axis().describe(section.envelope().channels().get(row).id()),
                types);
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
                            sorting.axis(),
                            TraceMeasurement.style(
                                    session.remembered().values(TraceMeasurement.CHOICES),
                                    channels.references().get()),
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
        TraceMeasurement traces = measurement();
        Optional<ViewState> view = view();
        view.map(traces::scope)
                .filter(scope -> !scope.ids().isEmpty())
                .ifPresentOrElse(
                        scope -> {
                            ScaleFit fit = traces.settings(view.orElseThrow(), scope);
                            sections.request(
                                    List.of(traces, scope, fit),
                                    progress -> traces.measure(scope, fit, work(progress))
                                            .sections());
                        },
                        sections::clear);
    }

    private Optional<ViewState> view() {
        return CurrentView.of(session, TraceMeasurement.CHOICES);
    }

    private TraceMeasurement measurement() {
        return new TraceMeasurement(
                overviews, seen, display.columns().get(), display.lagsSeconds().get());
    }

    private Work work(Progress progress) {
        return new Work(progress, new Warnings(), session.cache());
    }
}
