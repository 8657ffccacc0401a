package org.quell.synthetic.internal.site;

import java.util.Arrays;
import java.util.List;
import org.quell.recording.Station;
import org.quell.work.Parallel;

/** Works out how surface waves reach each geophone, at the frequencies of {@link Wavefield}'s transform. */
final class Propagation {
    /** An emission's spectrum is negligible beyond this multiple of its upper corner. */
    private static final double REACH = 2.5;

    /** Nearer than this, a source is not a point and its waves do not spread. */
    private static final double SOURCE_METRES = 30;

    private final Description site;
    private final List<Station> stations;
    private final double binHz;
    private final double[] wavesPerMetre;
    private final double[] recorded;

    Propagation(Description site, Description.Emission emission) {
        this.site = site;
        stations = site.array().stations();
        binHz = site.rateHz() / Wavefield.FFT_SAMPLES;
        int bins = (int) Math.min(Wavefield.FFT_SAMPLES / 2.0, REACH * emission.highHz() / binHz);
        wavesPerMetre = new double[bins];
        Arrays.setAll(wavesPerMetre, bin -> bin * binHz / site.ground().phaseMetresPerSecond(bin * binHz));
        recorded = spectrum(emission, bins);
    }

    /** A plane wave that travels towards an azimuth. */
    List<double[]> plane(double azimuthTurns) {
        double east = Cycle.SINE.at(azimuthTurns);
        double north = Cycle.SINE.at(azimuthTurns + 0.25);
        return stations.stream()
                .map(station -> response(east * station.eastMetres() + north * station.northMetres(), 1, 0))
                .toList();
    }

    /** Waves that spread from a point, and lose π/quality nepers in each wavelength. */
    List<double[]> point(double eastMetres, double northMetres, double quality) {
        return Parallel.map(stations.size(), index -> {
            Station station = stations.get(index);
            double metres = StrictMath.hypot(station.eastMetres() - eastMetres, station.northMetres() - northMetres);
            return response(metres, Math.sqrt(SOURCE_METRES / Math.max(SOURCE_METRES, metres)), Math.PI / quality);
        });
    }

    private double[] response(double metres, double spreading, double nepersPerWave) {
        double[] response = new double[recorded.length];
        for (int bin = 0; bin < wavesPerMetre.length; bin++) {
            double waves = metres * wavesPerMetre[bin];
            double gain = spreading * StrictMath.exp(-nepersPerWave * waves);
            if (gain < 1e-7) {
                return Arrays.copyOf(response, 2 * bin);
            }
            double real = gain * Cycle.SINE.at(waves + 0.25);
            double imaginary = -gain * Cycle.SINE.at(waves);
            response[2 * bin] = real * recorded[2 * bin] - imaginary * recorded[2 * bin + 1];
            response[2 * bin + 1] = real * recorded[2 * bin + 1] + imaginary * recorded[2 * bin];
        }
        return response;
    }

    /** The emission through a geophone, scaled so that white noise of unit variance comes out at the stated counts. */
    private double[] spectrum(Description.Emission emission, int bins) {
        double[] spectrum = new double[2 * bins];
        double power = 0;
        for (int bin = 0; bin < bins; bin++) {
            double hz = bin * binHz;
            // Smooth flanks keep the impulse response short.
            double low = hz / emission.lowHz();
            double high = hz / emission.highHz();
            double shape = (1 - StrictMath.exp(-low * low)) * StrictMath.exp(-0.35 * (high * high) * (high * high));
            // The geophone is -r² / (1 - r² + 2ihr), with r the frequency over its own.
            double ratio = hz / site.array().geophoneHz();
            double real = 1 - ratio * ratio;
            double imaginary = 2 * site.array().geophoneDamping() * ratio;
            double norm = real * real + imaginary * imaginary;
            double scale = -shape * ratio * ratio / norm;
            spectrum[2 * bin] = scale * real;
            spectrum[2 * bin + 1] = -scale * imaginary;
            power += 2 * scale * scale * norm / Wavefield.FFT_SAMPLES;
        }
        double gain = emission.counts() / Math.sqrt(power);
        return Arrays.stream(spectrum).map(value -> value * gain).toArray();
    }
}
