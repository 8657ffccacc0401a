package org.quell.app.feature.models;

import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableLongValue;
import javafx.beans.value.ObservableValue;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Composition;
import org.quell.modelling.NoiseModel;

/** Tells the composer's user of silence on a live channel, before the noise is generated or exported. */
final class SilenceCheck {
    private final Session session;
    private final ObservableLongValue seed;
    private final ObservableBooleanValue shown;
    private final Tasks.Slot following;
    private final Tasks.Slot asked;
    private final ReadOnlyStringWrapper warning = new ReadOnlyStringWrapper("");

    SilenceCheck(
            Session session,
            ObservableValue<Optional<Composition>> composition,
            ObservableLongValue seed,
            ObservableBooleanValue shown) {
        this.session = session;
        this.seed = seed;
        this.shown = shown;
        following = session.tasks().slot(Tasks.Priority.FOLLOWING);
        asked = session.tasks().slot(Tasks.Priority.REQUESTED);
        Watch.changes(() -> follow(composition.getValue().filter(any -> shown.get())), composition, seed, shown);
    }

    ReadOnlyStringProperty warning() {
        return warning.getReadOnlyProperty();
    }

    /** Runs {@code proceed} if there is no silence or its warning is on show. Otherwise it warns, after {@code reveal}. */
    void unlessNew(NoiseModel model, double seconds, Runnable proceed, Runnable reveal) {
        String seen = shown.get() ? warning.get() : "";
        long chosen = seed.get();
        asked.submit(
                "Checking the schedules",
                progress -> find(model, seconds, chosen),
                found -> {
                    if (found.isEmpty() || found.equals(seen)) {
                        proceed.run();
                    } else {
                        reveal.run();
                        following.drop();
                        warning.set(found);
                    }
                },
                session.notices()::report);
    }

    private void follow(Optional<Composition> composition) {
        following.drop();
        long chosen = seed.get();
        composition.ifPresentOrElse(
                present -> following.submit(
                        "Checking the schedules",
                        progress -> find(present.model(), present.seconds(), chosen),
                        warning::set,
                        session.notices()::report),
                () -> warning.set(""));
    }

    private static String find(NoiseModel model, double seconds, long seed) {
        return model.silence(seconds, seed).orElse("");
    }
}
