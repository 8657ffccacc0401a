package org.quell.history.internal;

import java.util.List;
import org.quell.recording.Recording;
import org.quell.recording.Source;
import org.quell.recording.Stations;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** A recording as a source. It equals only one of the same recording, which is all that a cache needs. */
public record RecordingSource(Recording recording, String title, boolean synthetic) implements Source {
    @Override
    public Opened open(Cache cache, Progress progress, Warnings warnings) {
        return new Opened(recording, Stations.NONE, List.of());
    }
}
