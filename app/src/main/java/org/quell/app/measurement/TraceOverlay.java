package org.quell.app.measurement;

import java.util.List;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.viewer.internal.print.Page;

/** What another feature draws over the traces in {@code quell figure}. In the window, the session holds that. */
@FunctionalInterface
public interface TraceOverlay {
    /** The figure of some sections with this drawn over it, or as it is if the view does not ask for that. */
    Figure over(Figure traces, List<TraceFigure.Section> sections, ViewState view, Page page, Work work);
}
