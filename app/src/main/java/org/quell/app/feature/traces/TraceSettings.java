package org.quell.app.feature.traces;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quell.app.measurement.Setting;

/** The choices of the traces' order and scale. */
final class TraceSettings {
    static final Setting<Sort> SORT =
            Setting.choice("sort", List.of(Sort.values()), Sort.NAME).perRecording();
    static final Setting<Boolean> RECORD_SECTION =
            Setting.flag("recordSection", false).perRecording();

    /** What distance is measured from, as {@link DistanceOrigin} reads it. */
    static final Setting<String> DISTANCE_FROM =
            Setting.text("distanceFrom", "", text -> text, String::strip).perRecording();

    /** The last letter of the channel codes in a record section of stations that have several. */
    static final Setting<String> COMPONENT = Setting.text(
                    "sectionComponent", "", text -> text, text -> text.strip().toUpperCase(Locale.ROOT))
            .perRecording();

    /** The span whose levels order the traces. The window fixes it when that order is chosen, so that panning keeps the order. */
    static final Setting<List<Double>> LEVEL_SPAN = Setting.numbers("sortLevelSeconds", List.of())
            .suiting((ends, snapshot) -> ends.isEmpty()
                    || (ends.size() == 2
                            && ends.get(1) > Math.max(0, ends.get(0))
                            && ends.get(0) < snapshot.source().durationSeconds()))
            .perRecording();

    /** Before is not among its values, because projects and commands already say that with {@code scaleToBefore}. */
    static final Setting<ScaleFit> SCALE = Setting.choice(
            "traceScale", List.of(ScaleFit.AUTOMATIC, ScaleFit.AFTER, ScaleFit.EACH), ScaleFit.AUTOMATIC);

    /** The order comes last, so that a project that is being opened has restored what it depends on. */
    static final List<Setting<?>> ORDER = List.of(DISTANCE_FROM, COMPONENT, LEVEL_SPAN, SORT, RECORD_SECTION);

    static final List<Setting<?>> ALL =
            Stream.concat(Stream.of(SCALE), ORDER.stream()).toList();

    /** What the traces are sorted by. */
    enum Sort {
        NAME("Name"),
        LEVEL("Level"),
        DISTANCE("Distance"),
        POSITION("Position");

        private final String title;

        Sort(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }

        boolean needsPositions() {
            return this == DISTANCE || this == POSITION;
        }
    }

    private TraceSettings() {}
}
