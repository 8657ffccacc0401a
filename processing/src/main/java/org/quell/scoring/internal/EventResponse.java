package org.quell.scoring.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quell.imaging.internal.Spread;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.synthetic.internal.EventWaves;
import org.quell.synthetic.internal.SnrWindows;

/** One trial's slot after some steps: the noise, what passed of the event, and the event as it was sent. Gaps are zeros in all. */
final class EventResponse {
    private final Scene scene;
    private final Trial trial;
    private final Layout layout;
    private final double[] arrivals;
    private final int[] counts;
    private final float[][] noise;
    private final float[][] passed;
    private final float[][] sent;

    private EventResponse(
            Scene scene, Trial trial, Recording without, Recording with, boolean alone, double amplitude) {
        this.scene = scene;
        this.trial = trial;
        Layout whole = without.layout();
        int[] channels = scene.ids().stream().mapToInt(whole::indexOf).toArray();
        Span span = trial.slot().resolve(whole.sampling());
        EventWaves waves = trial.waves().on(whole);
        layout = new Layout(
                Arrays.stream(channels).mapToObj(whole.channels()::get).toList(),
                new Sampling(
                        whole.sampling().timeNanos(span.from()),
                        whole.sampling().rateHz()),
                span.length());
        arrivals = Arrays.stream(channels)
                .mapToDouble(channel ->
                        waves.arrivalSeconds(channel) * whole.sampling().rateHz() - span.from())
                .toArray();
        counts = new int[channels.length];
        noise = without.read(channels, span).rows();
        passed = with.read(channels, span).rows();
        sent = waves.recording().read(channels, span).rows();
        for (int row = 0; row < channels.length; row++) {
            for (int i = 0; i < span.size(); i++) {
                boolean gap = Float.isNaN(noise[row][i] + passed[row][i]);
                passed[row][i] = gap ? 0 : (float) ((passed[row][i] - (alone ? 0 : noise[row][i])) / amplitude);
                noise[row][i] = gap ? 0 : noise[row][i];
                sent[row][i] = gap ? 0 : sent[row][i];
                counts[row] += gap ? 0 : 1;
            }
        }
    }

    /** From the steps' output for the noise, and for the event alone at an amplitude of one. */
    static EventResponse ofAlone(Scene scene, Trial trial, Recording noise, Recording event) {
        return new EventResponse(scene, trial, noise, event, true, 1);
    }

    /** From their output for the noise, and for the noise with the event in it. The event is scaled back to one. */
    static EventResponse ofBuried(Scene scene, Trial trial, Recording without, Recording with, double amplitude) {
        return new EventResponse(scene, trial, without, with, false, amplitude);
    }

    static double amplitude(double decibels) {
        return Math.pow(10, decibels / 20);
    }

    static double decibels(double amplitude) {
        return 20 * Math.log10(amplitude);
    }

    /** Scales the event, in place. */
    EventResponse times(double factor) {
        for (float[][] rows : List.of(passed, sent)) {
            for (float[] row : rows) {
                for (int i = 0; i < row.length; i++) {
                    row[i] *= (float) factor;
                }
            }
        }
        return this;
    }

    Trial trial() {
        return trial;
    }

    /** The slot as a recording of its own. */
    Layout layout() {
        return layout;
    }

    /** When the wavelet's peak reaches a channel, in samples of the slot. */
    double arrival(int channel) {
        return arrivals[channel];
    }

    /** The event's origin time, in samples of the slot. */
    double origin() {
        return (trial.originSeconds()
                        - scene.ground()
                                .sampling()
                                .offsetSeconds(layout.sampling().startNanos()))
                * layout.sampling().rateHz();
    }

    float[] passed(int channel) {
        return passed[channel];
    }

    float[] sent(int channel) {
        return sent[channel];
    }

    /** The noise with the event in it at some times its size. */
    float[][] mixed(double factor) {
        float[][] rows = new float[noise.length][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = noise[row].clone();
            for (int i = 0; i < rows[row].length; i++) {
                rows[row][i] += (float) factor * passed[row][i];
            }
        }
        return rows;
    }

