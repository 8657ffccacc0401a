package org.quell.app.cli;

import org.quell.app.manual.ManualViewer;
import org.quell.app.project.Opening;

/** A machine with no display. */
final class NoDesktop implements Desktop {
    @Override
    public boolean hasDisplay() {
        return false;
    }

    @Override
    public void launch(Opening opening) {
        throw new AssertionError("There is no display");
    }

    @Override
    public ManualViewer manual() {
        throw new AssertionError("The command needs no manual");
    }
}
