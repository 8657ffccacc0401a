package org.quell.statistics.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Welch;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * The probabilistic power spectral density of McNamara and Buland (2004, doi:10.1785/012003001): how the level in each
 * band is distributed over windows. A window is seven of Welch's segments, so four long, and windows overlap by half.
 */
public final class Ppsd {
    public static final int SEGMENTS_LONG = 4;
    public static final double STEP_OCTAVES = 0.125;

    /** The shortest segment that has a band between the first bin and Nyquist. */
    public static final int SHORTEST_SAMPLES = 8;

    private static final String ACCELERATION = "m/s²";
    private static final int SEGMENTS = 2 * SEGMENTS_LONG - 1;

    private static final int FIRST_BIN = EstimableBins.LOWEST;

    private final List<Channel> channels;
    private final Welch welch;
    private final List<Band> bands = new ArrayList<>();
    private final List<Row> rows;
    private final Map<GroundMotion.Instrument, double[]> gains = new ConcurrentHashMap<>();
    private Optional<String> lack = Optional.empty();

    /** How many windows were used, and how many were skipped for touching a gap or for holding one value. */
    public record Tally(long used, long gaps, long flat) {
        Tally plus(Tally other) {
            return new Tally(used + other.used, gaps + other.gaps, flat + other.flat);
        }
    }

    /** The length of a segment, and the width of the bands that power is averaged over. */
    public record Settings(double segmentSeconds, double smoothingOctaves) {}

    /** Its ends are in bins, each of which reaches from its index to the next. */
    private record Band(double centreHz, double from, double to) {}

    private Ppsd(List<Channel> channels, Welch welch, double smoothingOctaves) {
        this.channels = channels;
        this.welch = welch;
        int last = (welch.length() - 1) / 2;
        double half = Math.pow(2, smoothingOctaves / 2);
        // Centres are counted from 1 Hz, so that any two estimates share them.
        long step = (long) Math.ceil(Math.log(FIRST_BIN * welch.binHz()) / Math.log(2) / STEP_OCTAVES - 1e-9);
        for (; Math.pow(2, step * STEP_OCTAVES) <= last * welch.binHz(); step++) {
            double hertz = Math.pow(2, step * STEP_OCTAVES);
            double bin = hertz / welch.binHz();
            bands.add(new Band(
                    hertz,
                    Math.max(FIRST_BIN, Math.min(bin, bin / half + 0.5)),
                    Math.min(last, Math.max(bin, bin * half - 0.5)) + 1));
        }
        rows = channels.stream().map(Row::new).toList();
    }

    /**
     * Estimates acceleration if every channel's response is known wherever it has data, or else the samples as they are.
     *
     * @throws DataException if no window can be used
     */
    public static Ppsd estimate(
            Recording recording,
            int[] channels,
            Excerpts excerpts,
            Settings settings,
            GroundMotion motion,
            Progress progress) {
        Layout layout = recording.layout();
        Welch welch = new Welch(layout.sampling(), settings.segmentSeconds);
        Ppsd ppsd = new Ppsd(
                Arrays.stream(channels).mapToObj(layout.channels()::get).toList(), welch, settings.smoothingOctaves);
        if (ppsd.bands.isEmpty()) {
            throw new DataException("These segments are too short for this rate. Take longer ones.");
        }
        long length = (SEGMENTS - 1L) * welch.hop() + welch.length();
        List<Span> windows = new ArrayList<>();
        for (Span span : excerpts.spans(layout)) {
            for (long from = span.from(); from + length <= span.to(); from += length / 2) {
                windows.add(Span.ofLength(from, length));
            }
        }
        for (int index = 0; index < windows.size(); index++) {
            progress.report("Estimating the spectra's distribution", index / (double) windows.size());
            Span window = windows.get(index);
            Block block = recording.read(channels, window);
            long timeNanos = layout.sampling().timeNanos(window.from() + length / 2);
            boolean converting = ppsd.lack.isEmpty();
            List<Optional<String>> lacks = Parallel.map(
                    channels.length, row -> ppsd.rows.get(row).add(block.row(row), converting, motion, timeNanos));
            if (converting) {
                ppsd.lack = lacks.stream().flatMap(Optional::stream).findFirst();
            }
        }
        Tally tally = ppsd.tally();
        if (tally.used == 0) {
            throw new DataException("This span holds no usable window of "
                    + Numbers.format(layout.sampling().seconds(length), 3) + " s"
                    + (windows.isEmpty() ? "" : ": " + tally.gaps + " touch a gap and " + tally.flat + " are flat")
                    + ". Take a longer span or a shorter segment.");
        }
        return ppsd;
    }

