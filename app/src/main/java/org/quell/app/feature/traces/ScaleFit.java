package org.quell.app.feature.traces;

import java.util.List;
import java.util.stream.IntStream;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewSettings;
import org.quell.statistics.internal.Quantiles;

/** Which side of a comparison sets the traces' scale. */
enum ScaleFit {
    /** One scale while every side can be read at it, and otherwise each side's own. */
    AUTOMATIC("Auto"),
    AFTER("After"),
    BEFORE("Before"),
    EACH("Each");

    /** Traces that are this much smaller than their scale allows can still be read. */
    private static final double MOST_SHRINKING = 4;

    /** Traces that are this much larger begin to merge. */
    private static final double MOST_SWELLING = 1.5;

    private final String title;

    ScaleFit(String title) {
        this.title = title;
    }

    static ScaleFit of(SettingValues choices) {
        if (choices.get(ViewSettings.SCALE_TO_BEFORE)) {
            return BEFORE;
        }
        ScaleFit fit = choices.get(TraceSettings.SCALE);
        return fit == AUTOMATIC && choices.typed().contains(ViewSettings.SCALE_TO_BEFORE) ? AFTER : fit;
    }

    String title() {
        return title;
    }

    /** Whether most traces of some usual amplitudes can be read at a scale that is fitted to others. */
    static boolean isReadable(List<Double> amplitudes, List<Double> fitted) {
        Quantiles ratios = Quantiles.of(amplitudes.size(), row -> amplitudes.get(row) / fitted.get(row));
        // Constant traces have no amplitude, and are flat at any scale.
        return Double.isNaN(ratios.median())
                ? amplitudes.stream().allMatch(amplitude -> amplitude.isNaN())
                : ratios.at(0.25) >= 1 / MOST_SHRINKING && ratios.at(0.75) <= MOST_SWELLING;
    }

    /** Each trace's larger amplitude. */
    static List<Double> larger(List<Double> one, List<Double> other) {
        return IntStream.range(0, one.size())
                .mapToObj(row -> one.get(row).isNaN() || other.get(row) > one.get(row) ? other.get(row) : one.get(row))
                .toList();
    }
}
