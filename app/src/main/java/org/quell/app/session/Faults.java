package org.quell.app.session;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.quell.app.project.ErrorLog;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;

/** Deals with running out of memory and with errors that nobody expected: it keeps the work, logs, and tells the user. */
public final class Faults {
    private final Session session;
    private final ErrorLog log;
    private final ReadOnlyObjectWrapper<Optional<Fault>> latest = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Set<List<Object>> seen = new HashSet<>();
    private boolean shortOfMemory;

    /** An unexpected error or a lack of memory, with the log that holds it unless that could not be written. */
    public record Fault(Failure failure, String details, Optional<Path> log) {}

    private Faults(Session session) {
        this.session = session;
        log = ErrorLog.in(session.settings().folder());
        session.tasks().onFault(session.cache()::clear, this::handle);
    }

    public static Faults of(Session session) {
        return session.shared(Faults.class, Faults::new);
    }

    public ReadOnlyObjectProperty<Optional<Fault>> latest() {
        return latest.getReadOnlyProperty();
    }

    private void handle(Failure failure) {
        // The error may have struck between an edit and those who listen for one.
        session.projects().follow();
        if (failure.outOfMemory()) {
            session.notices().tell(Notices.Kind.ERROR, failure.message() + " Your work is kept.");
        } else if (!failure.unexpected()) {
            session.notices().report(failure);
        }
        // An error in drawing comes again with every frame, and must not bury the window in dialogs.
        if ((failure.unexpected() || failure.outOfMemory()) && seen.add(origin(failure.cause()))) {
            record(failure);
        }
        session.workspace().catchUp();
    }

    private void record(Failure failure) {
        String details = ErrorLog.describe(failure.cause());
        // Memory runs out wherever it happens to, so only the first time gets a dialog.
        boolean news = failure.unexpected() || !shortOfMemory;
        shortOfMemory |= failure.outOfMemory();
        Consumer<Boolean> tell = logged -> {
            if (news) {
                latest.set(
                        Optional.of(new Fault(failure, details, logged ? Optional.of(log.file()) : Optional.empty())));
            }
        };
        session.tasks()
                .slot(Tasks.Priority.SAVING)
                .submit("Logging an error", progress -> log.add(details), tell, unlogged -> tell.accept(false));
    }

    private static List<Object> origin(Throwable thrown) {
        return List.of(
                thrown.getClass(),
                Arrays.stream(thrown.getStackTrace()).limit(8).toList());
    }
}
