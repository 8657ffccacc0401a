package org.quell.app.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Snapshot;
import org.quell.app.project.Autosave;
import org.quell.app.project.Opening;
import org.quell.app.project.ProjectFile;
import org.quell.app.project.Recovery;
import org.quell.app.project.StoredFile;
import org.quell.app.project.StoredProject;
import org.quell.app.project.StoredSource;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Project;
import org.quell.history.internal.Results;
import org.quell.recording.Contents;
import org.quell.recording.DataException;
import org.quell.recording.Source;
import org.quell.work.Cache;
import org.quell.work.Cancellation;
import org.quell.work.Progress;

/** Keeps the open project safe: its file, whether it has changed, saving, and the autosave. */
public final class Projects {
    private final Workspace workspace;
    private final Notices notices;
    private final Remembered remembered;
    private final UserSettings settings;
    private final Recovery recovery;
    private final Cache cache;
    private final Tasks.Slot autosaving;
    private final Tasks.Slot saving;
    private final Tasks tasks;
    private final ReadOnlyObjectWrapper<Optional<StoredFile>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private Autosave autosave;
    private Questions questions = Questions.UNANSWERED;

    // The project as last opened or saved; empty if no file holds even that.
    private Optional<Project> safe = Optional.empty();
    private Optional<Project> current = Optional.empty();
    private Optional<Waiver> waiver = Optional.empty();
    private Optional<StoredFile> written = Optional.empty();
    private boolean autosaveFailed;
    private final List<ObservableValue<?>> counted = new ArrayList<>();
    private List<Object> safeCounted = List.of();

    /** The user's word that a project's changes may go, for the sake of opening some paths. */
    private record Waiver(Project project, List<Path> paths) {}

    Projects(
            Tasks tasks,
            Workspace workspace,
            Notices notices,
            Remembered remembered,
            UserSettings settings,
            Cache cache) {
        this.tasks = tasks;
        this.workspace = workspace;
        this.notices = notices;
        this.remembered = remembered;
        this.settings = settings;
        this.cache = cache;
        recovery = new Recovery(settings.folder().resolve("recovery"));
        autosave = recovery.begin();
        autosaving = tasks.slot(Tasks.Priority.SAVING);
        saving = tasks.slot(Tasks.Priority.SAVING);
        workspace.whenOpened(snapshot -> abandon());
        workspace.whenClosed(() -> {
            abandon();
            autosave = recovery.begin();
            file.set(Optional.empty());
        });
        Watch.changes(this::follow, workspace.applied());
    }

    public void askThrough(Questions asker) {
        questions = asker;
    }

    /** Has a change to a stored setting count as an unsaved edit, because it is work and not just a way of looking. */
    public void countAsEdit(ObservableValue<?> setting) {
        counted.add(setting);
        safeCounted = Stream.concat(safeCounted.stream(), Stream.of(setting.getValue()))
                .toList();
        Watch.changes(
                () -> {
                    if (current.isPresent()) {
                        modified.set(differsFromSaved());
                        autosave();
                    }
                },
                setting);
    }

