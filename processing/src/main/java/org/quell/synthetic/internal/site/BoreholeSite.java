package org.quell.synthetic.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.synthetic.internal.Direction;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * A synthetic string of 40 three-component geophones, with the noise of Blunda and Chambers (2013): tube waves both ways
 * ({@link Component#MACHINERY}) and geophones that ring ({@link Component#HUM}). The first 60 s hold no event.
 */
public record BoreholeSite(long seed, Set<Component> components) implements SyntheticSite {
    private static final Plan PLAN = Resources.description(Demo.BOREHOLE, Plan.class);
    private static final List<String> CODES = List.of("GPE", "GPN", "GPZ");
    private static final List<Direction> AXES = List.of(Direction.EAST, Direction.NORTH, Direction.UP);
    /** The events' nodal plane leans this far, so that it cuts the string away from the apex of the moveout. */
    private static final double NODE_RADIANS = 0.3;

    record Plan(
            String title,
            String start,
            double rateHz,
            double durationSeconds,
            double pMetresPerSecond,
            int levels,
            double topMetres,
            double spacingMetres,
            double sensorCounts,
            Tube tube,
            Ringing ringing,
            Description.Seismicity seismicity) {}

    record Tube(double metresPerSecond, double downCounts, double upCounts, double peakHz, double horizontalShare) {}

    record Ringing(int channels, Description.Interval frequencyHz, double wanderHz, double counts) {}

    public BoreholeSite {
        components = Set.copyOf(components);
    }

    @Override
    public Demo demo() {
        return Demo.BOREHOLE;
    }

    @Override
    public String title() {
        return PLAN.title;
    }

    @Override
    public BoreholeSite only(Set<Component> wanted) {
        return new BoreholeSite(seed, wanted);
    }

    @Override
    public double velocityMetresPerSecond() {
        return PLAN.pMetresPerSecond;
    }

    @Override
    public List<Truth.Event> events() {
        Random random = new WhiteNoise(seed, "truth").random();
        List<Truth.Event> events = new ArrayList<>();
        for (Description.Shock shock : PLAN.seismicity.events()) {
            double metres = PLAN.seismicity.offsetMetres().draw(random);
            double turns = random.nextDouble();
            events.add(new Truth.Event(
                    Math.round(metres * Cycle.SINE.at(turns)),
                    Math.round(metres * Cycle.SINE.at(turns + 0.25)),
                    -Math.round(PLAN.seismicity.depthMetres().draw(random)),
                    shock.originSeconds(),
                    shock.peakHz(),
                    shock.counts()));
        }
        return List.copyOf(events);
    }

    /** The channels that ring, each with the frequency in hertz that it wanders about. */
    public Map<ChannelId, Double> ringingHz() {
        List<Channel> channels = channels();
        Map<ChannelId, Double> ringing = new LinkedHashMap<>();
        resonances()
                .forEach((channel, drift) -> ringing.put(channels.get(channel).id(), drift.frequencyHz()));
        return Collections.unmodifiableMap(ringing);
    }

    @Override
    public Opened open(Cache cache, Progress progress, Warnings warnings) {
        Sampling sampling = new Sampling(Times.parse(PLAN.start), PLAN.rateHz);
        Layout layout = new Layout(channels(), sampling, sampling.samples(PLAN.durationSeconds));
        List<Station> levels = levels();
        Arrivals arrivals = new Arrivals(
                components.contains(Component.EVENTS) ? events() : List.of(), PLAN.pMetresPerSecond, levels, sampling);
        Map<Integer, Drift> resonances = components.contains(Component.HUM) ? resonances() : Map.of();
        List<Emitter> waves =
                components.contains(Component.MACHINERY) ? List.of(tubeWave(true), tubeWave(false)) : List.of();
        Recording recording = Tiles.recording(layout, cache, waves, (channel, tile, sum) -> {
            if (components.contains(Component.BACKGROUND)) {
                Tiles.addNoise(new WhiteNoise(seed, "sensor " + channel), PLAN.sensorCounts, tile, sum);
            }
            Drift resonance = resonances.get(channel);
            for (int i = 0; resonance != null && i < sum.length; i++) {
                sum[i] += PLAN.ringing.counts * Cycle.SINE.at(resonance.turns((tile.from() + i) / PLAN.rateHz));
            }
            arrivals.add(levels.get(channel / 3), ray -> radiation(ray) * ray.dot(AXES.get(channel % 3)), tile, sum);
        });
        return new Opened(recording, new Stations(levels), arrivals.markers());
    }

    /** A double couple's P wave, in the vertical plane through the well. */
    private static double radiation(Direction ray) {
        return StrictMath.sin(2 * (StrictMath.asin(ray.up()) - NODE_RADIANS));
    }

    private static List<Station> levels() {
        return IntStream.range(0, PLAN.levels)
                .mapToObj(k ->
                        new Station((k < 9 ? "L0" : "L") + (k + 1), 0, 0, -PLAN.topMetres - k * PLAN.spacingMetres))
                .toList();
    }

    private static List<Channel> channels() {
        return levels().stream()
                .flatMap(level -> CODES.stream().map(code -> Tiles.geophone(level.code(), code)))
                .toList();
    }

    private Map<Integer, Drift> resonances() {
        Random random = new WhiteNoise(seed, "ringing").random();
        Map<Integer, Drift> resonances = new TreeMap<>();
        while (resonances.size() < PLAN.ringing.channels) {
            resonances.put(
                    random.nextInt(3 * PLAN.levels),
                    Drift.draw(PLAN.ringing.frequencyHz, PLAN.ringing.wanderHz, random));
        }
        return resonances;
    }

    /** Noise that runs along the well's fluid, and that each geophone takes up as well as it is clamped. */
    private Emitter tubeWave(boolean down) {
        Tube tube = PLAN.tube;
        double binHz = PLAN.rateHz / Wavefield.FFT_SAMPLES;
        double[] shape = IntStream.range(0, Wavefield.FFT_SAMPLES / 2)
                .mapToDouble(bin -> bin * binHz / tube.peakHz)
                .map(ratio -> ratio * ratio * StrictMath.exp(-2 * ratio))
                .toArray();
        double rms = Math.sqrt(2 * Arrays.stream(shape).map(gain -> gain * gain).sum() / Wavefield.FFT_SAMPLES);
        WhiteNoise clamping = new WhiteNoise(seed, "clamping");
        List<double[]> responses = Parallel.map(3 * PLAN.levels, channel -> {
            int level = channel / 3;
            double seconds = (down ? level : PLAN.levels - 1 - level) * PLAN.spacingMetres / tube.metresPerSecond;
            double gain = (down ? tube.downCounts : tube.upCounts)
                    / rms
                    * (channel % 3 == 2 ? 1 : tube.horizontalShare)
                    * StrictMath.exp(0.15 * clamping.at(channel));
            double[] response = new double[2 * shape.length];
            for (int bin = 0; bin < shape.length; bin++) {
                double turns = bin * binHz * seconds;
                response[2 * bin] = gain * shape[bin] * Cycle.SINE.at(turns + 0.25);
                response[2 * bin + 1] = -gain * shape[bin] * Cycle.SINE.at(turns);
            }
            return response;
        });
        return new Emitter(new WhiteNoise(seed, down ? "down" : "up")::at, responses);
    }
}
