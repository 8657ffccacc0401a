package org.quell.app.measurement;

import java.util.List;
import java.util.stream.Stream;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Panel;

/** A figure, and a line on what it was measured over and how. */
public interface Picture {
    Figure figure();

    String caption();

    /** What it adds to the traces that follow it on a page. */
    default List<TraceOverlay> traceOverlays() {
        return List.of();
    }

    /** A table on a page. */
    static Picture table(String title, String caption, List<String> headings, Stream<List<String>> rows) {
        return new Plain(
                Figure.of(Panel.table(
                        title, Stream.concat(Stream.of(headings), rows).toList())),
                caption);
    }

    /** A picture with nothing more to it. */
    record Plain(Figure figure, String caption) implements Picture {}
}
