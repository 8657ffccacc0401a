package org.quell.app.feature.imaging;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.ClockTimes;
import org.quell.app.measurement.Printable;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.results.Analysis;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Moveout;
import org.quell.imaging.internal.Place;
import org.quell.internal.Numbers;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.plot.ImageFigure;
import org.quell.viewer.internal.plot.LocationText;

/**
 * The diffraction image, first coarse and then in full, and the point of it whose arrivals are drawn on the traces. Those stay
 * while another pane is in front.
 */
final class Imaging {
    private final Session session;
    private final BooleanProperty onScreen = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<TimeRange>> origins;
    private final ReadOnlyObjectWrapper<Optional<ImagePicture>> picture = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty arrivals;
    private final BooleanProperty flatten = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Moveout>> moveout = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Analysis<ImagePicture> quick;
    private final Analysis<ImagePicture> full;
    private final Computed<Probed> probed;
    private Optional<Place> point = Optional.empty();
    private int pointSide;

    /** A point that was clicked, with the arrivals of its best origin time. */
    record Probed(ImageFigure.Probe probe, Moveout moveout, String text) {}

    private Imaging(Session session) {
        this.session = session;
        origins = session.remembered().property(ImageMeasurement.ORIGINS);
        arrivals = session.remembered().flag(ImageMeasurement.ARRIVALS);
        quick = Analysis.measured(session, onScreen, new ImageMeasurement(true));
        BooleanProperty unfinished = new SimpleBooleanProperty();
        Watch.changes(
                () -> unfinished.set(!quick.result().pending().get()
                        && quick.result().get().filter(ImagePicture::coarse).isPresent()),
                quick.result().pending(),
                quick.result().value());
        full = Analysis.measured(session, unfinished, new ImageMeasurement(false));
        probed = new Computed<>(session.tasks(), Tasks.Priority.SCREEN, "Stacking at a point");
        Watch.changes(() -> show(quick.result().get()), quick.result().value());
        Watch.changes(
                () -> full.result().get().ifPresent(refined -> show(Optional.of(refined))),
                full.result().value());
        Watch.changes(() -> probed.get().ifPresent(at -> moveout.set(Optional.of(at.moveout))), probed.value());
        Watch.changes(
                this::publish,
                moveout,
                arrivals,
                flatten,
                TraceDisplay.of(session).picking());
        Watch.changes(
                this::forget,
                session.workspace()
                        .applied()
                        .map(applied -> applied.map(snapshot -> List.of(
                                snapshot.project().subsurface(),
                                snapshot.project().stations()))));
        session.workspace().whenOpened(snapshot -> flatten.set(false));
    }

    static Imaging of(Session session) {
        return session.shared(Imaging.class, Imaging::new);
    }

    BooleanProperty onScreen() {
        return onScreen;
    }

    /** The first image of each request, which says why there is none. */
    Computed<ImagePicture> first() {
        return quick.result();
    }

    /** The full image, where the first one was coarse. */
    Computed<ImagePicture> refined() {
        return full.result();
    }

    /** The best image so far. */
    ReadOnlyObjectProperty<Optional<ImagePicture>> picture() {
        return picture.getReadOnlyProperty();
    }

    /** The best image so far, through the point if one was clicked, laid out for a page's shape. */
    Optional<Printable> printable() {
        Optional<ImageFigure.Probe> probe = probed.get().map(Probed::probe);
        return picture.get().map(shown -> (page, progress) -> shown.onPage(probe, page));
    }

    /** Empty while the slices go through the maximum. */
    ReadOnlyObjectProperty<Optional<Probed>> probed() {
        return probed.value();
    }

    /** The origin times, if they do not follow the selection or the window. */
    ObservableValue<Optional<TimeRange>> origins() {
        return origins;
    }

    /** Takes a range, or nothing to follow the window again. */
    void typeOrigins(String text) {
        origins.set(ImageMeasurement.parseOrigins(session.workspace()
                .applied()
                .get()
                .map(snapshot -> ClockTimes.ranges(text, snapshot.source().sampling()))
                .orElse(text)));
    }

