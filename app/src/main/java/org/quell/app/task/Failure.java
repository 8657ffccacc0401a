package org.quell.app.task;

import java.util.concurrent.CancellationException;
import org.quell.recording.DataException;
import org.quell.step.ParameterException;

/** Why a task gave no result. */
public record Failure(Throwable cause) {
    public boolean cancelled() {
        return cause instanceof CancellationException;
    }

    public boolean outOfMemory() {
        return isOutOfMemory(cause);
    }

    /** JavaFX and futures wrap what they catch. */
    static boolean isOutOfMemory(Throwable thrown) {
        return thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError;
    }

    /** Whether this is a fault in Quell rather than in the data or the parameters. */
    public boolean unexpected() {
        return !(cancelled() || cause instanceof DataException || cause instanceof ParameterException || outOfMemory());
    }

    /** What to tell the user. */
    public String message() {
        if (cancelled()) {
            return "Cancelled.";
        }
        if (outOfMemory()) {
            return "There was not enough memory. Use fewer channels or a shorter range, or start Quell with more:"
                    + " QUELL_JAVA_OPTIONS=-Xmx"
                    + Math.max(2, 2 * Math.round(Runtime.getRuntime().maxMemory() / (double) (1 << 30))) + "g.";
        }
        return unexpected() ? "Something went wrong inside Quell: " + cause : String.valueOf(cause.getMessage());
    }
}
