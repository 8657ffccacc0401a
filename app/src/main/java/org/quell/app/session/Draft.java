package org.quell.app.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.quell.app.measurement.ClockTimes;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.task.Computed;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.step.Parameter;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.step.internal.StepFiles;

/** The step in the form, which is a new one or the selected row's. Each valid change to it is previewed. */
public final class Draft {
    /** The papers learn from three and a half minutes. */
    public static final double USUAL_NOISE_SECONDS = 210;

    private final Map<String, Supplier<Map<String, String>>> starting = new HashMap<>();
    private final Workspace workspace;
    private final Pipeline pipeline;
    private final StepCatalog catalog;
    private final Computed<Snapshot> preview;
    private final ReadOnlyObjectWrapper<Optional<Form>> form = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Failure>> problem = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Step>> ready = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** A step as typed, for the history's entry {@code index}. */
    public record Form(StepType type, Map<String, String> texts, int index, boolean adding) {
        public String text(Parameter parameter) {
            return texts.getOrDefault(parameter.name(), "");
        }

        Form with(String name, String text) {
            Map<String, String> changed = new HashMap<>(texts);
            changed.put(name, text);
            return new Form(type, Map.copyOf(changed), index, adding);
        }

        Step step(Sampling sampling) {
            return type.create(type.parameters().stream()
                    .filter(parameter -> parameter.appliesTo(texts))
                    .collect(Collectors.toMap(
                            Parameter::name, parameter -> ClockTimes.of(parameter, text(parameter), sampling))));
        }

        History into(History history, Step step) {
            return adding ? history.insert(index, step) : history.replace(index, step);
        }
    }

    Draft(Tasks tasks, Workspace workspace, Pipeline pipeline, StepCatalog catalog) {
        this.workspace = workspace;
        this.pipeline = pipeline;
        this.catalog = catalog;
        preview = new Computed<>(tasks, Tasks.Priority.FOLLOWING, "Previewing");
        workspace.applied().addListener((property, before, after) -> follow(before, after));
        Watch.changes(() -> workspace.preview(preview.get()), preview.value());
        Watch.changes(
                () -> preview.failure().get().ifPresent(cause -> problem.set(Optional.of(cause))), preview.failure());
    }

    public ReadOnlyObjectProperty<Optional<Form>> form() {
        return form.getReadOnlyProperty();
    }

    /** Why there is no preview. */
    public ReadOnlyObjectProperty<Optional<Failure>> problem() {
        return problem.getReadOnlyProperty();
    }

    /** The step that Apply would put in the history. */
    public ReadOnlyObjectProperty<Optional<Step>> ready() {
        return ready.getReadOnlyProperty();
    }

    /** What is previewed in place of the step that is ready, if that would take too long. */
    public Optional<Step.Preview> standIn() {
        // While a project is being replaced, the form is emptied a moment before the step that was ready.
        return workspace
                .applied()
                .get()
                .flatMap(snapshot -> form.get()
                        .flatMap(typed -> ready.get()
                                .flatMap(step -> step.preview(snapshot.stages()
                                        .get(typed.index())
                                        .recording()
                                        .layout()))));
    }

    /** Begins a new step at the end of the history, with some of its parameters given. */
    public void add(String name, Map<String, String> given) {
        workspace.applied().get().ifPresent(snapshot -> {
            Map<String, String> texts =
                    given.isEmpty() ? starting.getOrDefault(name, Map::of).get() : given;
            show(start(catalog.methods(name).get(0), texts, snapshot.history().size(), true));
        });
    }

    /** Has a new step of one name start from texts that suit the recording, unless it is given some. */
    public void startFrom(String name, Supplier<Map<String, String>> texts) {
        starting.put(name, texts);
    }

    public void setText(String parameter, String text) {
        form.get().ifPresent(old -> show(old.with(parameter, text)));
    }

    /** Switches to another method, and keeps what was typed where that has the same parameter. */
    public void setMethod(StepType method) {
        form.get().filter(old -> !old.type().equals(method)).ifPresent(old -> {
            Map<String, String> typed = old.type().parameters().stream()
                    .filter(parameter -> !old.text(parameter).equals(parameter.defaultText()))
                    .collect(Collectors.toMap(Parameter::name, old::text));
            show(start(method, typed, old.index(), old.adding()));
        });
    }

    public void apply() {
        ready.get().ifPresent(step -> {
            Form typed = form.get().orElseThrow();
            String label = (typed.adding() ? "Add " : "Change ") + typed.type().title();
            // Made from the history on show, so that a second click during the fit adds nothing more.
            History edited = typed.into(workspace.applied().get().orElseThrow().history(), step);
            workspace.editHistory(label, pending -> edited, typed.index() + 1);
        });
    }

