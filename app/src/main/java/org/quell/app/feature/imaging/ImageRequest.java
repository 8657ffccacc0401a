package org.quell.app.feature.imaging;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.search.SearchSettings;
import org.quell.app.session.results.Analysis;
import org.quell.format.internal.io.Phrases;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.Spread;
import org.quell.imaging.internal.Stack;
import org.quell.internal.Numbers;
import org.quell.internal.Refusal;
import org.quell.internal.Remedy;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.ImageFigure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * The diffraction images of a comparison's sides.
 *
 * @param typed the origin times; without them, those whose first arrivals can fall in the scope's span
 * @param quick whether a coarse image will do, where the full one would take a while
 */
record ImageRequest(Scope scope, SearchSettings.Choice choice, Optional<TimeRange> typed, boolean quick, Cache cache)
        implements Analysis.Request<ImagePicture> {
    /** Work is counted in additions: nodes × channels × origin times. */
    private static final double QUICK_WORK = 1.5e9;

    private static final double MOST_WORK = 4e11;
    /** Reading and filtering a sample costs about as much as this many nodes do. */
    private static final double READING_NODES = 5000;

    private static final double SEMBLANCE_COST = 3;
    private static final int COARSEST = 8;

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

    @Override
    public ImagePicture compute(Progress progress) {
        Stations stations = scope.snapshot().project().stations();
        if (stations.isEmpty()) {
            throw new Refusal(Imaging.NO_STATIONS, Remedy.LOAD_STATIONS);
        }
        List<Setup> setups =
                scope.sides().stream().map(side -> setUp(side, progress)).toList();
        Search.Prepared lead = setups.get(setups.size() - 1).prepared;
        Interval origins = origins(lead);
        double work = work(lead, origins);
        boolean done = setups.stream()
                .allMatch(setup -> cache.peek(key(setup, origins, 1)).isPresent());
        int coarseness = quick && !done
                ? (int) Math.max(1, Math.min(COARSEST, Math.ceil(Math.cbrt(setups.size() * work / QUICK_WORK))))
                : 1;
        List<ImageFigure.Side> sides = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (Setup setup : setups) {
            Held held = image(
                    setup,
                    key(setup, origins, coarseness),
                    progress.part(sides.size() / (double) setups.size(), (sides.size() + 1.0) / setups.size()));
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
                setups.stream().map(Setup::prepared).toList(),
                setups.stream()
                        .map(setup -> arrivals().map(setup.side::samples))
                        .toList(),
                stations,
                origins,
                known,
                List.copyOf(warnings),
                coarseness > 1,
                caption(lead, origins));
    }

    private Setup setUp(Scope.Side side, Progress progress) {
        Snapshot snapshot = scope.snapshot();
        Search search =
                choice.search(snapshot.project(), side.ink() == Ink.BEFORE ? snapshot.beforeRow() : snapshot.row());
        return new Setup(
                side,
                search,
                search.on(
                        side.recording(),
                        Set.copyOf(scope.ids())::contains,
                        snapshot.project().stations(),
                        cache.scope(List.of(Search.class, side.stage().key())),
                        progress,
                        new Warnings()));
    }

    private Interval origins(Search.Prepared search) {
        if (typed.isPresent()) {
            Interval origins = Interval.of(typed.get(), search.input().sampling());
            double duration = search.input().layout().durationSeconds();
            if (origins.fromSeconds() >= duration || origins.toSeconds() < -duration) {
                throw new DataException("The origin times lie outside the recording, which spans 0.."
                        + Numbers.format(duration, 9) + " s.");
            }
            return origins;
        }
        DoubleSummaryStatistics first = search.spread().firstArrivalsSeconds(search.grid());
        Interval origins = new Interval(
                scope.span().fromSeconds() - first.getMax(), scope.span().toSeconds() - first.getMin());
        double spare = origins.seconds() * (MOST_WORK / work(search, origins) - 1);
        if (spare < 0) {
            double most = scope.span().seconds() + spare;
            throw new DataException("Imaging " + Labels.duration(scope.span().seconds())
                    + " on this grid would take long. "
                    + (most > 0
                            ? "Zoom in on an event or select it (up to "
                                    + Labels.duration(Numbers.parse(Numbers.format(0.95 * most, 2))) + "), make"
                            : "Make")
                    + " the grid coarser, or type the origin times to image them all the same.");
        }
        return origins;
    }

    private Optional<Interval> arrivals() {
        return Optional.of(scope.span()).filter(span -> typed.isEmpty());
    }

    private double work(Search.Prepared search, Interval origins) {
        return (search.grid().nodes() * (choice.stack().kind() == Stack.Kind.SEMBLANCE ? SEMBLANCE_COST : 1)
                        + READING_NODES)
                * search.spread().taps().size()
                * origins.seconds()
                * search.input().sampling().rateHz();
    }

    private Key key(Setup setup, Interval origins, int coarseness) {
        Sampling sampling = setup.side.recording().sampling();
        long from = sampling.samples(origins.fromSeconds());
        return new Key(
                setup.side.stage().key(),
                setup.search,
                scope.ids(),
                scope.snapshot().project().stations(),
                new Span(from, Math.max(from + 1, sampling.samples(origins.toSeconds()))),
                arrivals().map(setup.side::samples),
                coarseness);
    }

    private Held image(Setup setup, Key key, Progress progress) {
        return cache.get(
                key,
                () -> {
                    Image image = setup.prepared.image(key.coarseness, key.origins, key.arrivals, progress);
                    return new Held(
                            image,
                            Location.of(image, key.stations.frame()),
                            setup.prepared.warnings().list());
                },
                held -> Float.BYTES * (held.image.grid().nodes() + key.origins.length()));
    }

    private String caption(Search.Prepared search, Interval origins) {
        return String.format(
                Locale.ROOT,
                "Origins %.2f..%.2f s%s; %s, of %s; %,d nodes",
                origins.fromSeconds(),
                origins.toSeconds(),
                typed.isPresent() ? "" : ", first arriving in the " + (scope.selected() ? "selection" : "window"),
                choice.stack().kind(),
                Phrases.count(search.spread().taps().size(), "channel"),
                search.grid().nodes());
    }
}
