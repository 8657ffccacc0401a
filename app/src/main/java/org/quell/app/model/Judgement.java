package org.quell.app.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.quell.noise.internal.TypeVerdict;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.verdict.JudgedBand;
import org.quell.statistics.internal.verdict.Verdict;
import org.quell.statistics.internal.verdict.Verdicts;
import org.quell.step.ParameterException;
import org.quell.viewer.internal.figure.Ink;
import org.quell.work.Progress;

/** Whether the shown channels' noise is stationary, white and Gaussian over the selected span, before and after. */
public final class Judgement {
    /** The false-alarm rates on offer. */
    public static final List<Double> RATES = List.of(0.001, 0.01, 0.05, 0.1);

    private final Desk desk;
    private final Analysis<Report> analysis;
    private final ObjectProperty<Double> falseAlarmRate = new SimpleObjectProperty<>(Verdict.USUAL_FALSE_ALARM_RATE);
    private final StringProperty band = new SimpleStringProperty("");

    /** Verdicts, or why there are none. */
    public sealed interface Report {}

    /** The span is shorter than {@code neededSeconds}. */
    public record TooShort(String message, double neededSeconds) implements Report {}

    /** The band that the user typed cannot be used. */
    public record BadBand(String message) implements Report {}

    /** A channel's verdict on one side of the comparison. */
    public record Row(Scope.Side side, Verdict verdict) {}

    /** A row for each channel and side, and what they were measured over. */
    public record Judged(List<Scope.Side> sides, List<Row> rows, String caption) implements Report {
        /** Such as "Of 51 channels: 3 stationary, 0 white, 40 Gaussian", with "3 → 9" for before and after. */
        public String summary(double rate) {
            int channels = rows.size() / sides.size();
            return "Of " + channels + (channels == 1 ? " channel: " : " channels: ")
                    + passed(verdict -> verdict.stationary().p(), rate) + " stationary, "
                    + passed(verdict -> verdict.white().p(), rate) + " white, "
                    + passed(verdict -> verdict.gaussian().p(), rate) + " Gaussian";
        }

        private String passed(ToDoubleFunction<Verdict> p, double rate) {
            return sides.stream().map(side -> passed(side, p, rate)).collect(Collectors.joining(" → "));
        }

        private String passed(Scope.Side side, ToDoubleFunction<Verdict> p, double rate) {
            List<Verdict.Answer> answers = rows.stream()
                    .filter(row -> row.side.equals(side))
                    .map(row -> Verdict.Answer.of(p.applyAsDouble(row.verdict), rate))
                    .toList();
            int judged = answers.size() - Collections.frequency(answers, Verdict.Answer.NONE);
            return Collections.frequency(answers, Verdict.Answer.YES)
                    + (judged == answers.size() ? "" : " of " + judged);
        }
    }

    public Judgement(Desk desk, ObservableValue<Boolean> onScreen) {
        this.desk = desk;
        analysis = new Analysis<>(
                desk,
                onScreen,
                "Judging the noise",
                this::plan,
                band,
                desk.summaryOptions().choice());
        desk.workspace().whenOpened(snapshot -> band.set(""));
        desk.remembered().text("verdictBand", band::get, band::set);
        desk.remembered().choice("verdictFalseAlarmRate", RATES, falseAlarmRate::get, falseAlarmRate::set);
    }

    public Analysis<Report> analysis() {
        return analysis;
    }

    public ObjectProperty<Double> falseAlarmRate() {
        return falseAlarmRate;
    }

    /** The band as LOW..HIGH, or blank for what each side's filters pass. */
    public StringProperty band() {
        return band;
    }

    /** Drops the selection and shows enough around it for a verdict. */
    public void zoomOut(TooShort report) {
        double middle = desk.viewport().measured().middleSeconds();
        double half =
                Math.max(report.neededSeconds, desk.viewport().window().get().seconds() / 2);
        desk.viewport().clearSelection();
        // Or a selected type would take the place of the span.
        desk.summaryOptions().overTypes().set(false);

        desk.viewport().show(new Interval(middle - half, middle + half));
    }

    // All shown channels are judged, or a click on a row would empty the table of the others.
    private Request plan(Scope scope) {

        return new Request(
                scope.summarising(desk.summaryOptions().choice().get())
                        .on(desk.channels().shown().get()),
                band.get().strip());
    }

    private record Request(Scope scope, String band) implements Analysis.Request<Report> {
        @Override
        public Report compute(Progress progress) {
            List<Scope.Side> sides = scope.sides();
            List<JudgedBand> bands;
            try {
                bands = sides.stream().map(this::bandOf).toList();
            } catch (ParameterException mistake) {
                return new BadBand("Band: " + mistake.problem() + ".");
            }
            double neededSeconds = 0;
            Optional<String> tooShort = Optional.empty();
            for (int index = 0; index < sides.size(); index++) {
                Scope.Side side = sides.get(index);
                Sampling sampling = side.recording().sampling();
                if (bands.get(index).neededSeconds(sampling) > neededSeconds) {
                    neededSeconds = bands.get(index).neededSeconds(sampling);
                    tooShort = Verdicts.tooShort(
                            scope.wanted(), bands.get(index), side.recording().layout());
                }
            }
            return tooShort.isPresent()
                    ? new TooShort(tooShort.get(), neededSeconds)
                    : judge(sides, bands, scope.excerpts(neededSeconds / 4), progress);
        }

        private Judged judge(List<Scope.Side> sides, List<JudgedBand> bands, Excerpts excerpts, Progress progress) {
            List<Row> rows = new ArrayList<>();
            List<String> frequencies = new ArrayList<>();
            for (int index = 0; index < sides.size(); index++) {
                Scope.Side side = sides.get(index);
                Progress part = progress.part(index / (double) sides.size(), (index + 1.0) / sides.size());
                List<Verdict> verdicts =
                        Verdicts.judge(side.recording(), side.indices(scope.ids()), excerpts, bands.get(index), part);
                verdicts.forEach(verdict -> rows.add(new Row(side, verdict)));
                frequencies.add(bands.get(index).resolvedIn(verdicts).describe());
            }
            rows.sort(Comparator.comparing(row -> row.verdict.id()));
            String caption = sides.stream().map(Scope.Side::title).collect(Collectors.joining(" → ")) + ". Over "
                    + scope.describe(excerpts) + "; spectra at " + String.join(" → ", frequencies)
                    + scope.notes(excerpts, 0);
            return new Judged(sides, List.copyOf(rows), caption);
        }

        private JudgedBand bandOf(Scope.Side side) {
            Sampling sampling = side.recording().sampling();
            if (!band.isEmpty()) {
                return JudgedBand.parse(band, sampling);
            }
            // What was removed has been through the filters that came before it.
            Snapshot snapshot = scope.snapshot();
            int row = side.ink() == Ink.AFTER ? snapshot.row() : snapshot.beforeRow();
            return TypeVerdict.band(
                    JudgedBand.after(snapshot.history().first(row).activeSteps(), sampling),
                    scope.types().map(TypeSpans::types).orElse(List.of()));
        }
    }
}
