package org.quell.app.feature.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.history.History;
import org.quell.step.Step;

/** The rows and the alternatives that the Spectrum pane overlays in one session. */
final class Overlays {
    private final Session session;
    private final ObjectProperty<List<Double>> rows;
    private final ObjectProperty<List<Alternative>> alternatives;

    private Overlays(Session session) {
        this.session = session;
        rows = session.remembered().property(OverlayMeasurement.ROWS);
        alternatives = session.remembered().property(OverlayMeasurement.ALTERNATIVES);
        session.workspace()
                .applied()
                .addListener((property, before, after) ->
                        before.ifPresent(old -> after.ifPresent(now -> follow(old.history(), now.history()))));
    }

    static Overlays of(Session session) {
        return session.shared(Overlays.class, Overlays::new);
    }

    ObjectProperty<List<Double>> rows() {
        return rows;
    }

    ObjectProperty<List<Alternative>> alternatives() {
        return alternatives;
    }

    /** A name for the result that is on show. */
    String proposedName() {
        Snapshot snapshot = session.workspace().shown().get().orElseThrow();
        return Alternative.freeName(snapshot.name(snapshot.row()), alternatives.get());
    }

    /**
     * Keeps the steps up to After, with any that is being previewed.
     *
     * @throws IllegalArgumentException if the name is taken or not allowed
     */
    void keep(String name) {
        if (alternatives.get().stream().anyMatch(other -> other.name().equals(name))) {
            throw new IllegalArgumentException("There is an alternative of that name already.");
        }
        session.workspace().shown().get().ifPresent(snapshot -> {
            History shown = snapshot.history().first(snapshot.row());
            // A preview may be of a quicker stand-in for the step that was typed.
            History meant = session.draft()
                    .ready()
                    .get()
                    .filter(step -> snapshot.preview())
                    .map(step -> shown.replace(shown.size() - 1, step))
                    .orElse(shown);
            alternatives.set(
                    Stream.concat(alternatives.get().stream(), Stream.of(Alternative.of(name, meant.activeSteps())))
                            .toList());
        });
    }

    void remove(String name) {
        alternatives.set(alternatives.get().stream()
                .filter(one -> !one.name().equals(name))
                .toList());
    }

    /** Makes an alternative's steps the history, as an edit that can be undone. */
    void use(Alternative alternative) {
        History history = alternative.history(session.catalog());
        session.workspace().editHistory("Use " + alternative.name(), old -> history, history.size());
    }

    /** A tick moves with its step, stays on a step that is edited, and goes with one that is removed. */
    private void follow(History before, History after) {
        List<Step> old = steps(before);
        List<Step> now = steps(after);
        if (!old.equals(now)) {
            rows.set(rows.get().stream()
                    .flatMap(row -> row == 0 ? Stream.of(row) : moved(row.intValue() - 1, old, now).stream())
                    .distinct()
                    .sorted()
                    .toList());
        }
    }

    /** The new row of the step that had an index. */
    private static Optional<Double> moved(int index, List<Step> old, List<Step> now) {
        if (index >= old.size()) {
            return Optional.empty();
        }
        boolean stays = index < now.size() && now.get(index).equals(old.get(index));
        int found = stays ? index : now.indexOf(old.get(index));
        int kept = found < 0 && now.size() == old.size() ? index : found;
        return kept < 0 ? Optional.empty() : Optional.of(kept + 1.0);
    }

    private static List<Step> steps(History history) {
        return history.entries().stream().map(History.Entry::step).toList();
    }
}