    /** Drops what was typed, and shows the selected row's step as it is. */
    public void discard() {
        Optional<Snapshot> snapshot = workspace.applied().get().filter(present -> present.row() > 0);
        if (snapshot.isEmpty()) {
            form.set(Optional.empty());
            check();
            return;
        }
        int index = snapshot.get().row() - 1;
        Step step = snapshot.get().history().entries().get(index).step();
        StepType type = StepType.of(step);
        Form stored = start(type, type.texts(step), index, false);
        for (Parameter parameter : type.parameters()) {
            // A suggestion would make the step differ from the stored one before anything was typed.
            if (parameter.appliesTo(stored.texts()) && !type.texts(step).containsKey(parameter.name())) {
                stored = stored.with(parameter.name(), "");
            }
        }
        show(stored);
    }

    /** Puts the project's noise in the form, if it holds a step that is not applied yet. */
    void takeNoise(List<TimeRange> ranges) {
        form.get()
                .ifPresent(typed -> typed.type().parameters().stream()
                        .filter(parameter -> takesRanges(parameter) && !ranges.isEmpty())
                        .forEach(parameter -> setText(parameter.name(), new NoiseRanges(ranges).toString())));
    }

    private void follow(Optional<Snapshot> before, Optional<Snapshot> after) {
        boolean samePlace = before.isPresent()
                && after.isPresent()
                && before.get().row() == after.get().row()
                && steps(before.get()).equals(steps(after.get()));
        if (!samePlace) {
            discard();
            return;
        }
        if (form.get().filter(Form::adding).isPresent()
                && !before.get().project().noise().equals(after.get().project().noise())) {
            takeNoise(after.get().project().noise());
        }
        check();
    }

    /** The steps, whether on or off: switching one must not cost what was typed. */
    private static List<Step> steps(Snapshot snapshot) {
        return snapshot.history().entries().stream().map(History.Entry::step).toList();
    }

    private Form start(StepType type, Map<String, String> given, int index, boolean adding) {
        Snapshot snapshot = workspace.applied().get().orElseThrow();
        Map<String, String> texts = type.parameters().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Parameter::name,
                        parameter -> given.getOrDefault(parameter.name(), suggestion(parameter, snapshot, index))));
        return new Form(type, texts, index, adding);
    }

    private static String suggestion(Parameter parameter, Snapshot snapshot, int index) {
        if (parameter.kind() == Parameter.Kind.BAND) {
            return snapshot.history()
                    .first(index)
                    .passBand()
                    .map(Band::toString)
                    .orElse(parameter.defaultText());
        }
        if (takesRanges(parameter) && !snapshot.project().noise().isEmpty()) {
            return new NoiseRanges(snapshot.project().noise()).toString();
        }
        if (takesRanges(parameter) && parameter.required()) {
            double seconds = Math.min(USUAL_NOISE_SECONDS, snapshot.source().durationSeconds());
            return new Interval(0, seconds).rounded(snapshot.source()).toString();
        }
        return parameter.defaultText();
    }

    private static boolean takesRanges(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.NOISE || parameter.kind() == Parameter.Kind.RANGES;
    }

    private void show(Form typed) {
        form.set(Optional.of(typed));
        check();
    }

    private void check() {
        Optional<Step> step = Optional.empty();
        Optional<Failure> refusal = Optional.empty();
        try {
            step = form.get().flatMap(this::changedStep);
        } catch (ParameterException refused) {
            refusal = Optional.of(new Failure(refused));
        }
        problem.set(refusal);
        ready.set(step);
        if (step.isEmpty()) {
            preview.clear();
            return;
        }
        Snapshot snapshot = workspace.applied().get().orElseThrow();
        Form typed = form.get().orElseThrow();
        int row = typed.index() + 1;
        Step previewed = standIn().map(Step.Preview::step).orElse(step.get());
        Project project = snapshot.project()
                .withHistory(typed.into(snapshot.history(), previewed).first(row));
        preview.request(
                List.of(project, snapshot.pinnedRow()),
                progress -> snapshot.replace(project, pipeline.resolve(project, progress), row)
                        .asPreview());
        preview.failure().get().ifPresent(cause -> problem.set(Optional.of(cause)));
    }

    private Optional<Step> changedStep(Form typed) {
        Snapshot snapshot = workspace.applied().get().orElseThrow();
        Step step = typed.step(snapshot.source().sampling());
        if (!typed.adding()
                && step.equals(snapshot.history().entries().get(typed.index()).step())) {
            return Optional.empty();
        }
        // Checking a step's file takes reading it, which is left to the preview's thread.
        if (StepFiles.of(step).isEmpty()) {
            Pipeline.plan(
                    snapshot.stages().get(typed.index()).recording().layout(),
                    step,
                    snapshot.project().types());
        }
        return Optional.of(step);
    }
}
