package org.quell.noise.internal.screening;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Block;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.step.ParameterException;
import org.quell.work.Cancellation;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** Describes patches, on each channel, by the logarithms of their powers in octave bands and of their kurtosis. */
final class PatchFeatures {
    private static final int READ_VALUES = 1 << 22;
    private static final int READ_SAMPLES = 1 << 14;
    private static final int MOST_BATCH = 256;
    /** The logarithm of a narrower band's power has too long a tail. */
    private static final int FEWEST_BINS = 7;

    private static final int MOST_BANDS = 10;
    private static final int MOST_POINTS = 512;
    private static final double TAPERED_SHARE = 0.25;
    /** What stands for the power of a flat patch, which has no logarithm. */
    private static final double SILENCE = 1e-60;

    private final Recording recording;
    private final int[] channels;
    private final int length;
    private final RealFft fft;
    private final double[] taper;
    /** The first bin of each band, and the end of the last. */
    private final int[] edges;

    /** One patch's description. Whatever belongs to a channel with a gap in it is NaN. */
    static final class Measured {
        private final Span span;
        private final float[][] values;
        private final float[][] points;

        private Measured(Span span, int channels) {
            this.span = span;
            values = new float[channels][];
            points = new float[channels][];
        }

        Span span() {
            return span;
        }

        /** For each channel, its bands and then its kurtosis. */
        float[][] values() {
            return values;
        }

        /** A few of each channel's samples. */
        float[][] points() {
            return points;
        }
    }

    PatchFeatures(Recording recording, int[] channels, int length, double lowHz, double highHz) {
        if (length < Screening.SHORTEST_SAMPLES) {
            throw new ParameterException("patch", "it must hold at least " + Screening.SHORTEST_SAMPLES + " samples");
        }
        this.recording = recording;
        this.channels = channels.clone();
        this.length = length;
        fft = new RealFft(length);
        taper = IntStream.range(0, length)
                .mapToDouble(t -> Math.min(1, Math.min(t + 0.5, length - t - 0.5) / (TAPERED_SHARE * length)))
                .map(ramp -> Math.pow(Math.sin(Math.PI / 2 * ramp), 2))
                .toArray();
        int end = (int) Math.max(2, Math.min(length / 2.0, Math.ceil(highHz / binHz())));
        int first = (int) Math.max(1, Math.min(end - 1, Math.floor(lowHz / binHz())));
        edges = IntStream.concat(
                        IntStream.of(first, end),
                        IntStream.iterate(end / 2, edge -> edge - first >= FEWEST_BINS, edge -> edge / 2)
                                .limit(MOST_BANDS - 1))
                .sorted()
                .toArray();
    }

    int channels() {
        return channels.length;
    }

    /** How many values a channel has. */
    int count() {
        return edges.length;
    }

    /** A value's standard deviation in white Gaussian noise, which a few patches could underestimate by chance. */
    double leastSpread(int feature) {
        return isKurtosis(feature) ? Math.sqrt(8.0 / length) : Math.sqrt(1.3 / (edges[feature + 1] - edges[feature]));
    }

    /** Says how a value differs from the usual one, such as "S01: 24 dB louder at 40–80 Hz". */
    String describe(int row, int feature, double value, double usual) {
        if (isKurtosis(feature)) {
            return (value > usual ? "spiky" : "flat-topped") + ", kurtosis " + Numbers.format(1 + Math.exp(value), 2)
                    + " against " + Numbers.format(1 + Math.exp(usual), 2);
        }
        if (value <= Math.log(2 * SILENCE)) {
            return "flat";
        }
        return Math.round(Math.abs(value - usual) * 10 / Math.log(10))
                + (value > usual ? " dB louder at " : " dB quieter at ")
                + Numbers.format(edges[feature] * binHz(), 2) + "–" + Numbers.format(edges[feature + 1] * binHz(), 2)
                + " Hz";
    }

