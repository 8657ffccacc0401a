package org.quell.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.work.Progress;

/**
 * A survey of some excerpts of a span, and how complete each channel is in all of it. Outside the excerpts, only the gaps that
 * the recording declares are known.
 *
 * @param covered for each channel, the samples of the span that it has
 */
public record Completeness(Span span, Survey survey, List<List<Span>> covered) {
    public static Completeness of(Recording recording, Span span, Excerpts excerpts, Progress progress) {
        Excerpted surveyed = new Excerpted(recording, excerpts.spans(recording.layout()), new HashMap<>());
        Survey survey = Survey.of(surveyed, span, progress);
        return new Completeness(
                span,
                survey,
                Arrays.stream(recording.layout().allChannels())
                        .mapToObj(channel -> Span.without(
                                recording.coverage(channel).stream()
                                        .map(span::intersect)
                                        .toList(),
                                surveyed.gaps.getOrDefault(channel, List.of())))
                        .toList());
    }

    /** The share of the span that a channel has samples for. */
    public double share(int channel) {
        return covered.get(channel).stream().mapToLong(Span::length).sum() / (double) span.length();
    }

    public double meanShare() {
        return IntStream.range(0, covered.size())
                .mapToDouble(this::share)
                .average()
                .orElse(0);
    }

    public List<Span> gaps(int channel) {
        return Span.without(List.of(span), covered.get(channel));
    }

    /** Each channel's share in each of the consecutive pieces of a length, the last of which may be shorter. */
    public double[][] shares(long pieceSamples) {
        double[][] shares = new double[covered.size()][(int) ((span.length() + pieceSamples - 1) / pieceSamples)];
        for (int channel = 0; channel < shares.length; channel++) {
            for (Span part : covered.get(channel)) {
                for (Span piece :
                        Span.ofLength(part.from() - span.from(), part.length()).split(pieceSamples)) {
                    long index = piece.from() / pieceSamples;
                    shares[channel][(int) index] +=
                            piece.length() / (double) Math.min(pieceSamples, span.length() - index * pieceSamples);
                }
            }
        }
        return shares;
    }

    /** Claims samples only in some spans, so that a survey skips the rest, and notes the gaps that only reading finds. */
    private record Excerpted(Recording whole, List<Span> spans, Map<Integer, List<Span>> gaps) implements Recording {
        @Override
        public Layout layout() {
            return whole.layout();
        }

        @Override
        public List<Span> coverage(int channel) {
            return Span.without(whole.coverage(channel), Span.without(List.of(layout().span()), spans));
        }

        @Override
        public Block read(int[] channels, Span span) {
            Block block = whole.read(channels, span);
            for (int row = 0; row < channels.length; row++) {
                gaps.computeIfAbsent(channels[row], first -> new ArrayList<>())
                        .addAll(Span.without(List.of(span), block.stretches(row)));
            }
            return block;
        }
    }
}
