package org.quell.app.feature.score;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import org.quell.app.session.Remembered;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.Stack;
import org.quell.internal.Numbers;
import org.quell.scoring.internal.TestPlan;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;

/** The parts of a {@link TestPlan} as texts, for its dialog, the project file and {@code --set}. */
public enum TestField {
    FREQUENCY("scoreFrequencyHz", "Frequency (Hz)", "Half the band's top"),
    BAND("scoreBand", "Band to compare with (Hz)", "The last band-pass, as 10..60"),
    PLACE("scorePlace", "Place (m)", "Under the array, as 0,0,-1600"),
    TIMES("scoreTimes", "Times (s)", "Wherever there is room, as 300..900"),
    TRIALS("scoreTrials", "Trials", ""),
    FALSE_ALARMS("scoreFalseAlarms", "False alarms (share of windows)", ""),
    SEED("scoreSeed", "Seed", "");

    /** The stacks that can look for test events. */
    public static final List<Stack.Kind> STACKS = List.copyOf(EnumSet.complementOf(EnumSet.of(Stack.Kind.MATCHED)));

    private final String setting;
    private final String label;
    private final String whenBlank;

    TestField(String setting, String label, String whenBlank) {
        this.setting = setting;
        this.label = label;
        this.whenBlank = whenBlank;
    }

    public String label() {
        return label;
    }

    /** What a blank text stands for. */
    public String whenBlank() {
        return whenBlank.isEmpty() ? text(TestPlan.USUAL) : whenBlank;
    }

    public String text(TestPlan plan) {
        return switch (this) {
            case FREQUENCY -> plan.peakHz().map(Numbers::format).orElse("");
            case BAND -> plan.band().map(Band::toString).orElse("");
            case PLACE ->
                plan.place()
                        .map(at -> IntStream.range(0, 3)
                                .mapToObj(axis -> Numbers.format(at.along(axis)))
                                .collect(Collectors.joining(",")))
                        .orElse("");
            case TIMES -> plan.times().map(NoiseRanges::toString).orElse("");
            case TRIALS -> String.valueOf(plan.trials());
            case FALSE_ALARMS -> Numbers.format(plan.falseAlarms());
            case SEED -> String.valueOf(plan.seed());
        };
    }

    /**
     * The plan that some texts spell.
     *
     * @throws ParameterException naming the field at fault
     */
    public static TestPlan plan(Function<TestField, String> texts, Stack.Kind stack) {
        TestPlan usual = TestPlan.USUAL;
        return new TestPlan(
                FREQUENCY.read(texts, Numbers::parse),
                BAND.read(texts, Band::parse),
                PLACE.read(texts, Place::parse),
                TIMES.read(texts, NoiseRanges::parse),
                stack,
                TRIALS.read(texts, TestField::whole).orElse(usual.trials()),
                FALSE_ALARMS.read(texts, Numbers::parse).orElse(usual.falseAlarms()),
                SEED.read(texts, TestField::whole).map(Integer::longValue).orElse(usual.seed()));
    }

    /** Has a project keep a plan. */
    static void remember(Remembered remembered, ObjectProperty<TestPlan> plan) {
        for (TestField field : values()) {
            remembered.text(field.setting, () -> field.text(plan.get()), text -> {
                try {
                    plan.set(plan(
                            each -> each == field ? text : each.text(plan.get()),
                            plan.get().stack()));
                } catch (ParameterException refusal) {
                    throw new IllegalArgumentException(field.setting + ": " + refusal.problem(), refusal);
                }
            });
        }
        remembered.choice(
                "scoreStack",
                STACKS,
                () -> plan.get().stack(),
                stack -> plan.set(plan(each -> each.text(plan.get()), stack)));
    }

    private <T> Optional<T> read(Function<TestField, String> texts, Function<String, T> parser) {
        try {
            return Optional.of(texts.apply(this).strip())
                    .filter(text -> !text.isEmpty())
                    .map(parser);
        } catch (IllegalArgumentException refusal) {
            throw new ParameterException(label, String.valueOf(refusal.getMessage()));
        }
    }

    private static int whole(String text) {
        double value = Numbers.parse(text);
        if (value != (int) value) {
            throw new IllegalArgumentException("must be a whole number");
        }
        return (int) value;
    }
}
