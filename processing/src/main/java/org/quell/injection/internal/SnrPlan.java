package org.quell.injection.internal;

import java.util.List;
import java.util.Optional;
import org.quell.modelling.Method;
import org.quell.recording.TimeRange;
import org.quell.step.ParameterException;

/**
 * Which noise models an event's SNR is compared in, and at how many times.
 *
 * @param events one for the step's own time; more are spread evenly over the range
 * @param heldOut whether the models are fitted to the range's first half, with the events in the second
 * @param range empty for the hour that holds the step's time
 */
public record SnrPlan(List<Method> models, int events, boolean heldOut, Optional<TimeRange> range, long seed) {
    public static final List<Method> ALL_MODELS = List.of(Method.ICOVA, Method.COVA, Method.CONV, Method.WGN);
    public static final int MOST_EVENTS = 2000;

    /** Refuses, by the name of its option, a value that is wrong whatever the data. */
    public SnrPlan {
        models = models.stream().distinct().toList();
        if (events < 1 || events > MOST_EVENTS) {
            throw new ParameterException("events", "must be from 1 to " + MOST_EVENTS);
        }
        if (events == 1 && heldOut) {
            throw new ParameterException("held-out", "needs several events, as with --events 200");
        }
        if (events == 1 && range.isPresent()) {
            throw new ParameterException(
                    "window", "does not apply to one event: its time and window= say what is measured");
        }
    }
}
