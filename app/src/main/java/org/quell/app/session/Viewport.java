package org.quell.app.session;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TypedTimes;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;
import org.quell.recording.Times;

/** The visible time window, and the one time selection and cursor that every pane follows. */
public final class Viewport {
    private static final int FEWEST_SAMPLES = 10;
    private static final int FIRST_VIEW_SAMPLES = 4000;
    private static final double MARKER_VIEW_SAMPLES = 1500;

    private final ReadOnlyObjectWrapper<Interval> window = new ReadOnlyObjectWrapper<>(new Interval(0, 1));
    private final ReadOnlyObjectWrapper<Optional<Interval>> selection = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringProperty readOut = new SimpleStringProperty("");
    private final ObjectProperty<OptionalDouble> cursorSeconds = new SimpleObjectProperty<>(OptionalDouble.empty());
    private double durationSeconds = 1;
    private double shortestSeconds = 1;
    // The end of the selection that the keys leave in place.
    private double anchorSeconds;

    Viewport() {}

    public ReadOnlyObjectProperty<Interval> window() {
        return window.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Interval>> selection() {
        return selection.getReadOnlyProperty();
    }

    /** The time under the pointer, which every view of the window marks. */
    public ObjectProperty<OptionalDouble> cursorSeconds() {
        return cursorSeconds;
    }

    /** What lies under the pointer, in whichever pane that is. */
    public StringProperty readOut() {
        return readOut;
    }

    /** The span that measurements are made over: the selection or, without one, the window. */
    public Interval measured() {
        return selection.get().orElse(window.get());
    }

    /** Starts at the first marker, or at the first samples. */
    void reset(Snapshot snapshot) {
        Sampling sampling = snapshot.source().sampling();
        durationSeconds = snapshot.source().durationSeconds();
        shortestSeconds = Math.min(durationSeconds, sampling.seconds(FEWEST_SAMPLES));
        selection.set(Optional.empty());
        show(new Interval(0, sampling.seconds(FIRST_VIEW_SAMPLES)));
        toFirstMarker(snapshot);
    }

    /** Zooms in on the first marker, if there is one. */
    public void toFirstMarker(Snapshot snapshot) {
        markerSeconds(snapshot).min().ifPresent(seconds -> {
            double half = MARKER_VIEW_SAMPLES / snapshot.source().sampling().rateHz() / 2;
            show(new Interval(seconds - half, seconds + half));
        });
    }

    /** Shows a span, moved or shortened to lie within the recording. */
    public void show(Interval wanted) {
        double seconds = clampLength(wanted.seconds());
        double from = Math.max(0, Math.min(durationSeconds - seconds, wanted.middleSeconds() - seconds / 2));
        window.set(new Interval(from, from + seconds));
    }

    public void showAll() {
        show(new Interval(0, durationSeconds));
    }

    public void centreOn(double seconds) {
        double half = window.get().seconds() / 2;
        show(new Interval(seconds - half, seconds + half));
    }

    /** Moves by a fraction of the window. */
    public void pan(double windows) {
        centreOn(window.get().middleSeconds() + windows * window.get().seconds());
    }

    public void toEnd() {
        centreOn(durationSeconds);
    }

    /**
     * Shows a typed range, or centres a typed time: seconds from the start, or UTC.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public void goTo(String text, Sampling sampling) {
        Interval wanted;
        if (TypedTimes.isRange(text)) {
            wanted = TypedTimes.range(text, sampling);
        } else {
            double seconds = TypedTimes.seconds(text, sampling);
            wanted = new Interval(seconds, seconds);
        }
        requireInside(wanted, sampling);
        if (wanted.seconds() > 0) {
            show(wanted);
        } else {
            centreOn(wanted.fromSeconds());
        }
    }

    /** Multiplies the window's length, and keeps the time {@code aboutSeconds} where it is. */
    public void zoom(double factor, double aboutSeconds) {
        Interval now = window.get();
        double seconds = clampLength(now.seconds() * factor);
        double from = aboutSeconds - (aboutSeconds - now.fromSeconds()) * seconds / now.seconds();
        show(new Interval(from, from + seconds));
    }

    /** Selects the part of a span that is within the recording. A span of a few samples is no selection. */
    public void select(Interval wanted) {
        Interval inside =
                new Interval(Math.max(0, wanted.fromSeconds()), Math.min(durationSeconds, wanted.toSeconds()));
        selection.set(Optional.of(inside).filter(span -> span.seconds() >= shortestSeconds / 2));
    }

    /**
     * Selects a typed range, and goes there if it is out of sight.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public void select(String text, Sampling sampling) {
        Interval wanted = TypedTimes.range(text, sampling);
        requireInside(wanted, sampling);
        select(wanted);
        Interval selected =
                selection.get().orElseThrow(() -> new IllegalArgumentException("That range holds too few samples."));
        if (selected.toSeconds() <= window.get().fromSeconds()
                || selected.fromSeconds() >= window.get().toSeconds()) {
            show(selected);
        }
    }

    /** Moves the selection's free end by a share of the window, which follows it. A new selection starts at the window's middle. */
    public void extendSelection(double windows) {
        Interval now = window.get();
        Optional<Interval> old = selection.get();
        if (old.isEmpty() || anchorSeconds != old.get().toSeconds()) {
            anchorSeconds = old.map(Interval::fromSeconds).orElse(now.middleSeconds());
        }
        double end = old.map(span -> anchorSeconds == span.toSeconds() ? span.fromSeconds() : span.toSeconds())
                        .orElse(anchorSeconds)
                + windows * now.seconds();
        select(Interval.between(anchorSeconds, end));
        pan((Math.max(0, end - now.toSeconds()) + Math.min(0, end - now.fromSeconds())) / now.seconds());
    }

    public void clearSelection() {
        selection.set(Optional.empty());
    }

    private void requireInside(Interval wanted, Sampling sampling) {
        if (wanted.toSeconds() < 0 || wanted.fromSeconds() > durationSeconds) {
            throw new IllegalArgumentException("That is outside the recording, which lasts "
                    + Numbers.format(durationSeconds, 9) + " s from " + Times.format(sampling.startNanos()) + ".");
        }
    }

    private double clampLength(double seconds) {
        return Math.max(shortestSeconds, Math.min(durationSeconds, seconds));
    }

    private static DoubleStream markerSeconds(Snapshot snapshot) {
        return snapshot.project().markers().stream()
                .mapToDouble(marker -> snapshot.source().sampling().offsetSeconds(marker.timeNanos()));
    }
}
