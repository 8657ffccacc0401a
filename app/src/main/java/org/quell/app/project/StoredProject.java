package org.quell.app.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.quell.history.History;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.ground.Subsurface;
import org.quell.noise.NoiseTypes;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;

/**
 * What a project file holds.
 *
 * @param startNanos the recording's start, which ranges in seconds count from
 * @param layout how the window showed it
 * @param recoveryOf in an autosave, the project file that the work belongs to, as it was when last read or saved
 */
public record StoredProject(
        StoredSource source,
        long startNanos,
        Stations stations,
        List<TimeRange> noise,
        NoiseTypes types,
        List<Marker> markers,
        History history,
        Subsurface subsurface,
        StoredResults results,
        ObjectNode layout,
        Optional<StoredFile> recoveryOf) {
    /** All of a project but its results, which {@link ProjectFile} adds as it writes their files. */
    public static StoredProject of(Project project, StoredSource source, Sampling sampling, ObjectNode layout) {
        return new StoredProject(
                source,
                sampling.startNanos(),
                project.stations(),
                project.noise(),
                project.types(),
                project.markers(),
                project.history(),
                project.subsurface(),
                StoredResults.NONE,
                layout,
                Optional.empty());
    }

    /** The same work as an autosave. */
    public StoredProject recovering(Optional<StoredFile> file) {
        return new StoredProject(
                source, startNanos, stations, noise, types, markers, history, subsurface, results, layout, file);
    }

    StoredProject withResults(StoredResults changed) {
        return new StoredProject(
                source, startNanos, stations, noise, types, markers, history, subsurface, changed, layout, recoveryOf);
    }
}
