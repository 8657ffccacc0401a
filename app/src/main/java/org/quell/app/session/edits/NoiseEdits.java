package org.quell.app.session.edits;

import java.util.List;
import java.util.stream.Stream;
import org.quell.app.session.Session;
import org.quell.recording.TimeRange;

/** Sets the project's noise ranges, which new steps learn from. */
public final class NoiseEdits {
    private NoiseEdits() {}

    /** Makes the selected span the project's noise, or a further part of it. */
    public static void useSelection(Session session, boolean adding) {
        session.workspace()
                .applied()
                .get()
                .ifPresent(snapshot -> session.viewport().selection().get().ifPresent(span -> {
                    use(session, span.rounded(snapshot.source()), adding);
                    // Gains are then measured on the visible window, not on the noise that was learnt from.
                    session.viewport().clearSelection();
                }));
    }

    public static void use(Session session, TimeRange range, boolean adding) {
        session.workspace()
                .edit(
                        "Use as noise",
                        project -> project.withNoise(
                                adding
                                        ? Stream.concat(project.noise().stream(), Stream.of(range))
                                                .toList()
                                        : List.of(range)));
    }
}
