package org.quell.app.feature.eventsnr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.injection.internal.Inject;
import org.quell.injection.internal.SnrComparison;
import org.quell.injection.internal.SnrPlan;
import org.quell.internal.Numbers;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.synthetic.internal.Snr;
import org.quell.synthetic.internal.StationSnr;
import org.quell.viewer.internal.plot.SnrFigure;
import org.quell.work.Warnings;

/** Each station's SNR for the last injected event, in recorded and modelled noise. */
final class SnrMeasurement implements Measurement<Optional<SnrComparison>, SnrMeasurement.Compared> {
    static final String NO_EVENT = "Inject an event to compare each station's SNR in recorded and modelled noise.";
    static final Setting<Snr> DEFINITION = Setting.choice("snrDefinition", List.of(Snr.values()), Snr.RMS);

    /** Whether to draw two lines through the array, and not every station. */
    static final Setting<Boolean> PROFILES = Setting.flag("snrProfiles", false);

    static final Setting<Times> TIMES = Setting.choice("snrTimes", List.of(Times.values()), Times.ONCE);

    private static final int MANY_EVENTS = 100;
    private static final long BYTES_PER_READING = 64;

    /** When the event is buried. */
    enum Times {
        ONCE("At its own time"),
        MANY("At " + MANY_EVENTS + " times"),
        HELD_OUT("At " + MANY_EVENTS + " times, held out");

        private final String title;

        Times(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** The SNRs, with what they are of and what the fits warned of. */
    record Compared(SnrComparison comparison, StationSnr snrs, List<String> warnings) {}

    @Override
    public String activity() {
        return "Comparing the event's SNR";
    }

    @Override
    public List<Setting<?>> choices() {
        return List.of(DEFINITION, PROFILES, TIMES);
    }

    @Override
    public Scope scope(ViewState view) {
        return Scope.ofRow(view.snapshot());
    }

    /** The last event up to the selected row or, above the first event, the last of all. */
    @Override
    public Optional<SnrComparison> settings(ViewState view, Scope scope) {
        Snapshot snapshot = scope.snapshot();
        Times times = view.get(TIMES);
        SnrPlan plan = new SnrPlan(
                SnrPlan.ALL_MODELS,
                times == Times.ONCE ? 1 : MANY_EVENTS,
                times == Times.HELD_OUT,
                Optional.empty(),
                1);
        return Stream.of(snapshot.row(), snapshot.history().size())
                .flatMap(rows -> SnrComparison.ofLast(snapshot.project(), snapshot.stages(), rows, plan).stream())
                .findFirst();
    }

    /** The result is cached, since most edits and changes of row leave the event and its input as they are. */
    @Override
    public Compared measure(Scope scope, Optional<SnrComparison> wanted, Work work) {
        SnrComparison comparison = wanted.orElseThrow(() -> new Refusal(NO_EVENT, Remedy.INJECT_EVENT));
        return work.cache()
                .get(
                        comparison,
                        () -> {
                            Warnings warnings = new Warnings();
                            StationSnr snrs = comparison.measure(work.cache(), work.progress(), warnings);
                            return new Compared(comparison, snrs, warnings.list());
                        },
                        compared -> BYTES_PER_READING
                                * compared.snrs.noises().size()
                                * comparison.plan().events()
                                * comparison.input().recording().layout().channelCount());
    }

    @Override
    public Picture picture(Compared compared, SettingValues choices) {
        StationSnr snrs = compared.snrs;
        Snr definition = choices.get(DEFINITION);
        return new Picture.Plain(
                choices.get(PROFILES) ? SnrFigure.profiles(snrs, definition) : SnrFigure.byStation(snrs, definition),
                (errors(snrs) + method(compared.comparison, snrs) + String.join(" ", compared.warnings)).strip());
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
                        .orElseGet(() ->
                                "Amplitude " + Numbers.format(step.amplitude().orElseThrow(), 4))
                + " in each noise," + window + ". ";
    }
}
