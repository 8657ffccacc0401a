package org.quell.app.feature.archive;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Workspace;
import org.quell.app.task.Tasks;
import org.quell.batch.internal.Batch;
import org.quell.batch.internal.SavedFits;
import org.quell.batch.internal.Shard;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Applies the history to a whole archive, in the background. */
public final class Archives {
    private final Workspace workspace;
    private final Notices notices;
    private final Cache cache;
    private final Tasks.Slot slot;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final StringProperty input = new SimpleStringProperty("");
    private final StringProperty output = new SimpleStringProperty("");
    private final BooleanProperty elsewhere = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Notices.Notice>> ending =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    /** A cancelled run takes a moment to save its checkpoint, and the next must wait for that. */
    private final Object turn = new Object();

    private volatile Tasks.Status status = new Tasks.Status("", 0);

    private Archives(Session session) {
        workspace = session.workspace();
        notices = session.notices();
        cache = session.cache();
        slot = session.tasks().slot(Tasks.Priority.BACKGROUND);
    }

    public static Archives of(Session session) {
        return session.shared(Archives.class, Archives::new);
    }

    /** Whether the archive is the folder {@link #input}, and not the open recording. */
    public BooleanProperty elsewhere() {
        return elsewhere;
    }

    public StringProperty input() {
        return input;
    }

    public StringProperty output() {
        return output;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** How far the run is. Poll it. */
    public Tasks.Status status() {
        return status;
    }

    /** How the last run ended. */
    public ReadOnlyObjectProperty<Optional<Notices.Notice>> ending() {
        return ending.getReadOnlyProperty();
    }

    /** Starts or resumes, with the history as it is applied now. */
    public void start() {
        if (output.get().isBlank() || (elsewhere.get() && input.get().isBlank())) {
            end(
                    Notices.Kind.ERROR,
                    "Choose " + (output.get().isBlank() ? "a folder to write to." : "the archive's folder."));
            return;
        }
        try {
            Path out = folder(output);
            Optional<Path> archive = elsewhere.get() ? Optional.of(folder(input)) : Optional.empty();
            workspace.applied().get().ifPresent(snapshot -> start(snapshot.project(), archive, out));
        } catch (InvalidPathException refusal) {
            end(Notices.Kind.ERROR, refusal.getInput() + " is no name for a folder.");
        }
    }

    public void cancel() {
        if (running.get()) {
            slot.drop();
            stopped();
        }
    }

    private static Path folder(StringProperty typed) {
        String text = typed.get().strip();
        return Path.of(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text)
                .toAbsolutePath();
    }

    private void start(Project project, Optional<Path> archive, Path out) {
        Warnings warnings = new Warnings();
        ending.set(Optional.empty());
        notices.notice().set(Optional.empty());
        status = new Tasks.Status("Starting", 0);
        running.set(true);
        slot.submit(
                "Applying to the archive",
                progress -> run(project, archive, out, warnings, (activity, fraction) -> {
                    status = new Tasks.Status(activity, fraction);
                    progress.report(activity, fraction);
                }),
                outcome -> end(
                        warnings.list().isEmpty() ? Notices.Kind.DONE : Notices.Kind.WARNING,
                        (outcome.describe(out) + " " + String.join(" ", warnings.list())).strip()),
                failure -> {
                    if (failure.cancelled()) {
                        stopped();
                    } else {
                        end(Notices.Kind.ERROR, failure.message());
                    }
                });
    }

    private Batch.Outcome run(Project open, Optional<Path> archive, Path out, Warnings warnings, Progress progress) {
        synchronized (turn) {
            // A pipeline holds one source, and the window's must keep its own.
            Pipeline pipeline = new Pipeline(cache);
            Project project = open;
            Optional<SavedFits> fits = Optional.empty();
            if (archive.isPresent()) {
                ImportOptions options =
                        open.source() instanceof FileSource files ? files.options() : ImportOptions.NONE;
                project = new Project(
                        FileSource.of(List.of(archive.get())).withOptions(options),
                        open.stations(),
                        List.of(),
                        open.types(),
                        List.of(),
                        open.history(),
                        open.subsurface());
                // The noise was picked in the open recording. The same seconds of the archive may hold anything.
                fits = Optional.of(SavedFits.learn(pipeline, open, progress, new Warnings()));
            }
            return new Batch(project, archive.stream().toList(), Optional.empty(), out, Shard.WHOLE, fits)
                    .run(pipeline, progress, warnings);
        }
    }

    private void stopped() {
        end(Notices.Kind.WARNING, "Stopped applying to the archive. Start again with the same folder to resume.");
    }

    private void end(Notices.Kind kind, String text) {
        running.set(false);
        ending.set(Optional.of(new Notices.Notice(kind, text)));
        notices.tell(kind, text);
    }
}
