package org.quell.noise.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.work.Progress;

/** A noise type's realisations in one recording. They are the patches that a model is fitted to, and the rejected ones. */
public record Picks(NoiseType type, Layout layout) {
    /** Birnie et al. (2016) find that the mean settles at about this many realisations. */
    public static final int WANTED = 200;

    /** Reads a patch's length; an {@link IllegalArgumentException} says why it does not suit the recording. */
    public static double patchSeconds(String text, Layout layout) {
        double seconds = Numbers.parse(text.strip());
        double least = layout.sampling().seconds(Screening.SHORTEST_SAMPLES);
        double most = Math.min(3600, layout.durationSeconds());
        if (seconds < least || seconds > most) {
            throw new IllegalArgumentException(
                    "must be from " + Numbers.format(least, 3) + " to " + Numbers.format(most) + " s");
        }
        return seconds;
    }

    /** The indices of those of the type's channels that the recording has. */
    public int[] channels() {
        int[] channels = type.channels().stream()
                .mapToInt(layout::indexOf)
                .filter(index -> index >= 0)
                .toArray();
        if (channels.length == 0) {
            throw new DataException("The recording has none of the channels of '" + type.name() + "'.");
        }
        return channels;
    }

    public int patchSamples() {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, layout.sampling().samples(type.patchSeconds())));
    }

    public List<Span> acceptedTimes() {
        return samples(type.accepted());
    }

    public List<Span> rejectedTimes() {
        return Span.without(samples(type.spans()), acceptedTimes());
    }

    public List<Span> accepted() {
        return Screening.tile(acceptedTimes(), patchSamples());
    }

    /** The accepted and the rejected, in order. */
    public List<Span> all() {
        return Stream.concat(accepted().stream(), Screening.tile(rejectedTimes(), patchSamples()).stream())
                .sorted(Comparator.comparingLong(Span::from))
                .toList();
    }

    /** The patches of the rest of the recording. Those in which none of the channels has samples are left out. */
    public List<Span> candidates(Recording recording) {
        List<Span> covered = Arrays.stream(channels())
                .boxed()
                .flatMap(channel -> recording.coverage(channel).stream())
                .map(layout.span()::intersect)
                .toList();
        return Screening.tile(
                Span.without(
                        covered,
                        Stream.concat(samples(type.spans()).stream(), samples(type.rejected()).stream())
                                .toList()),
                patchSamples());
    }

    /** Judges all of them, so that rejecting some does not make outliers of the next. */
    public Screening.Report screen(Recording recording, Progress progress) {
        return Screening.screen(recording, channels(), all(), type.band(), progress);
    }

    /** The accepted realisations that have no gap. */
    public List<Span> usable(Screening.Report report) {
        return acceptedIf(report, finding -> !finding.gap());
    }

    /** The outliers that are still accepted. */
    public List<Span> outliers(Screening.Report report) {
        return acceptedIf(report, Screening.Finding::outlier);
    }

    /** The whole patches nearest to a span, in step with a span of the type that it meets, which thus keeps its own. */
    public Span snap(Span dragged) {
        long patch = patchSamples();
        long anchor = samples(type.spans()).stream()
                .filter(dragged.widen(patch, patch)::overlaps)
                .mapToLong(Span::from)
                .findFirst()
                .orElse(0);
        long first = Math.round((dragged.from() - anchor) / (double) patch);
        long end = Math.round((dragged.to() - anchor) / (double) patch);
        if (end == first) {
            first = Math.floorDiv(dragged.from() - anchor, patch);
            end = first + 1;
        }
        long from = anchor + patch * Math.max(first, -(anchor / patch));
        long to = anchor + patch * Math.min(end, (layout.length() - anchor) / patch);
        return new Span(from, Math.max(from, to));
    }

    /** The type with more spans. More of a noise never makes it less steady. */
    public NoiseType adding(List<Span> spans) {
        NoiseType wider = type.withSpans(joined(type.spans(), spans));
        return wider.withBehaviour(
                Collections.min(List.of(type.behaviour(), NoiseType.Behaviour.of(wider.spans(), layout))));
    }

    public NoiseType rejecting(List<Span> patches) {
        return type.withRejected(joined(type.rejected(), patches));
    }

    public NoiseType restoring(List<Span> patches) {
        // A rejection that began between two samples must not leave a sliver behind.
        Sampling sampling = layout.sampling();
        return type.withRejected(type.rejected().stream()
                .flatMap(range -> {
                    Span span = range.resolve(sampling);
                    return patches.stream().noneMatch(span::overlaps)
                            ? Stream.of(range)
                            : joined(List.of(), Span.without(List.of(span), patches)).stream();
                })
                .toList());
    }

    /** The realisation at a sample. What another patch length left rejected may be shorter than a patch. */
    public Optional<Span> at(long sample) {
        long patch = patchSamples();
        Span point = Span.ofLength(sample, 1);
        Function<Span, Span> tile = span ->
                Span.ofLength(sample - (sample - span.from()) % patch, patch).intersect(span);
        return Stream.concat(
                        acceptedTimes().stream()
                                .filter(point::overlaps)
                                .map(tile)
                                .filter(span -> span.length() == patch),
                        rejectedTimes().stream().filter(point::overlaps).map(tile))
                .findFirst();
    }

    /** The type with the realisation at a sample rejected, or restored if it was. */
    public NoiseType toggling(long sample) {
        return at(sample)
                .map(patch -> rejectedTimes().stream().anyMatch(patch::overlaps)
                        ? restoring(List.of(patch))
                        : rejecting(List.of(patch)))
                .orElse(type);
    }

    private List<Span> acceptedIf(Screening.Report report, Predicate<Screening.Finding> test) {
        Set<Span> accepted = Set.copyOf(accepted());
        return report.findings().stream()
                .filter(test)
                .map(Screening.Finding::span)
                .filter(accepted::contains)
                .toList();
    }

    private List<TimeRange> joined(List<TimeRange> ranges, List<Span> spans) {
        Sampling sampling = layout.sampling();
        return Stream.concat(
                        ranges.stream(),
                        Span.union(spans).stream()
                                .map(span -> new TimeRange(
                                        sampling.timeNanos(span.from()), sampling.timeNanos(span.to()), true)))
                .toList();
    }

    private List<Span> samples(List<TimeRange> ranges) {
        return Span.union(ranges.stream()
                .map(range -> range.resolve(layout.sampling()).intersect(layout.span()))
                .toList());
    }
}
