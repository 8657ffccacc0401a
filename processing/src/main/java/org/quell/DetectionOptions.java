package org.quell;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.quell.detection.internal.Detector;
import org.quell.detection.internal.DetectorSetting;

/**
 * A detector and its settings, for {@link Processed#detect}. What is not set has the default of {@code quell detect}, which
 * suits the data. The options are immutable.
 */
public final class DetectionOptions {
    private final Optional<Velocities> velocities;
    private final Optional<LocationOptions> imaging;
    private final Map<DetectorSetting, Double> given;

    private DetectionOptions(
            Optional<Velocities> velocities, Optional<LocationOptions> imaging, Map<DetectorSetting, Double> given) {
        this.velocities = velocities;
        this.imaging = imaging;
        this.given = Map.copyOf(given);
    }

    /** STA/LTA on each channel, and an event where enough stations agree. */
    public static DetectionOptions staLta() {
        return new DetectionOptions(Optional.empty(), Optional.empty(), Map.of());
    }

    /** The same, with velocities that give the time within which the stations must agree. */
    public static DetectionOptions staLta(Velocities velocities) {
        return new DetectionOptions(Optional.of(velocities), Optional.empty(), Map.of());
    }

    /** The peaks of a diffraction stack against origin time, as {@code --method image}. It also locates each event. */
    public static DetectionOptions image(LocationOptions imaging) {
        return new DetectionOptions(Optional.empty(), Optional.of(imaging), Map.of());
    }

    /**
     * The same with one setting changed. Times are in seconds.
     *
     * @param name the command's option without its dashes. For STA/LTA: short, long, on, off, min-stations or moveout. For
     *     the image: threshold, background, separation or coarseness
     * @throws org.quell.step.ParameterException if this detector has no such setting, or the value is out of its range
     */
    public DetectionOptions with(String name, double value) {
        Detector detector = imaging.isPresent() ? Detector.IMAGE : Detector.STA_LTA;
        DetectorSetting setting = Parameters.choice("setting", name, detector.settings());
        Map<DetectorSetting, Double> changed = new HashMap<>(given);
        changed.put(setting, Parameters.reading(name, () -> setting.checked(value)));
        return new DetectionOptions(velocities, imaging, changed);
    }

    Optional<Velocities> velocities() {
        return velocities;
    }

    Optional<LocationOptions> imaging() {
        return imaging;
    }

    Map<DetectorSetting, Double> given() {
        return given;
    }
}
