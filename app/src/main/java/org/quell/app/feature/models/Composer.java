package org.quell.app.feature.models;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Snapshot;
import org.quell.app.project.ModelLibrary;
import org.quell.app.project.Opening;
import org.quell.app.project.StoredFile;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.files.Documents;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.format.Export;
import org.quell.history.internal.Composition;
import org.quell.history.internal.Generate;
import org.quell.history.internal.Results;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelSource;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Part;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.viewer.internal.figure.Ink;
import org.quell.work.Cache;
import org.quell.work.Warnings;

/** Sums the parts of models, each with a gain and a schedule. Each change is an edit of the project, if one is open. */
public final class Composer {
    private static final String EDIT = "Compose noise";

    private final Session session;
    private final Models models;
    private final ReadOnlyObjectWrapper<Optional<Composition>> composition =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<Notices.Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final LongProperty seed = new SimpleLongProperty(1);
    private final ReadOnlyBooleanWrapper writing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper nothingToUndo = new ReadOnlyBooleanWrapper(true);
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final SilenceCheck silence;

    // Whether the model stands in while there is no composition, so that looking at it is no edit.
    private boolean showsModel;

    // The last model that was read or written here, which can be had again without the composer.
    private Optional<Saved> saved = Optional.empty();

    private record Saved(NoiseModel model, StoredFile file) {}

    Composer(Session session, Models models) {
        this.session = session;
        this.models = models;
        silence = new SilenceCheck(session, composition, seed, shown);
        Watch.changes(this::follow, models.results(), session.workspace().latest());
        Watch.changes(
                () -> {
                    showsModel &= shown.get();
                    follow();
                },
                shown);
        Watch.changes(
                () -> seed.set(rowSeed().orElse(1)),
                session.workspace().latest().map(project -> rowSeed()));
    }

    public ReadOnlyObjectProperty<Optional<Composition>> composition() {
        return composition.getReadOnlyProperty();
    }

    /** Whether the composer's dialog is open. */
    public BooleanProperty shown() {
        return shown;
    }

    /** Each part's colour: that of the project's noise type of its name, or else one that no such type has. */
    public List<Ink> inks() {
        NoiseTypes types = new NoiseTypes(TypeEdits.of(session).types().getValue());
        List<Optional<Integer>> own = composition.get().stream()
                .flatMap(present -> present.model().parts().stream())
                .map(part -> types.find(part.name()).map(NoiseType::colour))
                .toList();
        Iterator<Integer> spare = Stream.iterate(0, colour -> colour + 1)
                .filter(colour -> !own.contains(Optional.of(colour)))
                .iterator();
        return own.stream()
                .map(colour -> Ink.ofKind(colour.orElseGet(spare::next)))
                .toList();
    }

    /** Whether quitting would lose a composition that belongs to no project. */
    public boolean isUnsaved() {
        return models.looseComposition()
                .filter(loose -> !saved.map(Saved::model).equals(Optional.of(loose.model())))
                .isPresent();
    }

    /** Whether there is a composition or a model. */
    public ObservableValue<Boolean> canGenerate() {
        return models.results().map(results -> results.generator().isPresent());
    }

    /** Shows the composer, with the composition or else the model. */
    public void begin() {
        showsModel = true;
        follow();
        notice.set(Optional.empty());
        shown.set(true);
    }

    /** Gives up the composition for the model as it was fitted or loaded. */
    public void startFromModel() {
        showsModel = true;
        store(Optional.empty());
    }

    /** Adds the parts of the model that was last fitted or loaded. */
    public void addCurrent() {
        if (composition.get().isEmpty()) {
            startFromModel();
        } else {
            models.current().get().ifPresent(held -> add(held.model()));
        }
    }

    /** A warning if a live channel would be silent for some of the time, or "". */
    public ReadOnlyStringProperty silence() {
        return silence.warning();
    }

    /** How the last action ended. */
    public ObjectProperty<Optional<Notices.Notice>> notice() {
        return notice;
    }

    public LongProperty seed() {
        return seed;
    }

    public ObservableValue<Boolean> writing() {
        return writing.getReadOnlyProperty();
    }

    public ObservableValue<Boolean> nothingToUndo() {
        return nothingToUndo.getReadOnlyProperty();
    }

