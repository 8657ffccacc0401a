package org.quell.app.feature.models;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Part;
import org.quell.modelling.Schedule;
import org.quell.recording.TimeRange;

/** The kinds of schedule that a model's part can be given, by the words that users choose and type. */
enum Timing {
    RECORDED("As recorded"),
    AFRESH("Drawn afresh"),
    ALWAYS("Always"),
    NEVER("Never"),
    /** Ranges that were typed or drawn by hand. */
    OWN("Own times");

    private final String title;

    Timing(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The kind that a word names: recorded, afresh, always or never, or its title. */
    public static Optional<Timing> named(String word) {
        return Stream.of(RECORDED, AFRESH, ALWAYS, NEVER)
                .filter(timing -> timing.name().equalsIgnoreCase(word) || timing.title.equalsIgnoreCase(word))
                .findFirst();
    }

    public static Timing of(Part part) {
        Schedule schedule = part.schedule();
        if (schedule.repetition() == Schedule.Repetition.AFRESH) {
            return AFRESH;
        }
        if (schedule.isAlways() || schedule.on().isEmpty()) {
            return schedule.isAlways() ? ALWAYS : NEVER;
        }
        return schedule.equals(part.recordedSchedule()) ? RECORDED : OWN;
    }

    /** A model whose every part has a schedule of this kind. */
    public NoiseModel applyToAll(NoiseModel model) {
        return PartEdits.composed(model.withParts(model.parts().stream()
                .map(part -> apply(part, model.origin().seconds()))
                .toList()));
    }

    /**
     * A part with a schedule of this kind.
     *
     * @param seconds the length that is to be generated, over which a part's own times start out
     */
    public Part apply(Part part, double seconds) {
        Schedule now = part.schedule();
        return part.withSchedule(
                switch (this) {
                    case RECORDED -> part.recordedSchedule();
                    case AFRESH -> part.recordedSchedule().withRepetition(Schedule.Repetition.AFRESH);
                    case ALWAYS -> Schedule.ALWAYS;
                    case NEVER -> new Schedule(List.of(), 0);
                    case OWN ->
                        now.isAlways() || now.on().isEmpty()
                                ? new Schedule(List.of(TimeRange.ofSeconds(0, seconds)), 0)
                                : now.withRepetition(Schedule.Repetition.EXACT);
                });
    }
}
