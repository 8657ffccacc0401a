package org.quell.noise;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.step.Band;

/**
 * One kind of noise: where in the array, in which band and when it is present (Birnie et al. 2016,
 * doi:10.1093/gji/ggw203, section 4.2).
 *
 * @param name unique in its project
 * @param colour which of the theme's colours it has, from 0
 * @param patchSeconds the length of its realisations
 * @param rejected the times, absolute too, that are not to be learnt from although the noise is present
 * @param spans the times at which it was seen and is learnt from: absolute, sorted, and apart from each other
 * @param presence when it is on in a model
 * @param found whether it is as the finder left it, so that a new search may replace it
 */
public record NoiseType(
        String name,
        int colour,
        Behaviour behaviour,
        List<ChannelId> channels,
        Band band,
        List<TimeRange> spans,
        double patchSeconds,
        List<TimeRange> rejected,
        Presence presence,
        boolean found) {
    /** How a noise behaves against the detection window, which is an hour or the whole of a shorter recording. */
    public enum Behaviour {
        /** Present throughout. */
        STATIONARY,
        /** Steady for much of the window, with pauses. */
        PSEUDO_NON_STATIONARY,
        /** Brief against the window. */
        NON_STATIONARY;

        private static final double DETECTION_WINDOW_SECONDS = 3600;
        private static final double THROUGHOUT = 0.97;
        private static final double MUCH = 0.4;

        /** The class of a noise that is present in some absolute ranges, by its share of the windows that it is in. */
        public static Behaviour of(List<TimeRange> spans, Layout layout) {
            Sampling sampling = layout.sampling();
            List<Span> present = Span.union(spans.stream()
                    .map(span -> span.resolve(sampling).intersect(layout.span()))
                    .toList());
            long windows = Math.max(1, Math.round(layout.durationSeconds() / DETECTION_WINDOW_SECONDS));
            long windowSamples = Math.max(1, (layout.length() + windows - 1) / windows);
            double samples = present.stream().mapToLong(Span::length).sum();
            long touched = present.stream()
                    .flatMap(span -> span.split(windowSamples).stream())
                    .map(piece -> piece.from() / windowSamples)
                    .distinct()
                    .count();
            return ofShare(samples / Math.max(1, touched * windowSamples));
        }

        /** The behaviour of a noise that is present for some share of the time, from 0 to 1. */
        public static Behaviour ofShare(double share) {
            return share >= THROUGHOUT ? STATIONARY : share >= MUCH ? PSEUDO_NON_STATIONARY : NON_STATIONARY;
        }

        /** The name that users see and type. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public NoiseType {
        if (name.isBlank() || colour < 0 || !spans.stream().allMatch(TimeRange::absolute)) {
            throw new IllegalArgumentException("a noise type needs a name, a colour from 0, and spans in ISO times");
        }
        name = name.strip();
        channels = channels.stream().distinct().sorted().toList();
        if (!(patchSeconds > 0 && patchSeconds <= 3600) || !rejected.stream().allMatch(TimeRange::absolute)) {
            throw new IllegalArgumentException(
                    "a noise type needs a patch of up to an hour, and rejected times in ISO times");
        }
        spans = ranges(Span.union(nanos(spans)));
        rejected = ranges(Span.union(nanos(rejected)));
    }

    /** An analyst's own type, whose times of being on are left to the model. */
    public NoiseType(
            String name,
            int colour,
            Behaviour behaviour,
            List<ChannelId> channels,
            Band band,
            List<TimeRange> spans,
            double patchSeconds,
            List<TimeRange> rejected) {
        this(name, colour, behaviour, channels, band, spans, patchSeconds, rejected, Presence.AUTOMATIC, false);
    }

    /** A type with the paper's patch of one second, and nothing rejected. */
    public NoiseType(
            String name, int colour, Behaviour behaviour, List<ChannelId> channels, Band band, List<TimeRange> spans) {
        this(name, colour, behaviour, channels, band, spans, 1, List.of());
    }

    public NoiseType withPatch(double seconds) {
        return new NoiseType(name, colour, behaviour, channels, band, spans, seconds, rejected, presence, found);
    }

    public NoiseType withRejected(List<TimeRange> changed) {
        return new NoiseType(name, colour, behaviour, channels, band, spans, patchSeconds, changed, presence, found);
    }

    /** The times to learn it from: its spans, less what was rejected. */
    public List<TimeRange> accepted() {
        return ranges(Span.without(nanos(spans), nanos(rejected)));
    }

    public NoiseType withName(String changed) {
        return new NoiseType(
                changed, colour, behaviour, channels, band, spans, patchSeconds, rejected, presence, found);
    }

    public NoiseType withColour(int changed) {
        return new NoiseType(name, changed, behaviour, channels, band, spans, patchSeconds, rejected, presence, found);
    }

    public NoiseType withBehaviour(Behaviour changed) {
        return new NoiseType(name, colour, changed, channels, band, spans, patchSeconds, rejected, presence, found);
    }

    public NoiseType withChannels(List<ChannelId> changed) {
        return new NoiseType(name, colour, behaviour, changed, band, spans, patchSeconds, rejected, presence, found);
    }

    public NoiseType withBand(Band changed) {
        return new NoiseType(
                name, colour, behaviour, channels, changed, spans, patchSeconds, rejected, presence, found);
    }

    public NoiseType withSpans(List<TimeRange> changed) {
        return new NoiseType(name, colour, behaviour, channels, band, changed, patchSeconds, rejected, presence, found);
    }

    public NoiseType withPresence(Presence changed) {
        return new NoiseType(name, colour, behaviour, channels, band, spans, patchSeconds, rejected, changed, found);
    }

    public NoiseType withFound(boolean changed) {
        return new NoiseType(name, colour, behaviour, channels, band, spans, patchSeconds, rejected, presence, changed);
    }

    /** This type, present also in an absolute range. */
    public NoiseType including(TimeRange range) {
        return withSpans(Stream.concat(spans.stream(), Stream.of(range)).toList());
    }

    /** This type, absent from an absolute range. */
    public NoiseType excluding(TimeRange range) {
        return within(List.of(new Span(Long.MIN_VALUE, range.fromNanos()), new Span(range.toNanos(), Long.MAX_VALUE)));
    }

    /** The part of this type that lies in an absolute range. */
    public NoiseType during(TimeRange range) {
        return within(nanos(List.of(range)));
    }

    /** How long it is present. */
    public double seconds() {
        return nanos(spans).stream().mapToDouble(Span::length).sum() / 1e9;
    }

    private NoiseType within(List<Span> kept) {
        return withSpans(ranges(Span.union(nanos(spans).stream()
                .flatMap(span -> kept.stream().map(span::intersect))
                .toList())));
    }

    private static List<Span> nanos(List<TimeRange> ranges) {
        return ranges.stream()
                .map(range -> new Span(range.fromNanos(), range.toNanos()))
                .toList();
    }

    private static List<TimeRange> ranges(List<Span> nanos) {
        return nanos.stream()
                .map(span -> new TimeRange(span.from(), span.to(), true))
                .toList();
    }
}
