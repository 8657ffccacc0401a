package org.quell.history.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value with the edits that led to it and those that were undone. It is itself immutable. */
public final class UndoStack<T> {
    private final T current;
    private final @Nullable Link<T> past;
    private final @Nullable Link<T> future;

    private UndoStack(T current, @Nullable Link<T> past, @Nullable Link<T> future) {
        this.current = current;
        this.past = past;
        this.future = future;
    }

    public static <T> UndoStack<T> of(T first) {
        return new UndoStack<>(first, null, null);
    }

    public T current() {
        return current;
    }

    /** Records an edit, such as "Add Band-pass", and forgets what was undone. An edit that changes nothing is none. */
    public UndoStack<T> push(String label, T next) {
        return next.equals(current) ? this : new UndoStack<>(next, new Link<>(label, current, past), null);
    }

    /** Takes back the last edit, if there is one. */
    public UndoStack<T> undo() {
        return past == null ? this : new UndoStack<>(past.value, past.next, new Link<>(past.label, current, future));
    }

    /** Makes the last undone edit again, if there is one. */
    public UndoStack<T> redo() {
        return future == null
                ? this
                : new UndoStack<>(future.value, new Link<>(future.label, current, past), future.next);
    }

    /** The edit that {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return Optional.ofNullable(past).map(link -> link.label);
    }

    /** The edit that {@link #redo} would make. */
    public Optional<String> redoLabel() {
        return Optional.ofNullable(future).map(link -> link.label);
    }

    private record Link<T>(String label, T value, @Nullable Link<T> next) {}
}
