package org.quell.modelling;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.ChannelId;
import org.quell.recording.Span;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** How loud one noise type is by itself: in each window of a patch's length, on each channel, in each octave band. */
final class TypeLevels {
    /** Bounds the levels that a model holds. Those of a longer noise are measured in evenly spread runs. */
    private static final int MOST_LEVELS = 1 << 22;

    private static final int RUN_WINDOWS = 64;
    private static final int MOST_SHAPE_WINDOWS = 256;

    /** While a lighter type is on other channels, a channel may be this many times as loud as at other times. */
    private static final float TOLERATED_RISE = 2;

    private final Learning noise;
    private final OctaveBands bands;
    private final List<Span> on;
    private final Overlaps overlaps;
    private final List<Span> windows;
    private final float[] starts;
    // The rms by channel, band and window.
    private final float[][][] levels;
    // Each channel's usual spectrum.
    private final double[][] shapes;

    /**
     * Measures the levels, free of their chance scatter.
     *
     * @param noise the type's band, at its own times and at those of the lighter types that lie on top of it
     * @param on when the type is on in the model
     */
    TypeLevels(Learning noise, Overlaps overlaps, List<Span> on, OctaveBands bands, Progress progress) {
        this.noise = noise;
        this.bands = bands;
        this.on = on;
        this.overlaps = overlaps;
        int patch = bands.patch();
        List<Span> all = noise.windows(patch, patch);
        long stride = 1 + (long) all.size() * noise.channels() * bands.count() / MOST_LEVELS;
        windows = IntStream.range(0, all.size())
                .filter(index -> index / RUN_WINDOWS % stride == 0)
                .mapToObj(all::get)
                .toList();
        starts = starts(windows);
        levels = new float[noise.channels()][bands.count()][windows.size()];
        shapes = new double[noise.channels()][patch + 1];
        measure(progress);
        Screening.thin(noise.within(overlaps.clean()).windows(patch, patch), MOST_SHAPE_WINDOWS)
                .forEach(this::addShape);
        Parallel.forEach(levels.length, this::smooth);
    }

    OctaveBands bands() {
        return bands;
    }

    /** Each window's start, in patches. The array must not be changed. */
    float[] starts() {
        return starts;
    }

    /** A channel's rms by band and window. The arrays must not be changed. */
    float[][] of(int row) {
        return levels[row];
    }

    /** The window at the middle of a span, or the one that stands in for it. */
    int windowAt(Span span) {
        return windowAt(starts, span);
    }

    /**
     * Lowers the windows that are not the type's own to the levels of its own ones nearby, so that the rest is left to the
     * lighter types. A window is never raised: a type can be no louder than all that was recorded.
     */
    void leaveRoom() {
        Parallel.forEach(levels.length, row -> {
            List<Span> lighter = overlaps.disturbing(noise.id(row));
            int[] kept = windowsHeardAlone(row, true);
            float[] keptStarts =
                    starts(Arrays.stream(kept).mapToObj(windows::get).toList());
            for (int window = 0; window < windows.size() && kept.length > 0; window++) {
                int donor = kept[windowAt(keptStarts, windows.get(window))];
                float tolerated = overlapping(lighter, windows.get(window)).isPresent() ? 1 : TOLERATED_RISE;
                for (float[] band : levels[row]) {
                    band[window] = Math.min(band[window], tolerated * band[donor]);
                }
            }
        });
    }

    /**
     * Takes out, window by window, the power that a steadier type gives at the same time.
     *
     * @param inBand whether this type's band holds a frequency in Hz
     */
    void subtract(TypeLevels steadier, DoublePredicate inBand) {
        List<ChannelId> others = steadier.noise.ids();
        Parallel.forEach(levels.length, row -> {
            int other = others.indexOf(noise.id(row));
            for (int source = 0; other >= 0 && source < steadier.bands.count(); source++) {
                double[] shares = shares(steadier, other, source, inBand);
                for (int window = 0; window < windows.size(); window++) {
                    if (overlapping(steadier.on, windows.get(window)).isPresent()) {
                        double beneath = steadier.levels[other][source][steadier.windowAt(windows.get(window))];
                        for (int band = 0; band < shares.length; band++) {
                            double level = levels[row][band][window];
                            levels[row][band][window] =
                                    (float) Math.sqrt(Math.max(0, level * level - shares[band] * beneath * beneath));
                        }
                    }
                }
            }
        });
    }

