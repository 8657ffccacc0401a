package org.quell.array.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.step.Fits;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** The windows of the noise that a fit learns from, and the channels that take part. */
public final class NoiseWindows {
    /** What every fit reports as its activity. */
    public static final String ACTIVITY = "Fitting noise";

    /** The help of every step's {@code noise}. */
    public static final String HELP = "What to learn from: times such as 0..210, a noise type's name, or a .qnm model.";

    private static final int CHUNK_VALUES = 1 << 20;
    private static final int MOST_CHUNK_WINDOWS = 1024;

    private final Recording input;
    private final List<Span> ranges;
    private final WindowGrid grid;
    private final List<Span> chunks = new ArrayList<>();
    private final List<ChannelSurvey> surveys;
    private final BitSet fitted = new BitSet();
    private final BitSet usable = new BitSet();
    private final int recorded;

    /** Receives some windows: the fitted channels' rows, and where each window starts in them. */
    @FunctionalInterface
    public interface Reader {
        void accept(float[][] rows, int[] starts);
    }

    /** Reads the ranges once, a piece at a time. Each range's windows are laid from its start. */
    public NoiseWindows(Recording input, List<Span> ranges, WindowGrid grid, Progress progress) {
        this(input, ranges, grid, progress, Optional.empty());
    }

    private NoiseWindows(
            Recording input, List<Span> ranges, WindowGrid grid, Progress progress, Optional<double[][]> saved) {
        this.input = input;
        this.ranges = ranges;
        this.grid = grid;
        int channels = input.layout().channelCount();
        long step = Math.max(4, Math.min(MOST_CHUNK_WINDOWS, CHUNK_VALUES / channels / grid.hop()));
        for (Span range : ranges) {
            for (Span part : new Span(0, grid.countIn(range)).split(step)) {
                chunks.add(Span.ofLength(range.from() + part.from() * grid.hop(), grid.samplesFor(part.length())));
            }
        }
        int blockSamples = (int) Math.max(grid.length(), input.sampling().samples(1));
        surveys = Stream.generate(() -> new ChannelSurvey(grid, blockSamples))
                .limit(channels)
                .toList();
        if (saved.isPresent()) {
            Arrays.stream(saved.get()[0]).forEach(channel -> fitted.set((int) channel));
            Arrays.stream(saved.get()[1]).forEach(window -> usable.set((int) window));
            recorded = usable.cardinality();
            return;
        }
        for (int index = 0; index < chunks.size(); index++) {
            progress.report(ACTIVITY, (double) index / chunks.size());
            Block block = input.read(chunks.get(index));
            Parallel.forEach(channels, channel -> surveys.get(channel).add(block.row(channel), block.span()));
        }
        int[] ground = input.layout().groundChannels();
        Arrays.stream(ground).forEach(channel -> usable.or(surveys.get(channel).complete()));
        recorded = usable.cardinality();
        for (int channel : ground) {
            if (!sparse(channel) && !surveys.get(channel).dead()) {
                fitted.set(channel);
                usable.and(surveys.get(channel).complete());
            }
        }
    }

    /** The windows of a step's noise, after {@link #review}. If the step's fit was saved, nothing is read. */
    public static NoiseWindows reviewed(
            Recording input, List<Span> ranges, WindowGrid grid, Progress progress, StepContext context) {
        Supplier<NoiseWindows> survey = () -> {
            NoiseWindows windows = new NoiseWindows(input, ranges, grid, progress);
            windows.review(context);
            return windows;
        };
        return context.fits()
                .learn(
                        "windows",
                        Fits.Validity.CHANNELS,
                        survey,
                        windows -> new double[][] {
                            windows.fitted.stream().asDoubleStream().toArray(),
                            windows.usable.stream().asDoubleStream().toArray()
                        },
                        saved -> new NoiseWindows(input, ranges, grid, progress, Optional.of(saved)));
    }

    /** The channels that are no references, are alive and cover at least half of the windows that any channel covers. */
    public BitSet fitted() {
        return fitted;
    }

    /** How many windows every fitted channel covers. */
    public int count() {
        return fitted.isEmpty() ? 0 : usable.cardinality();
    }

    /** Reads the usable windows, in order. */
    public void read(Progress progress, Reader reader) {
        int[] channels = fitted.stream().toArray();
        int first = 0;
        for (int index = 0; index < chunks.size(); index++) {
            progress.report(ACTIVITY, (double) index / chunks.size());
            int windows = (int) grid.countIn(chunks.get(index));
            int[] starts = usable.get(first, first + windows).stream()
                    .map(window -> window * grid.hop())
                    .toArray();
            if (starts.length > 0) {
                reader.accept(input.read(channels, chunks.get(index)).rows(), starts);
            }
            first += windows;
        }
    }

    /** Where some of the fitted channels come among them all. */
    public static int[] positions(BitSet subset, BitSet fitted) {
        return subset.stream()
                .map(channel -> fitted.get(0, channel).cardinality())
                .toArray();
    }

    /** Refuses noise that cannot be fitted, and warns of whatever would spoil the fit. */
    public void review(StepContext context) {
        if (recorded > 0 && fitted.isEmpty()) {
            throw new ParameterException(
                    "noise", "every channel is dead or mostly missing in " + rangesText() + "; choose another time");
        }
        if (count() < MethodChecks.FEWEST_WINDOWS) {
            throw new ParameterException(
                    "noise",
                    "gaps leave too little of " + rangesText() + "; choose a time where the channels share at least "
                            + MethodChecks.seconds(input.sampling(), grid.samplesFor(MethodChecks.FEWEST_WINDOWS))
                            + " without a gap");
        }
        Arrays.stream(input.layout().groundChannels())
                .filter(channel -> !fitted.get(channel))
                .boxed()
                .collect(Collectors.partitioningBy(
                        this::sparse, Collectors.mapping(input.layout()::id, Collectors.toList())))
                .forEach((sparse, ids) -> {
                    if (ids.size() == 1) {
                        context.warn(
                                ids.get(0) + (sparse ? " covers under half of the noise" : " is dead during the noise")
                                        + ", so it is left out of the fit and passes unchanged.");
                    } else if (!ids.isEmpty()) {
                        context.warn(ids.size() + " channels"
                                + (sparse ? " cover under half of the noise" : " are dead during the noise")
                                + ", so they are left out of the fit and pass unchanged: " + Phrases.some(ids) + ".");
                    }
                });
        if (2 * count() < recorded) {
            context.warn("Gaps leave only " + count() + " of the noise's " + recorded
                    + " windows to fit. Choose another time, or leave out the channels with gaps.");
        }
        NoiseAdvice.give(input.layout(), fitted, surveys, context);
    }

    private String rangesText() {
        Sampling sampling = input.sampling();
        return ranges.stream()
                .map(range -> TimeRange.ofSeconds(sampling.seconds(range.from()), sampling.seconds(range.to())) + " s")
                .collect(Collectors.joining(", "));
    }

    private boolean sparse(int channel) {
        return 2L * surveys.get(channel).complete().cardinality() < recorded;
    }
}
