package org.quell.app.feature.picks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.task.Tasks;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.Picks;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;

/** Picks the selected noise type's realisations, each change as one edit, and draws them over the traces. */
public final class Picking {
    /** With more realisations than this in the window, their edges would hide the traces. */
    private static final int MOST_DRAWN = 130;

    private final Session session;
    private final Tasks.Slot searching;
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final BooleanProperty inspected = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Picks>> picks = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Interval>> dragged = new SimpleObjectProperty<>(Optional.empty());

    private Picking(Session session) {
        this.session = session;
        searching = session.tasks().slot(Tasks.Priority.REQUESTED);
        Watch.changes(
                this::follow,
                session.workspace().applied(),
                TypeEdits.of(session).selected());
        Watch.changes(
                this::draw,
                picks,
                active,
                inspected,
                dragged,
                session.viewport().window());
        Watch.changes(() -> TraceDisplay.of(session).picking().set(isPicking()), active, picks);
        session.workspace().whenOpened(snapshot -> {
            searching.drop();
            active.set(false);
        });
    }

    public static Picking of(Session session) {
        return session.shared(Picking.class, Picking::new);
    }

    /** Whether the mouse picks. It does so only while there is a type to pick for. */
    public BooleanProperty active() {
        return active;
    }

    public boolean isPicking() {
        return active.get() && picks.get().isPresent();
    }

    /** Whether the picks' pane is on screen, which also has them drawn. */
    public BooleanProperty inspected() {
        return inspected;
    }

    /** The first selected type, in the selected row of the history. */
    public ObservableValue<Optional<Picks>> picks() {
        return picks;
    }

    /** The span that a drag has covered so far. */
    public ObjectProperty<Optional<Interval>> dragged() {
        return dragged;
    }

    /** Makes a type, of the selected span or with none yet, and starts picking for it. */
    public void begin() {
        TypeEdits.of(session).create();
        session.viewport().clearSelection();
        active.set(true);
    }

    /** Adds the whole patches nearest to a span. */
    public void add(Interval span) {
        picks.get().ifPresent(now -> {
            if (snapped(now, span).isEmpty()) {
                session.notices()
                        .tell(
                                Notices.Kind.WARNING,
                                "A patch of " + Numbers.format(now.type().patchSeconds()) + " s does not fit there.");
            } else {
                edit("Pick for", now, latest -> latest.adding(List.of(snapped(latest, span))));
            }
        });
    }

    /** Rejects or restores the realisation at a time, if there is one. */
    public void toggle(double seconds) {
        picks.get().ifPresent(now -> {
            long sample = (long) Math.floor(seconds * now.layout().sampling().rateHz());
            now.at(sample).ifPresent(patch -> {
                boolean rejected = now.rejectedTimes().stream().anyMatch(patch::overlaps);
                edit((rejected ? "Restore" : "Reject") + " a realisation of", now, latest -> latest.toggling(sample));
            });
        });
    }

    /** Screens the realisations, and rejects the outliers among those that are accepted. */
    public void rejectOutliers() {
        picks.get().ifPresent(now -> {
            Recording recording = recording();
            searching.submit(
                    "Screening realisations",
                    progress -> now.outliers(now.screen(recording, progress)),
                    outliers -> {
                        reject(now, outliers);
                        session.notices()
                                .tell(
                                        Notices.Kind.DONE,
                                        outliers.isEmpty()
                                                ? "No accepted realisation is an outlier."
                                                : "Rejected " + Phrases.count(outliers.size(), "outlier") + " of "
                                                        + now.type().name() + ".");
                    },
                    session.notices()::report);
        });
    }

    void reject(Picks now, List<Span> outliers) {
        if (!outliers.isEmpty()) {
            edit("Reject the outliers of", now, latest -> latest.rejecting(outliers));
        }
    }

    /** Sets the patch's length from a text, or says why not. */
    public void setPatch(String text) {
        picks.get().ifPresent(now -> {
            try {
                double seconds = Picks.patchSeconds(text, now.layout());
                if (seconds != now.type().patchSeconds()) {
                    edit("Set the patch of", now, latest -> latest.type().withPatch(seconds));
                }
            } catch (IllegalArgumentException refusal) {
                session.notices().tell(Notices.Kind.ERROR, "Patch: " + refusal.getMessage() + ".");
            }
        });
    }

