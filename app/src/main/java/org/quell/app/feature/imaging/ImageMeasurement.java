package org.quell.app.feature.imaging;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.app.search.SearchChoice;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.ImagingCost;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.Spread;
import org.quell.internal.Numbers;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.ImageFigure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Warnings;

/**
 * The diffraction images of a comparison's sides.
 *
 * @param quick whether a coarse image will do, where the full one would take a while
 */
record ImageMeasurement(boolean quick) implements Measurement<ImageMeasurement.Settings, ImagePicture> {
    /** The origin times. Without them, those are imaged whose first arrivals can fall in the scope's span. */
    static final Setting<Optional<TimeRange>> ORIGINS = Setting.text(
                    "origins",
                    Optional.<TimeRange>empty(),
                    typed -> typed.map(TimeRange::toString).orElse(""),
                    ImageMeasurement::parseOrigins)
            .perRecording();

    /** Whether the predicted arrivals are drawn on the traces. */
    static final Setting<Boolean> ARRIVALS = Setting.flag("arrivals", true);

    private static final int FEWEST_STATIONS = 3;

    record Settings(Searches searches, Optional<TimeRange> origins) {}

    /** The search on each row of a project's history. */
    @FunctionalInterface
    interface Searches {
        Search on(Project project, int row);
    }

    /** The searches that the pane's settings choose. */
    private record Chosen(SearchChoice choice) implements Searches {
        @Override
        public Search on(Project project, int row) {
            if (project.stations().isEmpty()) {
                throw new Refusal("Imaging needs the stations' coordinates.", Remedy.LOAD_STATIONS);
            }
            return choice.search(project, row);
        }
    }

    private record Key(
            Object stage,
            Search search,
            List<ChannelId> ids,
            Stations stations,
            Span origins,
            Optional<Span> arrivals,
            int coarseness) {}

    private record Held(Image image, Location location, List<String> warnings) {}

    /** One side, ready to be imaged. */
    private record Setup(Scope.Side side, Search search, Search.Prepared prepared) {}

    static Optional<TimeRange> parseOrigins(String text) {
        return text.isBlank() ? Optional.empty() : Optional.of(TimeRange.parse(text.strip()));
    }

    /** A view's full image, laid out for a page. */
    static Picture onPage(ViewState view, Page page, Work work) {
        if (view.scope().ids().isEmpty()) {
            throw FigureKind.nothingToDraw();
        }
        ImageMeasurement full = new ImageMeasurement(false);
        Scope scope = full.scope(view);
        ImagePicture images = full.measure(scope, full.settings(view, scope), work);
        images.allWarnings().forEach(work.warnings()::add);
        return images.onPage(Optional.empty(), page);
    }

    @Override
    public String activity() {
        return quick ? "Imaging" : "Refining the image";
    }

    @Override
    public List<Setting<?>> choices() {
        return Stream.concat(SearchChoice.SETTINGS.stream(), Stream.of(ORIGINS, ARRIVALS))
                .toList();
    }

    /** A click on a trace selects its channel, which must not empty the pane. Typed origins do not follow the span. */
    @Override
    public Scope scope(ViewState view) {
        Scope scope = view.scope();
        boolean enough = scope.ids().stream().map(ChannelId::station).distinct().count() >= FEWEST_STATIONS;
        boolean typed = view.get(ORIGINS).isPresent();
        return new Scope(
                scope.snapshot(),
                scope.comparison(),
                enough
                        ? scope.ids()
                        : ChannelLists.inBoth(scope.snapshot(), view.channels().shown()),
                typed ? new Interval(0, 0) : scope.span(),
                !typed && scope.selected());
    }

    @Override
    public Settings settings(ViewState view, Scope scope) {
        return new Settings(new Chosen(SearchChoice.of(view.settings())), view.get(ORIGINS));
    }

    @Override
    public Picture picture(ImagePicture result, SettingValues choices) {
        return result;
    }

