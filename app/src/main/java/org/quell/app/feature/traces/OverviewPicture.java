package org.quell.app.feature.traces;

import org.quell.app.measurement.Marks;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.cache.DiskCache;
import org.quell.statistics.internal.Overviews;
import org.quell.viewer.internal.plot.OverviewFigure;

/** The median and the loudest channel's level through the whole of "after". The strip has it from the session's survey. */
final class OverviewPicture {
    private OverviewPicture() {}

    static Picture of(ViewState view, Work work) {
        Snapshot snapshot = view.snapshot();
        Overviews overviews = new Overviews(work.cache(), DiskCache.shared());
        return of(snapshot, OverviewFigure.of(snapshot.survey(snapshot.row(), overviews, work.progress())));
    }

    /** The overview as a figure of its own, with named axes. */
    static Picture of(Snapshot snapshot, OverviewFigure overview) {
        return new Picture.Plain(
                overview.printed(snapshot.name(snapshot.row()), snapshot.source(), Marks.printed(snapshot)),
                "The median channel and the loudest, against their usual levels");
    }
}
