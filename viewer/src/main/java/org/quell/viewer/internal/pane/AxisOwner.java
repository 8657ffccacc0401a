package org.quell.viewer.internal.pane;

import org.quell.viewer.internal.figure.Limits;
import org.quell.viewer.internal.figure.Quantity;

/** Keeps the limits of a quantity outside its plot, as the visible window does for the time axis of the traces. */
public interface AxisOwner {
    boolean owns(Quantity quantity);

    void limit(Limits limits);

    /** Goes back to the first limits. */
    void reset();

    /** Whether the user has limits that resetting the whole plot should undo. */
    default boolean isLimited() {
        return false;
    }
}
