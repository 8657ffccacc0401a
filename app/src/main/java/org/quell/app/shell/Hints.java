package org.quell.app.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Draft;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.NoiseEdits;
import org.quell.app.session.results.Surveys;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.internal.Numbers;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.spectral.DriftCorner;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.synthetic.internal.site.SyntheticSite;

/** Suggests what to do next: on a demo, the way from raw noise to a revealed event; elsewhere, a filter for drift. */
public final class Hints {
    private static final Setting<Boolean> DISMISSED =
            Setting.flag("hintsDismissed", false).perRecording();
    private static final double DRIFT_DB = 10;
    private static final Map<String, String> DEMO_BAND = Map.of("low", "10", "high", "60");

    private final Session session;
    private final ReadOnlyObjectWrapper<Optional<Hint>> hint = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty dismissed;

    private final RecipeTour recipeTour;
    private final Computed<Drift> drift;
    private boolean compared;

    /** How far the drift of the stage with a key stands above the rest, and the corner that removes it. */
    private record Drift(Object key, double decibels, double cornerHz) {}

    /** A sentence or two, and the button that does what they say. */
    public record Hint(String text, String button, Runnable action) {}

    private Hints(Session session) {
        this.session = session;
        dismissed = session.remembered().flag(DISMISSED);
        recipeTour = new RecipeTour(session);
        drift = new Computed<>(session.tasks(), Tasks.Priority.BACKGROUND, "Choosing a corner for the drift");
        Watch.all(this::measureDrift, Surveys.of(session).strip().value());
        Watch.all(
                () -> hint.set(session.workspace()
                        .applied()
                        .get()
                        .filter(snapshot -> !dismissed.get())
                        .flatMap(this::next)),
                session.workspace().applied(),
                session.draft().form(),
                session.comparison(),
                drift.value(),
                dismissed);
    }

    public static Hints of(Session session) {
        return session.shared(Hints.class, Hints::new);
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
    static Hint farewell(Session session) {
        return new Hint(
                "Before and after share one scale. Press N for the next event, Ctrl+Z to undo, ? for all the keys.",
                "Done",
                () -> Hints.of(session).dismissed().set(true));
    }

    private Hint tour(Snapshot snapshot) {
        List<Step> steps = snapshot.history().activeSteps();
        boolean whitened =
                steps.stream().anyMatch(step -> StepType.of(step).name().equals("whiten"));
        if (whitened) {
            compared |= session.comparison().get() != Comparison.AFTER;
            return compared
                    ? farewell(session)
                    : new Hint(
                            "5 of 5. The noise is down, and the event stands out across the array.",
                            "Compare side by side",
                            () -> {
                                TraceDisplay.of(session).image().set(true);
                                session.comparison().set(Comparison.SIDE_BY_SIDE);
                            });
        }
        compared = false;
        if (snapshot.project().noise().isEmpty()) {
            return new Hint(
                    "1 of 5. A small earthquake hides at the red line. First, show Quell some pure noise.",
                    "Use 0–210 s as noise",
                    () -> NoiseEdits.use(session, TimeRange.ofSeconds(0, Draft.USUAL_NOISE_SECONDS), false));
        }
        if (steps.stream().allMatch(step -> step.passBand().isEmpty())) {
            return new Hint(
                    "2 of 5. Filter first: it is the usual remedy, and the one to beat.", "Band-pass 10–60 Hz", () -> {
                        session.draft().add("bandpass", DEMO_BAND);
                        session.draft().apply();
                    });
        }
        if (session.draft()
                .form()
                .get()
                .filter(form -> form.adding() && form.type().name().equals("whiten"))
                .isEmpty()) {
            return new Hint(
                    "3 of 5. Machinery shares the event's band. Whitening learns how it crosses the array.",
                    "Add Whiten",
                    () -> {
                        session.viewport().toFirstMarker(snapshot);
                        session.draft().add("whiten", Map.of());
                    });
        }
        return new Hint(
                "4 of 5. This is a preview: change a parameter below and it follows.", "Apply", session.draft()::apply);
    }

    private void measureDrift() {
        Surveys.of(session)
                .strip()
                .get()
                .filter(strip -> strip.driftDb() > DRIFT_DB)
                .ifPresentOrElse(
                        strip -> drift.request(
                                strip.stage().key(),
                                progress -> new Drift(
                                        strip.stage().key(),
                                        strip.driftDb(),
                                        DriftCorner.hertz(strip.stage().recording(), strip.windowSeconds(), progress))),
                        drift::clear);
    }

    private Optional<Hint> drift(Snapshot snapshot) {
        boolean atEnd = snapshot.row() == snapshot.history().size()
                && session.draft().form().get().filter(Draft.Form::adding).isEmpty();
        return drift.get()
                .filter(found -> atEnd && found.key.equals(snapshot.after().key()))
                .map(found -> {
                    String corner = Numbers.format(found.cornerHz);
                    return new Hint(
                            "Slow drift stands " + Math.round(found.decibels)
                                    + " dB above the rest of this recording. Filter it out before you whiten or compare.",
                            "Add a high-pass at " + corner + " Hz",
                            () -> session.draft().add("highpass", Map.of("frequency", corner)));
                });
    }
}
