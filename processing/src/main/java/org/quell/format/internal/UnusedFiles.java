package org.quell.format.internal;

import java.util.List;
import java.util.Optional;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.Contents;

/** The warnings about files that gave nothing. */
public final class UnusedFiles {
    private UnusedFiles() {}

    /** Of those whose waveforms are missing. */
    public static Optional<String> lostWarning(Contents contents) {
        return warning("Left out ", contents, true);
    }

    /** Of those that hold no waveforms. It is the one warning of an import that tells of no loss. */
    public static Optional<String> harmlessWarning(Contents contents) {
        return warning("Passed over ", contents, false);
    }

    private static Optional<String> warning(String verb, Contents contents, boolean lost) {
        List<String> files = contents.passedOver().stream()
                .filter(other -> other.lost() == lost)
                .map(other -> other.file() + " (" + other.reason() + ")")
                .toList();
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(verb + Phrases.count(files.size(), "file") + ": " + Phrases.some(files) + ".");
    }
}
