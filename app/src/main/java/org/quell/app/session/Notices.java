package org.quell.app.session;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Runs file actions, and holds how the last one ended, the problems not yet dismissed and a log of all messages. */
public final class Notices {
    private static final int MOST_LOGGED = 1000;

    private final Tasks tasks;
    private final InputGuard guard;
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());

    private final ObservableList<Notice> problems = FXCollections.observableArrayList();
    private final ObservableList<Notice> problemsView = FXCollections.unmodifiableObservableList(problems);
    private final ObservableList<Logged> log = FXCollections.observableArrayList();
    private final ObservableList<Logged> logView = FXCollections.unmodifiableObservableList(log);
    private final AtomicInteger writers = new AtomicInteger();

    /** How loudly a notice is shown. */
    public enum Kind {
        DONE,
        WARNING,
        ERROR
    }

    /** A sentence or two for the user. */
    public record Notice(Kind kind, String text) {}

    /** A past message, and when it was given. */
    public record Logged(Instant time, Notice notice) {}

    Notices(Tasks tasks, InputGuard guard) {
        this.guard = guard;
        this.tasks = tasks;
    }

    public ObjectProperty<Optional<Notice>> notice() {
        return notice;
    }

    public void tell(Kind kind, String text) {
        Notice told = new Notice(kind, text);
        log(told);
        if (kind != Kind.DONE) {
            problems.remove(told);
            problems.add(told);
        }
        notice.set(Optional.of(told));
    }

    /** The warnings and errors that the user has not dismissed, oldest first and each once. */
    public ObservableList<Notice> problems() {
        return problemsView;
    }

    public void dismiss(Notice seen) {
        problems.remove(seen);
        notice.set(notice.get().filter(last -> !last.equals(seen)));
    }

    /** The latest messages, oldest first. */
    public ObservableList<Logged> log() {
        return logView;
    }

    /** Logs a message that is shown in a place of its own. */
    public void log(Notice shown) {
        if (log.size() == MOST_LOGGED) {
            log.remove(0);
        }
        log.add(new Logged(Instant.now(), shown));
    }

    boolean writing() {
        return writers.get() > 0;
    }

    public void report(Failure failure) {
        if (!failure.cancelled()) {
            tell(Kind.ERROR, failure.message());
        }
    }

    /** Runs work in a slot of its own, because saving one file must not supersede the saving of another. */
    public <T> void run(String activity, Function<Progress, T> work, Consumer<T> done) {
        notice.set(Optional.empty());
        tasks.slot(Tasks.Priority.REQUESTED).submit(activity, work, done, this::report);
    }

    /** Writes a file unless it is an input, and says so with any warnings. */
    public void write(String activity, Path file, BiConsumer<Progress, Warnings> writer) {
        Runnable requireFree = guard.check(file);
        Function<Progress, List<String>> work = progress -> {
            Warnings warnings = new Warnings();
            writers.incrementAndGet();
            try {
                requireFree.run();
                writer.accept(progress, warnings);
            } finally {
                writers.decrementAndGet();
            }
            return warnings.list();
        };
        run(
                activity,
                work,
                warnings -> tell(
                        warnings.isEmpty() ? Kind.DONE : Kind.WARNING,
                        ("Wrote " + file + ". " + String.join(" ", warnings)).strip()));
    }
}
