package org.quell.statistics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;

/**
 * The times that an estimate is made from.
 *
 * @param wanted the times that it stands for, sorted and separate
 * @param parts the times that are read: all that are wanted, or some of them
 */
public record Excerpts(List<Part> wanted, List<Part> parts) {
    private static final int PIECES = 12;

    /** More samples than this are measured on excerpts, so that the panes keep up with the traces. */
    public static final double MOST_SAMPLES = 8e6;

    /** A span in seconds from the recording's start. */
    public record Part(double fromSeconds, double toSeconds) {
        public double seconds() {
            return toSeconds - fromSeconds;
        }
    }

    /** The whole span. */
    public static Excerpts whole(double fromSeconds, double toSeconds) {
        List<Part> all = List.of(new Part(fromSeconds, toSeconds));
        return new Excerpts(all, all);
    }

    /** All that a recording has of some ranges, which may be nothing. */
    public static Excerpts of(List<TimeRange> ranges, Layout layout) {
        return ofSpans(
                ranges.stream().map(range -> range.resolve(layout.sampling())).toList(), layout);
    }

    /** All that a recording has of some spans of its samples, which may be nothing. */
    public static Excerpts ofSpans(List<Span> spans, Layout layout) {
        Sampling sampling = layout.sampling();
        List<Part> all = Span.union(spans.stream().map(layout.span()::intersect).toList()).stream()
                .map(span -> new Part(sampling.seconds(span.from()), sampling.seconds(span.to())))
                .toList();
        return new Excerpts(all, all);
    }

    /** The whole span, or evenly spread parts of it that add up to {@code mostSeconds} unless each would be too short. */
    public static Excerpts atMost(double fromSeconds, double toSeconds, double mostSeconds, double leastEachSeconds) {
        return whole(fromSeconds, toSeconds).atMost(mostSeconds, leastEachSeconds);
    }

    /** As much of the wanted times as can be measured quickly on a recording of this size. */
    public Excerpts bounded(Layout layout, double leastEachSeconds) {
        return atMost(MOST_SAMPLES / layout.channelCount() / layout.sampling().rateHz(), leastEachSeconds);
    }

    /** Takes evenly spread pieces of the wanted times, laid end to end, if they are longer than {@code mostSeconds}. */
    public Excerpts atMost(double mostSeconds, double leastEachSeconds) {
        double eachSeconds = Math.max(leastEachSeconds, mostSeconds / PIECES);
        if (wantedSeconds() <= PIECES * eachSeconds) {
            return new Excerpts(wanted, wanted);
        }
        // Short spans would crowd out those that an estimate can use.
        List<Part> usable = wanted.stream()
                .filter(part -> part.seconds() >= Math.min(leastEachSeconds, longestSeconds(wanted)))
                .toList();
        double spare = seconds(usable) - eachSeconds;
        return new Excerpts(
                wanted,
                seconds(usable) <= PIECES * eachSeconds
                        ? usable
                        : IntStream.range(0, PIECES)
                                .mapToObj(index -> piece(usable, index * (spare / (PIECES - 1)), eachSeconds))
                                .flatMap(List::stream)
                                .toList());
    }

    private static List<Part> piece(List<Part> all, double offsetSeconds, double lengthSeconds) {
        List<Part> cut = new ArrayList<>();
        double skip = offsetSeconds;
        double left = lengthSeconds;
        for (Part part : all) {
            double taken = Math.min(left, part.seconds() - skip);
            if (taken > 0) {
                cut.add(new Part(part.fromSeconds + skip, part.fromSeconds + skip + taken));
                left -= taken;
            }
            skip = Math.max(0, skip - part.seconds());
        }
        return cut;
    }

    /** Whether all of the wanted times are read. */
    public boolean isWhole() {
        return parts.equals(wanted);
    }

    public double fromSeconds() {
        return wanted.isEmpty() ? 0 : wanted.get(0).fromSeconds;
    }

    public double toSeconds() {
        return wanted.isEmpty() ? 0 : wanted.get(wanted.size() - 1).toSeconds;
    }

    public int count() {
        return parts.size();
    }

    /** The length of the longest part. The parts of one span are all as long. */
    public double eachSeconds() {
        return longestSeconds(parts);
    }

    public double wantedSeconds() {
        return seconds(wanted);
    }

    public double measuredSeconds() {
        return seconds(parts);
    }

    /** The length that the wanted spans with 98 % of the time reach or exceed. A segment should fit it. */
    public double shortSpanSeconds() {
        double spare = wantedSeconds() / 50;
        for (double seconds :
                wanted.stream().mapToDouble(Part::seconds).sorted().toArray()) {
            spare -= seconds;
            if (spare < 0) {
                return seconds;
            }
        }
        return 0;
    }

    private static double longestSeconds(List<Part> parts) {
        return parts.stream().mapToDouble(Part::seconds).max().orElse(0);
    }

    private static double seconds(List<Part> parts) {
        return parts.stream().mapToDouble(Part::seconds).sum();
    }

    /** The parts' samples in a recording. */
    public List<Span> spans(Layout layout) {
        Sampling sampling = layout.sampling();
        return parts.stream()
                .map(part -> new Span(sampling.samples(part.fromSeconds), sampling.samples(part.toSeconds)))
                .map(layout.span()::intersect)
                .toList();
    }
}
