package org.quell.app.measurement;

import java.util.Optional;
import org.quell.statistics.internal.Glitches;

/** What a measurement that summarises a time takes: the types to measure in place of the span, if any, and the glitches to leave out. */
public record Summary(Optional<TypeSpans> types, Glitches glitches) {
    /** The span, with every sample. */
    public static final Summary PLAIN = new Summary(Optional.empty(), Glitches.NONE);
}
