package org.quell.app.session;

import java.nio.file.Path;
import java.util.Optional;

/** What the models need the user to decide. */
public interface Questions {
    /** With nobody to ask, nothing is ever discarded. */
    Questions UNANSWERED = new Questions() {
        @Override
        public void saveChanges(String title, Runnable save, Runnable discard) {}

        @Override
        public Optional<Path> projectPath(String suggestedName) {
            return Optional.empty();
        }
    };

    /** Asks about unsaved work, and runs one of the answers, or neither if the user wants to stay. */
    void saveChanges(String title, Runnable save, Runnable discard);

    /** Asks where to save the project. */
    Optional<Path> projectPath(String suggestedName);
}
