package org.quell.app.shell.printing;

import org.quell.app.measurement.Printable;
import org.quell.app.measurement.Snapshot;
import org.quell.recording.Contents;

/** A pane as it was at one moment, with the project that it showed. */
public record CapturedPane(String pane, Printable printable, Snapshot snapshot, Contents contents) {
    /** Tells apart the same pane at several rows of the history. */
    public String name() {
        return pane + " · " + snapshot.name(snapshot.row());
    }

    String recipe() {
        return snapshot.recipe(snapshot.row());
    }
}
