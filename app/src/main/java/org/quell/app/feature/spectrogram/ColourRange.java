package org.quell.app.feature.spectrogram;

import javafx.beans.property.Property;
import org.quell.app.session.Remembered;
import org.quell.internal.Numbers;
import org.quell.viewer.internal.figure.Limits;
import org.quell.viewer.internal.figure.Quantity;
import org.quell.viewer.internal.pane.AxisOwner;

/** Keeps a dragged colour range in the settings that the pane's own two fields show. */
record ColourRange(Property<String> lowDb, Property<String> highDb) implements AxisOwner {
    private static final double STEP_DB = 0.1;

    ColourRange(Remembered kept) {
        this(kept.property(SpectrogramMeasurement.LOW_DB), kept.property(SpectrogramMeasurement.HIGH_DB));
    }

    @Override
    public boolean owns(Quantity quantity) {
        return quantity.role() == Quantity.Role.COLOUR;
    }

    @Override
    public void limit(Limits limits) {
        long low = Math.round(limits.low() / STEP_DB);
        lowDb.setValue(Numbers.format(low * STEP_DB, 6));
        highDb.setValue(Numbers.format(Math.max(low + 1, Math.round(limits.high() / STEP_DB)) * STEP_DB, 6));
    }

    @Override
    public void reset() {
        lowDb.setValue("");
        highDb.setValue("");
    }

    @Override
    public boolean isLimited() {
        return !lowDb.getValue().isBlank() || !highDb.getValue().isBlank();
    }
}
