package org.quell.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.recording.Block;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Moments;
import org.quell.step.ParameterException;
import org.quell.work.Parallel;
import org.quell.work.Warnings;

/** The samples that a model is fitted to: some channels of a recording, over spans in which none of them has a gap. */
final class Learning {
    private static final int READ_SAMPLES = 1 << 14;

    private final Recording recording;
    private final int[] channels;
    private final List<Span> spans;

    private Learning(Recording recording, int[] channels, List<Span> spans) {
        this.recording = recording;
        this.channels = channels;
        this.spans = spans;
    }

    /** Finds the usable part of some spans. A channel that covers under half of them is left out, with a warning. */
    static Learning of(Recording recording, int[] wanted, List<Span> spans, Warnings warnings) {
        List<List<Span>> stretches =
                Stream.<List<Span>>generate(ArrayList::new).limit(wanted.length).toList();
        for (Span piece : pieces(spans)) {
            Block block = recording.read(wanted, piece);
            Parallel.forEach(wanted.length, row -> stretches.get(row).addAll(block.stretches(row)));
        }
        long most = stretches.stream().mapToLong(Learning::length).max().orElse(0);
        int[] rows = IntStream.range(0, wanted.length)
                .filter(row -> most > 0 && 2 * length(stretches.get(row)) >= most)
                .toArray();
        List<String> left = IntStream.range(0, wanted.length)
                .filter(row -> Arrays.binarySearch(rows, row) < 0)
                .mapToObj(row -> recording.layout().id(wanted[row]).toString())
                .toList();
        List<Span> shared = rows.length == 0 ? List.of() : spans;
        for (int row : rows) {
            shared = Span.without(shared, Span.without(spans, stretches.get(row)));
        }
        if (shared.isEmpty()) {
            throw new ParameterException("noise", "there is no time in it at which the channels all have samples");
        }
        if (!left.isEmpty()) {
            warnings.add("These channels cover under half of the noise, and are silent in the model: "
                    + String.join(", ", left) + ".");
        }
        return new Learning(
                recording, Arrays.stream(rows).map(row -> wanted[row]).toArray(), shared);
    }

    static long length(List<Span> spans) {
        return spans.stream().mapToLong(Span::length).sum();
    }

    static void requireMemory(String parameter, double bytes) {
        if (bytes > Runtime.getRuntime().maxMemory() / 2.0) {
            throw new ParameterException(
                    parameter,
                    "the model would take " + Numbers.format(bytes / 1e9, 2)
                            + " GB, which is over half of Java's memory. Shorten it, or take fewer channels");
        }
    }

    /** The same channels and spans of a filtered copy. */
    Learning through(Recording filtered) {
        return new Learning(filtered, channels, spans);
    }

    /** The same channels over other spans, in which they have no gap either. */
    Learning during(List<Span> others) {
        return new Learning(recording, channels, others);
    }

    /** The part of this noise that lies in some spans. */
    Learning within(List<Span> others) {
        return during(Span.without(spans, Span.without(spans, others)));
    }

    /** The same channels over more spans, but for the times at which any of them has a gap. */
    Learning including(List<Span> more) {
        List<Span> added = Span.without(more, spans);
        List<Span> gaps = new ArrayList<>();
        for (Span piece : pieces(added)) {
            Block block = recording.read(channels, piece);
            IntStream.range(0, channels.length)
                    .forEach(row -> gaps.addAll(Span.without(List.of(piece), block.stretches(row))));
        }
        return during(Span.union(Stream.concat(spans.stream(), Span.without(added, gaps).stream())
                .toList()));
    }

    Recording recording() {
        return recording;
    }

    int channels() {
        return channels.length;
    }

    /** A channel's index in the recording. */
    int index(int row) {
        return channels[row];
    }

    ChannelId id(int row) {
        return recording.layout().id(channels[row]);
    }

    List<ChannelId> ids() {
        return Arrays.stream(channels).mapToObj(recording.layout()::id).toList();
    }

    Sampling sampling() {
        return recording.sampling();
    }

    List<Span> spans() {
        return spans;
    }

    float[][] read(Span span) {
        return recording.read(channels, span).rows();
    }

    /** The windows of a length that lie wholly in the spans. */
    List<Span> windows(int length, int hop) {
        return spans.stream()
                .flatMap(span -> LongStream.iterate(span.from(), from -> from + length <= span.to(), from -> from + hop)
                        .boxed())
                .map(from -> Span.ofLength(from, length))
                .toList();
    }

    /** A length in samples, refused by its parameter's name unless the noise holds it twice. */
    int windowSamples(String parameter, double seconds, int fewestSamples) {
        long samples = sampling().samples(seconds);
        if (samples < fewestSamples) {
            throw new ParameterException(
                    parameter, Numbers.format(seconds) + " s is under " + fewestSamples + " samples");
        }
        if (spans.stream().mapToLong(span -> span.length() / samples).sum() < 2) {
            throw tooShort(parameter, seconds);
        }
        return Math.toIntExact(samples);
    }

    static ParameterException tooShort(String parameter, double seconds) {
        return new ParameterException(
                "noise",
                "it is too short: it must hold at least two stretches of " + Numbers.format(seconds) + " s, the "
                        + parameter + ", without a gap");
    }

    List<Moments> moments() {
        List<Moments> moments =
                Stream.generate(Moments::new).limit(channels.length).toList();
        for (Span piece : pieces(spans)) {
            float[][] rows = read(piece);
            Parallel.forEach(rows.length, row -> moments.get(row).add(rows[row], 0, piece.size()));
        }
        return moments;
    }

    private static List<Span> pieces(List<Span> spans) {
        return spans.stream().flatMap(span -> span.split(READ_SAMPLES).stream()).toList();
    }
}
