package org.quell.app.session.edits;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.task.Tasks;
import org.quell.format.internal.io.Phrases;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.TimeRange;
import org.quell.step.Band;
import org.quell.step.Step;
import org.quell.work.Warnings;

/** Finds the project's noise types, and makes the analyst's corrections to them, each as one edit. */
public final class TypeEdits {
    private final Session session;
    private final Tasks.Slot finding;
    private final ObservableValue<List<NoiseType>> types;
    private final ObjectProperty<List<String>> selected = new SimpleObjectProperty<>(List.of());

    private TypeEdits(Session session) {
        this.session = session;
        finding = session.tasks().slot(Tasks.Priority.REQUESTED);
        types = session.workspace()
                .applied()
                .map(snapshot ->
                        snapshot.map(now -> now.project().types().list()).orElse(List.of()));
        session.workspace().whenOpened(snapshot -> {
            finding.drop();
            selected.set(List.of());
        });
    }

    public static TypeEdits of(Session session) {
        return session.shared(TypeEdits.class, TypeEdits::new);
    }

    public ObservableValue<List<NoiseType>> types() {
        return types;
    }

    /** The names that were selected, in that order. Some may be gone since. */
    public ObjectProperty<List<String>> selected() {
        return selected;
    }

    /** The selected types that exist. */
    public List<NoiseType> chosen() {
        NoiseTypes all = new NoiseTypes(types.getValue());
        return selected.get().stream().flatMap(name -> all.find(name).stream()).toList();
    }

    /** Whether the number of selected types is one that an action can take. */
    public ObservableValue<Boolean> chosenCount(IntPredicate suits) {
        return Bindings.createBooleanBinding(() -> suits.test(chosen().size()), types, selected);
    }

    /** Searches all of the selected row, for types to add to the analyst's own. Those of an earlier search are replaced. */
    public void find() {
        session.workspace().applied().get().map(Snapshot::recorded).ifPresent(snapshot -> {
            Recording recording = snapshot.after().recording();
            List<Step> steps = snapshot.history().first(snapshot.row()).activeSteps();
            Warnings warnings = new Warnings();
            finding.submit(
                    "Finding noise types",
                    progress -> NoiseFinder.find(
                            recording,
                            steps,
                            recording.layout().span(),
                            snapshot.project().types(),
                            progress,
                            warnings),
                    all -> adopt(
                            all.list().stream().filter(NoiseType::found).toList(),
                            snapshot.name(snapshot.row()),
                            warnings.list()),
                    session.notices()::report);
        });
    }

    private void adopt(List<NoiseType> found, String row, List<String> warnings) {
        // The types as they are now, since the analyst may have gone on picking during the search.
        int kept = new NoiseTypes(types.getValue()).own().list().size();
        boolean replaces = kept < types.getValue().size();
        edit("Find noise types", old -> {
            NoiseTypes all = old.own();
            for (NoiseType type : found) {
                all = all.add(type);
            }
            return all;
        });
        session.viewport().showAll();
        String news = kept == 0
                ? "Found " + Phrases.count(found.size(), "noise type") + " in " + row + "."
                : "Kept your " + Phrases.count(kept, "noise type") + ", and found " + found.size()
                        + " more in the remaining time of " + row + ".";
        session.notices()
                .tell(
                        warnings.isEmpty() ? Notices.Kind.DONE : Notices.Kind.WARNING,
                        (news
                                        + (replaces ? " Undo brings back those that were found before. " : " ")
                                        + String.join(" ", warnings))
                                .strip());
    }

    /** Makes a type of the selected channels, and of the selected span if there is one. */
    public void create() {
        session.workspace().applied().get().map(Snapshot::source).ifPresent(layout -> {
            double nyquistHz = layout.sampling().nyquistHz();
            // A filter's slopes are part of the noise too, so the band reaches an octave beyond each corner.
            Band band = applied()
                    .history()
                    .passBand()
                    .map(passed -> new Band(passed.lowHz() / 2, Math.min(nyquistHz, 2 * passed.highHz())))
                    .orElse(new Band(nyquistHz / 250, nyquistHz));
            addAndSelect(
                    "New noise type",
                    all -> all.add(classed(
                            new NoiseType(
                                    "noise",
                                    0,
                                    NoiseType.Behaviour.NON_STATIONARY,
                                    session.channels().measured(),
                                    band,
                                    selectedSpan().stream().toList()),
                            layout)));
        });
    }

