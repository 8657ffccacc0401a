package org.quell.app.feature.traces;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quell.app.feature.traces.TraceSettings.Sort;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewSettings;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Stage;
import org.quell.imaging.internal.ArrayAxis;
import org.quell.imaging.internal.Place;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.Excerpts;
import org.quell.viewer.internal.plot.TraceAxis;

/**
 * The shown channels in the order of their tracks. A record section leaves some out.
 *
 * @param components those that a record section can choose between; none unless channels share a position
 */
record TraceOrder(List<ChannelId> ids, TraceAxis axis, List<String> components) {
    /** Stands for the order of the names, where the channels are known from elsewhere. */
    static final TraceOrder BY_NAME = new TraceOrder(List.of(), TraceAxis.BY_NAME, List.of());

    /** All that an order depends on. */
    record Request(
            Snapshot snapshot,
            List<ChannelId> shown,
            Sort sort,
            boolean section,
            String origin,
            String component,
            boolean componentTyped,
            Interval levelSpan) {
        /** A view's request. Where it has no origin or no span of levels, they follow from what is in view. */
        static Request of(ViewState view) {
            boolean section = view.get(TraceSettings.RECORD_SECTION);
            Sort chosen = view.get(TraceSettings.SORT);
            Sort sort = section && !chosen.needsPositions() ? Sort.DISTANCE : chosen;
            String origin = view.get(TraceSettings.DISTANCE_FROM);
            return new Request(
                    view.snapshot(),
                    view.channels().shown(),
                    sort,
                    section,
                    sort == Sort.DISTANCE && origin.isEmpty()
                            ? DistanceOrigin.usual(
                                    view.snapshot(),
                                    view.window().middleSeconds(),
                                    view.channels().selected())
                            : origin,
                    view.get(TraceSettings.COMPONENT),
                    view.settings().typed().contains(TraceSettings.COMPONENT),
                    ViewSettings.interval(view.get(TraceSettings.LEVEL_SPAN))
                            .orElse(view.selection().orElse(view.window())));
        }

        Request at(Snapshot other) {
            return new Request(other, shown, sort, section, origin, component, componentTyped, levelSpan);
        }
    }

    /**
     * Sorts the channels, off the JavaFX thread.
     *
     * @throws DataException if no channel has a position that it needs, or the origin is unknown
     */
    static TraceOrder of(Request request, Work work) {
        if (request.sort == Sort.NAME || request.shown.isEmpty()) {
            return new TraceOrder(request.shown, TraceAxis.BY_NAME, List.of());
        }
        return request.sort == Sort.LEVEL ? byLevel(request, work) : byPlace(request);
    }

    /** The loudest first. References stay last, as their units are their own. */
    private static TraceOrder byLevel(Request request, Work work) {
        Stage stage = request.snapshot.after();
        Interval span = request.levelSpan;
        Energies energies = work.cache()
                .get(
                        List.of(TraceOrder.class, stage.key(), span),
                        () -> Energies.measure(
                                stage.recording(),
                                Excerpts.whole(span.fromSeconds(), span.toSeconds())
                                        .bounded(stage.recording().layout(), 0),
                                work.progress()),
                        measured -> 32L * measured.channels().size());
        Set<ChannelId> references = ChannelLists.references(request.snapshot);
        Map<ChannelId, Double> keys = new HashMap<>();
        for (int channel = 0; channel < energies.channels().size(); channel++) {
            ChannelId id = energies.channels().get(channel).id();
            if (!references.contains(id)) {
                keys.put(id, -energies.meanSquares().get(channel));
            }
        }
        return new TraceOrder(sorted(request.shown, keys), TraceAxis.unscaled("Level, loudest first", ""), List.of());
    }

    private static TraceOrder byPlace(Request request) {
        Map<ChannelId, Place> places = new HashMap<>();
        request.shown.forEach(id ->
                request.snapshot.project().stations().find(id).ifPresent(station -> places.put(id, Place.of(station))));
        if (places.isEmpty()) {
            throw new Refusal("No shown channel has a position to sort by.", Remedy.LOAD_STATIONS);
        }
        List<ChannelId> placed =
                request.shown.stream().filter(places::containsKey).toList();
        List<Place> distinct = placed.stream().map(places::get).distinct().toList();
        String name;
        ToDoubleFunction<Place> measure;
        if (request.sort == Sort.DISTANCE) {
            DistanceOrigin origin = origin(request);
            name = origin.axisName();
            measure = origin::metres;
        } else {
            ArrayAxis axis = ArrayAxis.of(distinct);
            name = axis.vertical() ? "Depth" : "Position along azimuth " + Math.round(axis.azimuthDegrees()) + "°";
            measure = axis::metres;
        }
        Map<ChannelId, Double> metres = places.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> measure.applyAsDouble(entry.getValue())));
        int unplaced = request.shown.size() - placed.size();
        String note = unplaced == 0
                ? ""
                : Phrases.count(unplaced, "channel") + " with no position " + (unplaced == 1 ? "is " : "are ")
                        + (request.section ? "left out" : "last");
        TraceAxis axis = new TraceAxis(name, metres, request.section, "", note);
        if (!request.section) {
            return new TraceOrder(sorted(request.shown, metres), axis, List.of());
        }
        // A station's components would be drawn on top of each other.
        List<String> components =
                placed.stream().map(TraceOrder::component).distinct().sorted().toList();
        if (distinct.size() == placed.size() || components.size() == 1) {
            return new TraceOrder(sorted(placed, metres), axis, List.of());
        }
        String component = chosen(request, components);
        return new TraceOrder(
                sorted(
                        placed.stream()
                                .filter(id -> component(id).equals(component))
                                .toList(),
                        metres),
                new TraceAxis(name, metres, true, component, note),
                components);
    }

    /** What a caption says of the order; empty for that of the names. */
    String describe() {
        String name = axis.name();
        return name.isEmpty()
                ? ""
                : (axis.toScale() ? ", as a record section against " : ", sorted by ")
                        + Character.toLowerCase(name.charAt(0))
                        + name.substring(1)
                        + (components.isEmpty()
                                ? ""
                                : "; component " + axis.component() + " of " + String.join(", ", components))
                        + (axis.note().isEmpty() ? "" : "; " + axis.note());
    }

    private static DistanceOrigin origin(Request request) {
        try {
            return DistanceOrigin.parse(request.origin, request.snapshot);
        } catch (IllegalArgumentException unknown) {
            throw new DataException("Distance cannot be measured. " + unknown.getMessage(), unknown);
        }
    }

    /** In the window, a component that has been filtered out gives way to another. */
    private static String chosen(Request request, List<String> components) {
        if (components.contains(request.component)) {
            return request.component;
        }
        if (request.componentTyped && !request.component.isEmpty()) {
            throw new DataException("No shown channel has the component " + request.component + ". They have "
                    + String.join(", ", components) + ".");
        }
        return components.contains("Z") ? "Z" : components.get(0);
    }

    private static String component(ChannelId id) {
        return id.code().substring(Math.max(0, id.code().length() - 1)).toUpperCase(Locale.ROOT);
    }

    /** Channels with equal keys keep their order, and those with none come last. */
    private static List<ChannelId> sorted(List<ChannelId> ids, Map<ChannelId, Double> keys) {
        return ids.stream()
                .sorted(Comparator.comparingDouble(id -> keys.getOrDefault(id, Double.NaN)))
                .toList();
    }
}
