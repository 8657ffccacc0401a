package org.quell.app.cli;

import org.quell.app.manual.ManualViewer;
import org.quell.app.project.Opening;

/** The window, as the command line sees it. */
public interface Desktop {
    /** Whether there is a display to open it on. */
    boolean hasDisplay();

    /** Opens the window, on the demo site if there are no files, and returns when it has closed. */
    void launch(Opening opening);

    /** Where the manual is written, and what shows it. */
    ManualViewer manual();
}
