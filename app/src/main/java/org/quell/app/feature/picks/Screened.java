package org.quell.app.feature.picks;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Snapshot;
import org.quell.format.internal.io.Phrases;
import org.quell.noise.internal.Ensemble;
import org.quell.noise.internal.Picks;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.viewer.internal.plot.PicksFigure;
import org.quell.work.Progress;

/** A noise type's realisations in a stage, with their screening. */
record Screened(Snapshot snapshot, Picks picks, Screening.Report report) {
    /** One realisation. Its {@code channel} is the short name of the least usual one. */
    record Row(Screening.Finding finding, Interval time, String channel, boolean accepted) {}

    Recording recording() {
        return snapshot.after().recording();
    }

    /** The same screening, after realisations were rejected or restored. */
    Screened with(Picks changed) {
        return new Screened(snapshot, changed, report);
    }

    List<Row> rows() {
        Layout layout = recording().layout();
        Sampling sampling = layout.sampling();
        Set<Span> accepted = Set.copyOf(picks.accepted());
        Function<ChannelId, String> name = ChannelLists.naming(snapshot);
        return report.findings().stream()
                .map(finding -> new Row(
                        finding,
                        new Interval(
                                sampling.seconds(finding.span().from()),
                                sampling.seconds(finding.span().to())),
                        name.apply(layout.id(finding.channel())),
                        accepted.contains(finding.span())))
                .toList();
    }

    /** The realisations that a model would be fitted to. */
    List<Span> usable() {
        return picks.usable(report);
    }

    Ensemble ensemble() {
        return Ensemble.of(recording(), picks, usable());
    }

    Picture picture(PickView view, Progress progress) {
        String caption = Phrases.count(usable().size(), "accepted realisation") + " of "
                + picks.type().name();
        return switch (view) {
            case GALLERY -> PickColumns.written(this).picture(caption, caption, rows());
            case CONVERGENCE ->
                new Picture.Plain(PicksFigure.convergence(ensemble().convergence(progress)), caption);
            case EIGENVALUES ->
                new Picture.Plain(PicksFigure.eigenvalues(ensemble().eigenvalues(progress)), caption);
            case SHAPE -> {
                Ensemble all = ensemble();
                yield new Picture.Plain(
                        PicksFigure.shapes(all.shapes(progress), all.pointSeconds(), all.realisations()), caption);
            }
        };
    }
}
