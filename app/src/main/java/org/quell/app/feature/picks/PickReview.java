package org.quell.app.feature.picks;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Work;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Stage;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.Picks;
import org.quell.recording.Span;
import org.quell.statistics.internal.Bins;
import org.quell.viewer.internal.figure.Figure;
import org.quell.work.Warnings;

/** The screening and the statistics of the selected type's realisations, which follow the picks while on screen. */
final class PickReview {
    private static final int THUMBNAIL_BINS = 120;

    private final Session session;
    private final PicksMeasurement measurement = new PicksMeasurement();
    private final ObjectProperty<PickView> view;
    private final Computed<Screened> screened;
    private final Computed<Figure> figure;
    private final ObjectProperty<List<Screened.Row>> rows = new SimpleObjectProperty<>(List.of());

    PickReview(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        view = session.remembered().property(PicksMeasurement.VIEW);
        screened = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, measurement.activity());
        figure = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, "Measuring realisations");
        Picking.of(session).inspected().bind(onScreen);
        Watch.changes(
                this::update,
                onScreen,
                Picking.of(session).picks(),
                session.workspace().applied(),
                view,
                screened.value());
    }

    ObjectProperty<PickView> view() {
        return view;
    }

    Computed<Screened> screened() {
        return screened;
    }

    Computed<Figure> figure() {
        return figure;
    }

    ObservableValue<List<Screened.Row>> rows() {
        return rows;
    }

    /** How many realisations a model would be fitted to. */
    long usable() {
        return rows.get().stream()
                .filter(row -> row.accepted() && !row.finding().gap())
                .count();
    }

    /** The outliers that are still accepted. */
    List<Span> outliers() {
        return rows.get().stream()
                .filter(row -> row.accepted() && row.finding().outlier())
                .map(row -> row.finding().span())
                .toList();
    }

    void rejectOutliers() {
        if (!screened.pending().get()) {
            Picking.of(session)
                    .picks()
                    .getValue()
                    .ifPresent(now -> Picking.of(session).reject(now, outliers()));
        }
    }

    /** Brings a realisation to the middle of the traces, close enough to be seen, and selects it. */
    void visit(Screened.Row row) {
        double half = Math.min(
                        session.viewport().window().get().seconds(),
                        30 * row.time().seconds())
                / 2;
        half = Math.max(half, row.time().seconds());
        session.viewport()
                .show(new Interval(row.time().middleSeconds() - half, row.time().middleSeconds() + half));
        session.viewport().select(row.time());
    }

    /** Has a realisation's least usual channel read, for a thumbnail. */
    void readThumbnail(Screened.Row row, Computed<Bins> thumbnail) {
        screened.get().ifPresent(now -> {
            Span span = row.finding().span();
            int channel = row.finding().channel();
            thumbnail.request(
                    List.of(now.snapshot().after().key(), span, channel),
                    progress -> Bins.of(
                            now.recording().read(channel, span), (span.size() + THUMBNAIL_BINS - 1) / THUMBNAIL_BINS));
        });
    }

    private void update() {
        Picks picks = Picking.of(session).picks().getValue().orElse(null);
        Snapshot snapshot =
                session.workspace().applied().get().map(Snapshot::recorded).orElse(null);
        if (picks == null
                || snapshot == null
                || !Picking.of(session).inspected().get()) {
            rows.set(List.of());
            screened.clear();
            figure.clear();
            return;
        }
        if (!picks.layout().equals(snapshot.after().recording().layout())) {
            // The picks are about to follow the row.
            return;
        }
        Object key = key(snapshot.after(), picks);
        screened.request(
                key,
                progress -> measurement.measure(
                        Scope.ofRow(snapshot), picks.type(), new Work(progress, new Warnings(), session.cache())));
        Optional<Screened> latest = screened.get()
                .filter(now -> now.picks().type().name().equals(picks.type().name()));
        rows.set(latest.map(now -> now.with(picks).rows()).orElse(List.of()));
        PickView wanted = view.get();
        if (wanted == PickView.GALLERY || latest.isEmpty()) {
            figure.clear();
        } else if (key(latest.get().snapshot().after(), latest.get().picks()).equals(key)) {
            Screened now = latest.get().with(picks);
            figure.request(
                    List.of(key, now.usable(), wanted),
                    progress -> now.picture(wanted, progress).figure());
        }
    }

    /** All that a screening depends on. Rejecting a realisation changes none of it. */
    private static Object key(Stage stage, Picks picks) {
        NoiseType type = picks.type();
        return List.of(stage.key(), type.name(), type.channels(), type.band(), picks.all());
    }
}
