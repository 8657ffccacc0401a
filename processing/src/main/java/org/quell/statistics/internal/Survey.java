package org.quell.statistics.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quell.internal.cache.Packer;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** One pass over a recording: each channel's level and largest step in a bounded number of windows. */
public final class Survey {
    static final int READ_SAMPLES = 1 << 14;

    private static final int MOST_WINDOWS = 4096;
    private static final int SHORTEST_WINDOW_SAMPLES = 64;

    private final Layout layout;
    private final Span surveyed;
    private final long windowSamples;
    private final List<Tally> tallies;

    private Survey(Layout layout, Span surveyed) {
        this.layout = layout;
        this.surveyed = surveyed;
        windowSamples = Math.max(SHORTEST_WINDOW_SAMPLES, (surveyed.length() + MOST_WINDOWS - 1) / MOST_WINDOWS);
        tallies = Stream.generate(Tally::new).limit(layout.channelCount()).toList();
    }

    /** Reads all that the recording covers of a span. */
    public static Survey of(Recording recording, Span surveyed, Progress progress) {
        return of(recording, surveyed, progress, block -> {});
    }

    /** Also shows each block to {@code reader}, in time order. Blocks lie on a grid of {@link #READ_SAMPLES}. */
    static Survey of(Recording recording, Span surveyed, Progress progress, Consumer<Block> reader) {
        Survey survey = new Survey(recording.layout(), surveyed);
        List<Span> covered = Span.union(Arrays.stream(recording.layout().allChannels())
                .mapToObj(recording::coverage)
                .flatMap(List::stream)
                .filter(surveyed::overlaps)
                .map(span -> span.widen(span.from() % READ_SAMPLES, Math.floorMod(-span.to(), READ_SAMPLES)))
                .map(surveyed::intersect)
                .toList());
        double total = covered.stream().mapToLong(Span::length).sum();
        long done = 0;
        for (Span span : covered) {
            for (Span piece : span.split(READ_SAMPLES)) {
                progress.report("Surveying the recording", done / total);
                Block block = recording.read(piece);
                Parallel.forEach(
                        block.rows().length,
                        row -> survey.tallies
                                .get(row)
                                .add(block.row(row), Span.ofLength(piece.from() - surveyed.from(), piece.length())));
                reader.accept(block);
                done += piece.length();
            }
        }
        survey.tallies.forEach(Tally::finish);
        return survey;
    }

    /** Reads what {@link #pack} wrote of a whole recording with this layout. */
    static Survey unpack(Layout layout, ByteBuffer in) {
        Survey survey = new Survey(layout, layout.span());
        survey.tallies.forEach(tally -> tally.unpack(in));
        return survey;
    }

    void pack(Packer out) {
        tallies.forEach(tally -> tally.pack(out));
    }

    public Layout layout() {
        return layout;
    }

    public int windows() {
        return (int) ((surveyed.length() + windowSamples - 1) / windowSamples);
    }

    /** The middle of a window, from the recording's start. */
    public double middleSeconds(int window) {
        return layout.sampling().seconds(surveyed.from()) + (window + 0.5) * windowSeconds();
    }

    /** A window's samples. */
    Span samples(int window) {
        return Span.ofLength(surveyed.from() + window * windowSamples, windowSamples)
                .intersect(surveyed);
    }

    /** The median of a channel's largest steps in a window. */
    double typicalStep(int channel) {
        return tallies.get(channel).typicalStep;
    }

    public double windowSeconds() {
        return layout.sampling().seconds(windowSamples);
    }

    /** The standard deviation in a window; NaN if it has no samples. */
    public double level(int channel, int window) {
        return tallies.get(channel).levels[window];
    }

    /** The median of a channel's levels. */
    public double typicalLevel(int channel) {
        return tallies.get(channel).typicalLevel;
    }

    /** A window's largest step between neighbouring samples, over the channel's usual one. Drift does not move it. */
    public double stepRatio(int channel, int window) {
        return tallies.get(channel).steps[window] / tallies.get(channel).typicalStep;
    }

    /** How far the median channel's slow wander stands above its level within a window. */
    public double driftDb() {
        return Quantiles.of(tallies.size(), channel -> {
                    Tally tally = tallies.get(channel);
                    Quantiles means = Quantiles.of(windows(), window -> tally.means[window]);
                    // Half of this range is a Gaussian's standard deviation, and a glitch does not move it.
                    return 20 * Math.log10((means.at(0.84) - means.at(0.16)) / 2 / tally.typicalLevel);
                })
                .median();
    }

    /** The memory that this survey holds. */
    public long sizeBytes() {
        return 12L * windows() * tallies.size();
    }

    /** How often the channel ran into its largest or smallest value and stayed there. */
    int flatTops(int channel) {
        return tallies.get(channel).flatTopCount;
    }

    /** The channel's largest lone sample, over its usual largest step. */
    double spikeRatio(int channel) {
        return tallies.get(channel).spikeHeight / tallies.get(channel).typicalStep;
    }

    double spikeSeconds(int channel) {
        return layout.sampling().seconds(surveyed.from() + tallies.get(channel).spikeIndex);
    }

    private final class Tally {
        private float[] levels = Block.gap(windows());
        private float[] means = Block.gap(windows());
        private float[] steps = Block.gap(windows());
        private final FlatTops flatTops = new FlatTops();
        private final Spikes spikes = new Spikes();
        private Moments moments = new Moments();
        private int window = -1;
        private long next;
        private float previous = Float.NaN;
        private double typicalLevel;
        private double typicalStep;
        private int flatTopCount;
        private float spikeHeight;
        private long spikeIndex;

        void add(float[] samples, Span span) {
            previous = span.from() == next ? previous : Float.NaN;
            next = span.to();
            flatTops.add(samples);
            spikes.add(samples, span.from());
            for (Span part : span.split(windowSamples)) {
                if (window != part.from() / windowSamples) {
                    window = (int) (part.from() / windowSamples);
                    moments = new Moments();
                }
                int from = (int) (part.from() - span.from());
                int to = from + part.size();
                moments.add(samples, from, to);
                levels[window] = (float) Math.sqrt(moments.variance());
                means[window] = (float) moments.mean();
                float largest = Float.isNaN(steps[window]) ? -1 : steps[window];
                float last = previous;
                for (int i = from; i < to; i++) {
                    float step = Math.abs(samples[i] - last);
                    largest = step > largest ? step : largest;
                    last = samples[i];
                }
                previous = last;
                steps[window] = largest < 0 ? Float.NaN : largest;
            }
        }

        void finish() {
            typicalLevel = Quantiles.of(levels.length, i -> levels[i]).median();
            typicalStep = Quantiles.of(steps.length, i -> steps[i]).median();
            flatTopCount = flatTops.count();
            spikeHeight = spikes.height();
            spikeIndex = spikes.index();
        }

        void pack(Packer out) {
            out.putFloats(levels);
            out.putFloats(means);
            out.putFloats(steps);
            out.room(4 * Long.BYTES)
                    .putDouble(typicalLevel)
                    .putDouble(typicalStep)
                    .putInt(flatTopCount)
                    .putFloat(spikeHeight)
                    .putLong(spikeIndex);
        }

        void unpack(ByteBuffer in) {
            levels = Packer.floats(in);
            means = Packer.floats(in);
            steps = Packer.floats(in);
            typicalLevel = in.getDouble();
            typicalStep = in.getDouble();
            flatTopCount = in.getInt();
            spikeHeight = in.getFloat();
            spikeIndex = in.getLong();
        }
    }
}
