package org.quell.history.internal;

import java.util.List;
import java.util.Optional;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Glitches;
import org.quell.step.Step;
import org.quell.work.Warnings;

/** The data after some steps of a history. */
public final class Stage {
    private final Object key;
    private final Recording recording;
    private final Warnings warnings;
    private final long heldBytes;
    private final Optional<Step> step;

    Stage(Object key, Recording recording, Warnings warnings) {
        this(key, recording, warnings, 0, Optional.empty());
    }

    Stage(Object key, Recording recording, Warnings warnings, long heldBytes, Optional<Step> step) {
        this.step = step;
        this.key = key;
        this.recording = recording;
        this.warnings = warnings;
        this.heldBytes = heldBytes;
    }

    /** All that the samples were resolved from. Stages with equal keys have the same samples. */
    public Object key() {
        return key;
    }

    public Recording recording() {
        return recording;
    }

    /** What this stage's own source or step has had to say so far. Reading may add more. */
    public List<String> warnings() {
        return warnings.list();
    }

    /**
     * What is in this stage and no longer in {@code after}.
     *
     * @throws org.quell.recording.DataException if the two differ in rate or unit
     */
    public Stage minus(Stage after) {
        return new Stage(new Removed(key, after.key), new Difference(recording, after.recording), new Warnings());
    }

    /** This stage with gaps in place of some glitches. */
    public Stage without(Glitches glitches) {
        return glitches.isEmpty() ? this : view(glitches, glitches.omittedFrom(recording, key));
    }

    /** As {@link #without(Glitches)}, for a stage that is compared with a later one, in which they have spread. */
    public Stage without(Glitches glitches, Stage later) {
        return glitches.isEmpty() || later.key.equals(key)
                ? without(glitches)
                : view(List.of(glitches, later.key), glitches.omittedFrom(recording, key, later.recording, later.key));
    }

    /** This stage with a part of its samples, which {@code what} tells from any other part. */
    public Stage view(Object what, Recording part) {
        return new Stage(new View(key, what), part, warnings, 0, step);
    }

    /** The step that made this stage, with a type's picks resolved to the ranges that were learnt from. */
    Optional<Step> step() {
        return step;
    }

    long heldBytes() {
        return heldBytes;
    }

    private record View(Object stage, Object what) {}

    private record Removed(Object before, Object after) {}
}
