package org.quell.app.controls;

/** Keeps a list's selection and a model's alike, without each change echoing back. */
public final class SelectionSync {
    private boolean busy;

    /** Makes a change, unless it is the echo of one that is being made. */
    public void run(Runnable change) {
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
