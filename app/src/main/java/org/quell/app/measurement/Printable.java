package org.quell.app.measurement;

import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Progress;

/** What a pane shows, fixed as it was when it was asked for. It can be drawn afresh for any page. */
@FunctionalInterface
public interface Printable {
    /** Runs off the JavaFX thread. */
    Picture picture(Page page, Progress progress);

    /** This with the limits, labels and colours that the user chose. */
    default Printable adjusted(Adjustments chosen) {
        return (page, progress) -> {
            Picture picture = picture(page, progress);
            return new Picture.Plain(chosen.applyTo(picture.figure()), picture.caption());
        };
    }

    /** A picture whose detail and layout do not depend on the page. */
    static Printable of(Picture picture) {
        return (page, progress) -> picture;
    }
}
