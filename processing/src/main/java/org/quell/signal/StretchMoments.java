package org.quell.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.step.Fits;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.work.Cancellation;
import org.quell.work.Parallel;

/** One streaming pass that finds the moments of every contiguous stretch, in the noise ranges or everywhere. */
final class StretchMoments {
    static final String NOISE_HELP = "Where to measure. Without it, each stretch between gaps is measured.";

    private static final int CHUNK_SAMPLES = 1 << 15;
    private static final int STRETCH_BYTES = 130;
    private static final int STRETCH_VALUES = 7;

    private final List<NavigableMap<Long, TrendSums>> channels;

    private StretchMoments(List<NavigableMap<Long, TrendSums>> channels) {
        this.channels = channels;
    }

    /** Refuses noise ranges that lie outside the data or hold fewer than {@code leastSamples}. */
    static void check(Optional<NoiseRanges> noise, Layout layout, int leastSamples) {
        if (noise.isPresent() && length(noise.get().resolve(layout)) < leastSamples) {
            throw new ParameterException(
                    "noise", noise.get() + " is too short: it must hold " + leastSamples + " samples");
        }
    }

    /** {@code validity} is that of what the step takes from noise ranges. Without those, all is the recording's own. */
    static StretchMoments of(
            Recording input,
            Optional<NoiseRanges> noise,
            Fits.Validity validity,
            StepContext context,
            String activity) {
        StretchMoments survey = context.fits()
                .learn(
                        "moments",
                        noise.isPresent() ? validity : Fits.Validity.RECORDING,
                        () -> measure(input, noise, context, activity),
                        StretchMoments::rows,
                        rows -> new StretchMoments(Arrays.stream(rows)
                                .map(StretchMoments::stretches)
                                .toList()));
        context.hold(survey.channels.stream().mapToLong(Map::size).sum() * STRETCH_BYTES);
        return survey;
    }

    private double[][] rows() {
        return channels.stream()
                .map(channel -> channel.entrySet().stream()
                        .flatMapToDouble(stretch -> {
                            TrendSums sums = stretch.getValue();
                            return DoubleStream.of(
                                    stretch.getKey().doubleValue(),
                                    (double) sums.count(),
                                    sums.meanIndex(),
                                    sums.mean(),
                                    sums.indexSquares(),
                                    sums.products(),
                                    sums.squares());
                        })
                        .toArray())
                .toArray(double[][]::new);
    }

    private static NavigableMap<Long, TrendSums> stretches(double[] row) {
        NavigableMap<Long, TrendSums> stretches = new TreeMap<>();
        for (int at = 0; at < row.length; at += STRETCH_VALUES) {
            stretches.put(
                    (long) row[at],
                    new TrendSums((long) row[at + 1], row[at + 2], row[at + 3], row[at + 4], row[at + 5], row[at + 6]));
        }
        return stretches;
    }

    private static StretchMoments measure(
            Recording input, Optional<NoiseRanges> noise, StepContext context, String activity) {
        Layout layout = input.layout();
        List<Span> covered = Span.union(Arrays.stream(layout.allChannels())
                .mapToObj(input::coverage)
                .flatMap(List::stream)
                .toList());
        List<Span> wanted = noise.map(ranges -> ranges.resolve(layout)).orElse(List.of(layout.span())).stream()
                .flatMap(range -> covered.stream().map(range::intersect))
                .filter(span -> !span.isEmpty())
                .toList();
        StretchMoments survey = new StretchMoments(Stream.<NavigableMap<Long, TrendSums>>generate(TreeMap::new)
                .limit(layout.channelCount())
                .toList());
        double total = length(wanted);
        long done = 0;
        for (Span span : wanted) {
            for (Span chunk : span.split(CHUNK_SAMPLES)) {
                Cancellation.check();
                // All channels at once, so that an input that computes them together does so only once.
                Block block = input.read(chunk);
                Parallel.forEach(layout.channelCount(), channel -> survey.add(block, channel));
                done += chunk.length();
                context.progress().report(activity, done / total);
            }
        }
        long stretches = survey.channels.stream().mapToLong(Map::size).sum();
        if (noise.isPresent() && stretches == 0) {
            throw new ParameterException("noise", noise.get() + " lies in a gap on every channel");
        }

        return survey;
    }

    /** The moments of the stretch that holds a sample. */
    TrendSums at(int channel, long index) {
        Map.Entry<Long, TrendSums> stretch = channels.get(channel).floorEntry(index);
        return stretch == null ? TrendSums.NONE : stretch.getValue();
    }

    /** The moments of all of a channel's stretches together. */
    TrendSums whole(int channel) {
        return channels.get(channel).values().stream().reduce(TrendSums.NONE, TrendSums::plus);
    }

    /** A channel's standard deviation, with each stretch taken about its own mean. */
    double level(int channel) {
        double squares = channels.get(channel).values().stream()
                .mapToDouble(TrendSums::squares)
                .sum();
        return Math.sqrt(squares / Math.max(1, whole(channel).count()));
    }

    private void add(Block block, int channel) {
        NavigableMap<Long, TrendSums> known = channels.get(channel);
        for (Span stretch : block.stretches(channel)) {
            Map.Entry<Long, TrendSums> last = known.lastEntry();
            boolean continues = last != null && last.getKey() + last.getValue().count() == stretch.from();
            known.merge(
                    continues ? known.lastKey() : stretch.from(),
                    TrendSums.of(block.row(channel), block.span().from(), stretch),
                    TrendSums::plus);
        }
    }

    private static long length(List<Span> spans) {
        return spans.stream().mapToLong(Span::length).sum();
    }
}
