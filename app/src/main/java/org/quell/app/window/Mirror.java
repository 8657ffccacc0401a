package org.quell.app.window;

/** Keeps a list's selection and a model's alike, without each change echoing back. */
final class Mirror {
    private boolean busy;

    /** Makes a change, unless it is the echo of one that is being made. */
    void run(Runnable change) {
        if (!busy) {
            busy = true;
            try {
                change.run();
            } finally {
                busy = false;
            }
        }
    }
}
