package org.quell.app.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quell.noise.NoiseType;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.plot.Labels;

/** The noise ranges, the selection and the markers, as layers over a time axis. */
public final class Marks {
    private Marks() {}

    /** The marks that belong on a page: nothing is selected there. */
    public static List<Layer> printed(Snapshot snapshot, Layer markers, boolean lanes) {
        Layer plain = markers instanceof Layer.Pins pins
                ? new Layer.Pins(pins.pins().stream()
                        .map(pin -> new Layer.Pin(pin.label(), pin.from(), pin.to(), pin.tracks(), false))
                        .toList())
                : markers;
        return of(snapshot, Optional.empty(), plain, lanes);
    }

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
        // Generated noise need not have its types at the recorded times.
        if (labelled && !snapshot.isGenerated(snapshot.row())) {
            marks.add(new Layer.Lanes(snapshot.project().types().list().stream()
                    .map(type -> lane(type, sampling))
                    .toList()));
        }
        return marks;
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