    @Override
    public ImagePicture measure(Scope scope, Settings settings, Work work) {
        Stations stations = scope.snapshot().project().stations();
        List<Setup> setups = scope.sides().stream()
                .map(side -> setUp(scope, side, settings.searches, work))
                .toList();
        Search.Prepared lead = setups.get(setups.size() - 1).prepared;
        Interval origins = settings.origins
                .map(typed -> typedOrigins(typed, lead))
                .orElseGet(() -> originsArrivingIn(scope.span(), lead));
        Optional<Interval> arrivals = Optional.of(scope.span()).filter(span -> settings.origins.isEmpty());
        boolean done = setups.stream()
                .allMatch(setup -> work.cache()
                        .peek(key(scope, setup, origins, arrivals, 1))
                        .isPresent());
        int coarseness = quick && !done ? ImagingCost.of(lead).quickCoarseness(setups.size() * origins.seconds()) : 1;
        List<ImageFigure.Side> sides = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (Setup setup : setups) {
            Held held = image(
                    setup,
                    key(scope, setup, origins, arrivals, coarseness),
                    work.part(sides.size() / (double) setups.size(), (sides.size() + 1.0) / setups.size()));
            sides.add(new ImageFigure.Side(
                    setup.side.title(), setup.side.ink(), held.image, held.location, setup.prepared.unit()));
            warnings.addAll(held.warnings);
        }
        List<KnownEvent> known = KnownEvent.all(scope.snapshot())
                .filter(event ->
                        origins.fromSeconds() <= event.originSeconds() && event.originSeconds() <= origins.toSeconds())
                .toList();
        return new ImagePicture(
                new ImageFigure(
                        sides,
                        lead.grid(),
                        lead.spread().taps().stream()
                                .map(Spread.Tap::place)
                                .distinct()
                                .toList(),
                        known.stream().map(KnownEvent::place).toList()),
                setups.stream().map(setup -> setup.side.label()).toList(),
                setups.stream().map(Setup::prepared).toList(),
                setups.stream().map(setup -> arrivals.map(setup.side::samples)).toList(),
                stations,
                origins,
                known,
                List.copyOf(warnings),
                coarseness > 1,
                caption(
                        lead,
                        origins,
                        arrivals.isEmpty()
                                ? ""
                                : ", first arriving in the " + (scope.selected() ? "selection" : "window")));
    }

    private static Setup setUp(Scope scope, Scope.Side side, Searches searches, Work work) {
        Snapshot snapshot = scope.snapshot();
        Search search =
                searches.on(snapshot.project(), side.ink() == Ink.BEFORE ? snapshot.beforeRow() : snapshot.row());
        return new Setup(
                side,
                search,
                search.on(
                        side.recording(),
                        Set.copyOf(scope.ids())::contains,
                        snapshot.project().stations(),
                        work.cache().scope(List.of(Search.class, side.stage().key())),
                        work.progress(),
                        new Warnings()));
    }

    private static Interval typedOrigins(TimeRange typed, Search.Prepared search) {
        Interval origins = Interval.of(typed, search.input().sampling());
        double duration = search.input().layout().durationSeconds();
        if (origins.fromSeconds() >= duration || origins.toSeconds() < -duration) {
            throw new DataException("The origin times lie outside the recording, which spans 0.."
                    + Numbers.format(duration, 9) + " s.");
        }
        return origins;
    }

    private static Interval originsArrivingIn(Interval span, Search.Prepared search) {
        DoubleSummaryStatistics first = search.spread().firstArrivalsSeconds(search.grid());
        Interval origins = new Interval(span.fromSeconds() - first.getMax(), span.toSeconds() - first.getMin());
        double spare = ImagingCost.of(search).mostSeconds() - origins.seconds();
        if (spare < 0) {
            double most = span.seconds() + spare;
            throw new Refusal(
                    "Imaging " + Labels.duration(span.seconds()) + " on this grid would take long. "
                            + (most > 0
                                    ? "Zoom in on an event or select it (up to "
                                            + Labels.duration(Numbers.parse(Numbers.format(0.95 * most, 2)))
                                            + "), make"
                                    : "Make")
                            + " the grid coarser, or type the origin times to image them all the same.",
                    Remedy.NARROW_SEARCH);
        }
        return origins;
    }

    private static Key key(Scope scope, Setup setup, Interval origins, Optional<Interval> arrivals, int coarseness) {
        Sampling sampling = setup.side.recording().sampling();
        long from = sampling.samples(origins.fromSeconds());
        return new Key(
                setup.side.stage().key(),
                setup.search,
                scope.ids(),
                scope.snapshot().project().stations(),
                new Span(from, Math.max(from + 1, sampling.samples(origins.toSeconds()))),
                arrivals.map(setup.side::samples),
                coarseness);
    }

    private static Held image(Setup setup, Key key, Work work) {
        return work.cache()
                .get(
                        key,
                        () -> {
                            Image image =
                                    setup.prepared.image(key.coarseness, key.origins, key.arrivals, work.progress());
                            return new Held(
                                    image,
                                    Location.of(image, key.stations.frame()),
                                    setup.prepared.warnings().list());
                        },
                        held -> Float.BYTES * (held.image.grid().nodes() + key.origins.length()));
    }

    private static String caption(Search.Prepared search, Interval origins, String arriving) {
        return String.format(
                Locale.ROOT,
                "Origins %.2f..%.2f s%s; %s, of %s; %,d nodes",
                origins.fromSeconds(),
                origins.toSeconds(),
                arriving,
                search.stack().kind(),
                Phrases.count(search.spread().taps().size(), "channel"),
                search.grid().nodes());
    }
}
