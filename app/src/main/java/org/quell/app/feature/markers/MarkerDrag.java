package org.quell.app.feature.markers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quell.app.session.Pointer;
import org.quell.app.session.Session;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.edits.Markers;
import org.quell.recording.Marker;

/** A marker taken hold of. It follows the pointer on screen, and only letting go is an edit. */
public final class MarkerDrag {
    private static final double REACH_PIXELS = 4;
    private static final double TOP_BAR_PIXELS = 16;
    private static final double TRACK_BAR_PIXELS = 5;
    /** With more markers than this on a track, there would be no room left to pan by. */
    private static final int MOST_LOOSE = 25;

    private final Markers markers;
    private final MarkerEdits edits;
    private final Marker marker;
    private final Part part;
    private final Pointer origin;
    private final boolean crowded;

    private enum Part {
        WHOLE,
        START,
        END
    }

    private MarkerDrag(Session session, Marker marker, Part part, Pointer origin, boolean crowded) {
        markers = Markers.of(session);
        edits = MarkerEdits.of(session);
        this.marker = marker;
        this.part = part;
        this.origin = origin;
        this.crowded = crowded;
    }

    /** The marker whose line is at a place, a selected one first; or else the shortest span whose bar is there. */
    public static Optional<MarkerDrag> at(Session session, Pointer pointer) {
        Markers markers = Markers.of(session);
        List<Marker> drawn = markers.drawnOn(pointer.channel());
        boolean crowded = drawn.size() > MOST_LOOSE;
        ToDoubleFunction<Long> pixels =
                nanos -> Math.abs(markers.seconds(nanos) - pointer.seconds()) / pointer.secondsPerPixel();
        ToDoubleFunction<Marker> distance =
                marker -> Math.min(pixels.applyAsDouble(marker.timeNanos()), pixels.applyAsDouble(marker.endNanos()));
        Comparator<Marker> selectedFirst =
                Comparator.comparing(marker -> !markers.selected().get().contains(marker));
        return drawn.stream()
                .filter(marker -> distance.applyAsDouble(marker) <= REACH_PIXELS)
                .min(selectedFirst.thenComparingDouble(distance))
                .map(marker -> {
                    boolean start = pixels.applyAsDouble(marker.timeNanos()) <= pixels.applyAsDouble(marker.endNanos());
                    Part part = marker.lengthNanos() == 0 ? Part.WHOLE : start ? Part.START : Part.END;
                    return new MarkerDrag(session, marker, part, pointer, crowded);
                })
                .or(() -> drawn.stream()
                        .filter(marker -> markers.seconds(marker.timeNanos()) < pointer.seconds()
                                && pointer.seconds() < markers.seconds(marker.endNanos())
                                && (marker.channels().isEmpty()
                                        ? pointer.belowTopPixels() <= TOP_BAR_PIXELS
                                        : pointer.intoTrackPixels() <= TRACK_BAR_PIXELS))
                        .min(selectedFirst.thenComparingLong(Marker::lengthNanos))
                        .map(marker -> new MarkerDrag(session, marker, Part.WHOLE, pointer, crowded)));
    }

    public Marker marker() {
        return marker;
    }

    /** Whether a drag should move it rather than pan. In a crowd, a marker must be selected first. */
    public boolean loose() {
        return !crowded || markers.selected().get().contains(marker);
    }

    /** Whether a drag changes the marker's length. */
    boolean resizes() {
        return part != Part.WHOLE;
    }

    /** Shows the marker, and the others that are selected with it, with the pointer at a new time. */
    public void moveTo(double seconds) {
        if (!markers.selected().get().contains(marker)) {
            markers.selected().set(Set.of(marker));
        }
        long held = part == Part.END ? marker.endNanos() : marker.timeNanos();
        long time = markers.nanos(markers.seconds(held) + seconds - origin.seconds(), origin.secondsPerPixel());
        if (part == Part.WHOLE) {
            long shift = time - held;
            markers.moved()
                    .set(markers.selected().get().stream()
                            .collect(Collectors.toMap(
                                    each -> each,
                                    each -> each.withTimes(each.timeNanos() + shift, each.endNanos() + shift))));
        } else {
            long other = part == Part.END ? marker.timeNanos() : marker.endNanos();
            markers.moved().set(Map.of(marker, marker.withTimes(Math.min(time, other), Math.max(time, other))));
        }
    }

    public void drop() {
        Map<Marker, Marker> moved = markers.moved().get();
        edits.change(resizes() ? "Resize" : "Move", moved.keySet(), each -> moved.getOrDefault(each, each));
    }

    void cancel() {
        markers.moved().set(Map.of());
    }
}
