package org.quell.app.feature.spectrogram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Printable;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.results.CurrentView;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.plot.SpectrogramFigure;
import org.quell.work.Warnings;

/** The spectrograms of the visible window. A sketch comes with the traces, and is refined in the background. */
final class LiveSpectrogram {
    private final Session session;
    private final ObservableValue<Boolean> onScreen;
    private final Computed<SpectrogramView> sketch;
    private final Computed<SpectrogramView> refinement;
    private final ReadOnlyObjectWrapper<Optional<SpectrogramView>> latest =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<SpectrogramMeasurement.Room> room =
            new SimpleObjectProperty<>(new SpectrogramMeasurement.Room(1000, 128, 3));

    LiveSpectrogram(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        this.onScreen = onScreen;
        sketch = new Computed<>(
                session.tasks(), Tasks.Priority.SCREEN, new SpectrogramMeasurement(room.get()).activity());
        refinement = new Computed<>(session.tasks(), Tasks.Priority.BACKGROUND, SpectrogramView.REFINING);
        CurrentView.watch(session, SpectrogramMeasurement.CHOICES, this::update);
        Watch.changes(this::update, onScreen, room);
        Watch.changes(() -> show(sketch.get()), sketch.value());
        Watch.changes(() -> refinement.get().ifPresent(view -> show(Optional.of(view))), refinement.value());
        Watch.changes(
                () -> {
                    if (sketch.pending().get()) {
                        refinement.clear();
                    }
                },
                sketch.pending());
    }

    /** The first picture of each request, which says whether there is one to be had. */
    Computed<?> sketch() {
        return sketch;
    }

    Computed<?> refinement() {
        return refinement;
    }

    /** Changes with every step of refinement. */
    ObservableValue<?> latest() {
        return latest.getReadOnlyProperty();
    }

    ObjectProperty<SpectrogramMeasurement.Room> room() {
        return room;
    }

    /** The typed range, unless it makes no sense. */
    Optional<SpectrogramFigure.Range> range() {
        return SpectrogramMeasurement.range(session.remembered().values(SpectrogramMeasurement.CHOICES));
    }

    /** The latest spectrograms, over the window as it is now, so that they move with the traces. */
    Optional<Picture> picture(boolean namingTime) {
        Interval window = session.viewport().window().get();
        List<Layer> marks = Stream.concat(
                        TraceDisplay.of(session).picks().get().stream(),
                        session.viewport().selection().get().stream()
                                .<Layer>map(span ->
                                        new Layer.Shade("", span.fromSeconds(), span.toSeconds(), Ink.SELECTION)))
                .toList();
        return latest.get().map(view -> {
            Axis time = view.time(window);
            return new Picture.Plain(
                    view.figure()
                            .over(
                                    namingTime ? time : new Axis("", "", time.start(), time.end(), time.scale()),
                                    range().orElse(SpectrogramFigure.Range.AUTOMATIC),
                                    marks),
                    range().isPresent() ? view.caption() : SpectrogramMeasurement.BAD_RANGE);
        });
    }

    /** The spectrograms as they stand, fully refined for a page's dots. */
    Optional<Printable> printable() {
        List<Layer> marks = TraceDisplay.of(session).picks().get();
        int channels = room.get().channels();
        return view().map(view -> (page, progress) -> {
            SpectrogramMeasurement measurement =
                    new SpectrogramMeasurement(SpectrogramMeasurement.Room.onPage(page, channels));
            Scope scope = measurement.scope(view);
            Work work = new Work(progress, new Warnings(), session.cache());
            return measurement.picture(
                    measurement.measure(scope, measurement.settings(view, scope), work), view.settings(), marks);
        });
    }

    private void show(Optional<SpectrogramView> view) {
        latest.set(view);
        view.filter(present -> present.exactFraction() < 1)
                .ifPresentOrElse(present -> refinement.request(present, present::refined), refinement::clear);
    }

    private Optional<ViewState> view() {
        return CurrentView.of(session, SpectrogramMeasurement.CHOICES)
                .filter(view -> !view.scope().ids().isEmpty());
    }

    private void update() {
        (onScreen.getValue() ? view() : Optional.<ViewState>empty()).ifPresentOrElse(this::request, sketch::clear);
    }

    private void request(ViewState view) {
        SpectrogramMeasurement measurement = new SpectrogramMeasurement(room.get());
        Scope scope = measurement.scope(view);
        SpectrogramMeasurement.Settings settings = measurement.settings(view, scope);
        sketch.request(
                List.of(measurement, scope, settings),
                progress -> measurement.sketch(scope, settings.sides(scope), settings, session.cache()));
    }
}
