package org.quell;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quell.detection.internal.Catalogue;

/**
 * What one run of a detector found. Later releases may add components.
 *
 * @param events the earliest first
 * @param settings the values that it ran with, defaults included, by the names that {@link DetectionOptions#with} takes
 */
public record EventCatalogue(List<DetectedEvent> events, Map<String, Double> settings) {
    public EventCatalogue {
        events = List.copyOf(events);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    static EventCatalogue of(Catalogue found) {
        return new EventCatalogue(
                found.detections().stream().map(DetectedEvent::of).toList(),
                found.settings().entrySet().stream()
                        .collect(Collectors.toMap(entry -> entry.getKey().toString(), Map.Entry::getValue)));
    }
}
