package org.quell.app.feature.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.quell.app.measurement.Snapshot;
import org.quell.app.project.ModelLibrary;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.files.Documents;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Composition;
import org.quell.history.internal.FittedModel;
import org.quell.history.internal.Project;
import org.quell.history.internal.Results;
import org.quell.history.internal.UndoStack;
import org.quell.internal.files.FileErrors;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.ModelSource;
import org.quell.modelling.NoiseModel;
import org.quell.recording.DataException;
import org.quell.step.internal.StepFiles;
import org.quell.work.Warnings;

/** The project's noise model: fitting it, loading it and saving a copy. With no project open, it is held here. */
public final class Models {
    private final Session session;
    private final Tasks.Slot slot;
    private final Composer composer;
    private final ReadOnlyObjectWrapper<Results> results = new ReadOnlyObjectWrapper<>(Results.NONE);
    private final ReadOnlyObjectWrapper<Optional<FittedModel>> current = new ReadOnlyObjectWrapper<>(Optional.empty());

    // What was loaded and composed while no project was open.
    private UndoStack<Results> loose = UndoStack.of(Results.NONE);

    private Models(Session session) {
        this.session = session;
        slot = session.tasks().slot(Tasks.Priority.REQUESTED);
        composer = new Composer(session, this);
        // A file dialog can start only in a folder that exists. If it cannot be made, saving there will say why.
        Tasks.Slot preparing = session.tasks().slot(Tasks.Priority.SAVING);
        Watch.changes(
                () -> preparing.submit(
                        "Making the library",
                        progress -> new ModelLibrary(library()).create(),
                        made -> {},
                        failure -> {}),
                current,
                composer.composition());
        Watch.changes(this::follow, session.workspace().latest());
        session.workspace().whenOpened(snapshot -> slot.drop());
        session.workspace().whenClosed(slot::drop);
        Documents.of(session).onNewProject(this::adoptLoose);
    }

    public static Models of(Session session) {
        return session.shared(Models.class, Models::new);
    }

    public ReadOnlyObjectProperty<Optional<FittedModel>> current() {
        return current.getReadOnlyProperty();
    }

    /** The user's folder of saved models. It may not exist yet. */
    public Path library() {
        return ModelLibrary.in(session.settings().folder()).folder();
    }

    public Composer composer() {
        return composer;
    }

    /** Fits the selected row or, if that is generated noise, the recorded row that it is compared with. */
    public void fit(ModelOptions options, ModelFit.Learnt noise) {
        session.workspace().applied().get().map(Snapshot::recorded).ifPresent(snapshot -> {
            ModelFit wanted = new ModelFit(options, noise, TypeEdits.of(session).chosen());
            Warnings warnings = new Warnings();
            slot.submit(
                    "Fitting the model",
                    progress -> wanted.fit(snapshot, progress, warnings),
                    model -> take("Fit model", model, warnings),
                    session.notices()::report);
        });
    }

    public void load(Path file) {
        slot.submit(
                "Reading the model",
                progress -> ModelFile.read(file),
                model -> {
                    session.notices().tell(Notices.Kind.DONE, "Loaded " + file + ".");
                    take("Load model", new FittedModel(model, List.of()), new Warnings());
                },
                session.notices()::report);
    }

    /** Saves a copy of the model. */
    public void save(Path chosen) {
        current.get().ifPresent(held -> {
            Optional<Path> inUse = inUse();
            session.notices().run("Saving the model", progress -> write(chosen, held.model(), inUse), written -> {
                session.notices().tell(Notices.Kind.DONE, "Saved " + written + ".");
            });
        });
    }

