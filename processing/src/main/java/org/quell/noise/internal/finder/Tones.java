package org.quell.noise.internal.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;
import org.quell.work.Parallel;

/** Spectral lines that stand on the same channels at the same times. */
record Tones(List<Double> frequenciesHz, List<Integer> channels, List<Span> windows) {
    private static final double PROMINENT_DB = 9;
    private static final int NEIGHBOURING_BINS = 10;

    /** A line is on while it is within this of its usual level. A passing noise may hide it, but cannot lower it. */
    private static final double FADED_DB = 6;

    private static final double STOPPED_DB = 60;
    private static final int FEWEST_BLOCKS = 3;
    private static final double SAME = 0.7;

    private record Line(int channel, int bin, double prominenceDb) {}

    /** The lines that are on for at least half of the time, but for those that stop whenever one of some sources does. */
    static List<Tones> find(Signatures signatures, List<EpisodeGroup> pausing) {
        List<Line> lines = Parallel.map(signatures.channels(), channel -> lines(signatures, channel)).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(line -> -line.prominenceDb))
                .toList();
        Map<Line, List<Integer>> shared = new LinkedHashMap<>();
        for (Line line : lines) {
            if (pausing.stream().noneMatch(source -> stopsWith(signatures, line, source))) {
                Line leader = shared.keySet().stream()
                        .filter(other -> Math.abs(other.bin - line.bin) <= 1)
                        .findFirst()
                        .orElse(line);
                shared.computeIfAbsent(leader, first -> new ArrayList<>()).add(line.channel);
            }
        }
        List<Tones> groups = new ArrayList<>();
        shared.forEach((leader, channels) -> {
            Tones tone = new Tones(
                    new ArrayList<>(List.of(signatures.frequencyHz(leader.bin))),
                    channels,
                    whileOn(signatures, leader));
            groups.stream()
                    .filter(tone::goesWith)
                    .findFirst()
                    .ifPresentOrElse(group -> group.frequenciesHz.addAll(tone.frequenciesHz), () -> groups.add(tone));
        });
        return groups;
    }

    /** A weaker line reaches fewer channels, so it is enough that it lies within the stronger one's, about the same centre. */
    private boolean goesWith(Tones stronger) {
        double among = channels.stream().filter(stronger.channels::contains).count() / (double) channels.size();
        double both = Windows.length(Windows.intersect(windows, stronger.windows));
        return among >= SAME
                && channels.contains(stronger.channels.get(0))
                && both >= SAME * Math.max(Windows.length(windows), Windows.length(stronger.windows));
    }

    private static List<Line> lines(Signatures signatures, int channel) {
        if (IntStream.range(0, signatures.blocks())
                        .filter(block -> !Float.isNaN(signatures.spectrum(channel, block)[Signatures.FIRST_BIN]))
                        .count()
                < FEWEST_BLOCKS) {
            return List.of();
        }
        // The quietest blocks show a line that louder noise hides for most of the time.
        List<Quantiles> levels = IntStream.range(0, signatures.bins())
                .mapToObj(bin ->
                        Quantiles.of(signatures.blocks(), block -> signatures.spectrum(channel, block)[bin]))
                .toList();
        List<double[]> spectra = Stream.of(0.5, 0.04)
                .map(share ->
                        levels.stream().mapToDouble(level -> level.at(share)).toArray())
                .toList();
        double floor = Quantiles.of(Arrays.stream(spectra.get(0))).at(1) - STOPPED_DB;
        List<Line> lines = new ArrayList<>();
        for (int bin = Signatures.FIRST_BIN + 3; bin < signatures.bins() - 3; bin++) {
            int at = bin;
            double prominence = spectra.stream()
                    .filter(spectrum -> spectrum[at] > floor)
                    .mapToDouble(spectrum -> prominence(spectrum, at))
                    .max()
                    .orElse(0);
            boolean repeated = !lines.isEmpty() && lines.get(lines.size() - 1).bin >= bin - 1;
            if (prominence > PROMINENT_DB && !repeated) {
                lines.add(new Line(channel, bin, prominence));
            }
        }
        return lines;
    }

    /** How far a peak stands above the higher of its two sides, so that a slope is no line. */
    private static double prominence(double[] spectrum, int bin) {
        if (!(spectrum[bin] > spectrum[bin - 1] && spectrum[bin] >= spectrum[bin + 1])) {
            return 0;
        }
        // Near 0 Hz a hump is only a few bins wide, so the sides are taken closer.
        int reach = Math.max(3, Math.min(NEIGHBOURING_BINS, bin / 4));
        double below = Quantiles.of(Arrays.stream(spectrum, Math.max(0, bin - reach), bin - 1))
                .median();
        double above = Quantiles.of(Arrays.stream(spectrum, bin + 2, Math.min(spectrum.length, bin + reach + 1)))
                .median();
        return spectrum[bin] - Math.max(below, above);
    }

    private static List<Span> whileOn(Signatures signatures, Line line) {
        // The strongest of three bins, as a machine's speed wanders.
        double[] levels = IntStream.range(0, signatures.blocks())
                .mapToObj(block -> signatures.spectrum(line.channel, block))
                .mapToDouble(spectrum ->
                        Math.max(spectrum[line.bin], Math.max(spectrum[line.bin - 1], spectrum[line.bin + 1])))
                .toArray();
        double least = Quantiles.of(Arrays.stream(levels)).median() - FADED_DB;
        return Span.union(IntStream.range(0, levels.length)
                .filter(block -> levels[block] > least)
                .mapToObj(signatures::windowsOf)
                .toList());
    }

    private static boolean stopsWith(Signatures signatures, Line line, EpisodeGroup source) {
        List<Span> pauses = source.windows();
        // Only the blocks that lie wholly in a pause can show that the line is off.
        List<float[]> inside = IntStream.range(0, signatures.blocks())
                .filter(block -> pauses.stream().anyMatch(pause -> pause.contains(signatures.windowsOf(block))))
                .mapToObj(block -> signatures.spectrum(line.channel, block))
                .toList();
        double[] paused = IntStream.range(0, signatures.bins())
                .mapToDouble(bin -> Quantiles.of(inside.stream().mapToDouble(spectrum -> spectrum[bin]))
                        .median())
                .toArray();
        return !Double.isNaN(paused[line.bin])
                && IntStream.rangeClosed(line.bin - 1, line.bin + 1)
                        .noneMatch(bin -> prominence(paused, bin) > FADED_DB);
    }
}
