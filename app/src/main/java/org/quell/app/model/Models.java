package org.quell.app.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.project.ModelLibrary;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Project;
import org.quell.internal.files.FileErrors;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.ModelSource;
import org.quell.modelling.Modelling;
import org.quell.modelling.NoiseModel;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.TimeRange;
import org.quell.step.Noise;
import org.quell.step.NoiseRanges;
import org.quell.step.Parameter;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** The noise model in hand: fitting it, saving it and loading it. Models are files of their own, outside the project. */
public final class Models {
    private final Desk desk;
    private final Tasks.Slot slot;
    private final Composer composer;
    private final ObjectProperty<Optional<Held>> current = new SimpleObjectProperty<>(Optional.empty());

    /** A model, its file once it has one, and the project's noise types as they were if it was fitted to them. */
    public record Held(NoiseModel model, Optional<Path> file, List<NoiseType> types) {
        Held at(Optional<Path> changed) {
            return new Held(model, changed, types);
        }
    }

    /** What a model is fitted to. */
    public enum Learnt {
        /** The project's types, or else those that are found. */
        TYPES("All noise types"),
        SELECTED_TYPES("Selected types"),
        RANGES("Picked ranges"),
        WHOLE("Whole recording");

        private final String title;

        Learnt(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    Models(Desk desk) {
        this.desk = desk;
        slot = desk.tasks().slot(Tasks.Priority.REQUESTED);
        composer = new Composer(desk, this);
        // A file dialog can start only in a folder that exists. If it cannot be made, saving there will say why.
        Tasks.Slot preparing = desk.tasks().slot(Tasks.Priority.SAVING);
        Watch.changes(
                () -> preparing.submit(
                        "Making the library",
                        progress -> new ModelLibrary(library()).create(),
                        made -> {},
                        failure -> {}),
                current,
                composer.composition());
    }

    public ObjectProperty<Optional<Held>> current() {
        return current;
    }

    /** The user's folder of saved models. It may not exist yet. */
    public Path library() {
        return ModelLibrary.in(desk.settings().folder()).folder();
    }

    public Composer composer() {
        return composer;
    }

    /** Fits the selected row. */
    public void fit(ModelOptions options, Learnt noise) {
        desk.workspace().applied().get().ifPresent(snapshot -> {
            List<NoiseType> chosen = desk.typeEdits().chosen();
            Warnings warnings = new Warnings();
            slot.submit(
                    "Fitting the model",
                    progress -> fit(snapshot, noise, chosen, options, progress, warnings),
                    model -> {
                        List<NoiseType> types = noise == Learnt.TYPES
                                ? snapshot.project().types().list()
                                : noise == Learnt.SELECTED_TYPES ? chosen : List.of();
                        current.set(Optional.of(new Held(model, Optional.empty(), types)));
                        if (!warnings.list().isEmpty()) {
                            desk.notices().tell(Notices.Kind.WARNING, String.join(" ", warnings.list()));
                        }
                    },
                    desk.notices()::report);
        });
    }

    public void load(Path file) {
        slot.submit(
                "Reading the model",
                progress -> ModelFile.read(file),
                model -> {
                    current.set(Optional.of(new Held(model, Optional.of(file), List.of())));
                    desk.notices().tell(Notices.Kind.DONE, "Loaded " + file + ".");
                },
                desk.notices()::report);
    }

    /** Saves the model in hand. */
    public void save(Path chosen) {
        current.get().ifPresent(held -> {
            Optional<Path> inUse = inUse();
            desk.notices().run("Saving the model", progress -> write(chosen, held.model, inUse), written -> {
                if (current.get().equals(Optional.of(held))) {
                    current.set(Optional.of(held.at(Optional.of(written))));
                }
                desk.notices().tell(Notices.Kind.DONE, "Saved " + written + ".");
            });
        });
    }

    /** Deletes a saved model, unless the open project needs it. The model in hand stays, as one that is not saved. */
    public void delete(Path file, Runnable deleted, Consumer<String> refused) {
        List<Path> needed = Stream.concat(
                        inUse().stream(),
                        desk.workspace().applied().get().stream()
                                .flatMap(snapshot -> snapshot.project().history().entries().stream())
                                .flatMap(entry -> learntFrom(entry.step())))
                .toList();
        desk.tasks()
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
                        gone -> {
                            current.set(current.get().map(held -> held.at(held.file.filter(own -> !own.equals(gone)))));
                            deleted.run();
                        },
                        failure -> refused.accept(failure.message()));
    }

    /** The file that the open recording is generated from, if it is. */
    Optional<Path> inUse() {
        return desk.workspace()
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

    /** The saved models that a step takes its noise from. */
    private static Stream<Path> learntFrom(Step step) {
        StepType type = StepType.of(step);
        Map<String, String> texts = type.texts(step);
        return type.parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.NOISE)
                .flatMap(parameter -> Stream.ofNullable(texts.get(parameter.name())))
                .flatMap(text ->
                        Noise.parse(text) instanceof Noise.Model model ? Stream.of(model.file()) : Stream.empty());
    }

    private static NoiseModel fit(
            Snapshot snapshot,
            Learnt noise,
            List<NoiseType> chosen,
            ModelOptions options,
            Progress progress,
            Warnings warnings) {
        Project project = snapshot.project();
        Recording recording = snapshot.after().recording();
        Modelling modelling =
                new Modelling(recording, project.stations(), project.source(), snapshot.recipe(snapshot.row()));
        if (noise == Learnt.TYPES) {
            NoiseTypes types = project.types().list().isEmpty()
                    ? NoiseFinder.find(recording, recording.layout().span(), progress, warnings)
                    : project.types();
            return modelling.fit(types.list(), options, progress, warnings);
        }
        if (noise == Learnt.SELECTED_TYPES) {
            if (chosen.isEmpty()) {
                throw new DataException("No noise type is selected. Click one in the list of noise types.");
            }
            return modelling.fit(chosen, options, progress, warnings);
        }
        if (noise == Learnt.RANGES && project.noise().isEmpty()) {
            throw new DataException("No range is picked as noise. Select a span with Shift+drag, and press U.");
        }
        List<TimeRange> ranges = noise == Learnt.WHOLE
                ? List.of(TimeRange.ofSeconds(0, recording.layout().durationSeconds()))
                : project.noise();
        return modelling.fit(new NoiseRanges(ranges), options, progress, warnings);
    }
}
