package org.quell.cancellation.internal.suggest;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;
import org.quell.work.Parallel;

/** Judges whether channels record the events that the targets do. */
final class EventCheck {
    /** A segment with this many times the usual power shows something. */
    private static final double RISE = 2;
    /** With no marker to vouch for it, a transient must reach this. */
    private static final double TRANSIENT = 4;

    private static final int MOST_TRANSIENTS = 10;

    private final Layout layout;
    private final FrameSpectra frames;
    private final List<ChannelId> targets;
    /** The segments in which the targets show a marked event best, or else their strongest transients. */
    private final List<Integer> moments;

    private final boolean marked;

    EventCheck(Layout layout, List<Integer> targets, FrameSpectra frames, List<Marker> markers) {
        this.layout = layout;
        this.frames = frames;
        this.targets = targets.stream().map(layout::id).toList();
        List<double[]> each = Parallel.map(targets.size(), k -> frames.excess(targets.get(k)));
        int count = frames.segments().size();
        double[] excess = new double[count];
        Arrays.setAll(
                excess,
                k -> Quantiles.of(each.size(), target -> each.get(target)[k]).median());
        Comparator<Integer> strength = Comparator.comparingDouble(k -> excess[k]);
        List<Integer> events = markers.stream()
                .filter(marker -> marker.kind() != Marker.Kind.SPAN)
                .flatMap(marker -> during(marker).max(strength).stream())
                .filter(k -> excess[k] > RISE)
                .distinct()
                .toList();
        marked = !events.isEmpty();
        moments = marked
                ? events
                : IntStream.range(0, count)
                        .filter(k -> excess[k] > TRANSIENT
                                && excess[k] >= excess[Math.max(0, k - 1)]
                                && excess[k] >= excess[Math.min(count - 1, k + 1)])
                        .boxed()
                        .sorted(strength.reversed())
                        .limit(MOST_TRANSIENTS)
                        .toList();
    }

    /** The segments from a marker to a second after it, by when a near source's waves have come. */
    private Stream<Integer> during(Marker marker) {
        Sampling sampling = layout.sampling();
        Span span = new Span(
                        sampling.indexAtOrAfter(marker.timeNanos()), sampling.indexAtOrAfter(marker.endNanos()) + 1)
                .widen(0, sampling.samples(1));
        return IntStream.range(0, frames.segments().size())
                .filter(k -> frames.segments().get(k).overlaps(span))
                .boxed();
    }

    /** SEED's instrument code, with all seismometers, accelerometers and geophones as one; other codes stand whole. */
    private static String instrument(ChannelId id) {
        return id.code().length() == 3
                ? id.code().substring(1, 2).replaceAll("[HLNP]", "H")
                : id.code().replaceAll("[ZNE123]", "");
    }

    /** Whether nothing but its samples could tell a channel from a target. */
    static boolean isGround(Channel channel, Collection<ChannelId> targets) {
        return !channel.reference()
                && targets.stream().anyMatch(id -> instrument(id).equals(instrument(channel.id())));
    }

    Risk of(int index) {
        boolean ground = isGround(layout.channels().get(index), targets);
        if (!frames.has(index) || moments.isEmpty()) {
            return ground ? Risk.GROUND : Risk.NONE;
        }
        double[] excess = frames.excess(index);
        long shared = moments.stream().filter(k -> excess[k] > RISE).count();
        boolean shares = 2 * shared >= moments.size();
        if (marked) {
            // Only marked events can clear a ground sensor: a transient that it lacks may be a footstep.
            return shares ? Risk.EVENT : ground && (shared > 0 || moments.size() < 2) ? Risk.GROUND : Risk.NONE;
        }
        if (ground) {
            return shares ? Risk.GROUND_TRANSIENTS : Risk.GROUND;
        }
        return shares ? Risk.TRANSIENTS : Risk.NONE;
    }
}
