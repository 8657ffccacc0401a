package org.quell.app.feature.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TypeSpans;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.Numbers;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.noise.internal.TypeVerdict;
import org.quell.recording.ChannelId;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.verdict.JudgedBand;
import org.quell.statistics.internal.verdict.Verdict;
import org.quell.statistics.internal.verdict.Verdicts;
import org.quell.step.ParameterException;
import org.quell.viewer.internal.figure.Ink;
import org.quell.work.Progress;

/** Whether each channel's noise is stationary, white and Gaussian, on each side of the comparison. */
final class VerdictMeasurement implements Measurement<String, Judged> {
    static final List<Double> RATES = List.of(0.001, 0.01, 0.05, 0.1);

    /** LOW..HIGH, or blank for what each side's filters pass. */
    static final Setting<String> BAND = Setting.text("verdictBand", "").perRecording();

    static final Setting<Double> FALSE_ALARM_RATE =
            Setting.choice("verdictFalseAlarmRate", RATES, Verdict.USUAL_FALSE_ALARM_RATE);
    static final Remedy CLEAR_BAND = new Remedy("use the filters' band", "");
    static final Remedy LENGTHEN = new Remedy("take a longer span", "");

    @Override
    public String activity() {
        return "Judging the noise";
    }

    @Override
    public List<Setting<?>> choices() {
        return List.of(BAND, FALSE_ALARM_RATE);
    }

    /** All shown channels are judged, or a click on a row would empty the table of the others. */
    @Override
    public Scope scope(ViewState view) {
        return view.summarised().on(view.channels().shown());
    }

    @Override
    public String settings(ViewState view, Scope scope) {
        return view.get(BAND).strip();
    }

    @Override
    public Judged measure(Scope scope, String band, Work work) {
        List<Scope.Side> sides = scope.sides();
        Scope.Side neediest = neediest(scope, band);
        JudgedBand lowest = bandOf(scope, neediest, band);
        Verdicts.tooShort(scope.wanted(), lowest, neediest.recording().layout()).ifPresent(why -> {
            throw new Refusal(why, LENGTHEN);
        });
        Excerpts excerpts = scope.excerpts(neededSeconds(scope, band) / 4);
        List<Judged.Row> rows = new ArrayList<>();
        List<String> bands = new ArrayList<>();
        for (Scope.Side side : sides) {
            Progress part =
                    work.progress().part(bands.size() / (double) sides.size(), (bands.size() + 1.0) / sides.size());
            JudgedBand own = bandOf(scope, side, band);
            List<Verdict> verdicts = Verdicts.judge(side.recording(), side.indices(scope.ids()), excerpts, own, part);
            verdicts.forEach(verdict -> rows.add(new Judged.Row(side, verdict)));
            bands.add(own.resolvedIn(verdicts).describe());
        }
        rows.sort(Comparator.comparing(row -> row.verdict().id()));
        return new Judged(
                scope, sides, List.copyOf(rows), excerpts, String.join(" → ", bands), scope.notes(excerpts, 0));
    }

    @Override
    public Picture picture(Judged judged, SettingValues choices) {
        return picture(judged, choices.get(FALSE_ALARM_RATE), judged.rows(), "");
    }

    /** Some of the rows, with a note on how they were chosen. */
    static Picture picture(Judged judged, double rate, List<Judged.Row> rows, String note) {
        Function<ChannelId, String> name = ChannelLists.naming(judged.scope().snapshot());
        return VerdictColumns.of(
                        () -> rate,
                        row -> name.apply(row.verdict().id())
                                + (judged.sides().size() > 1
                                        ? " " + row.side().label().toLowerCase(Locale.ROOT)
                                        : ""))
                .picture(
                        judged.summary(rate),
                        judged.caption() + "; " + Numbers.format(100 * rate, 3) + " % false alarms"
                                + (note.isEmpty() ? "" : "." + note),
                        rows);
    }

    /** The shortest span that every side can be judged on. */
    static double neededSeconds(Scope scope, String band) {
        Scope.Side side = neediest(scope, band);
        return bandOf(scope, side, band).neededSeconds(side.recording().sampling());
    }

    private static Scope.Side neediest(Scope scope, String band) {
        return Collections.max(
                scope.sides(),
                Comparator.comparingDouble(side ->
                        bandOf(scope, side, band).neededSeconds(side.recording().sampling())));
    }

    private static JudgedBand bandOf(Scope scope, Scope.Side side, String band) {
        Sampling sampling = side.recording().sampling();
        if (!band.isEmpty()) {
            try {
                return JudgedBand.parse(band, sampling);
            } catch (ParameterException mistake) {
                throw new Refusal("Band: " + mistake.problem() + ".", CLEAR_BAND);
            }
        }
        // What was removed has been through the filters that came before it.
        Snapshot snapshot = scope.snapshot();
        int row = side.ink() == Ink.AFTER ? snapshot.row() : snapshot.beforeRow();
        return TypeVerdict.band(
                JudgedBand.after(snapshot.history().first(row).activeSteps(), sampling),
                scope.types().map(TypeSpans::types).orElse(List.of()));
    }
}
