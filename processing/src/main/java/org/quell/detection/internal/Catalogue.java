package org.quell.detection.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;
import org.quell.recording.Sampling;
import org.quell.recording.Span;

/**
 * What one run of a detector found.
 *
 * @param settings the values that it ran with, defaults included
 * @param span the samples that were searched
 */
public record Catalogue(
        Detector detector,
        Map<DetectorSetting, Double> settings,
        Sampling sampling,
        Span span,
        List<Detection> detections) {
    private static final int MOST = 50_000;

    public Catalogue {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        detections = List.copyOf(detections);
    }

    /** Keeps a threshold that lies in the noise from filling the memory. */
    static void requireRoom(int count) {
        if (count > MOST) {
            throw new DataException(
                    "There are over " + MOST + " detections. Raise the threshold, or search a shorter span.");
        }
    }

    /** Such as "3 detections in 0..900 s". */
    public String summary() {
        return Phrases.count(detections.size(), "detection") + " in " + Numbers.format(sampling.seconds(span.from()), 7)
                + ".." + Numbers.format(sampling.seconds(span.to()), 7) + " s";
    }

    /** Such as "STA 0.08 s, LTA 1.6 s, On 4". */
    public String tuning() {
        return settings.entrySet().stream()
                .map(entry -> (entry.getKey().title() + " " + Numbers.format(entry.getValue(), 6) + " "
                                + entry.getKey().unit())
                        .strip())
                .collect(Collectors.joining(", "));
    }
}
