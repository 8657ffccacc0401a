package org.quell.imaging.internal;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Stations;

/**
 * When the waves from one place and origin time reach each channel that has coordinates.
 *
 * @param originSeconds from the recording's start
 */
public record Moveout(Place place, double originSeconds, Map<ChannelId, Travel> travels) {
    /**
     * A channel's travel times.
     *
     * @param sSeconds NaN if there is no Vs
     * @param stacked the wave that an image looks for on it
     */
    public record Travel(double pSeconds, double sSeconds, VelocityModel.Wave stacked) {
        public double seconds(VelocityModel.Wave wave) {
            return wave == VelocityModel.Wave.P ? pSeconds : sSeconds;
        }
    }

    public static Moveout of(
            Layout layout, Stations stations, VelocityModel velocity, Place place, double originSeconds) {
        Map<ChannelId, VelocityModel.Wave> waves =
                Spread.of(layout, id -> true, stations, velocity, warning -> {}).taps().stream()
                        .collect(Collectors.toMap(Spread.Tap::id, Spread.Tap::wave));
        Map<ChannelId, Travel> travels = new TreeMap<>();
        for (int channel : layout.groundChannels()) {
            ChannelId id = layout.id(channel);
            stations.find(id).map(Place::of).ifPresent(at -> {
                ToDoubleFunction<VelocityModel.Wave> seconds =
                        wave -> velocity.travelSeconds(wave, place.upMetres(), at.upMetres(), place.offsetMetres(at));
                travels.put(
                        id,
                        new Travel(
                                seconds.applyAsDouble(VelocityModel.Wave.P),
                                velocity.hasS() ? seconds.applyAsDouble(VelocityModel.Wave.S) : Double.NaN,
                                waves.getOrDefault(id, VelocityModel.Wave.P)));
            });
        }
        return new Moveout(place, originSeconds, Collections.unmodifiableMap(travels));
    }

    /** How long after the first arrival each channel's stacked wave comes. Moving the channels back by that flattens them. */
    public Map<ChannelId, Double> lagsSeconds() {
        double first =
                travels.values().stream().mapToDouble(Travel::pSeconds).min().orElse(0);
        return travels.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> entry.getValue().seconds(entry.getValue().stacked) - first));
    }
}
