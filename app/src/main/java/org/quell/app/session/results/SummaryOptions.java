package org.quell.app.session.results;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.TypeSpans;
import org.quell.app.measurement.ViewSettings;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;
import org.quell.history.internal.Stage;
import org.quell.noise.NoiseType;
import org.quell.recording.Layout;
import org.quell.statistics.internal.Glitches;
import org.quell.work.Progress;

/**
 * What the panes that summarise a time, such as Spectrum and Verdict, measure: whether the selected noise types stand in
 * for the span, and whether glitches are left out. Of a span and a type, the one selected last is measured.
 */
public final class SummaryOptions {
    private final Session session;
    private final BooleanProperty overTypes = new SimpleBooleanProperty(true);
    private final BooleanProperty omitsGlitches;
    private final ReadOnlyObjectWrapper<Optional<TypeSpans>> offered = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Glitches> found = new ReadOnlyObjectWrapper<>(Glitches.NONE);
    private final ReadOnlyObjectWrapper<Summary> choice = new ReadOnlyObjectWrapper<>(Summary.PLAIN);

    private SummaryOptions(Session session) {
        this.session = session;
        omitsGlitches = session.remembered().flag(ViewSettings.OMIT_GLITCHES);
        Watch.changes(
                () -> overTypes.set(session.viewport().selection().get().isEmpty()),
                session.viewport().selection());
        Watch.changes(
                () -> {
                    overTypes.set(true);
                    update();
                },
                TypeEdits.of(session).selected());
        Watch.changes(
                this::update,
                overTypes,
                omitsGlitches,
                session.workspace().applied(),
                Surveys.of(session).glitches().value());
    }

    public static SummaryOptions of(Session session) {
        return session.shared(SummaryOptions.class, SummaryOptions::new);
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

    public ReadOnlyObjectProperty<Summary> choice() {
        return choice.getReadOnlyProperty();
    }

    /** Gives a task the glitches to leave out of the data as read, whether or not the survey has ended. */
    public BiFunction<Stage, Progress, Glitches> omitted() {
        return omitsGlitches.get() ? Surveys.of(session)::findGlitches : (raw, progress) -> Glitches.NONE;
    }

    private void update() {
        Optional<Snapshot> snapshot = session.workspace().applied().get();
        offered.set(snapshot.map(this::selectedSpans)
                .filter(spans -> !spans.members().isEmpty()));
        found.set(snapshot.flatMap(now -> Surveys.of(session)
                        .glitches()
                        .get()
                        .filter(known -> known.key().equals(now.stages().get(0).key())))
                .map(Surveys.Found::glitches)
                .orElse(Glitches.NONE));
        choice.set(new Summary(
                offered.get().filter(spans -> overTypes.get()), omitsGlitches.get() ? found.get() : Glitches.NONE));
    }

    private TypeSpans selectedSpans(Snapshot snapshot) {
        List<NoiseType> types = TypeEdits.of(session).selected().get().stream()
                .flatMap(name -> snapshot.project().types().find(name).stream())
                .toList();
        Layout layout = snapshot.source();
        return TypeSpans.of(types, layout, layout.span());
    }
}
