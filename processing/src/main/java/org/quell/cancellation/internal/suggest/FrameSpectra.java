package org.quell.cancellation.internal.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Welch;
import org.quell.work.Parallel;

/** Some channels' Welch transforms, on the segments that all of them have. */
final class FrameSpectra {
    private final Welch welch;
    private final List<Span> segments;
    private final Map<Integer, List<float[]>> transforms;

    private FrameSpectra(Welch welch, List<Span> segments, Map<Integer, List<float[]>> transforms) {
        this.welch = welch;
        this.segments = segments;
        this.transforms = transforms;
    }

    /** Takes channels in order, but for any whose gaps would leave under half of the segments that the first has. */
    static FrameSpectra of(Recording recording, List<Integer> channels, Excerpts excerpts, Welch welch) {
        List<Span> all = new ArrayList<>();
        List<List<float[]>> rows = channels.stream()
                .<List<float[]>>map(channel -> new ArrayList<>())
                .toList();
        for (Span read : welch.reads(excerpts.spans(recording.layout()))) {
            Block block =
                    recording.read(channels.stream().mapToInt(Integer::intValue).toArray(), read);
            int count = (read.size() - welch.length()) / welch.hop() + 1;
            for (int k = 0; k < count; k++) {
                all.add(Span.ofLength(read.from() + (long) k * welch.hop(), welch.length()));
            }
            Parallel.forEach(rows.size(), row -> {
                double[] data = new double[2 * welch.bins()];
                for (int k = 0; k < count; k++) {
                    float[] kept = new float[welch.transform(block.row(row), k * welch.hop(), data) ? data.length : 0];
                    for (int i = 0; i < kept.length; i++) {
                        kept[i] = (float) data[i];
                    }
                    rows.get(row).add(kept);
                }
            });
        }
        List<Integer> common = IntStream.range(0, all.size())
                .filter(k -> rows.get(0).get(k).length > 0)
                .boxed()
                .toList();
        int least = (common.size() + 1) / 2;
        List<Integer> taken = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<float[]> own = rows.get(row);
            List<Integer> left =
                    common.stream().filter(k -> own.get(k).length > 0).toList();
            if (left.size() >= least) {
                common = left;
                taken.add(row);
            }
        }
        Map<Integer, List<float[]>> transforms = new HashMap<>();
        for (int row : taken) {
            transforms.put(
                    channels.get(row), common.stream().map(rows.get(row)::get).toList());
        }
        return new FrameSpectra(welch, common.stream().map(all::get).toList(), transforms);
    }

    boolean has(int channel) {
        return transforms.containsKey(channel);
    }

    List<Span> segments() {
        return segments;
    }

    int bins() {
        return welch.bins();
    }

    /** A channel's transforms, real and imaginary parts in turn. */
    List<float[]> of(int channel) {
        return Objects.requireNonNull(transforms.get(channel));
    }

    /** Each segment's power over the usual, frequency by frequency, so that tones hide nothing. Steady noise gives 1. */
    double[] excess(int channel) {
        List<float[]> own = of(channel);
        double[] excess = new double[own.size()];
        double[] powers = new double[own.size()];
        for (int bin = 1; bin < bins(); bin++) {
            int i = 2 * bin;
            Arrays.setAll(
                    powers,
                    k -> (double) own.get(k)[i] * own.get(k)[i] + (double) own.get(k)[i + 1] * own.get(k)[i + 1]);
            // The median of an exponential distribution is ln 2 of its mean.
            double usual = Quantiles.of(Arrays.stream(powers)).median() / Math.log(2);
            for (int k = 0; k < excess.length && usual > 0; k++) {
                excess[k] += powers[k] / usual / (bins() - 1);
            }
        }
        return excess;
    }
}