    public void add(Path file) {
        session.tasks()
                .slot(Tasks.Priority.REQUESTED)
                .submit(
                        "Reading the model",
                        progress -> new Saved(ModelFile.read(file), StoredFile.of(file)),
                        read -> {
                            if (composition.get().isEmpty()) {
                                saved = Optional.of(read);
                            }
                            add(read.model);
                        },
                        this::report);
    }

    /** Adds a model's parts. The first model sets the channels, the rate and the length. */
    private void add(NoiseModel model) {
        Optional<Composition> old = composition.get();

        try {
            NoiseModel sum = old.map(
                            present -> PartEdits.lasting(present.model().plus(model), present.seconds()))
                    .orElse(model);
            Map<String, Part> added = new HashMap<>(old.map(Composition::added).orElse(Map.of()));
            sum.parts().forEach(part -> added.putIfAbsent(part.name(), part));
            set(Optional.of(new Composition(sum, Map.copyOf(added))));
        } catch (DataException refusal) {
            tell(Notices.Kind.ERROR, "Nothing was added. " + refusal.getMessage() + ".");
        }
    }

    public void change(String name, UnaryOperator<Part> change) {
        set(composition.get().map(old -> new Composition(PartEdits.change(old.model(), name, change), old.added())));
    }

    public void scheduleAll(Timing timing) {
        set(composition.get().map(old -> new Composition(timing.applyToAll(old.model()), old.added())));
    }

    /** Gives a part the gain and the schedule that it came with. */
    public void reset(String name) {
        composition.get().map(old -> old.added().get(name)).ifPresent(added -> change(name, part -> added));
    }

    /** Takes a part out. With the last one go the channels and the rate. */
    public void remove(String name) {
        set(composition.get().filter(old -> old.model().parts().size() > 1).map(old -> {
            Map<String, Part> added = new HashMap<>(old.added());
            added.remove(name);
            List<Part> rest = old.model().parts().stream()
                    .filter(part -> !part.name().equals(name))
                    .toList();
            return new Composition(PartEdits.composed(old.model().withParts(rest)), Map.copyOf(added));
        }));
    }

    /** Takes a typed length, or refuses it with an {@link IllegalArgumentException}. */
    public void setLength(String text) {
        set(composition
                .get()
                .map(old -> new Composition(
                        PartEdits.lasting(
                                old.model(),
                                PartEdits.seconds(
                                        text, 2 / old.model().sampling().rateHz())),
                        old.added())));
    }

    public void clear() {
        set(Optional.empty());
    }

    /** Takes back the last edit, if it was made here. */
    public void undo() {
        if (!nothingToUndo.get()) {
            notice.set(Optional.empty());
            showsModel = true;
            models.undo();
        }
    }

    public void save(Path chosen) {
        Optional<Path> inUse = models.inUse();
        write(
                composition.get(),
                model -> new Saved(model, StoredFile.of(models.write(chosen, model, inUse))),
                done -> {});
    }

    /** Runs {@code export} unless there is a silence that the user has not been told of yet. */
    public void beforeExporting(Runnable export) {
        composition.get().ifPresent(present -> silence.unlessNew(present.model(), present.seconds(), export, () -> {}));
    }

    /** Closes the composer and writes its noise, as {@code quell synth} does. */
    public void export(Path file) {
        composition.get().ifPresent(present -> {
            ModelSource source = new ModelSource(present.model(), Optional.empty(), present.seconds(), seed.get());
            Cache cache = session.cache().scope(new Object());
            // The window behind it has the progress, Cancel and the outcome.
            shown.set(false);
            session.notices().write("Exporting the noise", file, (progress, warnings) -> {
                Recording noise = source.open(cache, progress, warnings).recording();
                Export.write(
                        noise,
                        noise.layout().span(),
                        file,
                        new Export.About(source, present.model().stations(), ""),
                        progress,
                        warnings);
            });
        });
    }

    /** Saves the composition that belongs to no project in the library. If that fails, the composer says why. */
    public void keep(Runnable then) {
        write(models.looseComposition(), this::inLibrary, done -> then.run());
    }

