package org.quell;

import java.util.List;
import java.util.stream.IntStream;
import org.quell.recording.Channel;
import org.quell.statistics.internal.Spectra;

/**
 * Each channel's one-sided power spectral density by Welch's method: demeaned Hann segments that overlap by half, without
 * those that touch a gap. Channels are numbered as in the recording. Every array is the caller's own.
 */
public final class PowerSpectra {
    private final Spectra spectra;

    PowerSpectra(Spectra spectra) {
        this.spectra = spectra;
    }

    /** The channels, which give the units. */
    public List<Channel> channels() {
        return spectra.channels();
    }

    /** The frequencies, evenly spaced from 0 Hz up to Nyquist. */
    public double[] frequenciesHz() {
        return IntStream.range(0, spectra.bins())
                .mapToDouble(spectra::frequencyHz)
                .toArray();
    }

    /** A channel's density at each frequency, in its unit squared per hertz. It is NaN if no whole segment was found. */
    public double[] densities(int channel) {
        return IntStream.range(0, spectra.bins())
                .mapToDouble(bin -> spectra.density(channel, bin))
                .toArray();
    }

    /** How many segments a channel's density averages. */
    public long segments(int channel) {
        return spectra.segments(channel);
    }
}
