package org.quell.statistics.internal.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Block;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** Judges channels in two passes over their samples, in memory that does not grow with the span. */
public final class Verdicts {
    private static final int READ_SAMPLES = 1 << 15;
    private static final int SEGMENTS_WANTED = 32;
    private static final int USUAL_SEGMENT = 512;
    private static final int LONGEST_USUAL_SEGMENT = 2048;
    private static final int FEWEST_BLOCKS = 4;
    private static final double MOST_UNSETTLED_SHARE = 0.05;

    /** Bounds the number of channels judged at once times their segments' length. */
    private static final int MOST_HELD = 1 << 18;

    private final JudgedBand band;
    private final Sampling sampling;
    private final Map<Integer, RealFft> plans = new ConcurrentHashMap<>();

    private Verdicts(JudgedBand band, Sampling sampling) {
        this.band = band;
        this.sampling = sampling;
    }

    /** A verdict for each of some channels, in their order. */
    public static List<Verdict> judge(
            Recording recording, int[] channels, Excerpts excerpts, JudgedBand band, Progress progress) {
        Verdicts verdicts = new Verdicts(band, recording.sampling());
        List<Span> spans = excerpts.spans(recording.layout());
        int atOnce = MOST_HELD
                / Math.max(
                        LONGEST_USUAL_SEGMENT,
                        band.shortestSegment(recording.sampling().rateHz()));
        List<Verdict> all = new ArrayList<>();
        for (int first = 0; first < channels.length; first += atOnce) {
            int[] group = Arrays.copyOfRange(channels, first, Math.min(channels.length, first + atOnce));
            Progress part =
                    progress.part(first / (double) channels.length, (first + group.length) / (double) channels.length);
            all.addAll(verdicts.judge(recording, group, spans, part));
        }
        return List.copyOf(all);
    }

    /** Says why a span is too short, unless it is long enough. */
    public static Optional<String> tooShort(Span span, JudgedBand band, Sampling sampling) {
        return tooShort(List.of(span), band, sampling);
    }

    /** The same for the wanted spans together. */
    public static Optional<String> tooShort(Excerpts excerpts, JudgedBand band, Layout layout) {
        List<Span> spans = new Excerpts(excerpts.wanted(), excerpts.wanted()).spans(layout);
        return tooShort(spans, band, layout.sampling());
    }

    private static Optional<String> tooShort(List<Span> spans, JudgedBand band, Sampling sampling) {
        long samples = spans.stream().mapToLong(Span::length).sum();
        return samples >= band.neededSamples(sampling.rateHz())
                ? Optional.empty()
                : Optional.of("A verdict on " + band.describe() + " needs at least "
                        + Numbers.format(band.neededSeconds(sampling), 6) + " s, and "
                        + (spans.size() == 1 ? "this span has " : "these " + spans.size() + " spans have ")
                        + Numbers.format(sampling.seconds(samples), 4) + " s.");
    }

    private List<Verdict> judge(Recording recording, int[] channels, List<Span> spans, Progress progress) {
        List<Census> censuses =
                Stream.generate(Census::new).limit(channels.length).toList();
        scan(
                recording,
                channels,
                spans,
                progress.part(0, 0.5),
                (row, samples) -> censuses.get(row).add(samples));
        List<Optional<Trial>> trials = censuses.stream().map(this::trial).toList();
        scan(
                recording,
                channels,
                spans,
                progress.part(0.5, 1),
                (row, samples) -> trials.get(row).ifPresent(trial -> trial.add(samples)));
        Verdict[] verdicts = new Verdict[channels.length];
        Parallel.forEach(channels.length, row -> {
            ChannelId id = recording.layout().channels().get(channels[row]).id();
            verdicts[row] = trials.get(row)
                    .map(trial -> conclude(id, trial))
                    .orElseGet(() -> Verdict.none(id, excuse(censuses.get(row))));
        });
        return List.of(verdicts);
    }

