package org.quell.app.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Snapshot;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.history.History;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.UndoStack;
import org.quell.recording.Contents;
import org.quell.step.StepType;
import org.quell.work.Progress;

/**
 * The open project, with undo.
 *
 * <p>An edit takes effect only when its steps have been fitted. One that is refused or cancelled leaves all as it was.
 * Only changed picks show at once, over the old stages, so that picking need not wait for the steps that learn from them.
 */
public final class Workspace {
    private static final int LAST_ROW = Integer.MAX_VALUE;

    private final Pipeline pipeline;
    private final Tasks.Slot opening;
    private final Tasks.Slot editing;
    private final ReadOnlyObjectWrapper<Optional<Snapshot>> applied = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Snapshot>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<UndoStack<Project>>> edits =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Failure>> refusal = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final List<Consumer<Snapshot>> openListeners = new ArrayList<>();

    private final List<Runnable> closeListeners = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Optional<Project>> latest = new ReadOnlyObjectWrapper<>(Optional.empty());

    // Runs ahead of "edits" while a fit is under way, so that quick presses of Undo add up.
    private Optional<UndoStack<Project>> intended = Optional.empty();

    private Optional<Snapshot> preview = Optional.empty();

    private Contents contents = Contents.NONE;
    private boolean announcing;
    private final ReadOnlyObjectWrapper<OptionalInt> refitting = new ReadOnlyObjectWrapper<>(OptionalInt.empty());

    private record Loaded(Snapshot snapshot, Contents contents) {}

    Workspace(Tasks tasks, Pipeline pipeline) {
        this.pipeline = pipeline;
        opening = tasks.slot(Tasks.Priority.REQUESTED);
        editing = tasks.slot(Tasks.Priority.REQUESTED);
    }

    /** The project as it stands. */
    public ReadOnlyObjectProperty<Optional<Snapshot>> applied() {
        return applied.getReadOnlyProperty();
    }

    /** What the panes show: the applied project, or a preview of an edit to it. */
    public ReadOnlyObjectProperty<Optional<Snapshot>> shown() {
        return shown.getReadOnlyProperty();
    }

    /** The project with every edit so far, including those whose steps are still being fitted. */
    public ReadOnlyObjectProperty<Optional<Project>> latest() {
        return latest.getReadOnlyProperty();
    }

    /** Whether a project is open. */
    public ObservableValue<Boolean> opened() {
        return applied.map(Optional::isPresent);
    }

    /** The opposite of {@link #opened}, for the controls that are disabled then. */
    public ObservableValue<Boolean> empty() {
        return applied.map(Optional::isEmpty);
    }

    /** What the open project's files hold. */
    public Contents contents() {
        return contents;
    }

    public boolean previewing() {
        return shown.get().filter(Snapshot::preview).isPresent();
    }

    public ReadOnlyObjectProperty<Optional<UndoStack<Project>>> edits() {
        return edits.getReadOnlyProperty();
    }

    /** The first row whose samples are still those of earlier picks, while it is being fitted again. */
    public ReadOnlyObjectProperty<OptionalInt> refitting() {
        return refitting.getReadOnlyProperty();
    }

    /** Why the last edit did not take effect. */
    public ReadOnlyObjectProperty<Optional<Failure>> refusal() {
        return refusal.getReadOnlyProperty();
    }

    /** Calls {@code listener} with each newly opened project, before the panes see it. */
    public void whenOpened(Consumer<Snapshot> listener) {
        openListeners.add(listener);
    }

    /** Calls {@code listener} when the project has been closed, with no other in its place. */
    public void whenClosed(Runnable listener) {
        closeListeners.add(listener);
    }

    /** Gives up the project, and any that is being opened. */
    public void close() {
        opening.drop();
        editing.drop();
        blank();
        contents = Contents.NONE;
        refitting.set(OptionalInt.empty());
        refusal.set(Optional.empty());
        edits.set(Optional.empty());
        intend(Optional.empty());
        closeListeners.forEach(Runnable::run);
    }

    /** Replaces the project by what {@code load} gives, off the JavaFX thread. If that fails, the old one stays. */
    public void open(BiFunction<Pipeline, Progress, Project> load, Runnable opened, Consumer<Failure> failed) {
        Function<Progress, Loaded> work = progress -> {
            Project project = load.apply(pipeline, progress);
            return new Loaded(
                    new Snapshot(
                            project,
                            pipeline.resolve(project, progress),
                            project.history().size(),
                            OptionalInt.empty(),
                            false),
                    pipeline.contents(project.source(), progress));
        };
        Consumer<Loaded> done = loaded -> {
            Snapshot snapshot = loaded.snapshot;
            contents = loaded.contents;
            editing.drop();
            blank();
            openListeners.forEach(listener -> listener.accept(snapshot));
            intend(Optional.of(UndoStack.of(snapshot.project())));
            settle(snapshot);
            opened.run();
        };
        opening.submit("Opening", work, done, failed);
    }