    /** The channel's station, or its whole id if the station has other channels. */
    String name(int row) {
        ChannelId id = recording.layout().id(channels[row]);
        long namesakes = recording.layout().channels().stream()
                .filter(channel -> channel.id().station().equals(id.station()))
                .count();
        return namesakes == 1 && !id.station().isEmpty() ? id.station() : id.toString();
    }

    /** The index of a row's channel in the recording. */
    int channel(int row) {
        return channels[row];
    }

    /** Measures sorted patches in turn, and holds only a few at once. */
    void measure(List<Span> patches, Progress progress, Consumer<Measured> each) {
        for (int from = 0, to; from < patches.size(); from = to) {
            Cancellation.check();
            progress.report("Screening realisations", from / (double) patches.size());
            to = from + 1;
            while (to < patches.size()
                    && to - from < MOST_BATCH
                    && patches.get(to).to() - patches.get(from).from() <= READ_SAMPLES) {
                to++;
            }
            measureTogether(patches.subList(from, to)).forEach(each);
        }
    }

    private List<Measured> measureTogether(List<Span> patches) {
        Span whole =
                new Span(patches.get(0).from(), patches.get(patches.size() - 1).to());
        List<Measured> measured = patches.stream()
                .map(span -> new Measured(span, channels.length))
                .toList();
        int group = Math.max(1, READ_VALUES / whole.size());
        int points = Math.min(length, Math.max(1, MOST_POINTS / Math.max(1, channels.length)));
        for (int next = 0; next < channels.length; next += group) {
            int first = next;
            float[][] rows = recording
                    .read(Arrays.copyOfRange(channels, first, Math.min(channels.length, first + group)), whole)
                    .rows();
            Parallel.forEach(rows.length, row -> {
                double[] work = new double[2 * fft.bins()];
                for (Measured patch : measured) {
                    int start = (int) (patch.span.from() - whole.from());
                    patch.values[first + row] = values(rows[row], start, work);
                    float[] some = new float[points];
                    for (int i = 0; i < points; i++) {
                        // Staggered, so that channels which hear one noise do not repeat each other.
                        long place = (long) i * channels.length + first + row;
                        some[i] = rows[row][start + (int) (place * length / points / channels.length)];
                    }
                    patch.points[first + row] = some;
                }
            });
        }
        return measured;
    }

    private float[] values(float[] samples, int start, double[] work) {
        double middle = (length - 1) / 2.0;
        double sum = 0;
        double moment = 0;
        for (int t = 0; t < length; t++) {
            double sample = (double) samples[start + t] - samples[start];
            sum += sample;
            moment += sample * (t - middle);
        }
        if (Double.isNaN(sum)) {
            return Block.gap(count());
        }
        double slope = moment * 12 / (length * ((double) length * length - 1));
        double mean = samples[start] + sum / length;
        for (int t = 0; t < length; t++) {
            work[t] = (samples[start + t] - mean - slope * (t - middle)) * taper[t];
        }
        fft.forward(work);
        float[] values = new float[count()];
        for (int band = 0; band < count() - 1; band++) {
            double power = SILENCE;
            for (int i = 2 * edges[band]; i < 2 * edges[band + 1]; i++) {
                power += work[i] * work[i];
            }
            values[band] = (float) Math.log(power);
        }
        values[count() - 1] = (float) Math.log(Math.max(1e-3, stepKurtosis(samples, start, slope) - 1));
        return values;
    }

    /** Of the steps between samples, in which a swell does not hide a spike. */
    private double stepKurtosis(float[] samples, int start, double slope) {
        double squares = 0;
        double fourths = 0;
        for (int t = start + 1; t < start + length; t++) {
            double step = samples[t] - slope - samples[t - 1];
            squares += step * step;
            fourths += step * step * step * step;
        }
        return (length - 1) * fourths / (squares * squares);
    }

    private boolean isKurtosis(int feature) {
        return feature == count() - 1;
    }

    private double binHz() {
        return recording.sampling().rateHz() / length;
    }
}
