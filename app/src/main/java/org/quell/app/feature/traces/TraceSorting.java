package org.quell.app.feature.traces;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.quell.app.feature.traces.TraceSettings.Sort;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Work;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.results.CurrentView;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.plot.TraceAxis;
import org.quell.work.Warnings;

/**
 * The order of the traces in a window. The span of the levels and the origin of the distances are fixed when the user
 * chooses an order, so that neither panning nor a click moves a trace.
 */
final class TraceSorting {
    private final Session session;
    private final ObjectProperty<Sort> sort;
    private final BooleanProperty section;
    private final ObjectProperty<String> origin;
    private final ObjectProperty<String> component;
    private final ObjectProperty<List<Double>> levelSpan;
    private final Computed<TraceOrder> order;

    private TraceSorting(Session session) {
        this.session = session;
        Remembered remembered = session.remembered();
        origin = remembered.property(TraceSettings.DISTANCE_FROM);
        component = remembered.property(TraceSettings.COMPONENT);
        levelSpan = remembered.property(TraceSettings.LEVEL_SPAN);
        sort = remembered.property(TraceSettings.SORT);
        section = remembered.flag(TraceSettings.RECORD_SECTION);
        order = new Computed<>(session.tasks(), Tasks.Priority.SCREEN, "Sorting the traces");
        Watch.changes(
                this::update,
                origin,
                component,
                levelSpan,
                sort,
                section,
                session.workspace().applied(),
                session.channels().shown());
        Watch.changes(
                () -> session.channels()
                        .arrange(order.get().map(TraceOrder::ids).orElse(List.of())),
                order.value());
    }

    static TraceSorting of(Session session) {
        return session.shared(TraceSorting.class, TraceSorting::new);
    }

    /** It has no value while the traces are in the order of their names. */
    Computed<TraceOrder> order() {
        return order;
    }

    /** The traces' axis, which also says why they could not be sorted. */
    TraceAxis axis() {
        return order.get()
                .map(TraceOrder::axis)
                .or(() -> order.failure()
                        .get()
                        .map(failure -> TraceAxis.unscaled("", "In the order of their names. " + failure.message())))
                .orElse(TraceAxis.BY_NAME);
    }

    ReadOnlyObjectProperty<Sort> sort() {
        return sort;
    }

    ReadOnlyBooleanProperty section() {
        return section;
    }

    ReadOnlyObjectProperty<String> origin() {
        return origin;
    }

    ObjectProperty<String> component() {
        return component;
    }

    /** Choosing an order again takes the span or the origin afresh from what is selected. */
    void sortBy(Sort chosen) {
        if (chosen == Sort.LEVEL) {
            Interval span = session.viewport().measured();
            levelSpan.set(List.of(span.fromSeconds(), span.toSeconds()));
        } else if (chosen == Sort.DISTANCE) {
            session.workspace().applied().get().map(this::proposedOrigin).ifPresent(origin::set);
        }
        section.set(section.get() && chosen.needsPositions());
        sort.set(chosen);
    }

    void toggleSection() {
        if (!section.get() && !sort.get().needsPositions()) {
            sortBy(Sort.DISTANCE);
        }
        section.set(!section.get());
    }

    /**
     * Sorts by the distance from a typed origin.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    void measureFrom(String text) {
        session.workspace().applied().get().ifPresent(snapshot -> {
            DistanceOrigin.parse(text.strip(), snapshot);
            origin.set(text.strip());
            sort.set(Sort.DISTANCE);
        });
    }

    /** A selected event, the event that is being located, and then the usual one; but with nothing selected, an earlier choice. */
    String proposedOrigin(Snapshot snapshot) {
        Set<ChannelId> selected = session.channels().selected().get();
        return DistanceOrigin.events(snapshot)
                .filter(Markers.of(session).selected().get()::contains)
                .findFirst()
                .map(event -> DistanceOrigin.text(event, snapshot))
                .or(() -> origin.get().isEmpty()
                        ? Optional.empty()
                        : DistanceOrigin.station(snapshot, selected).or(() -> Optional.of(origin.get())))
                .or(() ->
                        TraceDisplay.of(session).arrivals().get().map(moveout -> DistanceOrigin.text(moveout.place())))
                .orElseGet(() -> DistanceOrigin.usual(
                        snapshot, session.viewport().window().get().middleSeconds(), selected));
    }

    private void update() {
        CurrentView.of(session, TraceSettings.ORDER)
                .map(TraceOrder.Request::of)
                // A preview changes with every key that is typed in its form, and the traces must hold still under it.
                .flatMap(request -> session.workspace().applied().get().map(request::at))
                .filter(request -> request.sort() != Sort.NAME)
                .ifPresentOrElse(
                        request -> {
                            order.request(
                                    request,
                                    progress -> TraceOrder.of(
                                            request, new Work(progress, new Warnings(), session.cache())));
                        },
                        order::clear);
    }
}
