package org.quell.app.feature.eventsnr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.injection.internal.Inject;
import org.quell.injection.internal.SnrComparison;
import org.quell.injection.internal.SnrPlan;
import org.quell.injection.internal.UsualEvent;
import org.quell.internal.Numbers;
import org.quell.internal.Refusal;
import org.quell.internal.Remedy;
import org.quell.step.StepType;
import org.quell.synthetic.internal.Snr;
import org.quell.synthetic.internal.StationSnr;
import org.quell.viewer.internal.plot.SnrFigure;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Each station's SNR for the last injected event, in recorded and modelled noise. */
public final class EventSnr {
    public static final String NO_EVENT =
            "Inject an event to compare each station's SNR in recorded and modelled noise.";

    private static final int MANY_EVENTS = 100;

    /** When the event is buried. */
    public enum Times {
        ONCE("At its own time"),
        MANY("At " + MANY_EVENTS + " times"),
        HELD_OUT("At " + MANY_EVENTS + " times, held out");

        private final String title;

        Times(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private final ObjectProperty<Snr> definition = new SimpleObjectProperty<>(Snr.RMS);
    private final BooleanProperty profiles = new SimpleBooleanProperty();
    private final ObjectProperty<Times> times = new SimpleObjectProperty<>(Times.ONCE);
    private final Analysis<Picture> analysis;

    public EventSnr(Session session, ObservableValue<Boolean> onScreen) {
        analysis = new Analysis<>(
                session,
                onScreen,
                "Comparing the event's SNR",
                scope -> new Request(comparison(scope.snapshot()), definition.get(), profiles.get(), session.cache()),
                definition,
                profiles,
                times);
        session.remembered().choice("snrDefinition", List.of(Snr.values()), definition::get, definition::set);
        session.remembered().flag("snrProfiles", profiles);
        session.remembered().choice("snrTimes", List.of(Times.values()), times::get, times::set);
    }

    /** What a new step's form starts from, beyond its defaults. An event arrives amid the selection or the view. */
    public static Map<String, String> startingTexts(Session session, String step) {
        return session.workspace()
                .applied()
                .get()
                .filter(snapshot -> step.equals(StepType.of(Inject.class).name()))
                .map(snapshot -> UsualEvent.texts(
                        snapshot.stages()
                                .get(snapshot.history().size())
                                .recording()
                                .layout(),
                        snapshot.project().stations(),
                        session.viewport().measured().middleSeconds()))
                .orElse(Map.of());
    }

    public Analysis<Picture> analysis() {
        return analysis;
    }

    public ObjectProperty<Snr> definition() {
        return definition;
    }

    public ObjectProperty<Times> times() {
        return times;
    }

    /** Whether to draw two lines through the array, and not every station. */
    public BooleanProperty profiles() {
        return profiles;
    }

    /** The last event up to the selected row or, above the first event, the last of all. */
    private Optional<SnrComparison> comparison(Snapshot snapshot) {
        SnrPlan plan = new SnrPlan(
                SnrPlan.ALL_MODELS,
                times.get() == Times.ONCE ? 1 : MANY_EVENTS,
                times.get() == Times.HELD_OUT,
                Optional.empty(),
                1);
        return Stream.of(snapshot.row(), snapshot.history().size())
                .flatMap(rows -> SnrComparison.ofLast(snapshot.project(), snapshot.stages(), rows, plan).stream())
                .findFirst();
    }

    private record Request(Optional<SnrComparison> comparison, Snr definition, boolean profiles, Cache cache)
            implements Analysis.Request<Picture> {
        @Override
        public Picture compute(Progress progress) {
            SnrComparison present = comparison.orElseThrow(() -> new Refusal(NO_EVENT, Remedy.INJECT_EVENT));
            Warnings warnings = new Warnings();
            StationSnr result = present.measure(cache, progress, warnings);
            String caption = errors(result) + method(present, result) + String.join(" ", warnings.list());
            return new Picture.Plain(
                    profiles ? SnrFigure.profiles(result, definition) : SnrFigure.byStation(result, definition),
                    caption.strip());
        }

        private static String errors(StationSnr result) {
            return result.models().isEmpty()
                    ? ""
                    : result.models().stream()
                            .map(model -> model.name() + " "
                                    + Numbers.format(result.errors(model).medianDb(), 2) + " dB")
                            .collect(Collectors.joining(", ", "Rms error over the stations: ", ". "));
        }

        private static String method(SnrComparison comparison, StationSnr result) {
            Inject step = comparison.step();
            String window = " in the " + Numbers.format(step.windowSeconds()) + " s after the first break"
                    + (step.frequencies() == Inject.Frequencies.WAVELET ? ", in the wavelet's band" : "");
            if (comparison.plan().events() > 1) {
                return "Medians of " + result.noises().get(0).events().size() + " events of one amplitude," + window
                        + (comparison.plan().heldOut()
                                ? ". The models have seen only the first half, and the events are in the second. "
                                : ". The models were fitted to the same noise. ");
            }
            return step.snr()
                            .map(snr -> (step.subject() == Inject.Subject.ARRAY ? "Array" : "Median station's")
                                    + " SNR " + Numbers.format(snr) + " ("
                                    + step.ratio().title() + ")")
                            .orElseGet(() -> "Amplitude "
                                    + Numbers.format(step.amplitude().orElseThrow(), 4))
                    + " in each noise," + window + ". ";
        }
    }
}
