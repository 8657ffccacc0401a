package org.quell.app.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Runs file actions, and holds how the last one ended. */
public final class Notices {
    private final Tasks tasks;
    private final InputGuard guard;
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());

    private final AtomicInteger writers = new AtomicInteger();

    /** How loudly a notice is shown. */
    public enum Kind {
        DONE,
        WARNING,
        ERROR
    }

    /** A sentence or two for the user. */
    public record Notice(Kind kind, String text) {}

    Notices(Tasks tasks, InputGuard guard) {
        this.guard = guard;
        this.tasks = tasks;
    }

    public ObjectProperty<Optional<Notice>> notice() {
        return notice;
    }

    public void tell(Kind kind, String text) {
        notice.set(Optional.of(new Notice(kind, text)));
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