    /** Adds the patches, from all the rest of the recording, that resemble the accepted ones. */
    public void findMore() {
        picks.get().ifPresent(now -> {
            Recording recording = recording();
            searching.submit(
                    "Finding more like these",
                    progress -> Screening.alike(
                            recording,
                            now.channels(),
                            now.accepted(),
                            now.candidates(recording),
                            now.type().band(),
                            progress),
                    found -> {
                        if (!found.isEmpty()) {
                            edit("Find more like", now, latest -> latest.adding(found));
                        }
                        session.notices()
                                .tell(
                                        Notices.Kind.DONE,
                                        found.isEmpty()
                                                ? "Nothing else in the recording is like these."
                                                : "Found " + Phrases.count(found.size(), "more realisation") + " of "
                                                        + now.type().name() + ".");
                    },
                    session.notices()::report);
        });
    }

    /** Changes the type as it will be after any edit that is still being fitted. */
    private void edit(String verb, Picks now, Function<Picks, NoiseType> change) {
        String name = now.type().name();
        TypeEdits.of(session)
                .edit(verb + " " + name, all -> all.change(name, type -> change.apply(new Picks(type, now.layout()))));
    }

    private Recording recording() {
        return session.workspace()
                .applied()
                .get()
                .orElseThrow()
                .recorded()
                .after()
                .recording();
    }

    private static Span snapped(Picks picks, Interval span) {
        Sampling sampling = picks.layout().sampling();
        return picks.snap(new Span(sampling.samples(span.fromSeconds()), sampling.samples(span.toSeconds())));
    }

    private void follow() {
        Optional<Picks> next = session.workspace()
                .applied()
                .get()
                .flatMap(snapshot -> TypeEdits.of(session).selected().get().stream()
                        .flatMap(name -> snapshot.project().types().find(name).stream())
                        .findFirst()
                        .map(type -> new Picks(
                                type, snapshot.recorded().after().recording().layout())));
        if (!next.equals(picks.get())) {
            picks.set(next);
        }
    }

    private void draw() {
        List<Layer> layers = picks.get()
                .filter(now -> active.get() || inspected.get())
                .map(this::layers)
                .orElse(List.of());
        if (!layers.equals(TraceDisplay.of(session).picks().get())) {
            TraceDisplay.of(session).picks().set(layers);
        }
    }

    private List<Layer> layers(Picks now) {
        Sampling sampling = now.layout().sampling();
        Interval window = session.viewport().window().get();
        Span visible = new Span(sampling.samples(window.fromSeconds()), sampling.samples(window.toSeconds()));
        long patch = now.patchSamples();
        boolean tiled = visible.length() / patch <= MOST_DRAWN;
        List<Layer> layers = new ArrayList<>();
        for (Span span : now.acceptedTimes()) {
            Span whole = Span.ofLength(span.from(), span.length() / patch * patch);
            long skipped = Math.max(0, visible.from() - span.from()) / patch * patch;
            Span shown = whole.intersect(new Span(span.from() + skipped, Long.MAX_VALUE))
                    .intersect(visible.widen(patch, patch));
            (tiled ? Screening.tile(List.of(shown), (int) patch) : List.of(whole))
                    .stream()
                            .filter(visible::overlaps)
                            .forEach(tile -> layers.add(shade(
                                    "", tile, sampling, Ink.ofKind(now.type().colour()))));
        }
        for (Span span : now.rejectedTimes()) {
            if (span.overlaps(visible)) {
                // Several tints deep, so that it differs from any type's colour in strength as well.
                layers.addAll(Collections.nCopies(2, shade("", span, sampling, Ink.REMOVED)));
                layers.add(shade(tiled ? "rejected" : "", span, sampling, Ink.REMOVED));
            }
        }
        dragged.get().map(span -> snapped(now, span)).ifPresent(span -> {
            String label = Phrases.count(span.length() / patch, "realisation");
            layers.add(shade(label, span, sampling, Ink.SELECTION));
        });
        return layers;
    }

    private static Layer shade(String label, Span span, Sampling sampling, Ink ink) {
        return new Layer.Shade(label, sampling.seconds(span.from()), sampling.seconds(span.to()), ink);
    }
}