    /** Whether the predicted arrivals are drawn on the traces. */
    BooleanProperty arrivals() {
        return arrivals;
    }

    /** Whether the traces are moved to line those up. */
    BooleanProperty flatten() {
        return flatten;
    }

    /** Moves the slices to a point of one of the figure's panels. */
    void click(int panel, double across, double upward) {
        picture.get()
                .flatMap(shown -> shown.images().placeAt(panel, across, upward, point))
                .ifPresent(place -> {
                    point = Optional.of(place);
                    pointSide = ImageFigure.sideOf(panel);
                    follow();
                });
    }

    void toMaximum() {
        point = Optional.empty();
        follow();
    }

    /** Whether there is a full image of what is asked for now. */
    ObservableValue<Boolean> located() {
        return Bindings.createBooleanBinding(
                () -> !quick.result().pending().get()
                        && picture.get().filter(shown -> !shown.coarse()).isPresent(),
                picture,
                quick.result().pending());
    }

    /** Marks the maximum's origin time, with its place. */
    void addMarker() {
        picture.get()
                .ifPresent(shown -> MarkerEdits.of(session)
                        .add("Add an event marker", List.of(KnownEvent.marker(shown.location()))));
    }

    private void show(Optional<ImagePicture> shown) {
        // A point belongs to one event, and is let go when the view moves on.
        if (shown.filter(now -> moveout.get().stream()
                        .mapToDouble(Moveout::originSeconds)
                        .noneMatch(seconds -> seconds < now.origins().fromSeconds() - 0.01
                                || seconds > now.origins().toSeconds()))
                .isEmpty()) {
            point = Optional.empty();
        }
        if (!shown.map(now -> now.searches().size())
                .equals(picture.get().map(old -> old.searches().size()))) {
            probed.clear();
            pointSide = Integer.MAX_VALUE;
        }
        picture.set(shown);
        follow();
    }

    private void follow() {
        if (point.isPresent() && picture.get().isPresent()) {
            ImagePicture shown = picture.get().orElseThrow();
            Place place = point.get();
            int side = Math.min(pointSide, shown.searches().size() - 1);
            probed.request(List.of(shown, place, side), progress -> probe(shown, place, side));
        } else {
            probed.clear();
            if (onScreen.get()) {
                moveout.set(picture.get()
                        .map(shown -> shown.moveout(
                                shown.location().place(), shown.location().originSeconds())));
            }
        }
    }

    private static Probed probe(ImagePicture shown, Place place, int side) {
        ImageFigure.Side own = shown.images().sides().get(side);
        Image stack = shown.searches()
                .get(side)
                .at(place, own.image().origins(), shown.arrivals().get(side));
        double origin = stack.sampling().seconds(stack.peakSample());
        return new Probed(
                new ImageFigure.Probe(place, side, stack),
                shown.moveout(place, origin),
                String.format(
                                Locale.ROOT,
                                "Point: %s  ·  best origin %.3f s  ·  %s %s",
                                LocationText.place(place),
                                origin,
                                Numbers.format(stack.peak(), 3),
                                own.unit())
                        .strip());
    }

    /** Arrivals through other ground, or at other stations, no longer hold. */
    private void forget() {
        point = Optional.empty();
        probed.clear();
        moveout.set(Optional.empty());
    }

    /** A noise pick is one span of all channels, so it cannot be made on flattened traces. */
    private void publish() {
        TraceDisplay.of(session).arrivals().set(moveout.get().filter(present -> arrivals.get()));
        TraceDisplay.of(session)
                .lagsSeconds()
                .set(moveout.get()
                        .filter(present -> flatten.get()
                                && !TraceDisplay.of(session).picking().get())
                        .map(Moveout::lagsSeconds)
                        .orElse(Map.of()));
    }
}