    double noisePower(IntPredicate channels) {
        return dot(noise, noise, channels)
                / rows(channels).map(row -> counts[row]).sum();
    }

    /** The noise's mean square in the window after each channel's first break, as Birnie et al. (2016) take it. */
    double windowNoisePower() {
        double rateHz = layout.sampling().rateHz();
        return rows(row -> counts[row] > 0)
                .mapToDouble(row -> {
                    int first = (int) Math.max(0, Math.ceil(arrivals[row] - rateHz / scene.peakHz()));
                    return IntStream.range(
                                    first, Math.min(noise[row].length, first + (int) Math.round(windowSamples())))
                            .mapToDouble(i -> (double) noise[row][i] * noise[row][i])
                            .average()
                            .orElse(0);
                })
                .average()
                .orElse(0);
    }

    /** The rms, in the window after the first break, of the part of what passed that has the true event's shape. */
    double signalRms(IntPredicate channels) {
        double samples =
                windowSamples() * rows(channels).filter(row -> counts[row] > 0).count();
        return Math.abs(dot(passed, sent, channels)) / Math.sqrt(dot(sent, sent, channels) * samples);
    }

    double snrDb(IntPredicate channels) {
        return decibels(signalRms(channels) / Math.sqrt(noisePower(channels)));
    }

    double correlation() {
        return dot(passed, sent, row -> true)
                / Math.sqrt(dot(passed, passed, row -> true) * dot(sent, sent, row -> true));
    }

    double amplitudeRatio() {
        return dot(passed, sent, row -> true) / dot(sent, sent, row -> true);
    }

    /** The energy before the first break, over all of the event's. */
    double precursorDb() {
        double early = 0;
        for (int row = 0; row < passed.length; row++) {
            for (int i = 0;
                    i
                            < Math.min(
                                    passed[row].length,
                                    arrivals[row] - layout.sampling().rateHz() / scene.peakHz());
                    i++) {
                early += (double) passed[row][i] * passed[row][i];
            }
        }
        return decibels(Math.sqrt(early / dot(passed, passed, row -> true)));
    }

    /** The peak of the event, summed along its true moveout on the vertical channels, over the rms of the noise so summed. */
    double stackSnrDb() {
        int reach = (int) layout.sampling().samples(0.9 * scene.marginSeconds());
        double[] signal = new double[2 * reach];
        double[] sum = new double[2 * reach];
        for (Spread.Tap tap : scene.spread().taps()) {
            int row = layout.indexOf(tap.id());
            int first = (int) Math.round(arrivals[row]) - reach;
            for (int i = Math.max(0, -first); i < Math.min(sum.length, noise[row].length - first); i++) {
                sum[i] += tap.flipped() ? -noise[row][first + i] : noise[row][first + i];
                signal[i] += tap.flipped() ? -passed[row][first + i] : passed[row][first + i];
            }
        }
        return decibels(Arrays.stream(signal).map(Math::abs).max().orElseThrow()
                / Math.sqrt(
                        Arrays.stream(sum).map(value -> value * value).average().orElseThrow()));
    }

    /** How far another response's event is from this one's, as a share of its size. */
    double departure(EventResponse other) {
        double own = dot(passed, passed, row -> true);
        return Math.sqrt(Math.max(
                        0,
                        own - 2 * dot(passed, other.passed, row -> true) + dot(other.passed, other.passed, row -> true))
                / own);
    }

    private double windowSamples() {
        return Math.max(SnrWindows.USUAL_SECONDS, 2 / scene.peakHz())
                * layout.sampling().rateHz();
    }

    private IntStream rows(IntPredicate channels) {
        return IntStream.range(0, noise.length).filter(channels);
    }

    private double dot(float[][] left, float[][] right, IntPredicate channels) {
        return rows(channels)
                .mapToDouble(row -> {
                    double sum = 0;
                    for (int i = 0; i < left[row].length; i++) {
                        sum += (double) left[row][i] * right[row][i];
                    }
                    return sum;
                })
                .sum();
    }
}
