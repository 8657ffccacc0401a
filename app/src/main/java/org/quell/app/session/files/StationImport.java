package org.quell.app.session.files;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Snapshot;
import org.quell.app.project.StationInput;
import org.quell.app.session.InputGuard;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Workspace;
import org.quell.app.task.Tasks;
import org.quell.format.StationTable;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Stations;
import org.quell.work.Warnings;

/** Loads stations into the open project, asking how to read a table that is ambiguous, and saves them. */
public final class StationImport {
    private final Workspace workspace;
    private final Notices notices;
    private final Tasks tasks;
    private final InputGuard guard;
    private final ObjectProperty<Optional<StationPreview>> question = new SimpleObjectProperty<>(Optional.empty());

    private StationImport(Session session) {
        guard = InputGuard.of(session);
        workspace = session.workspace();
        notices = session.notices();
        tasks = session.tasks();
    }

    public static StationImport of(Session session) {
        return session.shared(StationImport.class, StationImport::new);
    }

    /** The table that waits for the user to say how it is read. Whoever shows it clears it. */
    public ObjectProperty<Optional<StationPreview>> question() {
        return question;
    }

    public void load(StationInput input) {
        guard.add(input.file());
        workspace
                .applied()
                .get()
                .map(Snapshot::source)
                .ifPresent(layout ->
                        notices.<Runnable>run("Reading stations", progress -> read(input, layout), Runnable::run));
    }

    public void save(Path file) {
        workspace
                .applied()
                .get()
                .map(snapshot -> snapshot.project().stations())
                .ifPresent(stations -> notices.write("Saving stations", file, (progress, warnings) -> {
                    StationTable.write(file, stations);
                    if (!stations.sensors().isEmpty()) {
                        warnings.add("It holds the places, but not the instruments' responses.");
                    }
                }));
    }

    /** Reads the file, and gives what the window is to do next. */
    private Runnable read(StationInput input, Layout layout) {
        Optional<StationPreview.Table> doubtful = StationPreview.Table.doubtful(input, layout);
        if (doubtful.isPresent()) {
            return () -> question.set(Optional.of(new StationPreview(doubtful.get(), layout, tasks)));
        }
        Warnings warnings = new Warnings();
        Stations stations = input.read(layout, warnings);
        if (ChannelLists.ids(layout).stream().allMatch(id -> stations.find(id).isEmpty())) {
            throw new DataException(input.file() + " names none of this recording's stations, such as "
                    + layout.id(0).station() + ".");
        }
        return () -> {
            workspace.edit("Load stations", project -> project.withStations(stations));
            if (!warnings.list().isEmpty()) {
                notices.tell(Notices.Kind.WARNING, String.join(" ", warnings.list()));
            }
        };
    }
}
