package org.quell.app.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. An empty answer means that they thought better of it. */
public interface Chooser {
    /** A kind of file, with patterns such as {@code *.csv}. */
    record Filter(String name, List<String> patterns) {}

    /** What a dialog asks, and where it starts. */
    record Request(String title, Path folder, List<Filter> filters) {}

    List<Path> openMany(Request request);

    Optional<Path> openOne(Request request);

    Optional<Path> openFolder(Request request);

    Optional<Path> save(Request request, String suggestedName);
}
