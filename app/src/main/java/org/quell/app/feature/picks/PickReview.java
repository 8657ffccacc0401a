package org.quell.app.feature.picks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Stage;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.Ensemble;
import org.quell.noise.internal.Picks;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Bins;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.PicksFigure;
import org.quell.work.Progress;

/** The screening and the statistics of the selected type's realisations, which follow the picks while on screen. */
public final class PickReview {
    private static final int THUMBNAIL_BINS = 120;

    private final Session session;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.GALLERY);
    private final Computed<Screened> screened;
    private final Computed<Figure> figure;
    private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());

    /** What the pane shows. */
    public enum View {
        GALLERY("Gallery"),
        CONVERGENCE("Convergence"),
        SHAPE("Skew, kurtosis"),
        EIGENVALUES("Eigenvalues");

        private final String label;

        View(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** One realisation. */
    public record Row(Screening.Finding finding, Interval time, String channel, boolean accepted) {}

    /** A report, with all that it was made from. */
    public record Screened(Object key, String type, Stage stage, Screening.Report report) {}

    public PickReview(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        screened = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, "Screening realisations");
        figure = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, "Measuring realisations");
        Picking.of(session).inspected().bind(onScreen);
        session.remembered().choice("picksView", List.of(View.values()), view::get, view::set);
        Watch.changes(
                this::update,
                onScreen,
                Picking.of(session).picks(),
                session.workspace().applied(),
                view,
                screened.value());
    }

    public ObjectProperty<View> view() {
        return view;
    }

    public Computed<Screened> screened() {
        return screened;
    }

    public Computed<Figure> figure() {
        return figure;
    }

    public ObservableValue<List<Row>> rows() {
        return rows;
    }

    /** How many realisations a model would be fitted to. */
    public long usable() {
        return rows.get().stream()
                .filter(row -> row.accepted && !row.finding.gap())
                .count();
    }

    /** The outliers that are still accepted. */
    public List<Span> outliers() {
        return rows.get().stream()
                .filter(row -> row.accepted && row.finding.outlier())
                .map(row -> row.finding.span())
                .toList();
    }

    public void rejectOutliers() {
        if (!screened.pending().get()) {
            Picking.of(session)
                    .picks()
                    .getValue()
                    .ifPresent(now -> Picking.of(session).reject(now, outliers()));
        }
    }

    /** Brings a realisation to the middle of the traces, close enough to be seen, and selects it. */
    public void visit(Row row) {
        double half = Math.min(session.viewport().window().get().seconds(), 30 * row.time.seconds()) / 2;
        half = Math.max(half, row.time.seconds());
        session.viewport().show(new Interval(row.time.middleSeconds() - half, row.time.middleSeconds() + half));
        session.viewport().select(row.time);
    }

    /** Has a realisation's least usual channel read, for a thumbnail. */
    public void sketch(Row row, Computed<Bins> thumbnail) {
        screened.get().ifPresent(now -> {
            Span span = row.finding.span();
            int channel = row.finding.channel();
            thumbnail.request(
                    List.of(now.stage.key(), span, channel),
                    progress -> Bins.of(
                            now.stage.recording().read(channel, span),
                            (span.size() + THUMBNAIL_BINS - 1) / THUMBNAIL_BINS));
        });
    }

    private void update() {
        Picks picks = Picking.of(session).picks().getValue().orElse(null);
        Stage stage = session.workspace()
                .applied()
                .get()
                .map(Snapshot::recorded)
                .map(Snapshot::after)
                .orElse(null);
        if (picks == null || stage == null || !Picking.of(session).inspected().get()) {
            rows.set(List.of());
            screened.clear();
            figure.clear();
            return;
        }
        if (!picks.layout().equals(stage.recording().layout())) {
            // The picks are about to follow the row.
            return;
        }
        NoiseType type = picks.type();
        Object key = List.of(stage.key(), type.name(), type.channels(), type.band(), picks.all());
        screened.request(
                key, progress -> new Screened(key, type.name(), stage, picks.screen(stage.recording(), progress)));
        Optional<Screened> latest = screened.get().filter(now -> now.type.equals(type.name()));
        rows.set(latest.map(now -> rows(now, picks)).orElse(List.of()));
        View wanted = view.get();
        if (wanted == View.GALLERY || latest.isEmpty()) {
            figure.clear();
        } else if (latest.get().key.equals(key)) {
            List<Span> usable = picks.usable(latest.get().report);
            figure.request(
                    List.of(key, usable, wanted),
                    progress -> draw(Ensemble.of(stage.recording(), picks, usable), wanted, progress));
        }
    }

    private List<Row> rows(Screened now, Picks picks) {
        Layout layout = now.stage.recording().layout();
        Sampling sampling = layout.sampling();
        Set<Span> accepted = Set.copyOf(picks.accepted());
        return now.report.findings().stream()
                .map(finding -> new Row(
                        finding,
                        new Interval(
                                sampling.seconds(finding.span().from()),
                                sampling.seconds(finding.span().to())),
                        session.channels().name(layout.id(finding.channel())),
                        accepted.contains(finding.span())))
                .toList();
    }

    private static Figure draw(Ensemble ensemble, View view, Progress progress) {
        return switch (view) {
            case SHAPE ->
                PicksFigure.shapes(ensemble.shapes(progress), ensemble.pointSeconds(), ensemble.realisations());
            case EIGENVALUES -> PicksFigure.eigenvalues(ensemble.eigenvalues(progress));
            case GALLERY, CONVERGENCE -> PicksFigure.convergence(ensemble.convergence(progress));
        };
    }
}