    /** Deletes a saved model, unless the open project needs it.  */
    public void delete(Path file, Runnable deleted, Consumer<String> refused) {
        List<Path> needed = Stream.concat(
                        inUse().stream(),
                        session.workspace().applied().get().stream()
                                .flatMap(snapshot -> snapshot.project().history().entries().stream())
                                .flatMap(entry -> StepFiles.read(entry.step()).stream()))
                .toList();
        session.tasks()
                .slot(Tasks.Priority.SAVING)
                .submit(
                        "Deleting the model",
                        progress -> {
                            if (needed.stream().anyMatch(other -> isSame(file, other))) {
                                throw new DataException(
                                        "Nothing was deleted: the open project needs " + file.getFileName() + ".");
                            }
                            return ModelLibrary.delete(file);
                        },
                        gone -> deleted.run(),
                        failure -> refused.accept(failure.message()));
    }

    /** The open project's results or, with none open, those that are held here. */
    ReadOnlyObjectProperty<Results> results() {
        return results.getReadOnlyProperty();
    }

    /** The composition that was made while no project was open, unless one has taken it since. */
    Optional<Composition> looseComposition() {
        return loose.current().composition();
    }

    /** Changes the model or the composition, as one edit. Generated noise follows, or is switched off with a warning. */
    void edit(String label, UnaryOperator<Results> change, Warnings warnings) {
        Optional<Snapshot> shown = session.workspace().applied().get();
        if (shown.isEmpty()) {
            loose = loose.push(label, change.apply(loose.current()));
            follow();
            return;
        }
        session.workspace().edit(label, project -> {
            Project changed =
                    Generation.withoutUnfit(project.withResults(change.apply(project.results())), shown.get());
            if (!changed.history().equals(project.history())) {
                warnings.add("The generated noise is switched off, since no model now fits its channels and rate.");
            }
            return changed;
        });
    }

    /** The name of the edit that {@link #undo} would take back. */
    Optional<String> undoLabel() {
        return session.workspace().latest().get().isPresent()
                ? session.workspace().undoLabel()
                : loose.undoLabel();
    }

    void undo() {
        if (session.workspace().latest().get().isPresent()) {
            session.workspace().undo();
        } else {
            loose = loose.undo();
            follow();
        }
    }

    private void take(String label, FittedModel model, Warnings warnings) {
        edit(label, old -> old.withModel(model), warnings);
        if (results.get().composition().isPresent()) {
            warnings.add("Noise is still generated from your composition. To use this model in its place, choose"
                    + " Noise ▸ Compose noise, and click Start from the model.");
        }
        if (!warnings.list().isEmpty()) {
            session.notices().tell(Notices.Kind.WARNING, String.join(" ", warnings.list()));
        }
    }

    /** A new project takes what was loaded or composed before it was opened. */
    private void adoptLoose() {
        Results held = loose.current();
        loose = UndoStack.of(Results.NONE);
        if (!held.equals(Results.NONE)) {
            edit("Load model", none -> held, new Warnings());
        }
    }

    private void follow() {
        Results now = session.workspace().latest().get().map(Project::results).orElse(loose.current());
        if (!now.model().equals(current.get())) {
            current.set(now.model());
        }
        results.set(now);
    }

    /** The file that the open recording is generated from, if it is. */
    Optional<Path> inUse() {
        return session.workspace()
                .applied()
                .get()
                .flatMap(snapshot ->
                        snapshot.project().source() instanceof ModelSource noise ? noise.file() : Optional.empty());
    }

    /** Writes a model, off the JavaFX thread, and returns its file. */
    Path write(Path chosen, NoiseModel model, Optional<Path> inUse) {
        Path file = ModelFile.isModel(chosen) ? chosen : Path.of(chosen + ModelFile.ENDING);
        if (!file.equals(chosen) && Files.exists(file)) {
            throw new DataException(
                    "Nothing was saved: " + file + " exists. Choose that name if you mean to replace it.");
        }
        // Its project would reopen with other samples than those on show.
        if (inUse.filter(open -> isSame(file, open)).isPresent()) {
            throw new DataException(
                    "Nothing was saved: the open recording is generated from " + file + ". Choose another name.");
        }
        if (file.startsWith(library())) {
            new ModelLibrary(library()).create();
        }
        ModelFile.write(file, model);
        return file;
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other);
        } catch (IOException cause) {
            throw FileErrors.reading(file, cause);
        }
    }
}
