package org.quell.app.cli.options;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quell.work.Progress;

/** Results on standard output; progress, warnings and errors on standard error. */
public final class Terminal implements Progress {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean showsProgress;
    private final Set<String> warned = new HashSet<>();
    private String progressLine = "";

    /** Progress rewrites its line, so show it only where a person is watching. */
    public Terminal(PrintWriter out, PrintWriter err, boolean showsProgress) {
        this.out = out;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    @Override
    public synchronized void report(String activity, double fraction) {
        if (showsProgress) {
            show(activity + " " + (int) (100 * fraction) + " %");
        }
    }

    /** Rewrites the progress line, and says whether anyone sees it. */
    public synchronized boolean status(String line) {
        if (showsProgress) {
            show(line);
        }
        return showsProgress;
    }

    /** Standard output, with the progress line out of its way. */
    public synchronized PrintWriter out() {
        show("");
        return out;
    }

    public synchronized PrintWriter err() {
        show("");
        return err;
    }

    /** Prints the warnings that have not been printed yet. */
    public synchronized void warn(List<String> warnings) {
        for (String warning : warnings) {
            if (warned.add(warning)) {
                err().println("quell: warning: " + warning);
            }
        }
        err.flush();
    }

    private void show(String line) {
        if (!line.equals(progressLine)) {
            err.print("\r" + " ".repeat(progressLine.length()) + "\r" + line);
            err.flush();
            progressLine = line;
        }
    }
}