    /** Puts an edited type in another's place; an {@link IllegalArgumentException} says why it cannot. */
    public void replace(NoiseType old, NoiseType changed) {
        session.workspace().edit("Change " + old.name(), project -> project.withType(old.name(), type -> changed));
        selected.set(List.of(changed.name()));
    }

    public void includeSelection() {
        withSelectedSpan(
                (layout, range) -> changeEach("Add a span to", type -> classed(type.including(range), layout)));
    }

    public void excludeSelection() {
        withSelectedSpan(
                (layout, range) -> changeEach("Remove a span from", type -> classed(type.excluding(range), layout)));
    }

    public void takeSelectedChannels() {
        changeEach(
                "Set the channels of",
                type -> type.withChannels(session.channels().measured()));
    }

    public void merge() {
        List<String> names = names();
        edit(
                "Merge noise types",
                all -> all.merge(names)
                        .change(names.get(0), type -> classed(type, applied().source())));
    }

    public void splitBySpan() {
        withSelectedSpan((layout, range) -> names().stream()
                .findFirst()
                .ifPresent(name -> addAndSelect("Split " + name, all -> {
                    NoiseTypes split = all.splitByTime(name, range);
                    String part = split.list().get(all.list().size()).name();
                    return split.change(name, type -> classed(type, layout))
                            .change(part, type -> classed(type, layout));
                })));
    }

    public void splitByChannels() {
        names().stream()
                .findFirst()
                .ifPresent(name -> addAndSelect(
                        "Split " + name,
                        all -> all.splitByChannels(
                                name, session.channels().selected().get())));
    }

    public void delete() {
        List<String> names = names();
        edit("Delete " + String.join(", ", names), all -> all.remove(names));
    }

    /** Selects the type's channels and its next span after the selection or the window's start, or else its first, and goes there. */
    public void visitNext() {
        chosen().stream().findFirst().ifPresent(type -> {
            List<Interval> spans = type.spans().stream()
                    .map(range -> Interval.of(range, applied().source().sampling()))
                    .toList();
            double after = session.viewport()
                    .selection()
                    .get()
                    .map(Interval::middleSeconds)
                    .orElse(Math.nextDown(session.viewport().window().get().fromSeconds()));
            spans.stream()
                    .filter(span -> span.fromSeconds() > after)
                    .findFirst()
                    .or(() -> spans.stream().findFirst())
                    .ifPresent(span -> {
                        double margin = span.seconds() / 4;
                        session.viewport().show(new Interval(span.fromSeconds() - margin, span.toSeconds() + margin));
                        session.viewport().select(span);
                    });
            boolean everywhere = type.channels().size() == applied().source().channelCount();
            session.channels().selected().set(everywhere ? Set.of() : Set.copyOf(type.channels()));
        });
    }

    private static NoiseType classed(NoiseType type, Layout layout) {
        return type.withBehaviour(NoiseType.Behaviour.of(type.spans(), layout));
    }

    private Snapshot applied() {
        return session.workspace().applied().get().orElseThrow();
    }

    private List<String> names() {
        return chosen().stream().map(NoiseType::name).toList();
    }

    private void withSelectedSpan(BiConsumer<Layout, TimeRange> action) {
        selectedSpan().ifPresent(range -> action.accept(applied().source(), range));
    }

    private Optional<TimeRange> selectedSpan() {
        return session.viewport().selection().get().map(span -> {
            Layout layout = applied().source();
            TimeRange range = span.rounded(layout);
            long startNanos = layout.sampling().startNanos();
            return new TimeRange(startNanos + range.fromNanos(), startNanos + range.toNanos(), true);
        });
    }

    private void changeEach(String verb, UnaryOperator<NoiseType> change) {
        List<String> names = names();
        edit(verb + " " + String.join(", ", names), all -> {
            NoiseTypes changed = all;
            for (String name : names) {
                changed = changed.change(name, change);
            }
            return changed;
        });
    }

    private void addAndSelect(String label, UnaryOperator<NoiseTypes> change) {
        edit(label, all -> {
            NoiseTypes changed = change.apply(all);
            selected.set(List.of(changed.list().get(changed.list().size() - 1).name()));
            return changed;
        });
    }

    public void edit(String label, UnaryOperator<NoiseTypes> change) {
        try {
            session.workspace().edit(label, project -> project.withTypes(change.apply(project.types())));
        } catch (IllegalArgumentException refusal) {
            session.notices().tell(Notices.Kind.ERROR, refusal.getMessage() + ".");
        }
    }
}
