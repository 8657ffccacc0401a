package org.quell.app.task;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.quell.work.Progress;

/** A value that follows a request. The old value stays until the new one is ready. */
public final class Computed<T> {
    private static final int REMEMBERED = 4;

    private final Tasks tasks;
    private final Tasks.Slot slot;
    private final String activity;
    private final ReadOnlyObjectWrapper<Optional<T>> value = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Failure>> failure = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper pending = new ReadOnlyBooleanWrapper();
    private final Map<Object, SoftReference<T>> seen = new LinkedHashMap<>(8, 0.75f, true);
    private int mostSeen;
    private Optional<Object> key = Optional.empty();
    private Optional<Function<Progress, T>> work = Optional.empty();

    public Computed(Tasks tasks, Tasks.Priority priority, String activity) {
        this.tasks = tasks;
        this.slot = tasks.slot(priority);
        this.activity = activity;
        tasks.whenResumed(() -> failure.get().ifPresent(cause -> retry()));
    }

    /** Keeps the last few values while memory lasts, so that going back to one, as undo does, shows it at once. */
    public Computed<T> remembering() {
        mostSeen = REMEMBERED;
        return this;
    }

    /** Computes the value, unless the last request had an equal key: all that {@code newWork} depends on. */
    public void request(Object newKey, Function<Progress, T> newWork) {
        if (!key.equals(Optional.of(newKey))) {
            key = Optional.of(newKey);
            work = Optional.of(newWork);
            Optional<T> known = Optional.ofNullable(seen.get(newKey)).map(SoftReference::get);
            if (known.isPresent()) {
                slot.drop();
                settle(known, Optional.empty());
            } else {
                retry();
            }
        }
    }

    private void retry() {
        work.ifPresent(present -> {
            failure.set(Optional.empty());
            pending.set(true);
            slot.submit(activity, present, this::finish, cause -> settle(Optional.empty(), Optional.of(cause)));
        });
    }

    /** Runs again every request, of any value, that failed or was cancelled. */
    public void resumeAll() {
        tasks.resume();
    }

    /** Forgets the request and its value. */
    public void clear() {
        seen.clear();
        slot.drop();
        key = Optional.empty();
        work = Optional.empty();
        settle(Optional.empty(), Optional.empty());
    }

    public Optional<T> get() {
        return value.get();
    }

    public ReadOnlyObjectProperty<Optional<T>> value() {
        return value.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Failure>> failure() {
        return failure.getReadOnlyProperty();
    }

    /** Whether the value belongs to an older request. */
    public ReadOnlyBooleanProperty pending() {
        return pending.getReadOnlyProperty();
    }

    private void finish(T result) {
        key.ifPresent(present -> seen.put(present, new SoftReference<>(result)));
        if (seen.size() > mostSeen) {
            seen.remove(seen.keySet().iterator().next());
        }
        settle(Optional.of(result), Optional.empty());
    }

    private void settle(Optional<T> result, Optional<Failure> cause) {
        pending.set(false);
        failure.set(cause);
        value.set(result);
    }
}
