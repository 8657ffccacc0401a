package org.quell.synthetic.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.recording.Station;
import org.quell.statistics.internal.Quantiles;

/**
 * An event's levels in several kinds of noise, at one time or at many.
 *
 * @param noises the recorded one first
 */
public record StationSnr(List<Site> sites, List<Noise> noises) {
    /** The shares of the times at which two distributions are compared. */
    private static final double[] SHARES = {0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95};

    /** A station and its channels. */
    public record Site(String name, Station place, List<Integer> channels) {}

    /**
     * The event in one noise.
     *
     * @param events the channels' levels at each time
     */
    public record Noise(String name, double amplitude, List<List<SnrWindows.Level>> events) {
        /** The ratio of all channels taken together, as the median over the times. */
        public double ofArray(Snr definition) {
            return Quantiles.of(events.stream().mapToDouble(definition::of)).median();
        }

        /** The ratio of a station's channels taken together, as the median over the times; NaN if none was measured. */
        public double at(Site site, Snr definition) {
            return Quantiles.of(Arrays.stream(each(site, definition))).median();
        }

        private double[] each(Site site, Snr definition) {
            return events.stream()
                    .mapToDouble(levels -> definition.of(levels.stream()
                            .filter(level -> site.channels.contains(level.channel()))
                            .toList()))
                    .toArray();
        }
    }

    /**
     * How far a model's SNRs, rms over rms, are from the recorded noise's. Each is an rms over the stations, and for one
     * event all three are the same.
     *
     * @param medianDb of a station's median SNR
     * @param distributionDb of ten quantiles of a station's SNRs, whenever they came
     * @param eventDb of a station's SNR at the same time
     */
    public record Errors(double medianDb, double distributionDb, double eventDb) {}

    /** The noises after the recorded one. */
    public List<Noise> models() {
        return noises.subList(1, noises.size());
    }

    public Errors errors(Noise model) {
        return new Errors(
                rms(model, (own, recorded) -> differences(own, recorded, 0.5)),
                rms(model, (own, recorded) -> differences(own, recorded, SHARES)),
                rms(model, (own, recorded) -> IntStream.range(0, own.length).mapToDouble(k -> own[k] - recorded[k])));
    }

    private double rms(Noise model, BiFunction<double[], double[], DoubleStream> differences) {
        return Math.sqrt(sites.stream()
                .flatMapToDouble(site -> differences.apply(
                        model.each(site, Snr.DB), noises.get(0).each(site, Snr.DB)))
                .filter(Double::isFinite)
                .map(difference -> difference * difference)
                .average()
                .orElse(Double.NaN));
    }

    private static DoubleStream differences(double[] own, double[] recorded, double... shares) {
        Quantiles left = Quantiles.of(Arrays.stream(own));
        Quantiles right = Quantiles.of(Arrays.stream(recorded));
        return Arrays.stream(shares).map(share -> left.at(share) - right.at(share));
    }
}
