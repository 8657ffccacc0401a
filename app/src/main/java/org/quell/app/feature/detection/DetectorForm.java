package org.quell.app.feature.detection;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Remembered;
import org.quell.app.session.Watch;
import org.quell.detection.internal.Detector;
import org.quell.detection.internal.DetectorSetting;
import org.quell.detection.internal.Trigger;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;

/** The detector's settings as they are typed. An empty one takes its default. */
public final class DetectorForm {
    private final ObjectProperty<Detector> detector = new SimpleObjectProperty<>(Detector.STA_LTA);
    private final Map<DetectorSetting, StringProperty> texts = new EnumMap<>(DetectorSetting.class);

    DetectorForm(Remembered remembered) {
        remembered.choice("detector", List.of(Detector.values()), detector::get, detector::set);
        for (DetectorSetting setting : DetectorSetting.values()) {
            StringProperty text = new SimpleStringProperty("");
            texts.put(setting, text);
            remembered.text("detector-" + setting, text::get, text::set);
        }
    }

    public ObjectProperty<Detector> detector() {
        return detector;
    }

    public StringProperty text(DetectorSetting setting) {
        return Objects.requireNonNull(texts.get(setting));
    }

    /** Why a setting's text cannot be used. */
    public Optional<String> fault(DetectorSetting setting) {
        try {
            value(setting);
            return Optional.empty();
        } catch (DataException refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    void whenChanged(Runnable action) {
        Watch.changes(action, detector);
        texts.values().forEach(text -> Watch.changes(action, text));
    }

    /** The settings of a detector that are typed, or a {@link DataException}. */
    Map<DetectorSetting, Double> given(Detector of) {
        Map<DetectorSetting, Double> given = new EnumMap<>(DetectorSetting.class);
        of.settings().forEach(setting -> value(setting).ifPresent(value -> given.put(setting, value)));
        return given;
    }

    /** STA/LTA on a snapshot's "after", or a {@link DataException}. */
    Trigger trigger(Snapshot snapshot, Consumer<String> warn) {
        return Trigger.of(
                given(Detector.STA_LTA),
                snapshot.after().recording().layout(),
                snapshot.history().first(snapshot.row()).passBand(),
                snapshot.project().stations(),
                snapshot.project().velocity(),
                warn);
    }

    private OptionalDouble value(DetectorSetting setting) {
        String text = text(setting).get().strip();
        try {
            return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(setting.checked(Numbers.parse(text)));
        } catch (IllegalArgumentException refusal) {
            throw new DataException(setting.title() + ": " + refusal.getMessage() + ".", refusal);
        }
    }
}
