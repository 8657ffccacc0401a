package org.quell.app.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.quell.app.project.ModelLibrary;
import org.quell.app.project.Opening;
import org.quell.app.project.StoredFile;
import org.quell.app.project.Tailoring;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.format.Export;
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

/** Sums the parts of models, each with a gain and a schedule. It needs no recording. */
public final class Composer {
    private final Desk desk;
    private final Models models;
    private final ReadOnlyObjectWrapper<Optional<Composition>> composition =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<Notices.Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final LongProperty seed = new SimpleLongProperty(1);
    private final ReadOnlyBooleanWrapper writing = new ReadOnlyBooleanWrapper();
    private final ObservableList<Optional<Composition>> earlier = FXCollections.observableArrayList();
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private Optional<Saved> saved = Optional.empty();
    // What can be had again without the composer: the first model as it came, or the composition as it was saved.
    private Optional<NoiseModel> safe = Optional.empty();

    /**
     * A model in the making, whose origin holds its length.
     *
     * @param added each part as it came, by name
     */
    public record Composition(NoiseModel model, Map<String, Part> added) {
        public double seconds() {
            return model.origin().seconds();
        }
    }

    private record Saved(NoiseModel model, StoredFile file) {}

    Composer(Desk desk, Models models) {
        this.desk = desk;
        this.models = models;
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
        NoiseTypes types = new NoiseTypes(desk.typeEdits().types().getValue());
        List<Optional<Integer>> own = composition.get().stream()
                .flatMap(present -> present.model.parts().stream())
                .map(part -> types.find(part.name()).map(NoiseType::colour))
                .toList();
        Iterator<Integer> spare = Stream.iterate(0, colour -> colour + 1)
                .filter(colour -> !own.contains(Optional.of(colour)))
                .iterator();
        return own.stream()
                .map(colour -> Ink.ofKind(colour.orElseGet(spare::next)))
                .toList();
    }

    /** Whether quitting would lose changes. */
    public boolean isUnsaved() {
        return composition
                .get()
                .map(Composition::model)
                .filter(model -> !safe.equals(Optional.of(model)))
                .isPresent();
    }

    /** Shows the composer with the model in hand alone, unless that would push out changes that are not saved. */
    public void beginWithCurrent() {
        if (isUnsaved()) {
            tell(
                    Notices.Kind.WARNING,
                    "This is your unsaved composition. To start anew, click Clear and then Add the current model.");
        } else {
            clear();
            addCurrent();
        }
        shown.set(true);
    }

    /** Adds the model in hand, from its file if it has one, so that generating from it needs no second copy. */
    public void addCurrent() {
        models.current().get().ifPresent(held -> held.file().ifPresentOrElse(this::add, () -> add(held.model())));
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
        return Bindings.isEmpty(earlier);
    }

    public void add(Path file) {
        desk.tasks()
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
        if (old.isEmpty()) {
            safe = Optional.of(model);
        }
        try {
            NoiseModel sum = old.map(present -> Tailoring.lasting(present.model.plus(model), present.seconds()))
                    .orElse(model);
            Map<String, Part> added = new HashMap<>(old.map(Composition::added).orElse(Map.of()));
            sum.parts().forEach(part -> added.putIfAbsent(part.name(), part));
            set(Optional.of(new Composition(sum, Map.copyOf(added))));
        } catch (DataException refusal) {
            tell(Notices.Kind.ERROR, "Nothing was added. " + refusal.getMessage() + ".");
        }
    }

    public void change(String name, UnaryOperator<Part> change) {
        set(composition.get().map(old -> new Composition(Tailoring.change(old.model, name, change), old.added)));
    }

    /** Gives a part the gain and the schedule that it came with. */
    public void reset(String name) {
        composition.get().map(old -> old.added.get(name)).ifPresent(added -> change(name, part -> added));
    }

    /** Takes a part out. With the last one go the channels and the rate. */
    public void remove(String name) {
        set(composition.get().filter(old -> old.model.parts().size() > 1).map(old -> {
            Map<String, Part> added = new HashMap<>(old.added);
            added.remove(name);
            List<Part> rest = old.model.parts().stream()
                    .filter(part -> !part.name().equals(name))
                    .toList();
            return new Composition(Tailoring.composed(old.model.withParts(rest)), Map.copyOf(added));
        }));
    }

    /** Takes a typed length, or refuses it with an {@link IllegalArgumentException}. */
    public void setLength(String text) {
        set(composition
                .get()
                .map(old -> new Composition(
                        Tailoring.lasting(
                                old.model,
                                Tailoring.seconds(text, 2 / old.model.sampling().rateHz())),
                        old.added)));
    }

    public void clear() {
        set(Optional.empty());
    }

    public void undo() {
        if (!earlier.isEmpty()) {
            notice.set(Optional.empty());
            composition.set(earlier.remove(earlier.size() - 1));
        }
    }

    public void save(Path chosen) {
        Optional<Path> inUse = models.inUse();
        write(model -> new Saved(model, StoredFile.of(models.write(chosen, model, inUse))), done -> {});
    }

    /** Closes the composer and writes its noise, as {@code quell synth} does. */
    public void export(Path file) {
        composition.get().ifPresent(present -> {
            ModelSource source = new ModelSource(present.model, Optional.empty(), present.seconds(), seed.get());
            Cache cache = desk.cache().scope(new Object());
            // The window behind it has the progress, Cancel and the outcome.
            shown.set(false);
            desk.notices().write("Exporting the noise", file, (progress, warnings) -> {
                Recording noise = source.open(cache, progress, warnings).recording();
                Export.write(
                        noise,
                        noise.layout().span(),
                        file,
                        new Export.About(source, present.model.stations(), ""),
                        progress,
                        warnings);
            });
        });
    }

    /** Saves it in the library, under a name that is free. If that fails, the composer is shown to say why. */
    public void keep(Runnable then) {
        write(this::inLibrary, done -> then.run());
    }

    /** Opens the noise as a recording. A project names a file, so a changed composition is first saved in the library. */
    public void open() {
        Optional<Saved> known = saved;
        long chosenSeed = seed.get();
        write(
                model -> known.filter(last -> last.model.parts().equals(model.parts())
                                && Files.exists(last.file.path())
                                && last.file.matches(last.file.path()))
                        .map(last -> new Saved(model, last.file))
                        .orElseGet(() -> inLibrary(model)),
                done -> {
                    shown.set(false);
                    desk.documents()
                            .open(Opening.of(
                                    done.file.path(),
                                    new Opening.Generation(done.model.origin().seconds(), chosenSeed)));
                });
    }

    private Saved inLibrary(NoiseModel model) {
        Path free = new ModelLibrary(models.library()).freeName(model.origin().method());
        return new Saved(model, StoredFile.of(models.write(free, model, Optional.empty())));
    }

    private void write(Function<NoiseModel, Saved> work, Consumer<Saved> then) {
        composition.get().filter(present -> !writing.get()).ifPresent(present -> {
            writing.set(true);
            desk.tasks()
                    .slot(Tasks.Priority.REQUESTED)
                    .submit(
                            "Saving the composition",
                            progress -> work.apply(present.model),
                            done -> {
                                writing.set(false);
                                saved = Optional.of(done);
                                safe = Optional.of(done.model);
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
            earlier.add(composition.get());
            composition.set(changed);
        }
    }

    private void report(Failure failure) {
        tell(Notices.Kind.ERROR, failure.message());
    }

    private void tell(Notices.Kind kind, String text) {
        notice.set(Optional.of(new Notices.Notice(kind, text)));
    }
}
