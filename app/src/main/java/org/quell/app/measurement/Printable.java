package org.quell.app.measurement;

import org.quell.viewer.internal.print.Page;
import org.quell.work.Progress;

/** What a pane shows, fixed as it was when it was asked for. It can be drawn afresh for any page. */
@FunctionalInterface
public interface Printable {
    /** Runs off the JavaFX thread. */
    Picture picture(Page page, Progress progress);

    /** A picture whose detail and layout do not depend on the page. */
    static Printable of(Picture picture) {
        return (page, progress) -> picture;
    }
}