    private void scan(
            Recording recording,
            int[] channels,
            List<Span> spans,
            Progress progress,
            BiConsumer<Integer, float[]> use) {
        double total = spans.stream().mapToLong(Span::length).sum();
        List<List<Span>> unsettled = Arrays.stream(channels)
                .mapToObj(channel -> unsettled(recording, channel))
                .toList();
        long done = 0;
        for (Span span : spans) {
            for (long from = span.from(); from < span.to(); from += READ_SAMPLES) {
                progress.report("Judging the noise", done / total);
                Block block = recording.read(
                        channels, Span.ofLength(from, READ_SAMPLES).intersect(span));
                Parallel.forEach(channels.length, row -> use.accept(row, without(unsettled.get(row), block, row)));
                done += block.span().length();
            }
            // Excerpts do not join.
            IntStream.range(0, channels.length).forEach(row -> use.accept(row, Block.gap(1)));
        }
    }

    /** The ends of a channel's stretches, where a filter's start would pass for a burst. */
    private List<Span> unsettled(Recording recording, int channel) {
        long settling = sampling.samples(band.settlingSeconds());
        return settling == 0
                ? List.of()
                : recording.coverage(channel).stream()
                        .flatMap(stretch -> {
                            long length = Math.min(settling, (long) (MOST_UNSETTLED_SHARE * stretch.length()));
                            return Stream.of(
                                    Span.ofLength(stretch.from(), length),
                                    Span.ofLength(stretch.to() - length, length));
                        })
                        .toList();
    }

    private static float[] without(List<Span> spans, Block block, int row) {
        float[] samples = spans.isEmpty() ? block.row(row) : block.row(row).clone();
        for (Span span : spans) {
            Span part = span.intersect(block.span());
            if (!part.isEmpty()) {
                int from = (int) (part.from() - block.span().from());
                Arrays.fill(samples, from, from + part.size(), Float.NaN);
            }
        }
        return samples;
    }

    private Optional<Trial> trial(Census census) {
        if (!census.varies || census.count < band.neededSamples(sampling.rateHz())) {
            return Optional.empty();
        }
        // A short span gives up some segments, or its spectrum would start too high.
        long wanted =
                Math.max(census.count / SEGMENTS_WANTED, Math.min(USUAL_SEGMENT, 2 * census.count / SEGMENTS_WANTED));
        long suited = Math.min(wanted, census.count / census.stretches / 4);
        int length = Math.max(band.shortestSegment(sampling.rateHz()), (int)
                Long.highestOneBit(Math.min(LONGEST_USUAL_SEGMENT, suited)));
        return Optional.of(new Trial(
                new Cells(length, plan(length)), new Gaussianity(census.count, census.sum / census.count, this::plan)));
    }

    private RealFft plan(int length) {
        return plans.computeIfAbsent(length, RealFft::new);
    }

    private String excuse(Census census) {
        if (census.count == 0) {
            return "No samples here";
        }
        return census.varies
                ? "Too few samples: " + Numbers.format(band.neededSeconds(sampling), 6) + " s are needed"
                : "Dead: every sample is the same";
    }

    private Verdict conclude(ChannelId id, Trial trial) {
        Verdict.Gaussian gaussian = trial.gaussianity.test();
        Cells cells = trial.cells;
        if (cells.blocks().size() < FEWEST_BLOCKS) {
            return new Verdict(
                    id,
                    Verdict.Stationary.NONE,
                    Verdict.White.NONE,
                    gaussian,
                    "Gaps: too few whole segments lie between them");
        }
        double rateHz = sampling.rateHz();
        Verdict.Stationary stationary =
                Stationarity.test(cells, band.bins(cells.length(), rateHz), rateHz / cells.length());
        String remark = Double.isNaN(stationary.p())
                ? "Empty band: it holds only what leaks from stronger frequencies"
                : Double.isNaN(gaussian.p())
                        ? "Drift or tone: it leaves too few independent samples for a verdict on Gaussianity. Filter it out"
                        : "";
        return new Verdict(id, stationary, Whiteness.test(cells, band, rateHz), gaussian, remark);
    }

    private record Trial(Cells cells, Gaussianity gaussianity) {
        void add(float[] samples) {
            cells.add(samples);
            gaussianity.add(samples);
        }
    }

    /** What the first pass learns of a channel. */
    private static final class Census {
        private long count;
        private long stretches;
        private double sum;
        private boolean varies;
        private float previous = Float.NaN;

        void add(float[] samples) {
            for (float sample : samples) {
                if (Float.isFinite(sample)) {
                    count++;
                    sum += sample;
                    if (Float.isFinite(previous)) {
                        varies |= sample != previous;
                    } else {
                        stretches++;
                    }
                }
                previous = sample;
            }
        }
    }
}