    /** The project's file, once it has one. */
    public ReadOnlyObjectProperty<Optional<StoredFile>> file() {
        return file.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty modified() {
        return modified.getReadOnlyProperty();
    }

    /** The project file's name, or else the recording's. */
    public String title() {
        return file.get()
                .map(stored -> String.valueOf(stored.path().getFileName()))
                .or(() -> workspace
                        .applied()
                        .get()
                        .map(snapshot -> snapshot.project().source().title()))
                .orElse("");
    }

    /** Saves to the project's file, and asks for one if it has none. */
    public void save() {
        save(file.get().map(StoredFile::path), () -> {});
    }

    public void saveAs() {
        save(Optional.empty(), () -> {});
    }

    /** Runs {@code proceed} once any changes are saved or given up. It is not run if saving fails. */
    public void beforeOpening(List<Path> paths, Runnable proceed) {
        Optional<Waiver> wanted = current.map(project -> new Waiver(project, paths));
        // An opening that needs an answer, such as a rate, comes by again.
        if (!modified.get() || waiver.equals(wanted)) {
            proceed.run();
            return;
        }
        questions.saveChanges(title(), () -> save(file.get().map(StoredFile::path), proceed), () -> {
            waiver = wanted;
            proceed.run();
        });
    }

    /** As {@link #beforeOpening}, for closing the project or the window. */
    public void beforeClosing(Runnable proceed) {
        if (notices.writing()) {
            notices.tell(
                    Notices.Kind.WARNING,
                    "A file is still being written. Wait for it, or cancel it, before you close.");
            return;
        }
        waiver = Optional.empty();
        beforeOpening(List.of(), () -> run(autosaving, autosave::delete, proceed, failure -> proceed.run()));
    }

    /** Looks for work that an earlier window left unsaved. */
    public void findOrphans(StepCatalog catalog, Consumer<List<Recovery.Orphan>> found) {
        tasks.slot(Tasks.Priority.SAVING)
                .submit("Looking for unsaved work", progress -> recovery.orphans(catalog), found, notices::report);
    }

    public void discard(Recovery.Orphan orphan) {
        recovery.resume(orphan.file()).ifPresent(unwanted -> inBackground(unwanted::delete));
    }

    /** Takes note of where the project that was just opened came from. */
    public void began(Opening.Result result) {
        Optional<Autosave> recovered =
                result.stored().flatMap(stored -> recovery.resume(stored.file().path()));
        autosave = recovered.orElseGet(recovery::begin);
        file.set(result.stored()
                .flatMap(stored -> recovered.isPresent() ? stored.project().recoveryOf() : Optional.of(stored.file())));
        file.get().ifPresent(this::addRecent);
        remembered.restore(result.layout());
        safeCounted = countedNow();
        current = workspace.applied().get().map(Snapshot::project);
        safe = result.altered() || recovered.isPresent() ? Optional.empty() : Optional.of(result.project());
        modified.set(differsFromSaved());
        if (modified.get()) {
            autosave();
        }
    }

    /** Edits made while the next project was opening were never given up, so they stay recoverable. */
    private void abandon() {
        boolean unwanted = !modified.get() || waiver.map(Waiver::project).equals(current);
        Autosave old = autosave;
        autosaving.drop();
        inBackground(unwanted ? old::delete : old::release);
        current = Optional.empty();
        waiver = Optional.empty();
        modified.set(false);
    }

    /** Takes note of an edit, and autosaves it. */
    void follow() {
        Optional<Project> now = workspace.applied().get().map(Snapshot::project);
        if (current.isPresent() && now.isPresent() && !now.equals(current)) {
            current = now;
            modified.set(differsFromSaved());
            autosave();
        }
    }

    private boolean differsFromSaved() {
        return !safe.equals(current) || !safeCounted.equals(countedNow());
    }

    private List<Object> countedNow() {
        return counted.stream().<Object>map(ObservableValue::getValue).toList();
    }

    private void autosave() {
        if (!modified.get()) {
            run(autosaving, autosave::delete, () -> {}, notices::report);
            return;
        }
        Function<Progress, StoredProject> capture = capture();
        Optional<StoredFile> original = file.get();
        Autosave target = autosave;
        Results results = current.orElseThrow().results();
        Function<Progress, Boolean> work = progress -> {
            target.save(capture.apply(progress).recovering(original), results);
            return true;
        };
        autosaving.submit("Autosaving", work, done -> autosaveFailed = false, failure -> {
            if (!autosaveFailed) {
                notices.tell(
                        Notices.Kind.WARNING,
                        "Autosave is not working, so save your work yourself. " + failure.message());
            }
            autosaveFailed = true;
        });
    }

    private void addRecent(StoredFile stored) {
        settings.addRecent(stored.path());
        inBackground(settings::save);
    }

    private void save(Optional<Path> known, Runnable then) {
        if (current.isEmpty()) {
            return;
        }
        Project project = current.get();
        Optional<Path> chosen =
                known.or(() -> questions.projectPath(title().replaceFirst("(?i)\\.quell$", "") + ProjectFile.ENDING));
        if (chosen.isEmpty()) {
            return;
        }
        Function<Progress, StoredProject> capture = capture();
        Optional<StoredFile> expected = known.flatMap(path -> file.get());
        boolean previewing = workspace.previewing();
        Autosave owner = autosave;
        List<Object> savedCounted = countedNow();
        saving.submit(
                "Saving",
                progress -> write(chosen.get(), capture.apply(progress), project.results(), expected),
                stored -> {
                    addRecent(stored);
                    if (owner.equals(autosave)) {
                        file.set(Optional.of(stored));
                        safe = Optional.of(project);
                        safeCounted = savedCounted;
                        modified.set(differsFromSaved());
                        autosave();
                    }
                    notices.tell(
                            previewing ? Notices.Kind.WARNING : Notices.Kind.DONE,
                            "Saved " + stored.path()
                                    + (previewing ? ", without the step in the form, which is not applied yet." : "."));
                    then.run();
                },
                notices::report);
    }

    /** One at a time, and never an older save after a newer one. */
    private synchronized StoredFile write(
            Path chosen, StoredProject project, Results results, Optional<StoredFile> expected) {
        Cancellation.check();
        Path path = ProjectFile.isProject(chosen) ? chosen : Path.of(chosen + ProjectFile.ENDING);
        if (!path.equals(chosen) && Files.exists(path)) {
            throw new DataException(
                    "Nothing was saved: " + path + " exists. Choose that name if you mean to replace it.");
        }
        if (expected.isPresent()
                && Files.exists(path)
                && Stream.concat(expected.stream(), written.stream()).noneMatch(known -> known.matches(path))) {
            throw new DataException("Nothing was saved: something else has changed " + path
                    + " since it was opened. Use Save as, to keep both or to replace it.");
        }
        ProjectFile.write(path, project, results);
        written = Optional.of(StoredFile.of(path));
        return written.get();
    }

    /** The project as it stands, to be completed off the JavaFX thread. */
    private Function<Progress, StoredProject> capture() {
        Snapshot snapshot = workspace.applied().get().orElseThrow();
        Contents contents = workspace.contents();
        ObjectNode layout = remembered.capture();
        Source source = snapshot.project().source();
        return progress -> {
            StoredSource stored = cache.get(
                    List.of(StoredSource.class, source),
                    () -> StoredSource.of(source, contents, progress),
                    all -> 300L * contents.files().size());
            return StoredProject.of(
                    snapshot.project(), stored, snapshot.source().sampling(), layout);
        };
    }

    private void inBackground(Runnable work) {
        run(tasks.slot(Tasks.Priority.SAVING), work, () -> {}, notices::report);
    }

    private static void run(Tasks.Slot slot, Runnable work, Runnable done, Consumer<Failure> failed) {
        Function<Progress, Boolean> job = progress -> {
            work.run();
            return true;
        };
        slot.submit("Tidying up", job, result -> done.run(), failed);
    }
}
