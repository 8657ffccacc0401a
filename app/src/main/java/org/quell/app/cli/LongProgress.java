package org.quell.app.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.quell.app.cli.options.Terminal;
import org.quell.work.Progress;

/** The progress of work that may take hours: a bar where a person is watching, and else a line now and then. */
final class LongProgress implements Progress {
    private static final int BAR_CELLS = 24;
    private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final Terminal terminal;
    private final LongSupplier clockNanos;
    private long loggedNanos;

    LongProgress(Terminal terminal, LongSupplier clockNanos) {
        this.terminal = terminal;
        this.clockNanos = clockNanos;
        loggedNanos = clockNanos.getAsLong();
    }

    @Override
    public synchronized void report(String activity, double fraction) {
        String text = (int) (100 * fraction) + " %  " + activity;
        int filled = (int) Math.max(0, Math.min(BAR_CELLS, BAR_CELLS * fraction));
        boolean shown = terminal.status("[" + "#".repeat(filled) + "-".repeat(BAR_CELLS - filled) + "] " + text);
        if (!shown && clockNanos.getAsLong() - loggedNanos >= LOG_NANOS) {
            loggedNanos = clockNanos.getAsLong();
            terminal.err().println("quell: " + text);
            terminal.err().flush();
        }
    }
}
