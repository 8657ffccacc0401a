package org.quell.history.internal;

import java.util.List;
import java.util.Optional;
import org.quell.detection.internal.Catalogue;

/**
 * A finished run of a detector.
 *
 * @param row the name of the history's row that was searched
 * @param recipe the steps that gave that row
 * @param inputs what it ran on, which only the process that ran it knows
 */
public record DetectionRun(
        Catalogue catalogue, String row, String recipe, List<String> warnings, Optional<Inputs> inputs) {
    /** The key of the stage that was searched, and all else that the result depends on. */
    public record Inputs(Object stageKey, Object settings) {}

    public DetectionRun {
        warnings = List.copyOf(warnings);
    }
}