    /** The channels, each with the unit whose square per hertz its levels refer to. */
    public List<Channel> channels() {
        return lack.isPresent()
                ? channels
                : channels.stream()
                        .map(channel -> new Channel(channel.id(), ACCELERATION, 1, ACCELERATION))
                        .toList();
    }

    /** Why the levels are not those of acceleration; empty if they are, in dB re 1 (m/s²)²/Hz. */
    public Optional<String> lack() {
        return lack;
    }

    public int bands() {
        return bands.size();
    }

    public double frequencyHz(int band) {
        return bands.get(band).centreHz;
    }

    /** Whether a band's centre lies among the bins that the segments can estimate, for each band. */
    public IntPredicate estimable() {
        EstimableBins bins = EstimableBins.ofMedian(rows.size(), welch.bins(), (row, bin) -> rows.get(row).total[bin]);
        return band -> bins.contains((int) Math.round(frequencyHz(band) / welch.binHz()));
    }

    public Tally tally(int row) {
        return rows.get(row).tally;
    }

    /** The windows of all channels. */
    public Tally tally() {
        return rows.stream().map(row -> row.tally).reduce(new Tally(0, 0, 0), Tally::plus);
    }

    public LevelCounts levels(int row, int band) {
        return (lack.isEmpty() ? rows.get(row).ground : rows.get(row).recorded).get(band);
    }

    /** The levels of all channels together. */
    public LevelCounts pooled(int band) {
        LevelCounts all = new LevelCounts();
        for (int row = 0; row < rows.size(); row++) {
            all.addAll(levels(row, band));
        }
        return all;
    }

    /** One channel. It counts in both units, as a later window may turn out to have no response. */
    private final class Row {
        private final Channel channel;
        private final List<LevelCounts> recorded =
                Stream.generate(LevelCounts::new).limit(bands.size()).toList();
        private final List<LevelCounts> ground =
                Stream.generate(LevelCounts::new).limit(bands.size()).toList();
        private final double[] total = new double[welch.bins()];
        private Tally tally = new Tally(0, 0, 0);

        Row(Channel channel) {
            this.channel = channel;
        }

        /** Counts a window, and tells what it lacks to be converted. */
        Optional<String> add(float[] samples, boolean converting, GroundMotion motion, long timeNanos) {
            double[] powers = new double[welch.bins()];
            boolean gap = welch.addPowers(samples, powers, new double[powers.length]) < SEGMENTS;
            if (gap || Arrays.stream(powers).allMatch(power -> power == 0)) {
                tally = tally.plus(new Tally(0, gap ? 1 : 0, gap ? 0 : 1));
                return Optional.empty();
            }
            tally = tally.plus(new Tally(1, 0, 0));
            Arrays.setAll(total, bin -> total[bin] + powers[bin]);
            count(recorded, bin -> powers[bin]);
            if (converting) {
                try {
                    double[] gain = gains.computeIfAbsent(
                            motion.instrument(channel, timeNanos),
                            instrument -> IntStream.range(0, welch.bins())
                                    .mapToDouble(bin -> instrument.powerGain(bin * welch.binHz()))
                                    .toArray());
                    count(ground, bin -> powers[bin] * gain[bin]);
                } catch (DataException lacking) {
                    return Optional.ofNullable(lacking.getMessage());
                }
            }
            return Optional.empty();
        }

        private void count(List<LevelCounts> levels, IntToDoubleFunction power) {
            for (int index = 0; index < bands.size(); index++) {
                Band band = bands.get(index);
                double sum = 0;
                for (int bin = (int) band.from; bin < band.to; bin++) {
                    double inside = Math.min(band.to, bin + 1) - Math.max(band.from, bin);
                    sum += inside * power.applyAsDouble(bin) * welch.scale(bin);
                }
                levels.get(index).add(10 * Math.log10(sum / SEGMENTS / (band.to - band.from)));
            }
        }
    }
}
