package org.quell.statistics.internal.spectral;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quell.instrument.Response;
import org.quell.instrument.ResponseStage;
import org.quell.instrument.Sensitivity;
import org.quell.recording.Channel;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Sensor;
import org.quell.recording.Stations;
import org.quell.signal.Balance;
import org.quell.step.Step;

/** How a stage's samples stand to the ground's acceleration, as far as the stations' responses tell. */
public final class GroundMotion {
    private static final Pattern MOTION = Pattern.compile("([nuµμmc]?)m(/s(?:ec)?(\\*\\*2|\\^2|2|²|/s(?:ec)?)?)?");
    private static final Map<String, Double> METRES =
            Map.of("", 1.0, "c", 1e-2, "m", 1e-3, "u", 1e-6, "µ", 1e-6, "μ", 1e-6, "n", 1e-9);

    private final Stations stations;
    private final Layout source;
    private final boolean balanced;

    /** A response to ground motion, whose output times {@code scale} is the samples, with its input in SI units. */
    record Instrument(Response response, double scale, int derivatives) {
        /** What turns the samples' density into that of acceleration. */
        double powerGain(double frequencyHz) {
            double gain = Math.pow(2 * Math.PI * frequencyHz, derivatives)
                    / (scale * response.at(frequencyHz).magnitude());
            return gain * gain;
        }
    }

    private GroundMotion(Stations stations, Layout source, boolean balanced) {
        this.stations = stations;
        this.source = source;
        this.balanced = balanced;
    }

    /** For the samples that were read as {@code source}, after some active steps. */
    public static GroundMotion after(Stations stations, List<Step> steps, Layout source) {
        return new GroundMotion(stations, source, steps.stream().anyMatch(Balance.class::isInstance));
    }

    /**
     * A channel's instrument at a time.
     *
     * @throws DataException that says what is lacking
     */
    Instrument instrument(Channel channel, long timeNanos) {
        if (balanced || channel.calibratedUnit().startsWith("balanced")) {
            throw lacking("true amplitudes, which balancing loses");
        }
        Response response = stations.sensor(channel.id(), timeNanos)
                .map(Sensor::response)
                .filter(known -> !known.stages().isEmpty())
                .orElseThrow(() -> lacking("StationXML with the full response of " + channel.id()));
        Matcher unit =
                MOTION.matcher(response.inputUnit().toLowerCase(Locale.ROOT).replace(" ", ""));
        if (!unit.matches()) {
            throw lacking("ground motion, but " + channel.id() + " measures "
                    + (response.inputUnit().isEmpty() ? "no stated unit" : response.inputUnit()));
        }
        double metres = Objects.requireNonNull(METRES.get(unit.group(1)));
        int derivatives = unit.group(2) == null ? 2 : unit.group(3) == null ? 1 : 0;
        return new Instrument(
                response, countsPerOutput(channel, response) * perCount(channel, response) / metres, derivatives);
    }

    /** Stages may stop short of the digitiser, and then the sensitivity supplies its gain. */
    private static double countsPerOutput(Channel channel, Response response) {
        String output = response.stages().stream()
                .map(ResponseStage::outputUnit)
                .reduce("", (earlier, later) -> later.isEmpty() ? earlier : later);
        return isCounts(output)
                ? 1
                : inCounts(response)
                        .map(whole -> whole.outputPerInput()
                                / response.at(whole.frequencyHz()).magnitude())
                        .filter(Double::isFinite)
                        .orElseThrow(() -> lacking("a response that ends in counts for " + channel.id()));
    }

    /** What {@code calibrate} has multiplied the counts by. */
    private double perCount(Channel channel, Response response) {
        if (channel.unit().equals(Channel.COUNTS)) {
            return 1;
        }
        Channel read = source.channels().get(source.indexOf(channel.id()));
        if (!read.unit().equals(Channel.COUNTS)) {
            throw lacking("files in counts, but " + channel.id() + " was read in " + read.unit());
        }
        return inCounts(response).map(whole -> 1 / whole.outputPerInput()).orElse(read.gain());
    }

    private static Optional<Sensitivity> inCounts(Response response) {
        return response.sensitivity().filter(whole -> isCounts(whole.outputUnit()));
    }

    private static boolean isCounts(String unit) {
        return unit.isEmpty() || unit.toLowerCase(Locale.ROOT).contains("count");
    }

    private static DataException lacking(String what) {
        return new DataException("Acceleration and Peterson's models need " + what + ".");
    }
}
