package org.quell.app.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.quell.history.internal.Stage;
import org.quell.noise.NoiseType;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.Glitches;
import org.quell.work.Progress;

/**
 * What the panes that summarise a time, such as Spectrum and Verdict, measure: whether the selected noise types stand in
 * for the span, and whether glitches are left out. Of a span and a type, the one selected last is measured.
 */
public final class SummaryOptions {
    private final Desk desk;
    private final BooleanProperty overTypes = new SimpleBooleanProperty(true);
    private final BooleanProperty omitsGlitches = new SimpleBooleanProperty(true);
    private final ReadOnlyObjectWrapper<Optional<TypeSpans>> offered = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Glitches> found = new ReadOnlyObjectWrapper<>(Glitches.NONE);
    private final ReadOnlyObjectWrapper<Choice> choice = new ReadOnlyObjectWrapper<>(Choice.PLAIN);
    private Optional<Span> limit = Optional.empty();

    /** The types to measure in place of the span, if any, and the glitches to leave out. */
    public record Choice(Optional<TypeSpans> types, Glitches glitches) {
        static final Choice PLAIN = new Choice(Optional.empty(), Glitches.NONE);
    }

    SummaryOptions(Desk desk) {
        this.desk = desk;
        Watch.changes(
                () -> overTypes.set(desk.viewport().selection().get().isEmpty()),
                desk.viewport().selection());
        Watch.changes(
                () -> {
                    overTypes.set(true);
                    update();
                },
                desk.typeEdits().selected());
        Watch.changes(
                this::update,
                overTypes,
                omitsGlitches,
                desk.workspace().applied(),
                desk.surveys().glitches().value());
        desk.remembered().flag("omitGlitches", omitsGlitches);
    }

    /** Whether the selected types are measured, rather than the selected or visible span. */
    public BooleanProperty overTypes() {
        return overTypes;
    }

    public BooleanProperty omitsGlitches() {
        return omitsGlitches;
    }

    /** The selected types that have spans, whether or not they are measured. */
    public ReadOnlyObjectProperty<Optional<TypeSpans>> offered() {
        return offered.getReadOnlyProperty();
    }

    /** The open recording's glitches, whether or not they are left out. There are none until its survey ends. */
    public ReadOnlyObjectProperty<Glitches> found() {
        return found.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Choice> choice() {
        return choice.getReadOnlyProperty();
    }

    /** Gives a task the glitches to leave out of the data as read, whether or not the survey has ended. */
    public BiFunction<Stage, Progress, Glitches> omitted() {
        return omitsGlitches.get() ? desk.surveys()::findGlitches : (raw, progress) -> Glitches.NONE;
    }

    /** For tasks that run on demand: finds the glitches, and refuses a named type that has no span to measure. */
    void await() {
        if (omitsGlitches.get()) {
            desk.surveys().glitches().await();
        }
        limit.ifPresent(samples -> TypeSpans.ofAll(
                desk.typeEdits().chosen(),
                desk.workspace().applied().get().orElseThrow().source(),
                samples));
    }

    /** Measures the selected types within some samples alone. */
    void measureTypesWithin(Span samples) {
        limit = Optional.of(samples);
        overTypes.set(true);
        update();
    }

    private void update() {
        Optional<Snapshot> snapshot = desk.workspace().applied().get();
        offered.set(snapshot.map(this::selectedSpans)
                .filter(spans -> !spans.members().isEmpty()));
        found.set(snapshot.flatMap(now -> desk.surveys()
                        .glitches()
                        .get()
                        .filter(known -> known.key().equals(now.stages().get(0).key())))
                .map(Surveys.Found::glitches)
                .orElse(Glitches.NONE));
        choice.set(new Choice(
                offered.get().filter(spans -> overTypes.get()), omitsGlitches.get() ? found.get() : Glitches.NONE));
    }

    private TypeSpans selectedSpans(Snapshot snapshot) {
        List<NoiseType> types = desk.typeEdits().selected().get().stream()
                .flatMap(name -> snapshot.project().types().find(name).stream())
                .toList();
        Layout layout = snapshot.source();
        return TypeSpans.of(types, layout, limit.orElse(layout.span()));
    }
}
