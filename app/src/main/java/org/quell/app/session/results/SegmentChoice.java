package org.quell.app.session.results;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.session.Session;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;

/** A pane's segment length: one of those that suit the open recording, or automatic. A project keeps it. */
public final class SegmentChoice {
    private static final double AUTOMATIC = 0;

    private final ObjectProperty<Double> seconds = new SimpleObjectProperty<>(AUTOMATIC);
    private final ObservableValue<List<Double>> choices;

    public SegmentChoice(Session session, String name, Function<Sampling, List<Double>> lengths) {
        choices = session.workspace()
                .applied()
                .map(open -> Stream.concat(
                                Stream.of(AUTOMATIC),
                                open.stream()
                                        .flatMap(snapshot ->
                                                lengths.apply(snapshot.source().sampling()).stream()))
                        .toList());
        session.workspace().whenOpened(snapshot -> seconds.set(AUTOMATIC));
        session.remembered().number(name, seconds::get, stored -> {
            if (choices.getValue().contains(stored)) {
                seconds.set(stored);
            }
        });
    }

    public ObjectProperty<Double> seconds() {
        return seconds;
    }

    public ObservableValue<List<Double>> choices() {
        return choices;
    }

    public static String label(double seconds) {
        return seconds == AUTOMATIC ? "Auto" : Numbers.format(seconds) + " s";
    }

    /** The chosen length, or else the one that suits. */
    public double orElse(DoubleSupplier automatic) {
        return seconds.get() == AUTOMATIC ? automatic.getAsDouble() : seconds.get();
    }
}
