package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quell.internal.Numbers;
import org.quell.scoring.internal.Gain;
import org.quell.scoring.internal.Quartiles;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.Side;
import org.quell.step.Parameter;
import org.quell.step.Step;
import org.quell.step.StepType;

/** A scorecard in words, for the window and the terminal alike. */
public final class ScoreText {
    /** A change of under this is lost in the scatter of the trials. */
    private static final double NOTICEABLE_DB = 0.5;

    /** The least that is written as 0.90. */
    private static final double WHOLE_WAVEFORM = 0.895;

    private static final double SHORTFALL_DB = 6;

    /** These change what is in the recording rather than its noise. */
    private static final List<String> HOUSEKEEPING = List.of("references", "select", "attach", "calibrate", "resample");

    private ScoreText() {}

    /** A line of the table. A change is the median over the trials, with their quartiles. */
    public record Row(String measure, String before, String after, String change) {
        public static final Row HEADINGS = new Row("Measure", "Band-pass", "These steps", "Change (quartiles)");

        public List<String> cells() {
            return List.of(measure, before, after, change);
        }
    }

    /** What was found, in plain sentences. */
    public static List<String> findings(Scorecard card) {
        List<String> findings = new ArrayList<>();
        double shift = card.locatedShiftDb().median();
        String band = "the " + card.setting().band().toString().replace("..", "–") + " Hz band-pass alone";
        if (Double.isNaN(shift) || Double.isInfinite(shift)) {
            findings.add(
                    shift > 0
                            ? "These steps let test events be located, which " + band + " does not."
                            : "Test events cannot be located after these steps, however strong they are.");
        } else if (Math.abs(shift) < NOTICEABLE_DB) {
            findings.add("These steps do not help to locate events: " + band + " does as well.");
        } else {
            String size = Numbers.format(Math.abs(shift), 2) + " dB ("
                    + Numbers.format(Math.abs(shift) / Scorecard.DECIBELS_A_MAGNITUDE, 2) + " magnitude units)";
            findings.add(
                    shift > 0
                            ? "These steps locate events " + size + " weaker than " + band + " does."
                            : "These steps do harm: to be located, events must be " + size + " stronger than after "
                                    + band + ".");
        }
        findings.add(
                "The array's SNR changes by " + decibels(card.gain().arrayDb().median()) + ", and waveforms are "
                        + (card.after().correlation() >= WHOLE_WAVEFORM ? "kept" : "distorted") + " (correlation "
                        + plain(card.after().correlation(), 2) + ").");
        if (card.gain().stackDb().median() - shift > SHORTFALL_DB && Double.isFinite(shift)) {
            findings.add("In the usual noise the stack gains "
                    + decibels(card.gain().stackDb().median())
                    + ", but the loudest windows gain less, and they set the threshold.");
        }
        for (Scorecard.StepGain step : card.steps()) {
            double best = Math.max(
                    step.gain().arrayDb().median(), step.gain().stackDb().median());
            if (best < NOTICEABLE_DB
                    && !HOUSEKEEPING.contains(StepType.of(step.step()).name())) {
                findings.add("Step " + step.number() + ", "
                        + StepType.of(step.step()).heading()
                        + (best <= -NOTICEABLE_DB ? ", does harm: " : ", does not help: ") + both(step.gain()) + ".");
            }
        }
        return findings;
    }

    /** What was tested, and how. */
    public static String method(Scorecard card) {
        Scorecard.Setting setting = card.setting();
        return card.trialSeconds().size() + " explosions of " + Numbers.format(setting.peakHz()) + " Hz near "
                + LocationText.place(setting.place()) + " (" + Numbers.format(setting.pMetresPerSecond(), 4)
                + " m/s), in " + setting.noise().title() + (setting.synthetic() ? " (synthetic site)" : "")
                + " that no step learnt from. SNRs are rms over rms after the band-pass. Each detector takes "
                + Numbers.format(100 * setting.falseAlarms(), 3) + " % of the "
                + Numbers.format(setting.windowSeconds(), 2) + " s windows of noise for events; the stack is "
                + setting.stack() + ".";
    }

    public static List<Row> rows(Scorecard card) {
        List<Row> rows = new ArrayList<>();
        rows.add(threshold(card, "Half located at SNR", Side::locatedDb, card.locatedShiftDb()));
        rows.add(threshold(card, "Half triggered at SNR", Side::triggeredDb, card.triggeredShiftDb()));
        rows.add(new Row("Array SNR", "", "", change(card.gain().arrayDb())));
        rows.add(new Row("SNR of the stack", "", "", change(card.gain().stackDb())));
        rows.add(sides(card, "Waveform correlation", side -> plain(side.correlation(), 3)));
        rows.add(sides(
                card,
                "Amplitude ratio",
                side -> Double.isFinite(side.amplitudeRatio()) ? Numbers.format(side.amplitudeRatio(), 3) : "–"));
        rows.add(sides(card, "Onset shift", side -> Labels.signed(1000 * side.onsetShiftSeconds(), 1) + " ms"));
        rows.add(sides(card, "Precursor energy", side -> decibels(side.precursorDb())));
        card.steps()
                .forEach(step -> rows.add(new Row(
                        "Step " + step.number() + ", "
                                + StepType.of(step.step()).heading(),
                        "",
                        "",
                        both(step.gain()))));
        return rows;
    }

    /** A step's line without its noise, or the parameters that have their defaults. */
    public static String brief(Step step) {
        StepType type = StepType.of(step);
        Map<String, String> texts = type.texts(step);
        return type.heading()
                + type.parameters().stream()
                        .filter(parameter -> parameter.kind() != Parameter.Kind.NOISE
                                && parameter.kind() != Parameter.Kind.BAND
                                && !texts.getOrDefault(parameter.name(), parameter.defaultText())
                                        .equals(parameter.defaultText()))
                        .map(parameter -> " " + parameter.name() + "=" + texts.get(parameter.name()))
                        .collect(Collectors.joining());
    }

    /** The steps that follow a band-pass. */
    public static String brief(List<Step> steps) {
        return steps.isEmpty()
                ? "no further step"
                : steps.stream().map(ScoreText::brief).collect(Collectors.joining(", then "));
    }

    public static String decibels(double value) {
        return Double.isFinite(value) ? Labels.signed(value, 1) + " dB" : "–";
    }

    public static String plain(double value, int decimals) {
        return Labels.fixed(value, decimals);
    }

    private static String both(Gain gain) {
        return "array " + decibels(gain.arrayDb().median()) + ", stack "
                + decibels(gain.stackDb().median());
    }

    private static Row threshold(Scorecard card, String name, Function<Side, List<Double>> least, Quartiles fall) {
        return new Row(
                name,
                decibels(Side.threshold(least.apply(card.before()))),
                decibels(Side.threshold(least.apply(card.after()))),
                change(new Quartiles(-fall.high(), -fall.median(), -fall.low()))
                        + (Double.isFinite(fall.median())
                                ? ", " + Labels.signed(-fall.median() / Scorecard.DECIBELS_A_MAGNITUDE, 2) + " mag."
                                : ""));
    }

    private static Row sides(Scorecard card, String name, Function<Side, String> text) {
        return new Row(name, text.apply(card.before()), text.apply(card.after()), "");
    }

    private static String change(Quartiles change) {
        return decibels(change.median())
                + (Double.isFinite(change.low() + change.high())
                        ? " (" + Labels.signed(change.low(), 1) + " to " + Labels.signed(change.high(), 1) + ")"
                        : "");
    }
}
