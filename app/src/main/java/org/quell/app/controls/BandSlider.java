package org.quell.app.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import org.controlsfx.control.RangeSlider;
import org.quell.app.session.Watch;
import org.quell.internal.Numbers;

/**
 * Two thumbs on a logarithmic scale for a band's corners, up to the Nyquist frequency. The text fields remain the value: the
 * slider follows them, writes two significant digits to them, and leaves the keyboard to them.
 */
public final class BandSlider {
    private static final MathContext DIGITS = new MathContext(2);

    /** The scale begins at the power of ten that is at least this far below Nyquist. */
    private static final double LEAST_RATIO = 300;

    private final RangeSlider slider;
    private final Property<String> low;
    private final Property<String> high;
    private boolean busy;

    private BandSlider(Property<String> low, Property<String> high, double nyquistHz) {
        this.low = low;
        this.high = high;
        double least = Math.floor(Math.log10(nyquistHz / LEAST_RATIO));
        double most = Math.log10(BigDecimal.valueOf(0.99 * nyquistHz)
                .round(new MathContext(2, RoundingMode.FLOOR))
                .doubleValue());
        slider = new RangeSlider(least, most, least, most) {
            // With the focus it would swallow every key, even Enter and Esc.
            @Override
            public void requestFocus() {}
        };
        slider.setId("band-slider");
        slider.setFocusTraversable(false);
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setShowTickMarks(true);
        slider.setShowTickLabels(true);
        slider.setLabelFormatter(Widgets.naming(position -> hertz(position.doubleValue())));
        Widgets.named(slider, "Band", "Drag a corner, or the band between them. The scale is in Hz");
        Watch.changes(() -> slider.lookup(".low-thumb").setFocusTraversable(false), slider.skinProperty());
        Watch.all(this::follow, low, high);
        Watch.changes(() -> write(low, slider.getLowValue()), slider.lowValueProperty());
        Watch.changes(() -> write(high, slider.getHighValue()), slider.highValueProperty());
    }

    /** For corners in two fields. */
    public static Node of(Property<String> low, Property<String> high, double nyquistHz) {
        return new BandSlider(low, high, nyquistHz).slider;
    }

    /** For one field that holds {@code LOW..HIGH}. */
    public static Node of(Property<String> band, double nyquistHz) {
        StringProperty low = new SimpleStringProperty("");
        StringProperty high = new SimpleStringProperty("");
        BandSlider made = new BandSlider(low, high, nyquistHz);
        Watch.all(
                () -> {
                    if (!made.busy) {
                        String[] ends = band.getValue().split("\\.\\.", -1);
                        low.set(ends[0].strip());
                        high.set(ends.length == 2 ? ends[1].strip() : "");
                    }
                },
                band);
        Watch.changes(
                () -> {
                    if (made.busy) {
                        band.setValue(low.get() + ".." + high.get());
                    }
                },
                low,
                high);
        return made.slider;
    }

    private void follow() {
        if (busy) {
            return;
        }
        busy = true;
        double from = position(low.getValue(), slider.getMin());
        // Each thumb stops at the other, so one is first put out of the way.
        slider.setLowValue(slider.getMin());
        slider.setHighValue(Math.max(from, position(high.getValue(), slider.getMax())));
        slider.setLowValue(from);
        busy = false;
    }

    /** The other corner is left as typed, unless it is still missing. */
    private void write(Property<String> corner, double position) {
        if (busy) {
            return;
        }
        busy = true;
        corner.setValue(hertz(position));
        if (!Numbers.isNumber(low.getValue())) {
            low.setValue(hertz(slider.getLowValue()));
        }
        if (!Numbers.isNumber(high.getValue())) {
            high.setValue(hertz(slider.getHighValue()));
        }
        busy = false;
    }

    private double position(String text, double otherwise) {
        return Numbers.isNumber(text)
                ? Math.max(slider.getMin(), Math.min(slider.getMax(), Math.log10(Math.max(0, Numbers.parse(text)))))
                : otherwise;
    }

    private static String hertz(double position) {
        return BigDecimal.valueOf(Math.pow(10, position))
                .round(DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }
}
