package org.quell.app.measurement;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.Stack;
import org.quell.internal.Numbers;
import org.quell.scoring.internal.TestPlan;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;

/** The parts of a {@link TestPlan} as texts, for its dialog, the report, the project file and {@code --set}. */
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

    public static final Setting<Stack.Kind> STACK =
            Setting.choice("scoreStack", STACKS, TestPlan.USUAL.stack()).perRecording();

    private static final List<Setting<String>> TEXTS = Arrays.stream(values())
            .map(field -> Setting.text(field.key, field.text(TestPlan.USUAL), text -> text, field::checked)
                    .perRecording())
            .toList();

    /** The settings of a plan. Its band, place and times belong to one recording. */
    public static final List<Setting<?>> SETTINGS =
            Stream.<Setting<?>>concat(TEXTS.stream(), Stream.of(STACK)).toList();

    private final String key;
    private final String label;
    private final String whenBlank;

    TestField(String key, String label, String whenBlank) {
        this.key = key;
        this.label = label;
        this.whenBlank = whenBlank;
    }

    public Setting<String> setting() {
        return TEXTS.get(List.of(values()).indexOf(this));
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
                TRIALS.read(texts, text -> Numbers.whole(Numbers.parse(text))).orElse(usual.trials()),
                FALSE_ALARMS.read(texts, Numbers::parse).orElse(usual.falseAlarms()),
                SEED.read(texts, text -> Numbers.whole(Numbers.parse(text)))
                        .map(Integer::longValue)
                        .orElse(usual.seed()));
    }

    /** The plan that the {@link #SETTINGS} spell. */
    public static TestPlan plan(SettingValues values) {
        return plan(field -> values.get(field.setting()), values.get(STACK));
    }

    /** A text of this field, tidied. */
    private String checked(String text) {
        try {
            return text(plan(field -> field == this ? text : "", TestPlan.USUAL.stack()));
        } catch (ParameterException refusal) {
            throw new IllegalArgumentException(key + ": " + refusal.problem(), refusal);
        }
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
}
