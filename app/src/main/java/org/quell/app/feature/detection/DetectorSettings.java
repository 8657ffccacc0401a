package org.quell.app.feature.detection;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.search.SearchChoice;
import org.quell.detection.internal.Detector;
import org.quell.detection.internal.DetectorSetting;
import org.quell.detection.internal.Trigger;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;

/** The detector's settings as they are typed. An empty one takes its default. */
final class DetectorSettings {
    static final Setting<Detector> DETECTOR = Setting.choice("detector", List.of(Detector.values()), Detector.STA_LTA);

    /** Whether STA/LTA is drawn over the traces. */
    static final Setting<Boolean> CURVES = Setting.flag("staLtaCurves", false);

    private static final List<Setting<String>> TEXTS = Arrays.stream(DetectorSetting.values())
            .map(setting -> Setting.text("detector-" + setting, ""))
            .toList();

    /** All that a run depends on. */
    static final List<Setting<?>> OF_A_RUN = Stream.of(SearchChoice.SETTINGS, List.of(DETECTOR), TEXTS)
            .<Setting<?>>flatMap(List::stream)
            .toList();

    private DetectorSettings() {}

    static Setting<String> text(DetectorSetting setting) {
        return TEXTS.get(List.of(DetectorSetting.values()).indexOf(setting));
    }

    /** Why a setting's text cannot be used. */
    static Optional<String> fault(DetectorSetting setting, String text) {
        try {
            value(setting, text);
            return Optional.empty();
        } catch (DataException refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    /** The settings of a detector that are typed, or a {@link DataException}. */
    static Map<DetectorSetting, Double> given(Detector detector, SettingValues values) {
        Map<DetectorSetting, Double> given = new EnumMap<>(DetectorSetting.class);
        detector.settings()
                .forEach(setting ->
                        value(setting, values.get(text(setting))).ifPresent(value -> given.put(setting, value)));
        return given;
    }

    /** STA/LTA on a view's "after", with the defaults that suit it, unless the settings are at fault. */
    static Optional<Trigger> trigger(ViewState view) {
        try {
            Snapshot snapshot = view.snapshot();
            return Optional.of(DetectionMeasurement.ByTrigger.of(
                            given(Detector.STA_LTA, view.settings()),
                            snapshot,
                            snapshot.project().velocity())
                    .trigger());
        } catch (DataException refusal) {
            return Optional.empty();
        }
    }

    private static OptionalDouble value(DetectorSetting setting, String typed) {
        String text = typed.strip();
        try {
            return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(setting.checked(Numbers.parse(text)));
        } catch (IllegalArgumentException refusal) {
            throw new DataException(setting.title() + ": " + refusal.getMessage() + ".", refusal);
        }
    }
}
