package org.quell.synthetic.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Station;
import org.quell.recording.Times;

/** A site's description, as its JSON file gives it. A seed chooses a value from each {@link Interval}. */
record Description(
        String title,
        String start,
        double rateHz,
        double durationSeconds,
        Cross array,
        Ground ground,
        Background background,
        Machinery machinery,
        Traffic traffic,
        Mains hum,
        Seismicity seismicity) {

    Layout layout() {
        List<Channel> channels = array.stations().stream()
                .map(station -> new ChannelId(array.network(), station.code(), "", array.channel()))
                .map(id -> new Channel(id, Channel.COUNTS, array.metresPerSecondPerCount(), "m/s"))
                .toList();
        Sampling sampling = new Sampling(Times.parse(start), rateHz);
        return new Layout(channels, sampling, sampling.samples(durationSeconds));
    }

    record Interval(double from, double to) {
        double draw(Random random) {
            return from + (to - from) * random.nextDouble();
        }
    }

    /** Two lines that cross at the origin. The first has a station there, and the second leaves it out. */
    record Cross(
            String network,
            String channel,
            int northSouthStations,
            int westEastStations,
            double spacingMetres,
            double depthMetres,
            double geophoneHz,
            double geophoneDamping,
            double metresPerSecondPerCount) {
        List<Station> stations() {
            List<Station> stations = new ArrayList<>();
            for (int k = 0; k < northSouthStations + westEastStations; k++) {
                boolean first = k < northSouthStations;
                int north = first ? northSouthStations / 2 - k : 0;
                int along = k - northSouthStations - westEastStations / 2;
                int east = first ? 0 : along + (along < 0 ? 0 : 1);
                String code = (k < 9 ? "S0" : "S") + (k + 1);
                stations.add(new Station(code, east * spacingMetres, north * spacingMetres, -depthMetres));
            }
            return stations;
        }
    }

    record Ground(
            double pMetresPerSecond,
            double longWaveMetresPerSecond,
            double shortWaveMetresPerSecond,
            double dispersionHz) {
        /** The surface waves' phase velocity: long waves reach deeper, faster rock. */
        double phaseMetresPerSecond(double hz) {
            double ratio = hz / dispersionHz;
            return shortWaveMetresPerSecond
                    + (longWaveMetresPerSecond - shortWaveMetresPerSecond) / (1 + ratio * ratio);
        }
    }

    /** Broadband noise that a geophone beside its source records with the rms {@code counts}. */
    record Emission(double counts, double lowHz, double highHz) {}

    record Background(double sensorCounts, int farSources, Emission far) {}

    /**
     * One machine for each fundamental.
     *
     * @param quality the ground's quality factor along the waves' path
     * @param toneRatio a machine's harmonics over its broadband noise, in rms
     * @param speedWander the fraction by which a machine's speed swings
     */
    record Machinery(
            List<Interval> fundamentalsHz,
            Interval distanceMetres,
            Emission emission,
            double quality,
            double toneRatio,
            double speedWander,
            Interval pauseStartSeconds,
            Interval pauseSeconds,
            double rampSeconds) {}

    /** One car for each start, at each of the stations in turn. */
    record Traffic(
            List<String> stations,
            double roadMetres,
            Emission emission,
            double quality,
            Interval passSeconds,
            List<Interval> startsSeconds) {}

    record Mains(double frequencyHz, double counts) {}

    record Seismicity(Interval offsetMetres, Interval depthMetres, List<Shock> events) {}

    record Shock(double originSeconds, double peakHz, double counts) {}
}