    /**
     * Generates noise beside the recording or, with none open, as a recording. A silence that the user has not been told
     * of yet is shown in the composer instead.
     */
    public void generate() {
        Optional<Snapshot> open = session.workspace().applied().get();
        models.results()
                .get()
                .generator()
                .ifPresent(model -> silence.unlessNew(
                        model,
                        open.map(snapshot -> snapshot.source().durationSeconds())
                                .orElse(model.origin().seconds()),
                        open.isPresent() ? this::generateBeside : this::openAsRecording,
                        this::begin));
    }

    private void generateBeside() {
        if (seed.get() != (int) seed.get()) {
            tell(Notices.Kind.ERROR, "Beside the recording, a seed can have at most 9 digits.");
            return;
        }
        try {
            session.workspace()
                    .latest()
                    .get()
                    .flatMap(project -> project.results().generator())
                    .ifPresent(model -> Generation.show(session, model, (int) seed.get()));
            shown.set(false);
        } catch (DataException refusal) {
            begin();
            tell(
                    Notices.Kind.ERROR,
                    "This noise cannot be shown beside the recording. " + refusal.getMessage()
                            + ". Export waveforms writes it to a file.");
        }
    }

    /** A recording names its model's file, so what is not saved yet goes into the library, once nothing can be cancelled. */
    private void openAsRecording() {
        Optional<Saved> known = saved;
        long chosenSeed = seed.get();
        write(
                models.results().get().generator().map(Composition::of),
                model -> known.filter(last -> last.model.parts().equals(model.parts())
                                && Files.exists(last.file.path())
                                && last.file.matches(last.file.path()))
                        .map(last -> new Saved(model, last.file))
                        .orElseGet(() -> inLibrary(model)),
                done -> {
                    shown.set(false);
                    Documents.of(session)
                            .open(Opening.of(
                                    done.file.path(),
                                    new Opening.Generation(done.model.origin().seconds(), chosenSeed)));
                });
    }

    private Saved inLibrary(NoiseModel model) {
        Path free = new ModelLibrary(models.library()).freeName(model.origin().method());
        return new Saved(model, StoredFile.of(models.write(free, model, Optional.empty())));
    }

    private void write(Optional<Composition> what, Function<NoiseModel, Saved> work, Consumer<Saved> then) {
        what.filter(present -> !writing.get()).ifPresent(present -> {
            writing.set(true);
            session.tasks()
                    .slot(Tasks.Priority.REQUESTED)
                    .submit(
                            "Saving the composition",
                            progress -> work.apply(present.model()),
                            done -> {
                                writing.set(false);
                                saved = Optional.of(done);

                                tell(Notices.Kind.DONE, "Saved as " + done.file.path() + ".");
                                then.accept(done);
                            },
                            failure -> {
                                writing.set(false);
                                report(failure);
                                shown.set(true);
                            });
        });
    }

    private void set(Optional<Composition> changed) {
        notice.set(Optional.empty());
        if (!changed.equals(composition.get())) {
            showsModel &= changed.isPresent();
            store(changed);
        }
    }

    private void store(Optional<Composition> changed) {
        notice.set(Optional.empty());
        if (!changed.equals(models.results().get().composition())) {
            Warnings warnings = new Warnings();
            models.edit(EDIT, results -> results.withComposition(changed), warnings);
            warnings.list().forEach(warning -> tell(Notices.Kind.WARNING, warning));
        }
        follow();
    }

    private void follow() {
        Results results = models.results().get();
        Optional<Composition> now = results.composition()
                .or(() -> results.model().filter(any -> showsModel).map(held -> Composition.of(held.model())));
        if (!now.equals(composition.get())) {
            composition.set(now);
        }
        nothingToUndo.set(models.undoLabel().filter(EDIT::equals).isEmpty());
    }

    private OptionalInt rowSeed() {
        return session.workspace()
                .latest()
                .get()
                .map(project -> Generate.seedIn(project.history()))
                .orElse(OptionalInt.empty());
    }

    private void report(Failure failure) {
        tell(Notices.Kind.ERROR, failure.message());
    }

    private void tell(Notices.Kind kind, String text) {
        notice.set(Optional.of(new Notices.Notice(kind, text)));
    }
}
