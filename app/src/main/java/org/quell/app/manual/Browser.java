package org.quell.app.manual;

import java.nio.file.Path;

/** Shows a local HTML file. */
@FunctionalInterface
public interface Browser {
    /** For a computer with no display. */
    Browser NONE = file -> false;

    /** Returns whether the file was taken. It may wait a few seconds. */
    boolean open(Path file);
}