    /** The shares of one of a steadier type's bands that lie in each of these, which differ if its patch does. */
    private double[] shares(TypeLevels steadier, int row, int source, DoublePredicate inBand) {
        double[] shares = new double[bands.count()];
        double[] shape = steadier.shapes[row];
        double total = 0;
        for (int bin = 0; bin < shape.length; bin++) {
            double fraction = bin / (shape.length - 1.0);
            if (steadier.bands.bandOf(bin) == source) {
                total += shape[bin];
                shares[bands.bandOf((int) Math.round(fraction * bands.patch()))] +=
                        inBand.test(fraction * noise.sampling().nyquistHz()) ? shape[bin] : 0;
            }
        }
        double all = total;
        return Arrays.stream(shares).map(share -> all > 0 ? share / all : 0).toArray();
    }

    private void measure(Progress progress) {
        for (Span run : new Span(0, windows.size()).split(RUN_WINDOWS)) {
            progress.report("Measuring the levels", run.from() / (double) windows.size());
            Parallel.forEach(run.size(), index -> {
                int window = (int) run.from() + index;
                float[][] rows = noise.read(windows.get(window));
                for (int row = 0; row < rows.length; row++) {
                    double[] spectrum = bands.spectrum(rows[row], 0);
                    double[] sums = bands.sums(bin -> spectrum[bin]);
                    for (int band = 0; band < sums.length; band++) {
                        levels[row][band][window] = (float) Math.sqrt(sums[band]);
                    }
                }
            });
        }
    }

    /** Every window counts the same, however loud. */
    private void addShape(Span window) {
        float[][] rows = noise.read(window);
        for (int row = 0; row < rows.length; row++) {
            double[] spectrum = bands.spectrum(rows[row], 0);
            double total = Arrays.stream(spectrum).sum();
            for (int bin = 0; bin < spectrum.length && total > 0; bin++) {
                shapes[row][bin] += spectrum[bin] / total;
            }
        }
    }

    private void smooth(int row) {
        // Apart, or a running median would carry a lighter type's level into the windows beside it.
        List<int[]> groups = List.of(windowsHeardAlone(row, true), windowsHeardAlone(row, false));
        double[] shape = shapes[row];
        double[] sums = bands.sums(bin -> shape[bin]);
        double[] squares = bands.sums(bin -> shape[bin] * shape[bin]);
        for (int band = 0; band < sums.length; band++) {
            float[] level = levels[row][band];
            // A frame has two bins for each independent one.
            double independent = squares[band] > 0 ? sums[band] * sums[band] / squares[band] / 2 : 1;
            for (int[] group : groups) {
                double[] powers = LevelSmoothing.of(
                        Arrays.stream(group)
                                .mapToDouble(at -> (double) level[at] * level[at])
                                .toArray(),
                        independent);
                IntStream.range(0, group.length)
                        .forEach(index -> level[group[index]] = (float) Math.sqrt(powers[index]));
            }
        }
    }

    /** The windows in which a channel has the type with no lighter one on top, or else all the other windows. */
    private int[] windowsHeardAlone(int row, boolean alone) {
        List<Span> times = Span.without(overlaps.accepted(), overlaps.disturbing(noise.id(row)));
        return IntStream.range(0, windows.size())
                .filter(window -> holds(times, windows.get(window)) == alone)
                .toArray();
    }

    private static boolean holds(List<Span> sorted, Span span) {
        return overlapping(sorted, span).filter(found -> found.contains(span)).isPresent();
    }

    private static Optional<Span> overlapping(List<Span> sorted, Span span) {
        int at = Collections.binarySearch(sorted, span, (a, b) -> a.overlaps(b) ? 0 : Long.compare(a.from(), b.from()));
        return at < 0 ? Optional.empty() : Optional.of(sorted.get(at));
    }

    private int windowAt(float[] among, Span span) {
        return LevelCourse.at(among, (span.from() + span.to()) / 2.0 / bands.patch(), Double.POSITIVE_INFINITY)
                .orElseThrow();
    }

    private float[] starts(List<Span> spans) {
        float[] inPatches = new float[spans.size()];
        IntStream.range(0, spans.size())
                .forEach(index -> inPatches[index] = (float) (spans.get(index).from() / (double) bands.patch()));
        return inPatches;
    }
}
