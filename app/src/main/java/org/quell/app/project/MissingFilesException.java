package org.quell.app.project;

import java.nio.file.Path;
import java.util.List;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.DataException;

/** Some of a project's files are not where it says. */
public final class MissingFilesException extends DataException {
    private static final long serialVersionUID = 1L;

    private final String summary;
    private final boolean someRemain;

    MissingFilesException(Path project, List<Path> missing, int total) {
        this(project, summary(missing, total), missing.size() < total);
    }

    /** For files that its steps read. */
    MissingFilesException(Path project, List<Path> missing) {
        this(
                project,
                Phrases.count(missing.size(), "file") + " that its steps read cannot be found: " + Phrases.some(missing)
                        + ".",
                true);
    }

    private MissingFilesException(Path project, String summary, boolean someRemain) {
        super(project + ": " + summary + " If they have moved, run: quell project " + project + " --relink FOLDER");
        this.summary = summary;
        this.someRemain = someRemain;
    }

    /** What is missing, in a sentence. */
    public String summary() {
        return summary;
    }

    /** Whether the project could be opened with the other files. */
    public boolean someRemain() {
        return someRemain;
    }

    private static String summary(List<Path> missing, int total) {
        return missing.size() + " of its " + Phrases.count(total, "waveform file") + " cannot be found: "
                + Phrases.some(missing) + ".";
    }
}
