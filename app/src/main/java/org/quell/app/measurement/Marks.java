package org.quell.app.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.noise.NoiseType;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.plot.Labels;

/** The noise ranges, the selection and the markers, as layers over a time axis. */
public final class Marks {
    private Marks() {}

    /** The marks of some tracks over a span, on a page: nothing is selected there. */
    public static List<Layer> printed(Snapshot snapshot, List<ChannelId> ids, Interval span, boolean lanes) {
        List<Channel> tracks = ids.stream().map(Channel::inCounts).toList();
        Layer pins = new Layer.Pins(markersIn(snapshot, span)
                .filter(marker -> marker.channels().isEmpty() || marker.select(tracks).length > 0)
                .map(marker -> pin(
                        snapshot,
                        marker,
                        marker.label(),
                        marker.channels().isEmpty()
                                ? List.of()
                                : Arrays.stream(marker.select(tracks)).boxed().toList()))
                .toList());
        return printed(snapshot, pins, span, lanes);
    }

    /** The marks of the whole recording on a page, where the markers have neither labels nor tracks. */
    public static List<Layer> printed(Snapshot snapshot) {
        Interval whole = new Interval(0, snapshot.source().durationSeconds());
        Layer pins = new Layer.Pins(markersIn(snapshot, whole)
                .map(marker -> pin(snapshot, marker, "", List.of()))
                .toList());
        return printed(snapshot, pins, whole, true);
    }

    /** The marks on the screen, where the noise types share one row, so that the traces hold still as the window moves. */
    public static List<Layer> of(Snapshot snapshot, Optional<Interval> selection, Layer markers, boolean labelled) {
        Sampling sampling = snapshot.source().sampling();
        List<Layer> marks = new ArrayList<>();
        for (TimeRange range : snapshot.project().noise()) {
            Interval span = Interval.of(range, sampling);
            marks.add(new Layer.Shade("Noise", span.fromSeconds(), span.toSeconds(), Ink.NOISE));
        }
        selection.ifPresent(span -> marks.add(new Layer.Shade(
                labelled ? Labels.duration(span.seconds()) + " selected" : "",
                span.fromSeconds(),
                span.toSeconds(),
                Ink.SELECTION)));
        marks.add(markers);
        if (labelled) {
            marks.add(new Layer.Lanes(
                    types(snapshot).stream().map(type -> lane(type, sampling)).toList(), true));
        }
        return marks;
    }

    /** The noise types that have lanes. Generated noise need not have its types at the recorded times. */
    public static List<NoiseType> types(Snapshot snapshot) {
        return snapshot.isGenerated(snapshot.row())
                ? List.of()
                : snapshot.project().types().list();
    }

    /** Whether a noise type is present at any time of a span. */
    public static boolean isPresent(NoiseType type, Sampling sampling, Interval span) {
        return type.spans().stream()
                .anyMatch(range -> sampling.offsetSeconds(range.fromNanos()) < span.toSeconds()
                        && sampling.offsetSeconds(range.toNanos()) > span.fromSeconds());
    }

    /** A page has no list of the types to explain their colours, so each that is in its span has a row for its name. */
    private static List<Layer> printed(Snapshot snapshot, Layer pins, Interval span, boolean withLanes) {
        Sampling sampling = snapshot.source().sampling();
        List<Layer.Lane> lanes = types(snapshot).stream()
                .filter(type -> withLanes && isPresent(type, sampling, span))
                .map(type -> lane(type, sampling))
                .toList();
        return Stream.concat(
                        of(snapshot, Optional.empty(), pins, false).stream(), Stream.of(new Layer.Lanes(lanes, false)))
                .toList();
    }

    private static Stream<Marker> markersIn(Snapshot snapshot, Interval span) {
        Sampling sampling = snapshot.source().sampling();
        return snapshot.project().markers().stream()
                .filter(marker -> sampling.offsetSeconds(marker.timeNanos()) <= span.toSeconds()
                        && sampling.offsetSeconds(marker.endNanos()) >= span.fromSeconds())
                .sorted(Comparator.comparingLong(Marker::timeNanos));
    }

    private static Layer.Pin pin(Snapshot snapshot, Marker marker, String label, List<Integer> tracks) {
        Sampling sampling = snapshot.source().sampling();
        return new Layer.Pin(
                label,
                sampling.offsetSeconds(marker.timeNanos()),
                sampling.offsetSeconds(marker.endNanos()),
                tracks,
                false);
    }

    private static Layer.Lane lane(NoiseType type, Sampling sampling) {
        List<TimeRange> spans = type.spans();
        return new Layer.Lane(
                type.name(),
                Ink.ofKind(type.colour()),
                Series.of(
                        spans.size(),
                        index -> sampling.offsetSeconds(spans.get(index).fromNanos())),
                Series.of(
                        spans.size(),
                        index -> sampling.offsetSeconds(spans.get(index).toNanos())));
    }
}
