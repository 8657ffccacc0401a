package org.quell.app.session;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;

/** Ties an action to the values that it depends on. */
public final class Watch {
    private Watch() {}

    /** Runs {@code action} now, and whenever any of the values changes. */
    public static void all(Runnable action, ObservableValue<?>... values) {
        changes(action, values);
        action.run();
    }

    /** Runs {@code action} whenever any of the values changes. */
    public static void changes(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((ChangeListener<Object>) (property, before, after) -> action.run());
        }
    }
}