    /** Makes an edit that can be undone, and keeps the selected row. */
    public void edit(String label, UnaryOperator<Project> change) {
        intended.ifPresent(stack -> follow(stack.push(label, change.apply(stack.current()))));
    }

    /** Changes the history that is on show, then selects a row of the new one. */
    public void editHistory(String label, UnaryOperator<History> change, int row) {
        applied.get().ifPresent(snapshot -> {
            UndoStack<Project> stack = intended.orElseThrow();
            // An edit that is still being fitted is kept, unless it has moved the rows that this one names.
            History pending = stack.current().history();
            History base = keepsRows(snapshot.history(), pending) ? pending : snapshot.history();
            moveTo(stack.push(label, stack.current().withHistory(change.apply(base))), row);
        });
    }

    /** The name of the edit that {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return intended.flatMap(UndoStack::undoLabel);
    }

    public void undo() {
        intended.map(UndoStack::undo).ifPresent(this::follow);
    }

    public void redo() {
        intended.map(UndoStack::redo).ifPresent(this::follow);
    }

    /** Makes a row "after". */
    public void select(int row) {
        applied.get().ifPresent(snapshot -> show(snapshot.withRow(row)));
    }

    /** Makes a row "before", or releases it if it is pinned already. */
    public void togglePin(int row) {
        applied.get().ifPresent(snapshot -> {
            boolean pinned = snapshot.pinnedRow().equals(OptionalInt.of(row));
            show(snapshot.withPin(pinned ? OptionalInt.empty() : OptionalInt.of(row)));
        });
    }

    /** Has every listener start afresh, if an error in one of them kept the others from hearing of a change. */
    void catchUp() {
        if (announcing) {
            announcing = false;
            Optional<Snapshot> now = applied.get();
            blank();
            applied.set(now);
            shown.set(preview.or(applied::get));
        }
    }

    /** Shows a preview in the panes, or the applied project again. */
    void preview(Optional<Snapshot> changed) {
        preview = changed;
        shown.set(preview.or(applied::get));
    }

    /** In this order, so that nothing is ever on show with no project behind it. */
    private void blank() {
        shown.set(Optional.empty());
        applied.set(Optional.empty());
    }

    private void intend(Optional<UndoStack<Project>> stack) {
        intended = stack;
        latest.set(stack.map(UndoStack::current));
    }

    private static boolean keepsRows(History shown, History pending) {
        Function<History, List<String>> names = history -> history.entries().stream()
                .map(entry -> StepType.of(entry.step()).name())
                .toList();
        return pending.size() >= shown.size()
                && names.apply(pending.first(shown.size())).equals(names.apply(shown));
    }

    private void follow(UndoStack<Project> stack) {
        Snapshot now = applied.get().orElseThrow();
        moveTo(stack, stack.current().history().size() == now.history().size() ? now.row() : LAST_ROW);
    }

    private void moveTo(UndoStack<Project> stack, int row) {
        intend(Optional.of(stack));
        refusal.set(Optional.empty());
        Project project = stack.current();
        refitting.set(staleRow(edits.get().orElseThrow().current(), project));
        if (refitting.get().isPresent()) {
            showOverOldStages(project);
        }
        editing.submit(
                refitting.get().isPresent() ? "Refitting" : "Applying",
                progress -> pipeline.resolve(project, progress),
                stages -> settle(applied.get().orElseThrow().replace(project, stages, row)),
                failure -> {
                    intend(edits.get());
                    refitting.set(OptionalInt.empty());
                    showOverOldStages(intended.orElseThrow().current());
                    refusal.set(Optional.of(failure).filter(cause -> !cause.cancelled()));
                });
    }

    /** The first row to learn from a type that changed, if nothing else that the stages depend on did. */
    private static OptionalInt staleRow(Project fitted, Project next) {
        int index = next.history()
                .firstUsing(
                        name -> !next.types().find(name).equals(fitted.types().find(name)));
        return index < next.history().size()
                        && next.history().equals(fitted.history())
                        && next.stations().equals(fitted.stations())
                ? OptionalInt.of(index + 1)
                : OptionalInt.empty();
    }

    private void showOverOldStages(Project project) {
        applied.get()
                .filter(now -> !now.project().equals(project))
                .ifPresent(now -> show(now.replace(project, now.stages(), now.row())));
    }

    private void settle(Snapshot snapshot) {
        refitting.set(OptionalInt.empty());
        edits.set(intended);
        show(snapshot);
    }

    private void show(Snapshot snapshot) {
        refusal.set(Optional.empty());
        announcing = true;
        // The draft hears of this first, and may put a preview on show that still holds.
        applied.set(Optional.of(snapshot));
        shown.set(preview.or(applied::get));
        announcing = false;
    }
}
