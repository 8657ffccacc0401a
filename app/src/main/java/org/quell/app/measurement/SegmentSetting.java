package org.quell.app.measurement;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.quell.recording.Sampling;

/** A pane's segment length: one of those that suit the recording's rate, or automatic. */
public record SegmentSetting(Setting<Double> setting, Function<Sampling, List<Double>> lengths) {
    public static final double AUTOMATIC = 0;

    public static SegmentSetting of(String key, Function<Sampling, List<Double>> lengths) {
        return new SegmentSetting(
                Setting.number(key, AUTOMATIC, seconds -> seconds >= 0)
                        .suiting((seconds, snapshot) -> seconds == AUTOMATIC
                                || lengths.apply(snapshot.source().sampling()).contains(seconds))
                        .perRecording(),
                lengths);
    }

    /** The chosen length in seconds, or else the one that suits. */
    public double in(ViewState view, DoubleSupplier automatic) {
        double chosen = view.get(setting);
        return chosen == AUTOMATIC ? automatic.getAsDouble() : chosen;
    }
}
