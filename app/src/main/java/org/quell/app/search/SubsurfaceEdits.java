package org.quell.app.search;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Spread;
import org.quell.imaging.internal.VelocityFile;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.files.AtomicFile;
import org.quell.recording.DataException;

/** Changes the project's velocities and grid. Each change is one edit that can be undone. */
final class SubsurfaceEdits {
    private final Session session;

    SubsurfaceEdits(Session session) {
        this.session = session;
    }

    Optional<VelocityModel> velocity() {
        return project().flatMap(Project::velocity);
    }

    /** The grid that was typed, if one was. */
    Optional<Grid> grid() {
        return project().flatMap(project -> project.subsurface().grid());
    }

    /**
     * The grid that fits the channels on show.
     *
     * @throws DataException if too few of them have a place
     */
    Grid fittedGrid() {
        Snapshot snapshot = session.workspace().applied().get().orElseThrow();
        // Of the velocities, only whether there is a Vs bears on the channels that take part.
        VelocityModel any = velocity().orElseGet(() -> VelocityModel.uniform(2000, OptionalDouble.of(1000)));
        return Spread.of(
                        snapshot.after().recording().layout(),
                        Set.copyOf(session.channels().shown().get())::contains,
                        snapshot.project().stations(),
                        any,
                        warning -> {})
                .fittedGrid();
    }

    void setVelocity(VelocityModel velocity) {
        session.workspace()
                .edit(
                        "Set the velocities",
                        project -> project.withSubsurface(project.subsurface().withVelocity(velocity)));
    }

    void setGrid(Optional<Grid> grid) {
        session.workspace()
                .edit(
                        "Set the grid",
                        project -> project.withSubsurface(project.subsurface().withGrid(grid)));
    }

    void load(Path file, Consumer<VelocityFile> done, Consumer<Failure> failed) {
        session.tasks()
                .slot(Tasks.Priority.REQUESTED)
                .submit("Reading velocities", progress -> VelocityFile.read(file), done, failed);
    }

    void save(VelocityModel velocity, Path file) {
        session.notices()
                .write(
                        "Saving the velocities",
                        file,
                        (progress, warnings) -> AtomicFile.writeText(file, VelocityFile.format(velocity)));
    }

    private Optional<Project> project() {
        return session.workspace().applied().get().map(Snapshot::project);
    }
}
