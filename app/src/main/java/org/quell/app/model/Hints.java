package org.quell.app.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.quell.recording.TimeRange;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.synthetic.internal.site.SyntheticSite;

/** Suggests what to do next: on a demo, the way from raw noise to a revealed event; elsewhere, a filter for drift. */
public final class Hints {
    private static final double DRIFT_DB = 10;
    private static final Map<String, String> DEMO_BAND = Map.of("low", "10", "high", "60");

    private final Desk desk;
    private final ReadOnlyObjectWrapper<Optional<Hint>> hint = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty dismissed = new SimpleBooleanProperty();

    private final RecipeTour recipeTour;
    private boolean compared;

    /** A sentence or two, and the button that does what they say. */
    public record Hint(String text, String button, Runnable action) {}

    Hints(Desk desk) {
        this.desk = desk;
        recipeTour = new RecipeTour(desk);
        Watch.changes(
                () -> hint.set(desk.workspace()
                        .applied()
                        .get()
                        .filter(snapshot -> !dismissed.get())
                        .flatMap(this::next)),
                desk.workspace().applied(),
                desk.draft().form(),
                desk.traces().comparison(),
                desk.surveys().strip().value(),
                dismissed);
    }

    public ReadOnlyObjectProperty<Optional<Hint>> hint() {
        return hint.getReadOnlyProperty();
    }

    public BooleanProperty dismissed() {
        return dismissed;
    }

    private Optional<Hint> next(Snapshot snapshot) {
        if (snapshot.project().source() instanceof SyntheticSite site) {
            return site instanceof DemoSite ? Optional.of(tour(snapshot)) : recipeTour.next(snapshot, site);
        }
        return drift(snapshot);
    }

    /** The last hint of a tour. */
    static Hint farewell(Desk desk) {
        return new Hint(
                "Before and after share one scale. Press N for the next event, Ctrl+Z to undo, ? for all the keys.",
                "Done",
                () -> desk.hints().dismissed().set(true));
    }

    private Hint tour(Snapshot snapshot) {
        List<Step> steps = snapshot.history().activeSteps();
        boolean whitened =
                steps.stream().anyMatch(step -> StepType.of(step).name().equals("whiten"));
        if (whitened) {
            compared |= desk.traces().comparison().get() != Comparison.AFTER;
            return compared
                    ? farewell(desk)
                    : new Hint(
                            "5 of 5. The noise is down, and the event stands out across the array.",
                            "Compare side by side",
                            () -> {
                                desk.traces().image().set(true);
                                desk.traces().comparison().set(Comparison.SIDE_BY_SIDE);
                            });
        }
        compared = false;
        if (snapshot.project().noise().isEmpty()) {
            return new Hint(
                    "1 of 5. A small earthquake hides at the red line. First, show Quell some pure noise.",
                    "Use 0–210 s as noise",
                    () -> desk.useAsNoise(TimeRange.ofSeconds(0, Draft.USUAL_NOISE_SECONDS), false));
        }
        if (steps.stream().allMatch(step -> step.passBand().isEmpty())) {
            return new Hint(
                    "2 of 5. Filter first: it is the usual remedy, and the one to beat.", "Band-pass 10–60 Hz", () -> {
                        desk.draft().add("bandpass", DEMO_BAND);
                        desk.draft().apply();
                    });
        }
        if (desk.draft()
                .form()
                .get()
                .filter(form -> form.adding() && form.type().name().equals("whiten"))
                .isEmpty()) {
            return new Hint(
                    "3 of 5. Machinery shares the event's band. Whitening learns how it crosses the array.",
                    "Add Whiten",
                    () -> {
                        desk.viewport().toFirstMarker(snapshot);
                        desk.draft().add("whiten", Map.of());
                    });
        }
        return new Hint(
                "4 of 5. This is a preview: change a parameter on the right and it follows.",
                "Apply",
                desk.draft()::apply);
    }

    private Optional<Hint> drift(Snapshot snapshot) {
        boolean atEnd = snapshot.row() == snapshot.history().size()
                && desk.draft().form().get().filter(Draft.Form::adding).isEmpty();
        return desk.surveys()
                .strip()
                .get()
                .filter(strip ->
                        atEnd && strip.stage().key().equals(snapshot.after().key()) && strip.driftDb() > DRIFT_DB)
                .map(strip -> new Hint(
                        "Slow drift stands " + Math.round(strip.driftDb())
                                + " dB above the rest of this recording. Filter it out before you whiten or compare.",
                        "Add a high-pass",
                        () -> desk.draft().add("highpass", Map.of())));
    }
}
